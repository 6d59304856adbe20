package versor.locomotion.internal.body;

import versor.clip.Motion;

/** A number that follows a goal on a critically damped spring. */
public final class Smoothed {
    public float value;
    public float velocity;

    public void reset(float to) {
        value = to;
        velocity = 0;
    }

    /** Lets some seconds pass with the goal held, and returns the value. {@code lag} is the seconds by which it trails a ramp. */
    public float follow(float goal, float lag, float seconds) {
        float rate = 2 / lag;
        float offset = value - goal;
        float slope = velocity + offset * rate;
        float decay = decay(rate * seconds);
        value = goal + decay * (offset + slope * seconds);
        velocity = decay * (velocity - slope * rate * seconds);
        // Subnormal numbers are very slow.
        if (Math.abs(value - goal) + Math.abs(velocity) < 1e-12f) {
            reset(goal);
        }
        return value;
    }

    /** Returns what the value will be after some seconds. */
    public float predict(float goal, float lag, float seconds) {
        float rate = 2 / lag;
        float offset = value - goal;
        return goal + decay(rate * seconds) * (offset + (velocity + offset * rate) * seconds);
    }

    /** Returns the integral of {@link #predict} over some seconds. */
    public float integral(float goal, float lag, float seconds) {
        float rate = 2 / lag;
        float slope = velocity + (value - goal) * rate;
        float whole = (value - goal + slope / rate) / rate;
        return goal * seconds + whole - decay(rate * seconds) * (whole + slope * seconds / rate);
    }

    /** Returns e to the power of −x, within 0.01, and with the same bits on every processor. */
    public static float decay(float x) {
        return 1 / (1 + x * (1 + x * (0.5f + x * (1 / 6f + x / 16))));
    }

    public void transfer(Motion.Archive archive) {
        value = archive.transfer(value);
        velocity = archive.transfer(velocity);
    }
}
