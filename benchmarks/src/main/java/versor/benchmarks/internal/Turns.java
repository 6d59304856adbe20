package versor.benchmarks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Times contenders in one JVM. They take short turns, so a slow spell of the machine falls on all and their ratios hold. */
final class Turns {
    /** Long enough for several frames of the slowest contender, so that refilling the caches counts for little. */
    static final long TURN_NANOS = 60_000_000;

    /** These give each contender most of a second, and the compiler the other contenders' turns as well. */
    static final int WARM_UP_ROUNDS = 12;

    /** Odd, so that the median is one round's figure. */
    static final int ROUNDS = 15;

    /** The time of one character, and what a whole frame allocates. */
    record Cost(double nanos, double bytes) {}

    private Turns() {}

    /** Returns the medians of the rounds after the warm-up. {@code clock} gives nanoseconds. */
    static Map<Contender, Cost> time(Map<Contender, Runnable> frames, LongSupplier clock) {
        return time(frames, Contender::characters, clock);
    }

    /** As for contenders, for anything that does some number of characters or searches in a frame. */
    static <K> Map<K, Cost> time(Map<K, Runnable> frames, ToIntFunction<K> count, LongSupplier clock) {
        Map<K, List<Cost>> samples = new LinkedHashMap<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            frames.forEach((contender, frame) -> samples.computeIfAbsent(contender, unused -> new ArrayList<>())
                    .add(turn(frame, count.applyAsInt(contender), clock)));
        }
        Map<K, Cost> medians = new LinkedHashMap<>();
        samples.forEach((contender, costs) ->
                medians.put(contender, new Cost(warmMedian(costs, Cost::nanos), warmMedian(costs, Cost::bytes))));
        return medians;
    }

    private static Cost turn(Runnable frame, int characters, LongSupplier clock) {
        long bytesBefore = Memory.allocatedByThisThread();
        long start = clock.getAsLong();
        long elapsed = 0;
        int frames = 0;
        for (; elapsed < TURN_NANOS; frames++) {
            frame.run();
            elapsed = clock.getAsLong() - start;
        }
        double bytes = (double) (Memory.allocatedByThisThread() - bytesBefore);
        return new Cost((double) elapsed / frames / characters, bytes / frames);
    }

    private static double warmMedian(List<Cost> costs, ToDoubleFunction<Cost> figure) {
        return costs.stream().skip(WARM_UP_ROUNDS).mapToDouble(figure).sorted().toArray()[ROUNDS / 2];
    }
}
