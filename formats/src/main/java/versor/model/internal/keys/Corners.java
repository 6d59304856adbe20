package versor.model.internal.keys;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import versor.model.internal.Limits;

/** The times in a span at which some curve has a key. Between two of them, every one of the curves is smooth. */
final class Corners {
    /** Times this many seconds apart are one. */
    static final double SAME = 2e-8;

    final double start;
    final double end;

    private final NavigableSet<Double> jumps = new TreeSet<>();
    private double[] times = new double[16];
    private int count;
    private double[] lastAdded = {};

    Corners(double start, double end) {
        this.start = start;
        this.end = end;
    }

    /** Refuses before so many more are added, if that would be too many. */
    void expect(double more) {
        Limits.check((long) (count + more), Limits.TRACK_KEYS, "keys in one track");
    }

    void addAll(double[] keys) {
        // The components of a vector mostly have the same times.
        if (!Arrays.equals(keys, lastAdded)) {
            expect(keys.length);
            for (double time : keys) {
                add(time, false);
            }
        }
        lastAdded = keys;
    }

    void add(double time, boolean mayJump) {
        if (time < start - SAME || time > end + SAME) {
            return;
        }
        if (count == times.length) {
            times = Arrays.copyOf(times, 2 * count);
        }
        times[count++] = time;
        if (mayJump) {
            jumps.add(time);
        }
    }

    /** Returns the times in order, with the span's ends. Of several that are nearly the same, the latest stands. */
    double[] sorted() {
        add(start, false);
        add(end, false);
        Arrays.sort(times, 0, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (i == count - 1 || times[i + 1] - times[i] > SAME) {
                times[kept++] = times[i];
            }
        }
        return Arrays.copyOf(times, kept);
    }

    boolean mayJumpAt(double time) {
        Double nearest = jumps.isEmpty() ? null : jumps.floor(time);
        return nearest != null && time - nearest <= 2 * SAME;
    }
}
