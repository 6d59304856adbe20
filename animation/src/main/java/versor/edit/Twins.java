package versor.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.NameMatcher;
import versor.skeleton.Skeleton;

/** Pairs left with right. Each array holds the index of every item's twin, or its own if it has none. */
final class Twins {
    /** A joint fits a place within this share of the rig's size. Rigs that are placed by eye are no better. */
    static final float TOLERANCE = 0.03f;

    /** Bones that were made by mirroring differ in length by less than this share, whatever their pose. */
    private static final float SAME_LENGTH = 0.002f;

    /** Twin bones that were placed by eye differ in length by less than this share; two props usually differ by more. */
    private static final float LIKE_LENGTH = 0.1f;

    private Twins() {}

    static int[] byName(List<String> names) {
        int[] matches =
                NameMatcher.match(names.stream().map(JointName::mirrored).toList(), names);
        return IntStream.range(0, matches.length)
                .map(own -> matches[own] != NameMatcher.NONE && matches[matches[own]] == own ? matches[own] : own)
                .toArray();
    }

    /** Pairs joints by their stated roles, by their names, and by names that differ only in their side and serial number. */
    static int[] byName(Skeleton skeleton) {
        int[] twins = byName(skeleton.jointNames());
        List<JointName> names = skeleton.jointNames().stream()
                .map(name -> JointName.of(name, false))
                .toList();
        Map<JointName, List<Integer>> sided = IntStream.range(0, twins.length)
                .filter(joint -> twins[joint] == joint && names.get(joint).side() != 0)
                .boxed()
                .collect(Collectors.groupingBy(names::get));
        sided.forEach((name, joints) -> {
            List<Integer> others =
                    sided.getOrDefault(new JointName(-name.side(), name.stem(), name.digits(), name.rank()), List.of());
            if (joints.size() == 1 && others.size() == 1) {
                twins[joints.get(0)] = others.get(0);
            }
        });
        return withRoles(twins, skeleton.roles());
    }

    /** Returns a copy in which the joints of opposite roles, such as "leftHand" and "rightHand", are twins. */
    static int[] withRoles(int[] named, Map<String, Integer> roles) {
        int[] twins = named.clone();
        roles.forEach((role, joint) -> {
            int other = roles.getOrDefault(JointName.mirrored(role), joint);
            if (other != joint) {
                twins[twins[joint]] = twins[joint];
                twins[twins[other]] = twins[other];
                pair(twins, joint, other);
            }
        });
        return twins;
    }

    /** Pairs joints across a plane: by name where their places agree, then by place, and then by name alone. */
    static int[] across(Plane plane, RestShape shape, int[] named) {
        int[] twins = new int[named.length];
        Arrays.setAll(twins, joint -> fits(plane, shape, joint, named[joint]) ? named[joint] : joint);
        for (int joint = 0; joint < twins.length; joint++) {
            if (twins[joint] == joint) {
                int other = opposite(plane, shape, named, twins, joint);
                pair(twins, joint, other == joint && twins[named[joint]] == named[joint] ? named[joint] : other);
            }
        }
        return twins;
    }

    /** Returns the free joint that rests opposite one in both place and tree, or else that joint. */
    private static int opposite(Plane plane, RestShape shape, int[] named, int[] twins, int joint) {
        int parent = shape.skeleton.parent(joint);
        boolean inLimb = parent >= 0 && twins[parent] != parent;
        List<Integer> candidates = shape.children(inLimb ? twins[parent] : parent);
        if (inLimb
                && named[joint] == joint
                && candidates.size() == 1
                && shape.children(parent).size() == 1) {
            // The next bone of a limb has its twin however the limb is posed.
            int only = candidates.get(0);
            if (twins[only] == only && lengthsAgree(shape, joint, only, LIKE_LENGTH)) {
                return only;
            }
        }
        int best = joint;
        float least = Float.POSITIVE_INFINITY;
        for (int other : candidates) {
            // A name is overruled only by another that also fails to fit.
            boolean free = twins[other] == other && (named[other] == other) == (named[joint] == joint);
            if (free && fits(plane, shape, joint, other)) {
                float miss = miss(plane, shape, joint, other);
                // Two joints near the middle are twins only if they fit each other far better than themselves.
                float alone = Math.min(miss(plane, shape, joint, joint), miss(plane, shape, other, other));
                if (miss < least && (inLimb || (2 * miss < alone && alone > SAME_LENGTH * shape.size))) {
                    best = other;
                    least = miss;
                }
            }
        }
        return best;
    }

    static boolean haveSameLength(RestShape shape, int joint, int other) {
        return lengthsAgree(shape, joint, other, SAME_LENGTH);
    }

    private static boolean lengthsAgree(RestShape shape, int joint, int other, float share) {
        float length = shape.bone(joint).length();
        return Math.abs(length - shape.bone(other).length()) <= share * length;
    }

    static boolean fits(Plane plane, RestShape shape, int joint, int other) {
        return gap(plane, shape, joint, other) <= TOLERANCE * shape.size;
    }

    /** Returns the distance from one joint's reflection to another joint. */
    static float gap(Plane plane, RestShape shape, int joint, int other) {
        return plane.reflect(shape.position(joint)).distance(shape.position(other));
    }

    private static float miss(Plane plane, RestShape shape, int joint, int other) {
        return gap(plane, shape, joint, other)
                + plane.reflect(shape.centroid(joint)).distance(shape.centroid(other));
    }

    private static void pair(int[] twins, int joint, int other) {
        twins[joint] = other;
        twins[other] = joint;
    }
}
