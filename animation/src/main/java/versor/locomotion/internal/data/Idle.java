package versor.locomotion.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a set's calmest stand begins. A character that has stopped goes there once its own frames stand no longer. A search would
 * choose whatever fragment is most like its pose, and repeat that for ever.
 *
 * @param take an index into the set's takes
 */
public record Idle(int take, double seconds) {
    /** Seconds. A shorter stand could not be repeated unnoticed. */
    private static final float SHORTEST = 1;

    /** Each return to the start of a stand counts as this much unrest for a second. */
    private static final float REPEAT_COST = 0.3f;

    /** Seconds at the start of a stand that follows steps, in which the body is still settling. */
    private static final float SETTLING = 0.3f;

    public static Optional<Idle> among(List<Take> takes) {
        Idle best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < takes.size(); index++) {
            Take take = takes.get(index);
            for (int frame = 0; frame < take.steps(); frame++) {
                int start = frame == 0 ? 0 : Math.min(take.steps(), frame + Math.round(SETTLING / take.step));
                float rest = take.get(start, Features.REST);
                boolean begins =
                        frame == 0 || (take.get(frame - 1, Features.REST) == 0 && take.get(frame, Features.REST) > 0);
                if (begins && rest >= SHORTEST && !take.mirrored) {
                    boolean endless = take.loops && rest > take.duration;
                    int end = Math.min(take.steps(), start + Math.round(rest / take.step));
                    double cost = IntStream.range(start, end)
                                    .mapToDouble(at -> take.get(at, Features.UNREST))
                                    .average()
                                    .orElse(0)
                            + (endless ? 0 : REPEAT_COST / rest);
                    best = cost < least ? new Idle(index, start * take.step) : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
