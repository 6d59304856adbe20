package versor.play.internal.crowd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import versor.skeleton.Pose;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/**
 * A skeleton and skin with only the joints that one clip needs. A joint that the clip never moves, with nothing below it that
 * moves, needs no composing: its constant transform is folded into its inverse bind matrix, under its nearest moving ancestor.
 */
final class PrunedRig {
    final Skeleton skeleton;
    final Skin skin;

    private final BitSet kept;

    /** For each joint of the whole skeleton, the joint here that is it or its nearest kept ancestor. */
    private final int[] owners;

    /** {@code start} is any pose of the clip, and gives the transforms of the joints that stand still. */
    PrunedRig(Skin wholeSkin, BitSet moving, Pose start) {
        Skeleton whole = wholeSkin.skeleton();
        kept = keptJoints(wholeSkin, moving);
        owners = new int[whole.jointCount()];
        Skeleton.Builder builder = Skeleton.builder();
        List<Matrix4f> fromOwner = new ArrayList<>();
        for (int joint = 0; joint < owners.length; joint++) {
            int parent = whole.parent(joint);
            owners[joint] = kept.get(joint)
                    ? builder.addJoint(
                            "", parent < 0 ? parent : owners[parent], whole.rest(joint), whole.scaleInheritance(joint))
                    : owners[parent];
            fromOwner.add(
                    kept.get(joint)
                            ? new Matrix4f()
                            : start.localMatrix(joint, new Matrix4f()).mulLocalAffine(fromOwner.get(parent)));
        }
        IntStream.range(0, whole.morphCount()).forEach(morph -> builder.addMorph("", 0, whole.restMorphWeight(morph)));
        skeleton = builder.build();
        skin = new Skin(
                skeleton,
                IntStream.range(0, wholeSkin.size())
                        .map(entry -> owners[wholeSkin.joint(entry)])
                        .toArray(),
                IntStream.range(0, wholeSkin.size())
                        .mapToObj(entry -> wholeSkin
                                .inverseBind(entry, new Matrix4f())
                                .mulLocalAffine(fromOwner.get(wholeSkin.joint(entry))))
                        .toList());
    }

    /** Returns the index here of a joint of the whole skeleton, or −1 if it was pruned. */
    int jointOf(int wholeJoint) {
        return kept.get(wholeJoint) ? owners[wholeJoint] : -1;
    }

    /** The roots; those of the skin's joints that move, or whose scale rule could come into play; and everything above them. */
    private static BitSet keptJoints(Skin skin, BitSet moving) {
        Skeleton skeleton = skin.skeleton();
        BitSet needed = new BitSet();
        IntStream.range(0, skin.size()).map(skin::joint).forEach(needed::set);
        BitSet kept = (BitSet) moving.clone();
        for (int joint = skeleton.jointCount() - 1; joint >= 0; joint--) {
            if (skeleton.parent(joint) < 0) {
                kept.set(joint);
            } else if (needed.get(joint)) {
                needed.set(skeleton.parent(joint));
                if (kept.get(joint) || skeleton.scaleInheritance(joint) != ScaleInheritance.FULL) {
                    kept.set(joint);
                    kept.set(skeleton.parent(joint));
                }
            } else {
                kept.clear(joint);
            }
        }
        return kept;
    }
}
