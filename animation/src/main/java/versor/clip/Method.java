package versor.clip;

import java.util.Locale;

/** A way to get between linear rotation keys. Only {@link #SLERP} takes the tuned path; the others allocate. */
public enum Method {
    /** The shortest arc at constant speed. */
    SLERP,
    /** The same arc, faster in the middle than at the ends. */
    NLERP,
    /** The average of the two matrices, used as it is. It is not a rotation, so limbs shrink and shear. */
    LERP,
    /** Each of the Z, Y, X Euler angles on its own. It leaves the arc. */
    EULER,
    /** A spline through the keys with continuous angular velocity. */
    SQUAD,
    /** Holds each key until the next. */
    STEP;

    /** Returns the name in lower case, as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
