package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import versor.internal.Angles;
import versor.locomotion.internal.body.Numbers;

/** Filters for numbers and flags that have one value for each frame. */
final class Series {
    /** The frames from {@code from} up to {@code to}. */
    record Run(int from, int to) {
        int length() {
            return to - from;
        }

        IntStream frames() {
            return IntStream.range(from, to);
        }
    }

    private Series() {}

    static float[] of(int size, IntToDoubleFunction value) {
        float[] values = new float[size];
        for (int i = 0; i < size; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
        return values;
    }

    static BitSet where(int size, IntPredicate test) {
        BitSet flags = new BitSet();
        IntStream.range(0, size).filter(test).forEach(flags::set);
        return flags;
    }

    static List<Run> runs(BitSet flags) {
        List<Run> runs = new ArrayList<>();
        for (int from = flags.nextSetBit(0); from >= 0; from = flags.nextSetBit(flags.nextClearBit(from))) {
            runs.add(new Run(from, flags.nextClearBit(from)));
        }
        return runs;
    }

    /** Returns the flags with each run made longer at both ends. */
    static BitSet widened(BitSet flags, int frames, int size) {
        BitSet wide = new BitSet();
        runs(flags).forEach(run -> wide.set(Math.max(0, run.from - frames), Math.min(size, run.to + frames)));
        return wide;
    }

    /** Sets the gaps between runs that are no longer than some frames. */
    static BitSet fillGaps(BitSet flags, int frames) {
        List<Run> runs = runs(flags);
        for (int i = 1; i < runs.size(); i++) {
            if (runs.get(i).from - runs.get(i - 1).to <= frames) {
                flags.set(runs.get(i - 1).to, runs.get(i).from);
            }
        }
        return flags;
    }

    /** Returns a moving mean under a bell of some frames' radius. Beyond each end the values go on with their trend. */
    static float[] smoothed(float[] values, int frames) {
        int end = values.length - 1;
        int radius = Math.min(frames, end);
        return of(values.length, i -> {
            double sum = 0;
            double weights = 0;
            for (int j = i - radius; j <= i + radius; j++) {
                double weight = Numbers.smoothstep(radius + 1, 0, Math.abs(j - i));
                sum += weight
                        * (j < 0
                                ? 2 * values[0] - values[-j]
                                : j > end ? 2 * values[end] - values[2 * end - j] : values[j]);
                weights += weight;
            }
            return sum / weights;
        });
    }

    static float[] lowestWithin(float[] values, int radius) {
        return of(
                values.length,
                i -> IntStream.rangeClosed(Math.max(0, i - radius), Math.min(values.length - 1, i + radius))
                        .mapToDouble(j -> values[j])
                        .min()
                        .orElseThrow());
    }

    /** Removes the whole turns between neighbouring angles, and returns them. */
    static float[] unwrap(float[] angles) {
        for (int i = 1; i < angles.length; i++) {
            angles[i] = angles[i - 1] + (float) Angles.wrapped(angles[i] - angles[i - 1]);
        }
        return angles;
    }

    /** Returns the value at a place between frames. */
    static float at(float[] values, double frame) {
        int before = (int) Math.max(0, Math.min(values.length - 2, frame));
        return Numbers.lerp(values[before], values[before + 1], (float) (frame - before));
    }

    /** Returns the value that a share of the others are below; NaN if there are none. */
    static float quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Float.NaN : (float) sorted[(int) (share * (sorted.length - 1) + 0.5)];
    }
}
