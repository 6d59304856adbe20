package versor.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.skeleton.Skeleton;

/** The plane that a clip is mirrored in, each joint's twin, and how far the rest pose can be trusted to show them. */
final class Symmetry {
    /** Twin bones whose reflections differ by more than this, in radians, have been posed. */
    private static final double POSED_ANGLE = Math.toRadians(2);

    /** Twin bones of unequal length were placed by eye or fitted to an actor, and differ by up to this with no pose. */
    private static final double UNEVEN_ANGLE = Math.toRadians(25);

    /** A rest pose with more of its joints posed than this is a frame of some clip. */
    private static final float MOST_POSED = 0.25f;

    /** Bones whose sum is this share of their total length lie along one line, as in the zero pose of some BVH files. */
    private static final float COLLAPSED = 0.8f;

    /** The cosine of 45°, within which a plane's normal is taken for the vertical. */
    private static final float STEEP = 0.707f;

    /** This many poses show how a humanoid's joints bend, at a cost that does not grow with the clip. */
    private static final int POSES = 120;

    final RestShape shape;
    final Plane plane;
    final int[] twins;

    /** The joints whose rest pose is not the reflection of their twin's. */
    final BitSet posed;

    /** The humanoid's axes, if the rest pose is not symmetrical and the rig is one. */
    final @Nullable Stance stance;

    /** @throws IllegalArgumentException if much of what the clip moves has no twin */
    Symmetry(Clip clip) {
        shape = new RestShape(clip.skeleton());
        int[] named = Twins.byName(clip.skeleton());
        Plane found = PlaneSearch.find(shape, named);
        int[] paired = Twins.across(found, shape, named);
        posed = findPosed(found, paired);
        boolean symmetrical = posed.cardinality() <= MOST_POSED * shape.rig.size();
        // A rig that rests on its side, or folded into a line, may be symmetrical by chance.
        boolean doubtful = Math.abs(found.normal().y()) > STEEP || isCollapsed(paired);
        Stance humanoid = symmetrical && !doubtful
                ? null
                : Humanoid.find(clip.skeleton(), clip, Map.of())
                        .map(body -> new Stance(body, Measures.poses(clip, POSES)))
                        .orElse(null);
        if (humanoid != null
                && (!symmetrical
                        || isCollapsed(paired)
                        || Math.abs(found.normal().dot(humanoid.ground.up)) > STEEP)) {
            stance = humanoid;

            twins = Twins.across(found, shape, Twins.withRoles(named, humanoid.body.roles()));
            plane = Plane.through(humanoid.ground.origin, sideways(humanoid));

        } else {
            stance = null;
            twins = paired;
            // A posed rig shows its plane only roughly, and is modelled along an axis through its root.
            plane = symmetrical
                    ? found
                    : Plane.through(shape.position(shape.rig.get(0)), Measures.nearestAxis(found.normal()));
            requireTwins(clip);
        }
        if (stance != null || !symmetrical) {
            poseWholeBody(clip);
        }
    }

    /** Where the rest pose is a frame of some clip, only the still nodes above and beside the body can be trusted. */
    private void poseWholeBody(Clip clip) {
        BitSet animated = Joints.animated(clip);
        for (int joint = 0; joint < twins.length; joint++) {
            int parent = shape.skeleton.parent(joint);
            if (twins[joint] != joint
                    || (parent >= 0 && posed.get(parent))
                    || (animated.get(joint) && holdsLimb(joint))
                    || shape.children(joint).stream().anyMatch(child -> twins[child] != child)) {
                posed.set(joint);
            }
        }
    }

    /** A fighter stands side-on, so the clip's facing yields to X where the rest pose is wider along that. */
    private Vector3f sideways(Stance humanoid) {
        Vector3f left = Measures.nearestAxis(humanoid.ground.facing.transform(new Vector3f(1, 0, 0)));
        Vector3f atRest = Measures.nearestAxis(humanoid.body.left(shape.pose));
        return atRest.x != 0 && humanoid.ground.up.x() == 0 && !isCollapsed(twins) ? atRest : left;
    }

    /** A joint is posed if its bones do not point as its twin's do, or if it hangs from one that is. */
    private BitSet findPosed(Plane across, int[] paired) {
        BitSet found = new BitSet();
        for (int joint = 0; joint < paired.length; joint++) {
            int twin = paired[joint];
            int parent = shape.skeleton.parent(joint);
            Vector3f bone = shape.bone(joint).reflect(across.normal());
            if (twin != joint && parent >= 0 && bone.length() > Twins.TOLERANCE * shape.size / 2) {
                boolean sameLength = Twins.haveSameLength(shape, joint, twin);
                if (sameLength || paired[parent] != parent) {
                    if (bone.angle(shape.bone(twin)) > (sameLength ? POSED_ANGLE : UNEVEN_ANGLE)) {
                        found.set(parent);
                    }
                }
            }
        }
        for (int joint = 0; joint < paired.length; joint++) {
            int parent = shape.skeleton.parent(joint);
            if (parent >= 0 && found.get(parent)) {
                found.set(joint);
            }
            if (found.get(joint)) {
                found.set(paired[joint]);
            }
        }
        return found;
    }

    private boolean isCollapsed(int[] paired) {
        Vector3f sum = new Vector3f();
        float length = 0;
        for (int joint = 0; joint < paired.length; joint++) {
            int parent = shape.skeleton.parent(joint);
            if (parent >= 0 && shape.skeleton.parent(parent) != Skeleton.NO_PARENT) {
                sum.add(shape.bone(joint));
                length += shape.bone(joint).length();
            }
        }
        return sum.length() > COLLAPSED * length;
    }

    private void requireTwins(Clip clip) {
        BitSet moved = Joints.animated(clip);
        List<Integer> lone = new ArrayList<>();
        for (int joint = 0; joint < twins.length; joint++) {
            if (twins[joint] == joint
                    && !Twins.fits(plane, shape, joint, joint)
                    && !holdsLimb(joint)
                    && (moved.get(joint) || lone.contains(shape.skeleton.parent(joint)))) {
                lone.add(joint);
            }
        }
        long paired = IntStream.range(0, twins.length)
                .filter(joint -> twins[joint] != joint)
                .count();
        long ahead = lone.stream()
                .filter(joint -> plane.normal().dot(shape.position(joint)) > plane.offset())
                .count();
        // Chains on both sides may be limbs that could not be paired, and so fewer of them are let through.
        boolean bothSides = ahead > 1 && lone.size() - ahead > 1;
        if (lone.size() > (bothSides ? paired / 2 : paired)) {
            throw new IllegalArgumentException(clip + " cannot be mirrored: the rig is not symmetrical, and no joint "
                    + "is named or rests opposite \"" + shape.skeleton.name(lone.get(0)) + "\"");
        }
    }

    /** Whether a joint has no twin but hangs from a joint that has, as a sword does from a hand. */
    boolean isProp(int joint) {
        int parent = shape.skeleton.parent(joint);
        return twins[joint] == joint && parent >= 0 && (twins[parent] != parent || isProp(parent));
    }

    /** Whether some joint with a twin hangs from this one. */
    boolean holdsLimb(int top) {
        return IntStream.range(top, twins.length)
                .anyMatch(joint -> twins[joint] != joint && Joints.isUnder(shape.skeleton, joint, top));
    }

    /** Whether the rig has twins, and all of them hang from a joint. */
    boolean carriesTwins(int top) {
        int[] paired = IntStream.range(0, twins.length)
                .filter(joint -> twins[joint] != joint)
                .toArray();
        return paired.length > 0 && IntStream.of(paired).allMatch(joint -> Joints.isUnder(shape.skeleton, joint, top));
    }
}
