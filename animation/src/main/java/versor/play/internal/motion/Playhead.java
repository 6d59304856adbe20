package versor.play.internal.motion;

import versor.play.Repeat;
import versor.play.internal.events.EventCursor;
import versor.play.internal.snapshot.StateBuffer;

/**
 * Where a motion is in its cycle, and how it goes on at the cycle's end. Its times are seconds of play: they are scaled by the
 * speed already, and are negative in reverse.
 */
public final class Playhead {
    /** No step goes further, since a double could not count the cycles. */
    private static final double MOST_CYCLES = 0x1p50;

    /** More cycles than this would cost precision, so pairs of them are dropped. */
    private static final double MOST_COUNTED = 1e6;

    /** Seconds for which a motion must have been at its end before it has no velocity. */
    private static final double AT_REST = 1e-6;

    private static final Repeat[] REPEATS = Repeat.values();

    private Repeat repeat = Repeat.LOOP;

    /** Cycles played, counting both ways of a ping-pong. It may be negative, and is from 0 to 1 for {@link Repeat#ONCE}. */
    private double cycles;

    private double duration;

    /** Whether a motion that is played once has come to rest at its end. */
    private boolean holding;

    public void start(Repeat how, boolean forward) {
        repeat = how;
        cycles = forward ? 0 : 1;
        holding = false;
    }

    public void seek(double seconds) {
        cycles = 0;
        cycles = cyclesAfter(seconds);
        holding = false;
    }

    public Repeat repeat() {
        return repeat;
    }

    /** Returns the seconds of one cycle. */
    public double duration() {
        return duration;
    }

    /** Keeps the phase, so that a change of pace is no jump. */
    public void setDuration(double seconds) {
        duration = seconds;
    }

    public double cycles() {
        return cycles;
    }

    /** Returns the cycles that will have been played after some seconds. A motion of no length is over at once. */
    public double cyclesAfter(double seconds) {
        double more = duration > 0 ? seconds / duration : repeat == Repeat.ONCE ? Math.signum(seconds) : 0;
        double next = cycles + (Math.abs(more) > MOST_CYCLES ? Math.copySign(MOST_CYCLES, more) : more);
        return repeat != Repeat.ONCE ? next : next < 0 ? 0 : next > 1 ? 1 : next;
    }

    /** Returns the phase that a motion is given after so many cycles: the same number, but from 0 to 1 and back in a ping-pong. */
    public double phaseOf(double played) {
        return repeat == Repeat.PING_PONG ? 1 - Math.abs(played - 2 * Math.floor(played / 2) - 1) : played;
    }

    public double phase() {
        return phaseOf(cycles);
    }

    /** Returns the phase at some real seconds from now, which may be just past. */
    public double phaseAt(double ahead, double speed) {
        return phaseOf(ahead == 0 || (ahead < 0 && holding) ? cycles : cyclesAfter(ahead * speed));
    }

    /** Returns 1 if the phase is about to rise, and −1 if it is about to fall. */
    public int direction(boolean forward) {
        int sign = forward ? 1 : -1;
        boolean returning = repeat == Repeat.PING_PONG && Math.floor(cycles + sign * EventCursor.SAME_PHASE) % 2 != 0;
        return returning ? -sign : sign;
    }

    /** Moves to another phase of the same cycle. */
    public void setPhase(double phase) {
        boolean returning = repeat == Repeat.PING_PONG && Math.floor(cycles) % 2 != 0;
        cycles = repeat != Repeat.PING_PONG ? phase : cycles + (returning ? -1 : 1) * (phase - phase());
    }

    /** Returns how far through its motion the playhead is, from 0 to 1. */
    public double fraction() {
        return repeat == Repeat.LOOP ? cycles - Math.floor(cycles) : phase();
    }

    public void advance(double seconds) {
        double next = cyclesAfter(seconds);
        if (repeat == Repeat.ONCE) {
            double unplayed = Math.abs(seconds) - Math.abs(next - cycles) * duration;
            holding = unplayed > AT_REST || (holding && next == cycles);
        }
        cycles = Math.abs(next) > MOST_COUNTED ? next % 2 + Math.copySign(2, next) : next;
    }

    /** Returns the seconds, never negative, until the playhead is {@code point} of the way through a cycle in its direction. */
    public double secondsUntil(double point, boolean forward) {
        double travelled = forward ? cycles : 1 - cycles;
        double whole = Math.ceil(travelled - point - EventCursor.SAME_PHASE);
        // The start of the first cycle is not the end of one before it.
        double goal = repeat == Repeat.ONCE
                ? point
                : point + (travelled < -EventCursor.SAME_PHASE ? whole : Math.max(0, whole));
        return goal - travelled < EventCursor.SAME_PHASE ? 0 : (goal - travelled) * duration;
    }

    public void transfer(StateBuffer buffer) {
        repeat = buffer.transfer(repeat, REPEATS);
        cycles = buffer.transfer(cycles);
        duration = buffer.transfer(duration);
        holding = buffer.transfer(holding);
    }
}
