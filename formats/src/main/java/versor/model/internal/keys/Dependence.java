package versor.model.internal.keys;

/**
 * What is known of how a signal depends on its curves, which saves testing it.
 *
 * @param gain the most that the signal changes for a change of 1 in a curve
 * @param linear whether it is a line, or a slerp, wherever its curves are lines
 */
public record Dependence(double gain, boolean linear) {
    public static final Dependence ANY = new Dependence(Double.POSITIVE_INFINITY, false);
    public static final Dependence STRAIGHT = new Dependence(Double.POSITIVE_INFINITY, true);

    /** A rotation by Euler angles in degrees. */
    public static final Dependence DEGREES = new Dependence(Math.PI / 180, false);
}
