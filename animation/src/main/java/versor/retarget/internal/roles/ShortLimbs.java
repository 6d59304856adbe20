package versor.retarget.internal.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/**
 * Completes arms and legs of one or two bones, so that the later stages see three joints in every limb. The joints that
 * it adds come after the skeleton's own, move no skin, and never turn.
 */
final class ShortLimbs {
    /** The four limbs, in a tree that has the added joints. */
    record Completed(Tree tree, List<Limb> limbs) {}

    /** An added wrist or ankle is this far along the skin of the last bone; the rest is the hand or the foot. */
    private static final float END_SHARE = 0.85f;

    private final Tree tree;
    private final Pose rest;
    private final Skeleton.Builder builder;

    private ShortLimbs(Tree tree) {
        this.tree = tree;
        rest = new Pose(tree.skeleton);
        builder = RestPoses.builder(rest);
    }

    /** Returns a body of the {@code whole} limbs and of short ones for the others, if names or roles give all of those. */
    static Optional<Completed> complete(Tree tree, List<Limb> whole, Map<String, Integer> declared) {
        ShortLimbs maker = new ShortLimbs(tree);
        List<Limb> limbs = new ArrayList<>();
        for (int index = 0; index < 4; index++) {
            boolean isArm = index < 2;
            int side = index % 2 == 0 ? 1 : -1;
            whole.stream()
                    .filter(limb -> limb.isArm() == isArm && limb.side() == side)
                    .findFirst()
                    .or(() -> maker.limb(isArm, side, declared))
                    .ifPresent(limbs::add);
        }
        Tree longer = new Tree(new Pose(maker.builder.build()), tree.surface, tree.ownJoints);
        return Anatomy.isBody(longer, limbs) && !Anatomy.isOnAllFours(longer, limbs)
                ? Optional.of(new Completed(longer, limbs))
                : Optional.empty();
    }

    private Optional<Limb> limb(boolean isArm, int side, Map<String, Integer> declared) {
        String ends = isArm ? NamedLimbs.HAND : NamedLimbs.FOOT;
        IntStream named = IntStream.concat(
                tree.named(side, isArm ? NamedLimbs.UPPER_ARM : NamedLimbs.THIGH),
                IntStream.concat(tree.named(side, isArm ? "shoulder" : "leg"), tree.named(side, ends)));
        int upper = declared.getOrDefault(
                Limb.roles(isArm, side).get(0),
                named.filter(joint -> tree.surface.isEmpty() || tree.movesSkin(joint))
                        .findFirst()
                        .orElse(Tree.NONE));
        if (upper == Tree.NONE) {
            return Optional.empty();
        }
        List<Integer> below = tree.chain(upper).stream()
                .skip(1)
                .filter(joint -> isBone(joint, upper))
                .toList();
        if (!below.isEmpty() && tree.names.get(below.get(0)).is(ends)) {
            int end = below.get(0);
            return Optional.of(new Limb(isArm, side, upper, add(upper, tree.between(upper, end)), end));
        }
        if (below.size() > 1) {
            // A whole limb whose other joints have unknown names is left to its shape, unless its top was declared.
            return declared.containsValue(upper)
                    ? Optional.of(new Limb(isArm, side, upper, below.get(0), below.get(1)))
                    : Optional.empty();
        }
        int last = below.isEmpty() ? upper : below.get(0);
        Vector3f end = end(upper, last, isArm, side);
        int lower = last != upper ? last : add(upper, tree.position(upper).lerp(end, 0.5f));
        return Optional.of(new Limb(isArm, side, upper, lower, add(last, end)));
    }

    /** A tip, a socket, and a rigid mesh that hangs from the limb are no bones of it. */
    private boolean isBone(int joint, int upper) {
        JointName name = tree.names.get(joint);
        return name.rank() < JointName.HELPER
                && !name.equals(tree.names.get(upper))
                && (tree.surface.deforms(joint)
                        || (tree.surface.isEmpty() && tree.reach(joint) > 0)
                        || name.is(String.join(
                                "|",
                                NamedLimbs.FOREARM,
                                NamedLimbs.SHIN,
                                NamedLimbs.HAND,
                                NamedLimbs.FOOT,
                                "arm|leg")));
    }

    /** Returns where the last bone ends, by its skin. With no skin, it is taken to be like the bone before. */
    private Vector3f end(int upper, int last, boolean isArm, int side) {
        Vector3f start = tree.position(last);
        List<Surface.Point> skin =
                tree.surface.points(last).isEmpty() ? tree.skinBelow(last) : tree.surface.points(last);
        if (!skin.isEmpty()) {
            // A foot pulls the middle of a leg's skin forward, so a leg continues the bone before it, or hangs down.
            Vector3f middle = Measures.unit(Surface.centre(skin).sub(start));
            Vector3f straight = last != upper
                    ? Measures.unit(tree.position(last).sub(tree.position(upper)))
                    : new Vector3f(0, -1, 0);
            Vector3f along = isArm || middle.dot(straight) < 0.5f ? middle : straight;
            return start.fma(END_SHARE * (Surface.extent(skin, along) - start.dot(along)), along);
        }
        List<Integer> chain = tree.chain(last);
        if (tree.reach(last) > 0) {
            return tree.position(chain.get(chain.size() - 1));
        }
        if (last != upper) {
            return start.mul(2).sub(tree.position(upper));
        }
        // The model stands on Y = 0, and its arms are held out.
        return isArm ? start.add(side * start.y / 2, 0, 0) : start.setComponent(1, (1 - END_SHARE) * start.y);
    }

    private int add(int parent, Vector3f place) {
        Vector3f local = rest.modelMatrix(parent, new Matrix4f()).invertAffine().transformPosition(place);
        return builder.addJoint(
                "", parent, local.isFinite() ? Transform.translation(local.x, local.y, local.z) : Transform.IDENTITY);
    }
}
