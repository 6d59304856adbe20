package versor.locomotion.internal.match;

import versor.clip.Motion;
import versor.internal.kernel.Lanes;
import versor.internal.kernel.PoseData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/**
 * The difference between two poses and its rate of change, to be added to the second in shrinking shares. A rotation's is the
 * quaternion between the two less the identity, which can be scaled with no trigonometry.
 */
final class PoseOffset {
    private final float[] values;
    private final float[] rates;

    PoseOffset(Skeleton skeleton) {
        values = new float[Backing.dataOf(skeleton).restLocal.length];
        rates = new float[values.length];
    }

    /** Takes the difference now. */
    void measure(Pose old, Pose target) {
        subtract(Backing.dataOf(old), Backing.dataOf(target), values);
    }

    /** Takes the difference as it would be some seconds after {@link #measure}. */
    void measureLater(Pose old, Pose target, float seconds) {
        PoseData data = Backing.dataOf(old);
        subtract(data, Backing.dataOf(target), rates);
        for (int slot = 0; slot < rates.length; slot++) {
            rates[slot] = Lanes.withoutNoise((rates[slot] - values[slot]) / seconds);
            values[slot] = Lanes.withoutNoise(values[slot]);
        }
    }

    private void subtract(PoseData old, PoseData target, float[] dest) {
        float[] a = old.local;
        float[] b = target.local;
        for (int slot = 0; slot < dest.length; slot++) {
            dest[slot] = a[slot] - b[slot];
        }
        int stride = old.stride;
        for (int x = PoseData.ROTATION_ROW * stride; x < PoseData.ROTATION_ROW * stride + old.parents.length; x++) {
            int y = x + stride;
            int z = y + stride;
            int w = z + stride;
            float qx = a[x] * b[w] - a[w] * b[x] - a[y] * b[z] + a[z] * b[y];
            float qy = a[y] * b[w] - a[w] * b[y] - a[z] * b[x] + a[x] * b[z];
            float qz = a[z] * b[w] - a[w] * b[z] - a[x] * b[y] + a[y] * b[x];
            float qw = Lanes.dot(a, b, x, stride);
            // The later difference must go round the same way as the first, even if that is no longer the short way.
            float side = dest == values ? qw : qx * values[x] + qy * values[y] + qz * values[z] + qw * (values[w] + 1);
            float sign = side < 0 ? -1 : 1;
            dest[x] = sign * qx;
            dest[y] = sign * qy;
            dest[z] = sign * qz;
            dest[w] = sign * qw - 1;
        }
    }

    /** Adds a share of the difference, and some seconds of its change. */
    void addTo(Pose pose, float share, float seconds) {
        PoseData data = Backing.dataOf(pose);
        float[] local = data.local;
        int stride = data.stride;
        add(local, 0, PoseData.ROTATION_ROW * stride, share, seconds);
        add(local, PoseData.SCALE_ROW * stride, local.length, share, seconds);
        for (int x = PoseData.ROTATION_ROW * stride; x < PoseData.ROTATION_ROW * stride + data.parents.length; x++) {
            int y = x + stride;
            int z = y + stride;
            int w = z + stride;
            float ax = share * values[x] + seconds * rates[x];
            float ay = share * values[y] + seconds * rates[y];
            float az = share * values[z] + seconds * rates[z];
            float aw = share * values[w] + seconds * rates[w] + 1;
            float inverse = 1 / (float) Math.sqrt((ax * ax + ay * ay) + (az * az + aw * aw));
            float bx = local[x] * inverse;
            float by = local[y] * inverse;
            float bz = local[z] * inverse;
            float bw = local[w] * inverse;
            local[x] = (aw * bx + ax * bw) + (ay * bz - az * by);
            local[y] = (aw * by + ay * bw) + (az * bx - ax * bz);
            local[z] = (aw * bz + az * bw) + (ax * by - ay * bx);
            local[w] = (aw * bw - ax * bx) - (ay * by + az * bz);
        }
        data.replaced();
    }

    private void add(float[] local, int from, int to, float share, float seconds) {
        for (int slot = from; slot < to; slot++) {
            local[slot] += share * values[slot] + seconds * rates[slot];
        }
    }

    void transfer(Motion.Archive archive) {
        archive.transfer(values);
        archive.transfer(rates);
    }
}
