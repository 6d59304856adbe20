package versor.retarget.internal.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;

/** Finds four limbs with no help from names: as the two longest pairs of twin branches, one above the other. */
final class ShapedLimbs {
    private record Twins(int fork, List<Integer> first, List<Integer> second, float length) {}

    private static final float TWIN_TOLERANCE = 0.12f;
    private static final int MOST_BRANCHES = 40;
    private static final int LONGEST_LIMB = 14;

    private final Tree tree;

    private ShapedLimbs(Tree tree) {
        this.tree = tree;
    }

    /** Returns the left arm, right arm, left leg and right leg, of a body that faces +Z if nothing says otherwise; or none. */
    static List<Limb> find(Tree tree) {
        ShapedLimbs finder = new ShapedLimbs(tree);
        List<Twins> twins = finder.twins();
        for (int second = 1; second < Math.min(twins.size(), 8); second++) {
            for (int first = 0; first < second; first++) {
                List<Limb> limbs = finder.body(twins.get(first), twins.get(second));
                if (!limbs.isEmpty()) {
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
                    int own = branches.get(i);
                    if (isNear(tree.reach(own), tree.reach(other))
                            && tree.chain(own).size() == tree.chain(other).size()
                            && tree.chain(own).size() >= 3) {
                        twins.add(new Twins(fork, tree.chain(other), tree.chain(own), tree.reach(own)));
                    }
                }
            }
        }
        twins.sort(Comparator.comparingDouble(Twins::length).reversed());
        return twins;
    }

    private static boolean isNear(float a, float b) {
        return Math.abs(a - b) <= TWIN_TOLERANCE * Math.max(a, b);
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
        Vector3f hips = tree.between(legs.get(0).upper(), legs.get(1).upper());
        Vector3f up = Measures.unit(
                tree.between(arms.get(0).upper(), arms.get(1).upper()).sub(hips));
        if (Measures.unit(tree.between(legs.get(0).end(), legs.get(1).end()).sub(hips))
                        .dot(up)
                > -0.6f) {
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

    private Vector3f across(List<Limb> pair) {
        return tree.position(pair.get(0).upper()).sub(tree.position(pair.get(1).upper()));
    }

    /** Picks the three joints of each chain that are most like a human's in their proportions. */
    private List<Limb> limbs(Twins twins, boolean isArm) {
        List<Limb> best = List.of();
        double least = 12;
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
        return square(Math.log(first / second / 1.05) / 0.25)
                + square(Math.log(width / (isArm ? 0.65 : 0.25)) / (isArm ? 0.4 : 0.7))
                + square(Math.max(0, beyond - 0.35) / 0.2)
                + (beyond < 0.02 ? 1.5 : 0)
                + unevenness(chain, upper, lower)
                + unevenness(chain, lower, end)
                + (lower - upper == end - lower ? 0 : 1)
                - (digits >= 3 ? 4 : 0);
    }

    /** Twist joints divide a bone evenly, along a straight line. */
    private double unevenness(List<Integer> chain, int from, int to) {
        double length = tree.distance(chain.get(from), chain.get(to));
        double sum = 0;
        for (int i = from + 1; i < to; i++) {
            Vector3f even =
                    tree.position(chain.get(from)).lerp(tree.position(chain.get(to)), (float) (i - from) / (to - from));
            sum += 0.3
                    + Math.min(
                            square(even.distance(tree.position(chain.get(i))) / length / 0.08),
                            tree.distance(chain.get(i), chain.get(i - 1)) < 0.02 * length ? 1 : 99);
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
