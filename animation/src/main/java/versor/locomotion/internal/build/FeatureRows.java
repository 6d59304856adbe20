package versor.locomotion.internal.build;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Yaw;
import versor.locomotion.internal.data.Features;
import versor.locomotion.internal.data.Take;

/** Works out the {@link Features} of a stretch of frames. */
final class FeatureRows {
    /** Seconds. A frame with less than this after it costs more to jump to, since the next jump must come soon. */
    private static final float LONG_ENOUGH = 1.5f;

    private final Capture capture;
    private final CharacterPath path;
    private final FootContacts contacts;

    // The frames that may be looked at. What lies beyond a stretch is not locomotion, so its path is predicted.
    private final int first;
    private final int last;

    private FeatureRows(Analysis analysis, int first, int last) {
        capture = analysis.capture();
        path = analysis.path();
        contacts = analysis.contacts();
        this.first = first;
        this.last = last;
    }

    /** Returns a stretch as a take that plays {@code inPlace}. */
    static Take take(Analysis analysis, Series.Run stretch, Clip inPlace, float[] unrest) {
        Capture capture = analysis.capture();
        boolean loops = capture.loops && stretch.length() == capture.last - capture.first + 1;
        FeatureRows features = loops
                ? new FeatureRows(analysis, 0, capture.size() - 1)
                : new FeatureRows(analysis, stretch.from(), stretch.to() - 1);
        float[] rows = new float[stretch.length() * Features.WIDTH];
        stretch.frames().forEach(frame -> features.write(frame, rows, (frame - stretch.from()) * Features.WIDTH));
        stretch.frames()
                .forEach(frame -> rows[(frame - stretch.from()) * Features.WIDTH + Features.UNREST] = unrest[frame]);
        if (loops && stretch.frames().allMatch(analysis.path().standing::get)) {
            // A stand that ends a little way from its start would wander off as it repeats.
            IntStream.range(0, stretch.length())
                    .forEach(frame -> Arrays.fill(
                            rows,
                            frame * Features.WIDTH + Features.VELOCITY_X,
                            frame * Features.WIDTH + Features.CONTACTS,
                            0));
        }
        return new Take(
                capture.source,
                inPlace,
                false,
                loops,
                (stretch.from() - capture.first) * capture.step,
                capture.step,
                rows);
    }

    private void write(int frame, float[] rows, int row) {
        Vector3f origin = path.position(frame).add(0, contacts.floor[frame], 0);
        for (int side = 0; side < 2; side++) {
            int own = side;
            IntFunction<Vector3fc> ankle = at -> capture.at(at).ankles().get(own);
            put(
                    path.seenFrom(frame, new Vector3f(ankle.apply(frame)).sub(origin)),
                    rows,
                    row + Features.FEET + 3 * side);
            put(velocity(frame, ankle), rows, row + Features.FOOT_VELOCITIES + 3 * side);
            rows[row + Features.CONTACTS + side] = contacts.planted.get(side).get(frame) ? 1 : -1;
        }
        put(velocity(frame, at -> capture.at(at).pelvis()), rows, row + Features.HIP_VELOCITY);
        for (int point = 0; point < Features.POINTS; point++) {
            double then = frame + (point + 1) * Features.POINT_SPACING / capture.step;
            putFlat(
                    path.seenFrom(frame, path.predictedPosition(then, last).sub(origin)),
                    rows,
                    row + Features.PATH + 2 * point);
            putFlat(Yaw.turn(new Vector3f(0, 0, 1), turn(frame, then)), rows, row + Features.FACINGS + 2 * point);
        }
        rows[row + Features.SHORTNESS] = Numbers.smoothstep(LONG_ENOUGH, 0, (last - frame) * capture.step);
        int standsUntil = Math.min(last, path.standing.nextClearBit(frame));
        rows[row + Features.REST] = Math.max(0, standsUntil - frame) * capture.step;
        rows[row + Features.STANDS] = Numbers.smoothstep(0, Features.HORIZON, rows[row + Features.REST]);
        putFlat(velocity(frame, path::position), rows, row + Features.VELOCITY_X);
        rows[row + Features.YAW_RATE] =
                turn(before(frame), after(frame)) / ((after(frame) - before(frame)) * capture.step);
        int horizon = capture.framesIn(Features.HORIZON);
        rows[row + Features.TURN_AHEAD] = turn(frame, frame + horizon);
        Vector3f ahead = new Vector3f();
        IntStream.range(frame, frame + horizon).forEach(at -> ahead.add(velocity(Math.min(at, last), path::position)));
        putFlat(ahead.div(horizon), rows, row + Features.AHEAD_X);
    }

    private int before(int frame) {
        return Math.max(first, frame - 1);
    }

    private int after(int frame) {
        return Math.min(last, frame + 1);
    }

    private float turn(int from, double to) {
        return path.yaw(Math.min(to, last)) - path.yaw(from);
    }

    private Vector3f velocity(int frame, IntFunction<Vector3fc> position) {
        Vector3f move = new Vector3f(position.apply(after(frame))).sub(position.apply(before(frame)));
        return path.seenFrom(frame, move.div((after(frame) - before(frame)) * capture.step));
    }

    private static void put(Vector3fc vector, float[] rows, int at) {
        rows[at] = vector.x();
        rows[at + 1] = vector.y();
        rows[at + 2] = vector.z();
    }

    private static void putFlat(Vector3fc vector, float[] rows, int at) {
        rows[at] = vector.x();
        rows[at + 1] = vector.z();
    }
}
