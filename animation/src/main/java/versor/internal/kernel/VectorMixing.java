package versor.internal.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Blends two poses with a joint in each lane. {@link VectorKernel} explains the casts. */
@HotSpotOnly
final class VectorMixing {
    private static final VectorSpecies<Float> SPECIES = VectorKernel.SPECIES;
    private static final Class<? extends FloatVector> V =
            FloatVector.zero(SPECIES).getClass();
    private static final int LANES = SPECIES.length();
    private static final float[] ONES = new float[LANES];

    static {
        Arrays.fill(ONES, 1);
    }

    private VectorMixing() {}

    static void mix(PoseData pose, float[] other, float t) {
        int stride = pose.stride;
        Lanes.lerp(pose.local, other, 0, PoseData.ROTATION_ROW * stride, t);
        Lanes.lerp(pose.local, other, PoseData.SCALE_ROW * stride, other.length, t);
        for (int joint = 0; joint < stride; joint += LANES) {
            nlerp(pose.local, other, PoseData.ROTATION_ROW * stride + joint, stride, t, ONES, 0);
        }
    }

    static void mixJoints(PoseData pose, float[] other, float t, int[] joints, float[] weights) {
        if (joints.length == 0) {
            return;
        }
        float[] local = pose.local;
        int stride = pose.stride;
        for (int joint = joints[0] - joints[0] % LANES; joint <= joints[joints.length - 1]; joint += LANES) {
            lerp(local, other, PoseData.TRANSLATION_ROW * stride + joint, stride, t, weights, joint);
            nlerp(local, other, PoseData.ROTATION_ROW * stride + joint, stride, t, weights, joint);
            lerp(local, other, PoseData.SCALE_ROW * stride + joint, stride, t, weights, joint);
        }
    }

    /** Blends three rows. */
    private static void lerp(float[] from, float[] to, int x, int stride, float t, float[] weights, int weightsAt) {
        FloatVector share =
                V.cast(V.cast(fromArray(SPECIES, weights, weightsAt)).mul(V.cast(broadcast(SPECIES, t))));
        FloatVector rest = V.cast(V.cast(broadcast(SPECIES, 1f)).sub(share));
        for (int row = 0; row < 3; row++) {
            int at = x + row * stride;
            V.cast(V.cast(fromArray(SPECIES, from, at))
                            .mul(rest)
                            .add(V.cast(fromArray(SPECIES, to, at)).mul(share)))
                    .intoArray(from, at);
        }
    }

    private static void nlerp(float[] from, float[] to, int j, int stride, float t, float[] weights, int weightsAt) {
        FloatVector zero = V.cast(broadcast(SPECIES, 0f));
        FloatVector one = V.cast(broadcast(SPECIES, 1f));
        FloatVector weight = V.cast(fromArray(SPECIES, weights, weightsAt));
        FloatVector share = V.cast(weight.mul(V.cast(broadcast(SPECIES, t))));
        FloatVector rest = V.cast(one.sub(share));
        FloatVector ax = V.cast(fromArray(SPECIES, from, j));
        FloatVector ay = V.cast(fromArray(SPECIES, from, j + stride));
        FloatVector az = V.cast(fromArray(SPECIES, from, j + 2 * stride));
        FloatVector aw = V.cast(fromArray(SPECIES, from, j + 3 * stride));
        FloatVector bx = V.cast(fromArray(SPECIES, to, j));
        FloatVector by = V.cast(fromArray(SPECIES, to, j + stride));
        FloatVector bz = V.cast(fromArray(SPECIES, to, j + 2 * stride));
        FloatVector bw = V.cast(fromArray(SPECIES, to, j + 3 * stride));
        FloatVector dot = V.cast(ax.fma(bx, ay.mul(by)).add(az.fma(bz, aw.mul(bw))));
        FloatVector signed = V.cast(share.blend(V.cast(zero.sub(share)), dot.lt(zero)));
        FloatVector x = V.cast(ax.mul(rest).add(bx.mul(signed)));
        FloatVector y = V.cast(ay.mul(rest).add(by.mul(signed)));
        FloatVector z = V.cast(az.mul(rest).add(bz.mul(signed)));
        FloatVector w = V.cast(aw.mul(rest).add(bw.mul(signed)));
        // Padding lanes hold zeros, and may become NaN here; nothing reads them.
        FloatVector length =
                V.cast(x.mul(x).add(y.mul(y)).add(z.mul(z).add(w.mul(w))).sqrt());
        // A joint of no weight keeps its value exactly.
        FloatVector inverse = V.cast(V.cast(one.div(length)).blend(one, weight.eq(zero)));
        V.cast(x.mul(inverse)).intoArray(from, j);
        V.cast(y.mul(inverse)).intoArray(from, j + stride);
        V.cast(z.mul(inverse)).intoArray(from, j + 2 * stride);
        V.cast(w.mul(inverse)).intoArray(from, j + 3 * stride);
    }
}
