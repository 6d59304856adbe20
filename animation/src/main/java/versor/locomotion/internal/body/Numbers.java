package versor.locomotion.internal.body;

/** Limits and ramps. They compare plainly, since {@code Math.min} and {@code max} take time to look for NaN. */
public final class Numbers {
    private Numbers() {}

    public static float clamp(float value, float low, float high) {
        return value < low ? low : value > high ? high : value;
    }

    /** Limits a number's magnitude. */
    public static float limit(float value, float most) {
        return clamp(value, -most, most);
    }

    /** Returns 0 at one edge and 1 at the other, along a curve that is level at both. Either edge may be the larger. */
    public static float smoothstep(float zeroAt, float oneAt, float value) {
        float t = clamp((value - zeroAt) / (oneAt - zeroAt), 0, 1);
        return t * t * (3 - 2 * t);
    }

    public static float lerp(float from, float to, float t) {
        return from + t * (to - from);
    }

    public static float radians(double degrees) {
        return (float) Math.toRadians(degrees);
    }
}
