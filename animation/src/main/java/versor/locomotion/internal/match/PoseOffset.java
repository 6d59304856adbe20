package versor.locomotion.internal.match;

import versor.clip.Motion;
import versor.internal.kernel.Lanes;
import versor.internal.kernel.PoseData;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.data.MovingSlots;
import versor.skeleton.Pose;
import versor.skeleton.internal.Backing;

/**
 * The difference between two poses and its rate of change, to be added to the second in shrinking shares. A rotation's is the
 * quaternion between the two less the identity, which can be scaled with no trigonometry.
 */
final class PoseOffset {
    /** Radians a second. A greater difference is a flick in one of the clips, and would be carried on after that had ended. */
    private static final float FASTEST_TURN = Numbers.radians(360);

    private final MovingSlots moving;

    /** Four numbers for each moving rotation and then one for each other moving slot; and after all those, their rates. */
    private final float[] values;

    private final int count;

    PoseOffset(MovingSlots moving) {
        this.moving = moving;
        count = 4 * moving.rotations.length + moving.numbers.length;
        values = new float[2 * count];
    }

    /** Takes the difference now. */
    void measure(Pose old, Pose target) {
        subtract(Backing.dataOf(old), Backing.dataOf(target).local, 0);
    }

    /** Takes the difference as it would be some seconds after {@link #measure}. */
    void measureLater(Pose old, Pose target, float seconds) {
        subtract(Backing.dataOf(old), Backing.dataOf(target).local, count);
        for (int i = 0; i < count; i++) {
            float rate = (values[count + i] - values[i]) / seconds;
            values[count + i] =
                    Lanes.withoutNoise(i < 4 * moving.rotations.length ? Numbers.limit(rate, FASTEST_TURN / 2) : rate);
            values[i] = Lanes.withoutNoise(values[i]);
        }
    }

    private void subtract(PoseData old, float[] b, int dest) {
        float[] a = old.local;
        int i = 0;
        for (int x : moving.rotations) {
            int y = x + old.stride;
            int z = y + old.stride;
            int w = z + old.stride;
            float qx = a[x] * b[w] - a[w] * b[x] - a[y] * b[z] + a[z] * b[y];
            float qy = a[y] * b[w] - a[w] * b[y] - a[z] * b[x] + a[x] * b[z];
            float qz = a[z] * b[w] - a[w] * b[z] - a[x] * b[y] + a[y] * b[x];
            float qw = Lanes.dot(a, b, x, old.stride);
            // The later difference must go round the same way as the first, even if that is no longer the short way.
            float side = dest == 0
                    ? qw
                    : qx * values[i] + qy * values[i + 1] + qz * values[i + 2] + qw * (values[i + 3] + 1);
            float sign = side < 0 ? -1 : 1;
            values[dest + i++] = sign * qx;
            values[dest + i++] = sign * qy;
            values[dest + i++] = sign * qz;
            values[dest + i++] = sign * qw - 1;
        }
        for (int slot : moving.numbers) {
            values[dest + i++] = a[slot] - b[slot];
        }
    }

    /** Adds a share of the difference, and some seconds of its change. */
    void addTo(Pose pose, float share, float seconds) {
        PoseData data = Backing.dataOf(pose);
        float[] local = data.local;
        int i = 0;
        for (int x : moving.rotations) {
            int y = x + data.stride;
            int z = y + data.stride;
            int w = z + data.stride;
            float ax = part(i++, share, seconds);
            float ay = part(i++, share, seconds);
            float az = part(i++, share, seconds);
            float aw = part(i++, share, seconds) + 1;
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
        for (int slot : moving.numbers) {
            local[slot] += part(i++, share, seconds);
        }
        data.replaced();
    }

    private float part(int index, float share, float seconds) {
        return share * values[index] + seconds * values[count + index];
    }

    void transfer(Motion.Archive archive) {
        archive.transfer(values);
    }
}
