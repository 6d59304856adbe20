package versor.internal;

/**
 * Trigonometry in radians, from Taylor series where the argument is small. Root motion takes many short steps, whose turns
 * nearly all are. Each series is within 1e-12 over its range.
 */
public final class Angles {
    private static final double SMALL_ANGLE = 0.5;
    private static final double SMALL_TANGENT = 0.125;

    private Angles() {}

    public static double sin(double x) {
        if (Math.abs(x) > SMALL_ANGLE) {
            return Math.sin(x);
        }
        double s = x * x;
        return x
                + x * s * (-1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * (1 / 362880.0 + s * (-1 / 39916800.0)))));
    }

    public static double cos(double x) {
        if (Math.abs(x) > SMALL_ANGLE) {
            return Math.cos(x);
        }
        double s = x * x;
        return 1 + s * (-1 / 2.0 + s * (1 / 24.0 + s * (-1 / 720.0 + s * (1 / 40320.0 + s * (-1 / 3628800.0)))));
    }

    public static double atan(double x) {
        if (Math.abs(x) > SMALL_TANGENT) {
            return Math.atan(x);
        }
        double s = x * x;
        return x + x * s * (-1 / 3.0 + s * (1 / 5.0 + s * (-1 / 7.0 + s * (1 / 9.0 + s * (-1 / 11.0)))));
    }
}
