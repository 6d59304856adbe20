package versor.play.internal.fade;

/** When a pose is wanted, and why. */
public enum Moment {
    NOW(0),
    /** Now, for the {@link HemisphereTracker}s to bring their memory up to date. */
    CHECK(0),
    // For measuring velocities.
    ONE_BEHIND(-1),
    TWO_BEHIND(-2),
    ONE_AHEAD(1),
    TWO_AHEAD(2);

    /** Seconds: far less than lies between keys, and far more than a float's rounding would blur. */
    public static final double STEP = 2.5e-4;

    /** Seconds from now. */
    public final double ahead;

    Moment(int steps) {
        ahead = steps * STEP;
    }
}
