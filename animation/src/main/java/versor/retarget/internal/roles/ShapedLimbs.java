package versor.retarget.internal.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3f;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;

/** Finds four limbs with no help from names: as the two longest pairs of twin branches, one above the other. */
final class ShapedLimbs {
    private record Twins(int fork, List<Integer> first, List<Integer> second, float length) {}

    /** Twin bones differ in length by at most this share. */
    private static final float TWIN_TOLERANCE = 0.12f;

    // Limits on the search, for rigs with hundreds of hair or face joints.
    private static final int MOST_BRANCHES = 40;
    private static final int MOST_PAIRS = 8;
    private static final int LONGEST_LIMB = 14;

    /** The cosine of the angle within which the legs continue the trunk: loosely if the trunk points up, and else closely. */
    private static final float STANDING = 0.6f;

    private static final float LYING_STRAIGHT = 0.9f;

    /** An arm is at least this share of a leg's length, and a leg of the trunk's. An ear is shorter. */
    private static final float SHORTEST_LIMB = 0.35f;

    /** A further pair of branches that reaches within this share of a leg from the feet's level is a further pair of legs. */
    private static final float ON_THE_FLOOR = 0.15f;

    // A human limb's proportions, each with the spread that costs one point of oddness. Ratios are compared as
    // logarithms.
    private static final double UPPER_TO_LOWER = 1.05;
    private static final double UPPER_TO_LOWER_SPREAD = 0.25;
    private static final double SHOULDERS_TO_ARM = 0.65;
    private static final double SHOULDERS_SPREAD = 0.4;
    private static final double HIPS_TO_LEG = 0.25;
    private static final double HIPS_SPREAD = 0.7;
    private static final double END_TO_LIMB = 0.35;
    private static final double END_SPREAD = 0.2;
    private static final double TWIST_JOINT_SPREAD = 0.08;

    /** A bone shorter than this share of its limb has no length to speak of. */
    private static final double NO_LENGTH = 0.02;

    // Points of oddness. Fingers are the best sign of a hand, so they outweigh several faults of proportion.
    private static final double FOR_NOTHING_BEYOND = 1.5;
    private static final double FOR_A_TWIST_JOINT = 0.3;
    private static final double FOR_FINGERS = -4;
    private static final double TOO_ODD = 12;

    private final Tree tree;

    private ShapedLimbs(Tree tree) {
        this.tree = tree;
    }

    /** Returns the left arm, right arm, left leg and right leg, of a body that faces +Z if nothing says otherwise; or none. */
    static List<Limb> find(Tree tree) {
        ShapedLimbs finder = new ShapedLimbs(tree);
        List<Twins> twins = finder.twins();
        for (int second = 1; second < Math.min(twins.size(), MOST_PAIRS); second++) {
            for (int first = 0; first < second; first++) {
                List<Limb> limbs = finder.body(twins.get(first), twins.get(second));
                if (!limbs.isEmpty() && finder.isBiped(limbs, twins)) {
                    return limbs;
                }
            }
        }
        return List.of();
    }

    private List<Twins> twins() {
        List<Twins> twins = new ArrayList<>();
        for (int fork = 0; fork < tree.skeleton.jointCount(); fork++) {
            List<Integer> branches = tree.children(fork).stream()
                    .filter(child -> tree.reach(child) > 0)
                    .limit(MOST_BRANCHES)
                    .toList();
            for (int i = 0; i < branches.size(); i++) {
                for (int other : branches.subList(0, i)) {
                    twins(fork, other, branches.get(i)).ifPresent(twins::add);
                }
            }
        }
        twins.sort(Comparator.comparingDouble(Twins::length).reversed());
        return twins;
    }

    /** Two branches are twins as far as their bones are equally long. Beyond that, one may carry a weapon that the other lacks. */
    private Optional<Twins> twins(int fork, int one, int other) {
        List<Integer> shorter = tree.chain(tree.reach(one) <= tree.reach(other) ? one : other);
        List<Integer> longer = tree.chain(shorter.get(0) == one ? other : one);
        float reach = tree.reach(shorter.get(0));
        int count = 1;
        float length = 0;
        for (; count < Math.min(shorter.size(), longer.size()); count++) {
            float bone = tree.distance(shorter.get(count - 1), shorter.get(count));
            if (Math.abs(bone - tree.distance(longer.get(count - 1), longer.get(count)))
                    > TWIN_TOLERANCE * Math.max(bone, reach / 3)) {
                break;
            }
            length += bone;
        }
        return count >= 3
                        && length > reach / 2
                        && (tree.surface.isEmpty() || shorter.stream().anyMatch(tree::movesSkin))
                ? Optional.of(new Twins(fork, shorter.subList(0, count), longer.subList(0, count), reach))
                : Optional.empty();
    }

    private List<Limb> body(Twins one, Twins other) {
        int common = tree.fork(one.fork(), other.fork());
        if (common == Tree.NONE || one.fork() == other.fork()) {
            return List.of();
        }
        // The arms branch off farther along the trunk.
        boolean oneIsArms = tree.path(common, one.fork()).size()
                > tree.path(common, other.fork()).size();
        Twins armTwins = oneIsArms ? one : other;
        Twins legTwins = oneIsArms ? other : one;
        List<Limb> arms = limbs(armTwins, true);
        List<Limb> legs = limbs(legTwins, false);
        if (arms.isEmpty()
                || legs.isEmpty()
                || tree.carries(legTwins.first().get(0), armTwins.fork())
                || tree.carries(legTwins.second().get(0), armTwins.fork())) {
            return List.of();
        }
        Vector3f across = across(legs);
        Vector3f left = across.mul(across.get(across.maxComponent()) < 0 ? -1 : 1);
        return Stream.of(arms, legs)
                .flatMap(pair -> (across(pair).dot(left) > 0
                                ? pair
                                : List.of(pair.get(1).onOtherSide(), pair.get(0).onOtherSide()))
                        .stream())
                .toList();
    }

    /** Tells a person from an animal, which has two pairs of branches too. */
    private boolean isBiped(List<Limb> limbs, List<Twins> twins) {
        Vector3f up = Anatomy.up(tree, limbs);
        Vector3f pelvis = Anatomy.pelvis(tree, limbs);
        Vector3f feet = tree.between(limbs.get(2).end(), limbs.get(3).end());
        Vector3f down = Measures.unit(feet.sub(pelvis, new Vector3f()));
        float leg = limbs.get(2).length(tree);
        boolean moreLegs = twins.stream()
                .map(Twins::first)
                .filter(chain -> limbs.stream()
                        .noneMatch(limb ->
                                tree.carries(chain.get(0), limb.upper()) || tree.carries(limb.upper(), chain.get(0))))
                .anyMatch(chain -> tree.position(chain.get(0)).sub(feet).dot(down) < -leg / 2
                        && tree.position(chain.get(chain.size() - 1)).sub(feet).dot(down) > -ON_THE_FLOOR * leg);
        return !moreLegs
                && !tree.names
                        .get(tree.fork(limbs.get(0).upper(), limbs.get(1).upper()))
                        .is("head")
                && -down.dot(up) > (up.y > STANDING ? STANDING : LYING_STRAIGHT)
                && limbs.get(0).length(tree) > SHORTEST_LIMB * leg
                && leg > SHORTEST_LIMB * pelvis.distance(Anatomy.shoulders(tree, limbs))
                && limbs.stream().noneMatch(limb -> tree.names.get(limb.lower()).isAnimalPart());
    }

    private Vector3f across(List<Limb> pair) {
        return tree.position(pair.get(0).upper()).sub(tree.position(pair.get(1).upper()));
    }

    /** Picks the three joints of each chain that are most like a human's in their proportions. */
    private List<Limb> limbs(Twins twins, boolean isArm) {
        List<Limb> best = List.of();
        double least = TOO_ODD;
        int count = Math.min(LONGEST_LIMB, twins.first().size());
        for (int upper = 0; upper < count; upper++) {
            for (int lower = upper + 1; lower < count; lower++) {
                for (int end = lower + 1; end < count; end++) {
                    double oddness = oddness(twins, isArm, upper, lower, end);
                    if (oddness < least) {
                        least = oddness;
                        best = List.of(
                                new Limb(
                                        isArm,
                                        1,
                                        twins.first().get(upper),
                                        twins.first().get(lower),
                                        twins.first().get(end)),
                                new Limb(
                                        isArm,
                                        -1,
                                        twins.second().get(upper),
                                        twins.second().get(lower),
                                        twins.second().get(end)));
                    }
                }
            }
        }
        return best;
    }

    private double oddness(Twins twins, boolean isArm, int upper, int lower, int end) {
        List<Integer> chain = twins.first();
        double first = tree.distance(chain.get(upper), chain.get(lower));
        double second = tree.distance(chain.get(lower), chain.get(end));
        double length = first + second;
        double width = tree.distance(chain.get(upper), twins.second().get(upper)) / length;
        double beyond = tree.reach(chain.get(end)) / length;
        long digits = tree.children(chain.get(end)).stream()
                .filter(child -> tree.reach(child) > 0)
                .count();
        return square(Math.log(first / second / UPPER_TO_LOWER) / UPPER_TO_LOWER_SPREAD)
                + square(Math.log(width / (isArm ? SHOULDERS_TO_ARM : HIPS_TO_LEG))
                        / (isArm ? SHOULDERS_SPREAD : HIPS_SPREAD))
                + square(Math.max(0, beyond - END_TO_LIMB) / END_SPREAD)
                + (beyond < NO_LENGTH ? FOR_NOTHING_BEYOND : 0)
                + unevenness(chain, upper, lower)
                + unevenness(chain, lower, end)
                + (lower - upper == end - lower ? 0 : 1)
                + (digits >= 3 ? FOR_FINGERS : 0);
    }

    /** Twist joints divide a bone evenly, along a straight line. */
    private double unevenness(List<Integer> chain, int from, int to) {
        double length = tree.distance(chain.get(from), chain.get(to));
        double sum = 0;
        for (int i = from + 1; i < to; i++) {
            Vector3f even =
                    tree.position(chain.get(from)).lerp(tree.position(chain.get(to)), (float) (i - from) / (to - from));
            sum += FOR_A_TWIST_JOINT
                    + Math.min(
                            square(even.distance(tree.position(chain.get(i))) / length / TWIST_JOINT_SPREAD),
                            tree.distance(chain.get(i), chain.get(i - 1)) < NO_LENGTH * length ? 1 : TOO_ODD);
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
