package versor.play.internal.motion;

import versor.play.internal.snapshot.StateBuffer;

/** Brings a parameter to the value that the game has set, as a critically damped spring does. It moves in fixed ticks. */
final class Damper {
    /** Seconds. No screen shows a shorter step, and fixed ticks keep the result apart from the frame rate. */
    static final double TICK = 1 / 240.0;

    /** From rest the spring has (1 + ωt) exp(−ωt) of the way left, which is a half at this ωt. */
    private static final double HALF_WAY = 1.6783469900166605;

    /** A parameter this near to its target, as a share of that or of 1, has arrived. */
    private static final double ARRIVED = 1e-4;

    private double halfLife;
    private double target;
    private double velocity;

    // These follow from the half-life: ω in radians a second, and exp(−ω × TICK).
    private double frequency;
    private double decay;

    /** At 0 the parameter follows at once. */
    void setHalfLife(double seconds) {
        if (seconds != halfLife) {
            halfLife = seconds;
            frequency = HALF_WAY / seconds;
            decay = StrictMath.exp(-frequency * TICK);
        }
    }

    double target() {
        return target;
    }

    /** Returns the value that the parameter has for now. It is the target itself if there is no value to come from. */
    double aim(double value, double newTarget) {
        target = newTarget;
        return decay == 0 || Double.isNaN(value) ? arrive() : value;
    }

    private double arrive() {
        velocity = 0;
        return target;
    }

    boolean isMoving(double value) {
        return !Double.isNaN(value) && (value != target || velocity != 0);
    }

    /** Returns the value a tick later. */
    double tick(double value) {
        double gap = value - target;
        double push = (velocity + frequency * gap) * TICK;
        gap = (gap + push) * decay;
        velocity = (velocity - frequency * push) * decay;
        boolean near = Math.abs(gap) + Math.abs(velocity) / frequency < ARRIVED * Math.max(1, Math.abs(target));
        return near ? arrive() : target + gap;
    }

    void transfer(StateBuffer buffer) {
        setHalfLife(buffer.transfer(halfLife));
        target = buffer.transfer(target);
        velocity = buffer.transfer(velocity);
    }
}
