package versor.play.internal.root;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;
import versor.internal.Angles;
import versor.internal.KeyTimes;
import versor.rotation.Quaternions;

/**
 * How far a joint has turned about +Y since its clip began, counted through whole turns.
 *
 * <p>This is the twist about Y, which has no value upside down and swings wildly near there. So through a roll or a flip
 * the heading follows the turning speed about Y instead, bent evenly to meet the twist again as the joint comes upright.
 */
final class Headings {
    /** The squared cosine of half the tilt up to which the twist is used. It takes in lying down. */
    private static final double UPRIGHT = StrictMath.pow(Angles.cos(Math.toRadians(100) / 2), 2);

    private static final double LARGEST_STEP = Math.toRadians(20);

    /** Radians; a few of a float's last digits. */
    private static final double NOISE = 1e-6;

    private final @Nullable Track rotation;
    private final Quaternionfc parent;
    private final Quaternionf undoStart = new Quaternionf();
    private final float[] times;
    private final double[] headings;
    private final BitSet upright = new BitSet();

    /** {@code parent} turns directions in the parent's space into the model's. */
    Headings(@Nullable Track rotation, Quaternionfc parent, double duration) {
        this.rotation = rotation;
        this.parent = parent;
        float[] value = new float[4];
        change(0, value, new Quaternionf()).conjugate(undoStart);
        times = divided(TransformKeys.timesOf(Stream.ofNullable(rotation).toList(), duration));
        headings = new double[times.length];
        upright.set(0);
        Quaternionf last = new Quaternionf();
        for (int key = 1; key < times.length; key++) {
            Quaternionf now = change(times[key], value, new Quaternionf());
            Vector3d axis = new Vector3d();
            double angle = Quaternions.toAxisAngle(new Quaterniond(now).mul(new Quaterniond(last).conjugate()), axis);
            headings[key] = headings[key - 1] + angle * axis.y;
            if (now.y * now.y + now.w * now.w >= UPRIGHT) {
                land(key, twist(now, headings[key]) - headings[key]);
            }
            last = now;
        }
    }

    private float[] divided(float[] keys) {
        DoubleStream.Builder all = DoubleStream.builder().add(keys[0]);
        float[] value = new float[4];
        for (int key = 1; key < keys.length; key++) {
            double angle = Quaternions.angleBetween(
                    change(keys[key - 1], value, new Quaternionf()), change(keys[key], value, new Quaternionf()));
            int pieces = Math.max(1, (int) Math.ceil(angle / LARGEST_STEP));
            for (int left = pieces - 1; left >= 0; left--) {
                all.add((float) (keys[key] - (double) (keys[key] - keys[key - 1]) * left / pieces));
            }
        }
        FloatBuffer divided = FloatBuffer.allocate(keys.length * (1 + (int) (Math.PI / LARGEST_STEP)));
        all.build().distinct().forEach(time -> divided.put((float) time));
        return Arrays.copyOf(divided.array(), divided.position());
    }

    /** Spreads a miss over the time since the joint was last upright. */
    private void land(int key, double miss) {
        int left = upright.previousSetBit(key);
        for (int i = left + 1; i <= key; i++) {
            headings[i] += miss * (times[i] - times[left]) / (times[key] - times[left]);
        }
        upright.set(key);
    }

    /** Returns the heading in radians. The last two arguments are working space, so that threads can share this object. */
    double at(double time, float[] value, Quaternionf turn) {
        if (times.length == 1) {
            return 0;
        }
        int key = KeyTimes.interval(times, time);
        return upright.get(key) && upright.get(key + 1)
                ? twist(change(time, value, turn), headings[key])
                : headings[key] + KeyTimes.fraction(times, key, time, false) * (headings[key + 1] - headings[key]);
    }

    private Quaternionf change(double time, float[] value, Quaternionf dest) {
        if (rotation == null) {
            return dest.identity();
        }
        rotation.sample(time, value);
        return dest.set(value[0], value[1], value[2], value[3]).premul(parent).mul(undoStart);
    }

    /** Whether the joint ever turns by more than an exporter's rounding. */
    boolean turns() {
        float[] value = new float[4];
        Quaternionf turn = new Quaternionf();
        // A spline may turn between two keys of the same heading.
        return IntStream.range(1, times.length)
                .anyMatch(key -> Math.abs(headings[key]) > NOISE
                        || Math.abs(at((times[key - 1] + times[key]) / 2, value, turn)) > NOISE
                        || Math.abs(at((3 * times[key - 1] + times[key]) / 4, value, turn)) > NOISE);
    }

    /** Returns the twist about Y that is within a half-turn of {@code near}. */
    private static double twist(Quaternionfc change, double near) {
        double cosine = Angles.cos(near / 2);
        double sine = Angles.sin(near / 2);
        return near
                + 2
                        * Angles.atan(
                                (change.y() * cosine - change.w() * sine) / (change.w() * cosine + change.y() * sine));
    }
}
