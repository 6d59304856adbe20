package versor.play.internal.layer;

import java.util.BitSet;
import versor.internal.kernel.Lanes;
import versor.internal.kernel.PoseData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/**
 * Changes some of a pose's rotations to model space and back, so that the usual blends work there. Immutable.
 *
 * <p>It is the inverses that are stored. A mix of inverses is the inverse of the mix, while an added turn, which is about a
 * joint's own axes, becomes one about the model's.
 */
public final class ModelRotations {
    /** Parents come first. */
    private final int[] joints;

    /** The ancestors of each joint must be among the joints. */
    public ModelRotations(Skeleton skeleton, BitSet joints) {
        this.joints =
                joints.stream().filter(joint -> joint < skeleton.jointCount()).toArray();
    }

    public static BitSet withAncestors(Skeleton skeleton, BitSet included) {
        BitSet all = (BitSet) included.clone();
        for (int joint = skeleton.jointCount() - 1; joint >= 0; joint--) {
            if (all.get(joint) && skeleton.parent(joint) >= 0) {
                all.set(skeleton.parent(joint));
            }
        }
        return all;
    }

    public Pose fromLocal(Pose pose) {
        PoseData data = Backing.dataOf(pose);
        for (int joint : joints) {
            invertAndMultiply(data, joint, false);
        }
        data.replaced();
        return pose;
    }

    public void toLocal(Pose pose) {
        PoseData data = Backing.dataOf(pose);
        for (int i = joints.length - 1; i >= 0; i--) {
            invertAndMultiply(data, joints[i], true);
        }
        data.replaced();
    }

    /** Replaces a joint's q with q⁻¹ p, or with p q⁻¹ if {@code parentFirst}, where p is what its parent holds. */
    private static void invertAndMultiply(PoseData data, int joint, boolean parentFirst) {
        float[] local = data.local;
        int stride = data.stride;
        int q = PoseData.ROTATION_ROW * stride + joint;
        for (int axis = 0; axis < 3; axis++) {
            local[q + axis * stride] = -local[q + axis * stride];
        }
        if (data.parents[joint] < 0) {
            return;
        }
        int p = PoseData.ROTATION_ROW * stride + data.parents[joint];
        int a = parentFirst ? p : q;
        int b = parentFirst ? q : p;
        float ax = local[a];
        float ay = local[a + stride];
        float az = local[a + 2 * stride];
        float aw = local[a + 3 * stride];
        float bx = local[b];
        float by = local[b + stride];
        float bz = local[b + 2 * stride];
        float bw = local[b + 3 * stride];
        local[q] = aw * bx + ax * bw + ay * bz - az * by;
        local[q + stride] = aw * by - ax * bz + ay * bw + az * bx;
        local[q + 2 * stride] = aw * bz + ax * by - ay * bx + az * bw;
        local[q + 3 * stride] = aw * bw - ax * bx - ay * by - az * bz;
        Lanes.normalize(local, q, stride);
    }
}
