package versor.clip;

/** How a track gets from one key to the next, as in glTF. */
public enum Interpolation {
    /** Holds each key until the next. */
    STEP,
    /** A straight line, or slerp for rotations. */
    LINEAR,
    /** A Hermite spline. Each key has three values: in-tangent, value and out-tangent, with tangents per second. */
    CUBIC_SPLINE;

    int valuesPerKey() {
        return this == CUBIC_SPLINE ? 3 : 1;
    }
}
