package versor.internal;

/**
 * Trigonometry in radians that gives the same bits on every JVM and processor, as {@code Math}'s does not. {@code StrictMath}
 * does, but it calls native code on Java 17, and may allocate on later versions.
 */
public final class Angles {
    private static final double SMALL_TANGENT = 0.125;

    // π/2 in two parts. The first has 33 bits, so its product with a count of quarter turns is exact.
    private static final double QUARTER_TURN = 0x1.921fb544p0;
    private static final double QUARTER_TURN_REST = 0x1.0b4611a626331p-34;

    /** Beyond this the count of quarter turns has too many bits. */
    private static final double LARGEST_ANGLE = 1e6;

    /** The angles whose tangents are 0, ¼, ½, ¾ and 1. */
    private static final double[] QUARTER_ARCTANGENTS = {
        0, StrictMath.atan(0.25), StrictMath.atan(0.5), StrictMath.atan(0.75), Math.PI / 4
    };

    private Angles() {}

    /** It is within 3e-16. */
    public static double sin(double x) {
        return Math.abs(x) <= Math.PI / 4
                ? sineSeries(x)
                : Math.abs(x) < LARGEST_ANGLE ? reduced(x, 0) : StrictMath.sin(x);
    }

    /** It is within 3e-16. */
    public static double cos(double x) {
        return Math.abs(x) <= Math.PI / 4
                ? cosineSeries(x)
                : Math.abs(x) < LARGEST_ANGLE ? reduced(x, 1) : StrictMath.cos(x);
    }

    /** Returns the sine of an angle plus some quarter turns. */
    private static double reduced(double x, int quarterTurns) {
        double whole = Math.rint(x * (2 / Math.PI));
        double rest = x - whole * QUARTER_TURN - whole * QUARTER_TURN_REST;
        int quadrant = ((int) whole + quarterTurns) & 3;
        double value = quadrant % 2 == 0 ? sineSeries(rest) : cosineSeries(rest);
        return quadrant < 2 ? value : -value;
    }

    /** Taylor's series, for up to an eighth of a turn. */
    private static double sineSeries(double x) {
        double s = x * x;
        double high = -1 / 39916800.0 + s * (1 / 6227020800.0 + s * (-1 / 1307674368000.0));
        return x + x * s * (-1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * (1 / 362880.0 + s * high))));
    }

    private static double cosineSeries(double x) {
        double s = x * x;
        double high = -1 / 3628800.0 + s * (1 / 479001600.0 + s * (-1 / 87178291200.0 + s * (1 / 20922789888000.0)));
        return 1 + s * (-1 / 2.0 + s * (1 / 24.0 + s * (-1 / 720.0 + s * (1 / 40320.0 + s * high))));
    }

    /** Returns the angle of the point (x, y), from −π to π, and 0 for the origin. It is within 1e-11. */
    public static double atan2(double y, double x) {
        boolean steep = Math.abs(y) > Math.abs(x);
        double tangent = y == 0 ? 0 : Math.abs(steep ? x / y : y / x);
        int quarters = (int) (4 * tangent + 0.5);
        double angle = QUARTER_ARCTANGENTS[quarters] + atan((4 * tangent - quarters) / (4 + tangent * quarters));
        angle = steep ? Math.PI / 2 - angle : angle;
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /** Returns the same direction as an angle from −π to π. */
    public static double wrapped(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    /** It is within 1e-12. */
    public static double atan(double x) {
        if (Math.abs(x) > SMALL_TANGENT) {
            return StrictMath.atan(x);
        }
        double s = x * x;
        return x + x * s * (-1 / 3.0 + s * (1 / 5.0 + s * (-1 / 7.0 + s * (1 / 9.0 + s * (-1 / 11.0)))));
    }
}
