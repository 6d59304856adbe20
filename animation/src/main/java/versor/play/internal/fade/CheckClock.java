package versor.play.internal.fade;

import versor.play.internal.snapshot.StateBuffer;

/** Says when {@link HemisphereTracker}s are next checked: as a blend begins, and then at fixed times while it lasts. */
public final class CheckClock {
    /** Seconds of play between checks. No joint may make a half-turn in this time. */
    static final double INTERVAL = 1 / 30.0;

    /** Seconds. No fade calls for checks more often than this. */
    static final double SHORTEST_INTERVAL = 1e-3;

    /** Clips that play faster than this are not checked more often still. */
    private static final double FASTEST_SPEED = 8;

    /** Seconds; a check that only rounding holds off is due. */
    private static final double DUE = 1e-9;

    private double secondsLeft;

    static double atSpeed(double interval, double speed) {
        return interval / Math.max(1, Math.min(FASTEST_SPEED, Math.abs(speed)));
    }

    /** Asks for a check before any more time passes. */
    public void request() {
        secondsLeft = 0;
    }

    public boolean isDue() {
        return secondsLeft < DUE;
    }

    public void restart(double seconds) {
        secondsLeft = seconds;
    }

    public double secondsLeft() {
        return secondsLeft;
    }

    public void advance(double seconds) {
        secondsLeft -= seconds;
    }

    public void transfer(StateBuffer buffer) {
        secondsLeft = buffer.transfer(secondsLeft);
    }
}
