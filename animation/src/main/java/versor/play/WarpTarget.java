package versor.play;

import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.play.internal.fade.Mixer;
import versor.play.internal.motion.NestedMachine;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.WeightSink;
import versor.play.internal.motion.WindowTimes;
import versor.play.internal.root.GroundMove;
import versor.play.internal.snapshot.StateBuffer;

/**
 * Where the character is to be as a window closes, and the steering that brings it there.
 *
 * <p>After each short step the miss is worked out afresh from what is left of the clip, and a share of it is made good. The
 * shares follow a smoothstep over the window, so the steering starts and ends with no speed.
 */
final class WarpTarget implements WeightSink {
    /** Seconds; a step that only rounding keeps from the window's end reaches it. */
    private static final double WINDOW_END = 1e-9;

    /** Null while the target is not in use. */
    @Nullable
    String window;

    /** In the character's own frame, so it moves as the character does. */
    final GroundMove place = new GroundMove();

    boolean turns;

    /** The seconds that were left of the window as the steering began; 0 until then. */
    private double length;

    // These are found anew for each piece of an update: what plays the open window, the seconds of its player to one
    // of the animator's, and the animator's seconds until the window closes, or else until one opens.
    private @Nullable PlaybackInstance source;
    private double sourceRate;
    private double left;

    /** As {@link #sourceRate}, for the machine that is being searched. */
    private double rate = 1;

    private final RemainingTravel remaining = new RemainingTravel();
    private final GroundMove move = new GroundMove();

    private static final class RemainingTravel implements Motion.Travel {
        final GroundMove sum = new GroundMove();

        @Override
        public void add(double x, double z, double yaw) {
            sum.add(x, z, yaw);
        }

        @Override
        public void rise(double y) {
            sum.y += y;
        }
    }

    /** Returns the seconds until its window opens or closes. A target whose window has been cut short is dropped. */
    double locate(Mixer mixer) {
        source = null;
        left = Double.POSITIVE_INFINITY;
        mixer.forEachInput(this);
        if (source == null && length > 0) {
            release();
        }
        return left;
    }

    /** Looks for the window in one motion. The newest wins, but once the steering has begun it keeps to its own. */
    @Override
    public void add(PlaybackInstance playback, float weight) {
        String name = window;
        if (name == null || !playback.isAudible()) {
            return;
        }
        if (playback.instance() instanceof NestedMachine machine) {
            double outerRate = rate;
            rate *= Math.abs(playback.speed());
            machine.forEachState(this);
            rate = outerRate;
        } else if (length == 0 || playback.isWarped()) {
            double open = WindowTimes.untilClosed(playback, name);
            if (open > 0) {
                source = playback;
                sourceRate = rate;
                left = open / rate;
            } else if (source == null && length == 0) {
                left = Math.min(left, WindowTimes.untilOpen(playback, name) / rate);
            }
        }
    }

    /** Returns the seconds until its window closes, which are infinite unless it is steering. */
    double secondsLeft() {
        return source == null ? Double.POSITIVE_INFINITY : left;
    }

    void release() {
        window = null;
        source = null;
        length = 0;
    }

    /** Notes that the character has made a move, given from halfway through its turn. */
    void follow(GroundMove step) {
        double height = place.y - step.y;
        move.clear().thenFromHalfway(step).until(place);
        place.set(move.x, move.z, move.yaw).y = height;
    }

    /** Writes the correction that follows the clips' own step between two times from now, from halfway through its turn. */
    GroundMove steer(double from, double to, boolean climbs, GroundMove dest) {
        if (source == null) {
            return dest.clear();
        }
        source.setWarped();
        length = Math.max(length, left);
        boolean arrives = left - to < WINDOW_END;
        double share = arrives ? 1 : 1 - shareLeft(left - to) / shareLeft(left - from);
        remaining.sum.clear();
        if (!arrives) {
            source.travel(to * sourceRate, left * sourceRate, remaining);
        }
        GroundMove end = move.clear().thenFromHalfway(remaining.sum);
        dest.set(
                                share * (place.x - end.x),
                                share * (place.z - end.z),
                                turns ? share * Math.IEEEremainder(place.yaw - end.yaw, 2 * Math.PI) : 0)
                        .fromHalfway()
                        .y =
                climbs ? share * (place.y - end.y) : 0;
        if (arrives) {
            release();
        }
        return dest;
    }

    private double shareLeft(double seconds) {
        double u = seconds / length;
        return u * u * (3 - 2 * u);
    }

    void transfer(StateBuffer buffer) {
        window = buffer.transferNullable(window);
        place.transfer(buffer);
        turns = buffer.transfer(turns);
        length = buffer.transfer(length);
    }
}
