package versor.model.internal.keys;

/** A cubic Bézier function that starts at 0. */
final class Bezier {
    private Bezier() {}

    static double at(double u, double second, double third, double end) {
        return 3 * (1 - u) * u * ((1 - u) * second + u * third) + u * u * u * end;
    }

    /** Inverts the function that ends at 1, which never falls while its inner points are from 0 to 1. */
    static double parameterAt(double t, double second, double third) {
        if (Math.abs(second - Curve.THIRD) + Math.abs(third - 2 * Curve.THIRD) < 1e-6) {
            return t;
        }
        double u = 0.5;
        for (double step = 0.25; step > 1e-10; step /= 2) {
            u += at(u, second, third, 1) < t ? step : -step;
        }
        return u;
    }
}
