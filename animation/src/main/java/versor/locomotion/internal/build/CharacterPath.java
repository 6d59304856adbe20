package versor.locomotion.internal.build;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Angles;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Yaw;

/**
 * Where the character of a capture is on the ground and which way it faces, without the sway of its steps. This is the frame
 * that poses and features are given in, and its motion is the root motion.
 */
final class CharacterPath {
    // Seconds to each side. The first removes the surge of each step, and the second the twist of each stride.
    private static final double POSITION_SMOOTHING = 0.4;
    private static final double FACING_SMOOTHING = 0.5;

    /** Legs a second, below which a body on both feet is swaying and not travelling. */
    private static final float STANDING_SPEED = 0.2f;

    /** Seconds in which the path catches up with a body that has swayed away from it, once that walks on. */
    private static final float CATCH_UP = 0.5f;

    /** A loop that keeps within this many legs of a straight line at an even pace is given exactly that. */
    private static final float STRAIGHT = 0.12f;

    /** A body that travels within this angle of its facing walks forwards. */
    private static final float FORWARDS = Numbers.radians(12);

    /** A head within this angle of the model's front shows that a loop was made to face that way, however its hips turn. */
    private static final float EYES_FRONT = Numbers.radians(35);

    /** Seconds at the end of a take whose motion is taken to go on. */
    private static final double LAST_MOTION = 0.2;

    /** The frames in which the character stands on both feet. */
    final BitSet standing;

    private final Capture capture;
    private final float[] x;
    private final float[] z;
    private final float[] yaw;

    CharacterPath(Capture capture, FootContacts contacts) {
        this.capture = capture;
        int radius = capture.framesIn(POSITION_SMOOTHING);
        x = Series.smoothed(capture.measure(frame -> frame.pelvis().x()), radius);
        z = Series.smoothed(capture.measure(frame -> frame.pelvis().z()), radius);
        yaw = Series.smoothed(Series.unwrap(capture.measure(BodyFrame::facing)), capture.framesIn(FACING_SMOOTHING));
        standing = Series.where(
                capture.size(),
                frame -> contacts.onBothFeet(frame) && speed(frame) < STANDING_SPEED * capture.biped.legLength);
        if (capture.loops && isStraight()) {
            straighten();
        } else {
            float[] still =
                    Series.smoothed(Series.of(capture.size(), frame -> standing.get(frame) ? 1 : 0), radius / 2);
            Stream.of(x, z, yaw).forEach(values -> holdWhile(still, values));
        }
    }

    /** Leaves a standing body's sway in its pose, so that a character does not drift as it idles. */
    private void holdWhile(float[] still, float[] values) {
        float lag = 0;
        float before = values[0];
        for (int frame = 1; frame < values.length; frame++) {
            float share = Numbers.clamp(still[frame], 0, 1);
            lag += share * (values[frame] - before) - (1 - share) * lag * capture.step / CATCH_UP;
            before = values[frame];
            values[frame] -= lag;
        }
    }

    private boolean isStraight() {
        Vector3f stride = position(capture.last).sub(position(capture.first));
        return Math.abs(yaw[capture.last] - yaw[capture.first]) < Numbers.radians(1)
                && cycle().allMatch(frame ->
                        position(capture.first).fma(cycles(frame), stride).distance(position(frame))
                                < STRAIGHT * capture.biped.legLength);
    }

    private void straighten() {
        Vector3f stride = position(capture.last).sub(position(capture.first));
        Vector3f start = new Vector3f();
        cycle().forEach(frame -> start.add(position(frame).fma(-cycles(frame), stride)));
        start.div(capture.last - capture.first);
        float facing = facingOfLoop(stride);
        for (int frame = 0; frame < capture.size(); frame++) {
            x[frame] = start.x + cycles(frame) * stride.x;
            z[frame] = start.z + cycles(frame) * stride.z;
            yaw[frame] = facing;
        }
    }

    /** A loop that was cut from capture faces any way, and one that was made for a game faces the model's front. */
    private float facingOfLoop(Vector3fc stride) {
        float body = (float) cycle().mapToDouble(frame -> yaw[frame]).average().orElseThrow();
        float gaze = body
                + (float) cycle().mapToDouble(
                                frame -> Angles.wrapped(capture.at(frame).gaze() - body))
                        .average()
                        .orElseThrow();
        float travel = Yaw.of(stride);
        boolean travels = stride.length() > STRAIGHT * capture.biped.legLength;
        if (travels
                && Math.abs(Angles.wrapped(travel - body)) < FORWARDS
                && Math.abs(Angles.wrapped(travel - gaze)) < FORWARDS) {
            return travel;
        }
        return Math.abs(Angles.wrapped(gaze - capture.biped.forward)) < EYES_FRONT ? capture.biped.forward : body;
    }

    private IntStream cycle() {
        return IntStream.range(capture.first, capture.last);
    }

    private float cycles(int frame) {
        return (float) (frame - capture.first) / (capture.last - capture.first);
    }

    Vector3f position(double frame) {
        return new Vector3f(Series.at(x, frame), 0, Series.at(z, frame));
    }

    float yaw(double frame) {
        return Series.at(yaw, frame);
    }

    /** As {@link #position}, but beyond the frame {@code end} the character keeps its velocity. */
    Vector3f predictedPosition(double frame, int end) {
        if (frame <= end) {
            return position(frame);
        }
        int span = Math.min(end, capture.framesIn(LAST_MOTION));
        return position(end - span).lerp(position(end), (float) (frame - end + span) / span);
    }

    /** Returns model units a second. */
    float speed(int frame) {
        return position(frame + 0.5).distance(position(frame - 0.5)) / capture.step;
    }

    /** Returns a direction in model space as the character sees it in a frame. */
    Vector3f seenFrom(double frame, Vector3f direction) {
        return Yaw.turn(direction, -yaw(frame));
    }
}
