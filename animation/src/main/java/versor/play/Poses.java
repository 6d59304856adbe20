package versor.play;

import versor.internal.Checks;
import versor.internal.kernel.Kernels;
import versor.internal.kernel.Lanes;
import versor.internal.kernel.PoseData;
import versor.skeleton.Pose;
import versor.skeleton.internal.Backing;

/**
 * Combines two poses of one skeleton, changing the first in place. Rotations are mixed as normalised sums, the short way
 * round. Nothing here allocates.
 */
public final class Poses {
    private Poses() {}

    /** Moves {@code pose} towards {@code other}: not at all for a weight of 0, and all the way for 1. */
    public static Pose mix(Pose pose, Pose other, float weight) {
        PoseData data = Backing.dataOf(pose);
        Checks.fraction(weight, "A weight");
        Kernels.ACTIVE.mix(data, Backing.dataOf(other.requireSkeleton(pose.skeleton())).local, weight);
        data.replaced();
        return pose;
    }

    /** As {@link #mix(Pose, Pose, float)}, with the weight of each joint and morph scaled by a mask. */
    public static Pose mix(Pose pose, Pose other, float weight, JointMask mask) {
        PoseData data = Backing.dataOf(pose.requireSkeleton(mask.skeleton));
        float[] to = Backing.dataOf(other.requireSkeleton(mask.skeleton)).local;
        Checks.fraction(weight, "A weight");
        if (weight > 0) {
            Kernels.ACTIVE.mixJoints(data, to, weight, mask.joints, mask.jointRow);
        }
        for (int morph = 0; morph < mask.skeleton.morphCount(); morph++) {
            int slot = PoseData.MORPH_ROW * data.stride + morph;
            Lanes.lerp(data.local, to, slot, slot + 1, weight * mask.morphWeight(morph));
        }
        data.replaced();
        return pose;
    }

    /**
     * Adds to {@code pose} the way that {@code other} differs from {@code reference}: offsets add, scales multiply, and
     * the extra rotation is about each joint's own axes.
     */
    public static Pose add(Pose pose, Pose other, Pose reference, float weight, JointMask mask) {
        PoseData data = Backing.dataOf(pose.requireSkeleton(mask.skeleton));
        float[] base = data.local;
        float[] to = Backing.dataOf(other.requireSkeleton(mask.skeleton)).local;
        float[] from = Backing.dataOf(reference.requireSkeleton(mask.skeleton)).local;
        Checks.fraction(weight, "A weight");
        int stride = data.stride;
        for (int joint : mask.joints) {
            float share = weight * mask.weights[joint];
            for (int axis = 0; axis < 3; axis++) {
                int offset = (PoseData.TRANSLATION_ROW + axis) * stride + joint;
                int scale = (PoseData.SCALE_ROW + axis) * stride + joint;
                base[offset] += share * (to[offset] - from[offset]);
                base[scale] *= from[scale] == 0 ? 1 : 1 + share * (to[scale] / from[scale] - 1);
            }
            if (share > 0) {
                addRotation(base, from, to, PoseData.ROTATION_ROW * stride + joint, stride, share);
            }
        }
        for (int morph = 0; morph < mask.skeleton.morphCount(); morph++) {
            int slot = PoseData.MORPH_ROW * stride + morph;
            base[slot] += weight * mask.morphWeight(morph) * (to[slot] - from[slot]);
        }
        data.replaced();
        return pose;
    }

    /** base ← base · (from⁻¹ to)^share, with the power taken as a normalised sum. */
    private static void addRotation(float[] base, float[] from, float[] to, int x, int stride, float share) {
        int y = x + stride;
        int z = y + stride;
        int w = z + stride;
        float cosine = Lanes.dot(from, to, x, stride);
        float signed = Math.copySign(share, cosine);
        float dx = signed * (from[w] * to[x] - from[x] * to[w] - from[y] * to[z] + from[z] * to[y]);
        float dy = signed * (from[w] * to[y] + from[x] * to[z] - from[y] * to[w] - from[z] * to[x]);
        float dz = signed * (from[w] * to[z] - from[x] * to[y] + from[y] * to[x] - from[z] * to[w]);
        float dw = 1 - share + signed * cosine;
        float bx = base[x];
        float by = base[y];
        float bz = base[z];
        float bw = base[w];
        base[x] = bw * dx + bx * dw + by * dz - bz * dy;
        base[y] = bw * dy - bx * dz + by * dw + bz * dx;
        base[z] = bw * dz + bx * dy - by * dx + bz * dw;
        base[w] = bw * dw - bx * dx - by * dy - bz * dz;
        Lanes.normalize(base, x, stride);
    }
}
