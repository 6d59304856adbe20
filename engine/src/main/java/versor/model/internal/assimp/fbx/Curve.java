package versor.model.internal.assimp.fbx;

import java.util.Arrays;
import java.util.stream.IntStream;
import versor.model.internal.Fault;

/** An animation curve: one number over time, in steps, lines or Bézier pieces. Times are in seconds. */
final class Curve {
    private static final int CONSTANT = 0x2;
    private static final int CUBIC = 0x8;
    private static final int HOLDS_NEXT = 0x100;
    private static final int TCB = 0x200;
    private static final int USER = 0x400;
    private static final int CLAMP = 0x1000;
    private static final int TIME_INDEPENDENT = 0x2000;
    private static final int NO_OVERSHOOT = 0x4000;
    private static final int WEIGHTED_RIGHT = 0x1000000;
    private static final int WEIGHTED_NEXT_LEFT = 0x2000000;
    private static final double THIRD = 1 / 3.0;

    final double[] times;
    private final double[] values;
    private final int[] flags;

    /** Four per key: its right slope, the next key's left slope, and two packed weights; or tension, continuity, bias. */
    private final float[] data;

    Curve(Element curve, double ticksPerSecond) {
        times = Arrays.stream(curve.child("KeyTime").doubles())
                .map(ticks -> ticks / ticksPerSecond)
                .toArray();
        values = curve.child("KeyValueFloat").doubles();
        if (values.length != times.length
                || IntStream.range(1, times.length).anyMatch(key -> times[key] < times[key - 1])) {
            throw Fault.malformed("an animation curve's keys are out of order, or do not match its values");
        }
        flags = new int[times.length];
        data = new float[4 * times.length];
        long[] sharedFlags = curve.child("KeyAttrFlags").longs();
        long[] runs = curve.child("KeyAttrRefCount").longs();
        Element shared = curve.child("KeyAttrDataFloat");
        double[] sharedData = shared.doubles();
        // Text files write these floats as their bit patterns.
        boolean asBits = !shared.values().isEmpty() && shared.values().get(0) instanceof long[];
        int key = 0;
        for (int run = 0; run < Math.min(runs.length, Math.min(sharedFlags.length, sharedData.length / 4)); run++) {
            for (long repeat = 0; repeat < runs[run] && key < times.length; repeat++, key++) {
                flags[key] = (int) sharedFlags[run];
                for (int i = 0; i < 4; i++) {
                    data[4 * key + i] = asBits
                            ? Float.intBitsToFloat((int) (long) sharedData[4 * run + i])
                            : (float) sharedData[4 * run + i];
                }
            }
        }
    }

    boolean isFlat() {
        return IntStream.range(1, times.length)
                .allMatch(key -> values[key] == values[0] && at((3 * times[key - 1] + times[key]) / 4) == values[0]);
    }

    /** Whether the value jumps on reaching this key. */
    boolean jumpsAt(int key) {
        return key > 0 && has(key - 1, CONSTANT) && values[key] != values[key - 1];
    }

    double at(double time) {
        int found = Arrays.binarySearch(times, time);
        int key = found >= 0 ? found : -found - 2;
        if (found >= 0 || key < 0 || key == times.length - 1) {
            return values[Math.max(0, key)];
        }
        double span = times[key + 1] - times[key];
        double t = (time - times[key]) / span;
        if (has(key, CONSTANT)) {
            return values[has(key, HOLDS_NEXT) ? key + 1 : key];
        }
        if (!has(key, CUBIC)) {
            return values[key] + t * (values[key + 1] - values[key]);
        }
        double out = weight(key, WEIGHTED_RIGHT, 0);
        double in = weight(key, WEIGHTED_NEXT_LEFT, 16);
        double u = out == THIRD && in == THIRD ? t : parameterAt(t, out, 1 - in);
        double rise = bezier(
                u,
                out * span * slope(key, true),
                values[key + 1] - values[key] - in * span * slope(key + 1, false),
                values[key + 1] - values[key]);
        return values[key] + rise;
    }

    private boolean has(int key, int flag) {
        return (flags[key] & flag) != 0;
    }

    /** The share of the interval after {@code key} that one of its two handles covers. */
    private double weight(int key, int flag, int shift) {
        return has(key, flag) ? (Float.floatToRawIntBits(data[4 * key + 2]) >>> shift & 0xFFFF) / 9999.0 : THIRD;
    }

    private double slope(int key, boolean leaving) {
        if (!has(key, CUBIC) || (has(key, USER) && !has(key, TCB))) {
            return leaving ? data[4 * key] : data[4 * key - 3];
        }
        boolean first = key == 0 || times[key] == times[key - 1];
        boolean last = key == times.length - 1 || times[key] == times[key + 1];
        double before = first ? secant(key) : secant(key - 1);
        double after = last ? before : secant(key);
        if (has(key, TCB)) {
            double continuity = first || last ? 0 : leaving ? data[4 * key + 1] : -data[4 * key + 1];
            double bias = data[4 * key + 2];
            return (1 - data[4 * key])
                    / 2
                    * ((1 + bias) * (1 + continuity) * before + (1 - bias) * (1 - continuity) * after);
        }
        if (first || last) {
            return has(key, NO_OVERSHOOT) ? 0 : before;
        }
        return automaticSlope(key, before, after);
    }

    /** Files do not store automatic tangents; they follow from the neighbouring keys. */
    private double automaticSlope(int key, double before, double after) {
        double share = (times[key] - times[key - 1]) / (times[key + 1] - times[key - 1]);
        double slope = has(key, TIME_INDEPENDENT) ? share * before + (1 - share) * after : (before + after) / 2;
        if (has(key, CLAMP) && before * after == 0) {
            return 0;
        }
        if (!has(key, NO_OVERSHOOT)) {
            return slope;
        }
        double steepest = Math.min(
                Math.abs(before) / weight(key - 1, WEIGHTED_NEXT_LEFT, 16),
                Math.abs(after) / weight(key, WEIGHTED_RIGHT, 0));
        return before * after <= 0 ? 0 : Math.copySign(Math.min(Math.abs(slope), steepest), slope);
    }

    private double secant(int key) {
        return (values[key + 1] - values[key]) / (times[key + 1] - times[key]);
    }

    /** A cubic Bézier that starts at 0. */
    private static double bezier(double u, double second, double third, double end) {
        return 3 * (1 - u) * u * ((1 - u) * second + u * third) + u * u * u * end;
    }

    private static double parameterAt(double t, double second, double third) {
        double u = 0.5;
        for (double step = 0.25; step > 1e-10; step /= 2) {
            u += bezier(u, second, third, 1) < t ? step : -step;
        }
        return u;
    }
}
