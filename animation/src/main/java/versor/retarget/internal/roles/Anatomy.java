package versor.retarget.internal.roles;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import versor.ik.internal.Turner;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;

/** Tells whether four limbs make a human body, and which way it faces. Limbs are in the order of {@link Humanoid#limbs}. */
final class Anatomy {
    /** Twin limbs differ in length by less than this share. */
    private static final float UNEQUAL_TWINS = 0.3f;

    /** The cosine of the angle, about 35°, within which a standing body's legs continue its trunk. */
    private static final float IN_LINE = 0.8f;

    /** The cosine of the angle, about 55°, within which an animal's legs point down, and beyond which its trunk is level. */
    private static final float DOWNWARD = 0.55f;

    /** Twins rest within this share of the leg, and of their distance from each other, from each other's reflection. */
    private static final float SYMMETRY = 0.04f;

    /** The cosine of the angle from the trunk, about 45°, within which an arm is raised. */
    private static final float RAISED = 0.7f;

    private Anatomy() {}

    /** Whether the limbs are four distinct ones, alike in pairs, with the arms at the far end of the trunk. */
    static boolean isBody(Tree tree, List<Limb> limbs) {
        if (limbs.size() < 4
                || limbs.stream()
                                .flatMap(limb -> limb.joints().stream())
                                .distinct()
                                .count()
                        < 12) {
            return false;
        }
        int chest = tree.fork(limbs.get(0).upper(), limbs.get(1).upper());
        int pelvis = tree.fork(limbs.get(2).upper(), limbs.get(3).upper());
        boolean upsideDown = chest != pelvis
                && tree.carries(chest, pelvis)
                && tree.position(chest).distance(shoulders(tree, limbs)) < 0.5f * tree.distance(chest, pelvis);
        return !upsideDown
                && tree.distance(limbs.get(2).upper(), limbs.get(3).upper()) > 0
                && IntStream.of(0, 2)
                        .allMatch(left -> Math.abs(limbs.get(left).length(tree)
                                                / limbs.get(left + 1).length(tree)
                                        - 1)
                                < UNEQUAL_TWINS);
    }

    static Vector3f shoulders(Tree tree, List<Limb> limbs) {
        return tree.between(limbs.get(0).upper(), limbs.get(1).upper());
    }

    static Vector3f pelvis(Tree tree, List<Limb> limbs) {
        return tree.between(limbs.get(2).upper(), limbs.get(3).upper());
    }

    /** Returns the direction from the pelvis to the shoulders. */
    static Vector3f up(Tree tree, List<Limb> limbs) {
        return Measures.unit(shoulders(tree, limbs).sub(pelvis(tree, limbs)));
    }

    private static Vector3f direction(Tree tree, Limb limb) {
        return Measures.unit(tree.position(limb.end()).sub(tree.position(limb.upper())));
    }

    /** Whether both legs lead away from the trunk. */
    static boolean isUpright(Tree tree, List<Limb> limbs) {
        return limbs.subList(2, 4).stream().allMatch(leg -> direction(tree, leg).dot(up(tree, limbs)) < -IN_LINE);
    }

    /** Whether the pose is upright and symmetrical, with the arms not raised. */
    static boolean stands(Tree tree, List<Limb> limbs) {
        Vector3f left = Measures.unit(tree.position(limbs.get(2).upper())
                .sub(tree.position(limbs.get(3).upper())));
        Vector3f centre = pelvis(tree, limbs);
        for (int pair = 0; pair < limbs.size(); pair += 2) {
            for (int i = 0; i < 3; i++) {
                Vector3f own = tree.position(limbs.get(pair).joints().get(i)).sub(centre);
                Vector3f twin =
                        tree.position(limbs.get(pair + 1).joints().get(i)).sub(centre);
                if (own.reflect(left).distance(twin) > SYMMETRY * (limbs.get(2).length(tree) + 2 * twin.length())) {
                    return false;
                }
            }
        }
        Limb arm = limbs.get(0);
        return isUpright(tree, limbs)
                && Measures.unit(tree.position(arm.lower()).sub(tree.position(arm.upper())))
                                .dot(up(tree, limbs))
                        < RAISED;
    }

    /** Whether the trunk is level and every limb points down, in a model with Y up. */
    static boolean isOnAllFours(Tree tree, List<Limb> limbs) {
        return Math.abs(up(tree, limbs).y) < DOWNWARD
                && limbs.stream().allMatch(limb -> direction(tree, limb).y < -DOWNWARD);
    }

    /** Toes point forward, whatever the names say. They must be behind the ankle by {@code margin}, a share of the leg. */
    static boolean facesBackward(Tree tree, List<Limb> limbs, float margin) {
        Vector3f forward = Measures.unit(tree.position(limbs.get(2).upper())
                .sub(tree.position(limbs.get(3).upper()))
                .cross(up(tree, limbs)));
        return isUpright(tree, limbs)
                && limbs.subList(2, 4).stream()
                        .allMatch(leg -> front(tree, leg).dot(forward) < -margin * leg.length(tree));
    }

    /** Returns how the foot sticks out from the ankle: by its joints, or else by its skin. With neither, a bent knee shows the front. */
    private static Vector3f front(Tree tree, Limb leg) {
        int toes = toes(tree, leg);
        List<Integer> chain = tree.chain(toes == Tree.NONE ? leg.end() : toes);
        int tip = chain.get(chain.size() - 1);
        List<Surface.Point> foot = tree.surface.deforms(leg.end()) ? tree.surface.points(leg.end()) : List.of();
        if (tip == leg.end() && foot.isEmpty()) {
            return tree.position(leg.lower()).sub(tree.between(leg.upper(), leg.end()));
        }
        // Only the part across the shin counts, since pointed toes continue it.
        return Turner.flatten(
                (tip == leg.end() ? Surface.centre(foot) : tree.position(tip)).sub(tree.position(leg.end())),
                Measures.unit(tree.position(leg.end()).sub(tree.position(leg.lower()))));
    }

    /** Returns the joint of a leg's toes, or {@link Tree#NONE}. */
    static int toes(Tree tree, Limb leg) {
        IntStream named = tree.named(tree.names.get(leg.end()).side(), "toebase|toes?|ball|つま先")
                .filter(joint -> tree.carries(leg.end(), joint));
        IntStream unnamed = tree.chain(leg.end()).stream()
                .skip(1)
                .limit(1)
                .mapToInt(Integer::intValue)
                .filter(joint -> !tree.names.get(joint).equals(tree.names.get(leg.end())));
        return IntStream.concat(named, unnamed)
                .filter(joint -> tree.distance(joint, leg.end()) > 0)
                .findFirst()
                .orElse(Tree.NONE);
    }
}
