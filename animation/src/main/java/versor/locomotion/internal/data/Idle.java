package versor.locomotion.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/**
 * Where a set's calmest stand begins. A character that has stopped goes there once its own frames stand no longer. A search would
 * choose whatever fragment is most like its pose, and repeat that for ever.
 *
 * @param take an index into the set's takes
 */
public record Idle(int take, double seconds) {
    /** Seconds. A shorter stand could not be repeated unnoticed. */
    private static final float SHORTEST = 1;

    /** Each return to the start of a stand counts as the hips moving by this many legs. */
    private static final float REPEAT_COST = 0.08f;

    /** Seconds at the start of a stand that follows steps, in which the body is still settling. */
    private static final float SETTLING = 0.3f;

    public static Optional<Idle> among(List<Take> takes, float legLength) {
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
                    double cost = sway(take, start, end) + (endless ? 0 : REPEAT_COST * legLength / rest);
                    best = cost < least ? new Idle(index, start * take.step) : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the hips' mean speed. */
    private static double sway(Take take, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(frame -> Vector3f.length(
                        take.get(frame, Features.HIP_VELOCITY),
                        take.get(frame, Features.HIP_VELOCITY + 1),
                        take.get(frame, Features.HIP_VELOCITY + 2)))
                .average()
                .orElse(0);
    }
}
