package versor.play;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import versor.internal.Checks;
import versor.internal.kernel.PoseData;
import versor.skeleton.Skeleton;

/** How much of each joint and morph a layer may change, from 0 to 1. Immutable. */
public final class JointMask {
    final Skeleton skeleton;

    /** The joints, then the morphs. */
    final float[] weights;

    /** Whether any joint is neither fully in nor out. */
    final boolean hasFractions;

    /** The places in {@link #weights} that are not zero. */
    final BitSet included = new BitSet();

    /** The joints whose weights are not zero. */
    final int[] joints;

    /** The joints' weights, padded with zeros like a row of a pose. */
    final float[] jointRow;

    private JointMask(Skeleton skeleton, float[] weights) {
        this.skeleton = skeleton;
        this.weights = weights;
        IntStream.range(0, weights.length).filter(i -> weights[i] > 0).forEach(included::set);
        joints = included.stream().filter(i -> i < skeleton.jointCount()).toArray();
        jointRow = new float[PoseData.padded(skeleton.jointCount())];
        System.arraycopy(weights, 0, jointRow, 0, skeleton.jointCount());
        hasFractions = IntStream.range(0, skeleton.jointCount()).anyMatch(joint -> weights[joint] % 1 != 0);
    }

    /** Returns the mask of every joint and morph. */
    public static JointMask all(Skeleton skeleton) {
        float[] weights = new float[skeleton.jointCount() + skeleton.morphCount()];
        Arrays.fill(weights, 1);
        return new JointMask(skeleton, weights);
    }

    public static JointMask none(Skeleton skeleton) {
        return new JointMask(skeleton, new float[skeleton.jointCount() + skeleton.morphCount()]);
    }

    /** Returns the mask of one joint and everything below it, and no morphs. */
    public static JointMask branch(Skeleton skeleton, String joint) {
        return none(skeleton).withBranch(joint, 1);
    }

    /** As with a name, by index. */
    public static JointMask branch(Skeleton skeleton, int joint) {
        return none(skeleton).withBranch(joint, 1);
    }

    public JointMask withJoint(String joint, float weight) {
        return withJoint(skeleton.joint(joint), weight);
    }

    public JointMask withJoint(int joint, float weight) {
        Checks.index(joint, skeleton.jointCount(), "joint");
        return with(index -> index == joint, weight);
    }

    /** Returns this mask with another weight for a joint and everything below it. */
    public JointMask withBranch(String joint, float weight) {
        return withBranch(skeleton.joint(joint), weight);
    }

    /** As with a name, by index. */
    public JointMask withBranch(int joint, float weight) {
        BitSet branch = new BitSet();
        branch.set(Checks.index(joint, skeleton.jointCount(), "joint"));
        for (int below = joint + 1; below < skeleton.jointCount(); below++) {
            branch.set(below, skeleton.parent(below) >= 0 && branch.get(skeleton.parent(below)));
        }
        return with(branch::get, weight);
    }

    /** Returns this mask with another weight for all morphs. */
    public JointMask withMorphs(float weight) {
        return with(index -> index >= skeleton.jointCount(), weight);
    }

    /** Returns this mask with another weight for each morph of this name. Several meshes may have one. */
    public JointMask withMorph(String morph, float weight) {
        int joints = skeleton.jointCount();
        int first = joints + skeleton.morph(morph);
        return with(
                index -> index >= first
                        && skeleton.morphNames().get(index - joints).equals(morph),
                weight);
    }

    /** As with a name, for one morph by index. */
    public JointMask withMorph(int morph, float weight) {
        int place = skeleton.jointCount() + Checks.index(morph, skeleton.morphCount(), "morph");
        return with(index -> index == place, weight);
    }

    float morphWeight(int morph) {
        return weights[skeleton.jointCount() + morph];
    }

    private JointMask with(IntPredicate chosen, float weight) {
        Checks.fraction(weight, "A mask's weight");
        float[] changed = weights.clone();
        IntStream.range(0, changed.length).filter(chosen).forEach(index -> changed[index] = weight);
        return new JointMask(skeleton, changed);
    }
}
