package versor.clip;

import java.nio.FloatBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import versor.internal.KeyTimes;

/** Which of one track's keys are kept so far, and which of the others is missed most. */
final class KeptKeys {
    final Track original;
    private final BitSet kept = new BitSet();

    /** Metres that the skin moves, about, for each unit of this track's error. */
    private final double leverage;

    private final float[] expected = new float[4];
    private final float[] actual = new float[4];
    private Track current;

    /** Starts with the fewest keys that keep this track's own error within {@code metres}. */
    KeptKeys(Track original, double leverage, double metres) {
        this.original = original;
        this.leverage = leverage;
        float[] times = original.times;
        boolean jumps = IntStream.range(1, times.length).anyMatch(key -> times[key] == times[key - 1]);
        kept.set(0, jumps || original.interpolation() == Interpolation.CUBIC_SPLINE ? times.length : 1);
        current = original.keeping(kept::get);
        for (boolean added = true; added; current = original.keeping(kept::get)) {
            added = false;
            for (int key : kept.stream().toArray()) {
                added |= split(key, original.interpolation() == Interpolation.STEP ? 0 : metres);
            }
        }
    }

    /** Makes the moving tracks that had the same times keep the same keys. */
    static void shareTimes(List<KeptKeys> tracks) {
        for (List<KeptKeys> alike : tracks.stream()
                .filter(track -> track.kept.cardinality() > 1)
                .collect(Collectors.groupingBy(track -> FloatBuffer.wrap(track.original.times)))
                .values()) {
            BitSet union = new BitSet();
            alike.forEach(track -> union.or(track.kept));
            for (KeptKeys track : alike) {
                track.kept.or(union);
                track.refresh();
            }
        }
    }

    Track track() {
        return current;
    }

    double errorAt(double time) {
        original.sample(time, expected);
        current.sample(time, actual);
        double apart = 0;
        double opposed = 0;
        for (int i = 0; i < original.channel().components(); i++) {
            apart += StrictMath.pow(expected[i] - actual[i], 2);
            opposed += StrictMath.pow(expected[i] + actual[i], 2);
        }
        return leverage
                * (original.channel() == Channel.ROTATION ? 2 * Math.sqrt(Math.min(apart, opposed)) : Math.sqrt(apart));
    }

    /** Returns the kept key that starts the span holding a time. */
    int spanAt(double time) {
        return kept.previousSetBit(KeyTimes.interval(original.times, time));
    }

    /**
     * Keeps the worst of the keys dropped after a kept one, if its error exceeds {@code metres}; after the last kept key, the
     * track's end comes first. It counts from the next {@link #refresh}.
     */
    boolean split(int keptKey, double metres) {
        int next = kept.nextSetBit(keptKey + 1);
        int worst = -1;
        double most = metres;
        for (int key = keptKey + 1; key < (next < 0 ? original.keyCount() : next); key++) {
            double error = errorAt(original.times[key]);
            // A step is wrong from its first change on, so that key is the one to keep.
            if (error > most && (worst < 0 || original.interpolation() != Interpolation.STEP)) {
                most = error;
                worst = key;
            }
        }
        if (worst >= 0) {
            kept.set(next < 0 && original.interpolation() != Interpolation.STEP ? original.keyCount() - 1 : worst);
        }
        return worst >= 0;
    }

    void refresh() {
        current = original.keeping(kept::get);
    }
}
