package versor.retarget.internal.contacts;

import java.util.function.IntToDoubleFunction;

/**
 * The evenly spaced moments at which a clip's contacts are worked out, from its start to its end.
 *
 * @param step the seconds between two
 * @param loops whether the last pose is the first again, so that corrections must be alike in both
 */
public record Frames(int count, double step, boolean loops) {
    /** Frames a second, unless a clip has more keys. A run's contact lasts about five. */
    private static final double RATE = 30;

    /** A long take gets fewer frames than it has keys, down to that rate, which bounds the solver's time and memory. */
    private static final int MOST_FRAMES = 2400;

    /** Returns a frame for each of a clip's keys, if those are evenly spaced and neither too few nor too many. */
    public static Frames of(double duration, int keys, boolean loops) {
        int steps = (int) Math.max(Math.min(keys - 1, MOST_FRAMES), Math.round(RATE * duration));
        return new Frames(steps + 1, steps > 0 ? duration / steps : 1 / RATE, loops && steps > 4);
    }

    public double time(int frame) {
        return frame * step;
    }

    /** Returns how many frames make up some seconds; at least 1. */
    int within(double seconds) {
        return Math.max(1, (int) Math.round(seconds / step));
    }

    /** Returns a frame that may lie beyond the ends: round a loop, and otherwise the nearest end. */
    int wrap(int frame) {
        return loops ? Math.floorMod(frame, count - 1) : Math.max(0, Math.min(count - 1, frame));
    }

    /** Returns a value for each frame, interpolated at a time. */
    double at(double time, IntToDoubleFunction value) {
        double place = Math.max(0, Math.min(count - 1, time / step));
        int frame = (int) place;
        double before = value.applyAsDouble(frame);
        return before + (place - frame) * (value.applyAsDouble(Math.min(count - 1, frame + 1)) - before);
    }

    /** Returns a smooth curve that is nowhere below some values that are not negative. Each peak eases in and out over {@code seconds}. */
    float[] envelope(float[] values, double seconds) {
        int reach = within(seconds / 2);
        float[] widened = new float[count];
        float[] smooth = new float[count];
        for (int frame = 0; frame < count; frame++) {
            for (int near = -reach; near <= reach; near++) {
                widened[frame] = Math.max(widened[frame], values[wrap(frame + near)]);
            }
        }
        for (int frame = 0; frame < count; frame++) {
            for (int near = -reach; near <= reach; near++) {
                smooth[frame] +=
                        widened[wrap(frame + near)] * (reach + 1 - Math.abs(near)) / ((reach + 1f) * (reach + 1));
            }
        }
        return smooth;
    }
}
