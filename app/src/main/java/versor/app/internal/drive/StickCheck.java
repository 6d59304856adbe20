package versor.app.internal.drive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.samples.internal.drive.Stick;
import versor.samples.internal.ui.Text;

/** Warns where a character, given time to settle, still does not go or face as its stick asks. */
final class StickCheck {
    /** The stick is steady while, over this many frames, its velocity changes by less than this share and its facing by less than this many radians. */
    private static final int RECENT_FRAMES = StickTrack.RATE / 4;

    private static final float STEADY_CHANGE = 0.3f;

    /** With the recent frames, a start or a turn is given a second and a half. */
    private static final int SETTLING_FRAMES = 5 * StickTrack.RATE / 4;

    /** Speed swings within a stride, so it is averaged over a second, or at the end of a stretch over no less than this. */
    private static final int FEWEST_FRAMES = StickTrack.RATE / 3;

    private static final float SPEED_TOLERANCE = 0.2f;

    /** Radians. They allow for a character's lag on a bend, where its facing leads its travel. */
    private static final double DIRECTION_TOLERANCE = Math.toRadians(40);

    private static final double FACING_TOLERANCE = Math.toRadians(20);

    /** Metres a second. Any slower is a stick at rest. */
    private static final float LEAST_SPEED = 0.05f;

    private static final int MOST_WARNINGS = 5;

    private final Consumer<String> warn;
    private final Deque<Stick> recent = new ArrayDeque<>();
    private final Set<String> reported = new HashSet<>();
    private int steadyFrames;

    /** These are sums over the frames that are being measured, which began at {@code start} seconds. */
    private final Vector3f asked = new Vector3f();

    private final Vector3f made = new Vector3f();
    private double facingError;
    private int frames;
    private double start;

    StickCheck(Consumer<String> warn) {
        this.warn = warn;
    }

    /** Takes one frame's stick, and the step in metres and the facing in radians that came of it. */
    void add(double time, Stick stick, Vector3fc step, float facing) {
        recent.add(stick);
        Stick earlier = recent.size() > RECENT_FRAMES ? recent.remove() : Stick.AT_REST;
        boolean steady = stick.velocity().distance(earlier.velocity())
                        <= STEADY_CHANGE * stick.velocity().length()
                && stick.strafes() == earlier.strafes()
                && (!stick.strafes() || angle(stick.facing(), earlier.facing()) < STEADY_CHANGE);
        steadyFrames = steady ? steadyFrames + 1 : 0;
        if (steadyFrames > SETTLING_FRAMES) {
            start = frames++ == 0 ? time : start;
            asked.add(stick.velocity());
            made.add(StickTrack.RATE * step.x(), 0, StickTrack.RATE * step.z());
            facingError += stick.strafes() ? angle(facing, stick.facing()) : 0;
        }
        if (!steady || frames == StickTrack.RATE) {
            finish();
        }
    }

    /** Judges the frames since the last time. */
    void finish() {
        if (frames >= FEWEST_FRAMES) {
            float wanted = asked.length() / frames;
            float speed = made.length() / frames;
            if (wanted > LEAST_SPEED && Math.abs(speed - wanted) > SPEED_TOLERANCE * wanted) {
                report(
                        "a speed of " + Text.decimal(wanted, 2) + " m/s",
                        "goes at " + Text.decimal(speed, 2) + "; its clips have nothing so "
                                + (speed < wanted ? "fast" : "slow"));
            } else if (wanted > LEAST_SPEED && made.angle(asked) > DIRECTION_TOLERANCE) {
                report("a direction", "goes " + degrees(made.angle(asked)) + " off it; its clips have no such steps");
            } else if (facingError / frames > FACING_TOLERANCE) {
                report("a facing", "faces " + degrees(facingError / frames) + " off it; its clips have no such steps");
            }
        }
        asked.zero();
        made.zero();
        facingError = 0;
        frames = 0;
    }

    private void report(String request, String outcome) {
        if (reported.add(request) && reported.size() <= MOST_WARNINGS + 1) {
            String when = "At " + Text.decimal(start, 1) + " s ";
            warn.accept(
                    reported.size() > MOST_WARNINGS
                            ? when + "the character again fails to keep to the stick; later times are not listed"
                            : when + "the stick asks for " + request + ", but the character " + outcome);
        }
    }

    private static double angle(float one, float other) {
        return Math.abs(Math.IEEEremainder(one - other, 2 * Math.PI));
    }

    private static String degrees(double radians) {
        return Math.round(Math.toDegrees(radians)) + "°";
    }
}
