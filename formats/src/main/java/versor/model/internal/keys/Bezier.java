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
        // Newton's method, which halves the bracket instead wherever it would leave it.
        double low = 0;
        double high = 1;
        double u = t;
        for (int step = 0; step < 50; step++) {
            double miss = at(u, second, third, 1) - t;
            if (Math.abs(miss) < 1e-13) {
                break;
            }
            low = miss < 0 ? u : low;
            high = miss < 0 ? high : u;
            double slope = 3 * ((1 - u) * (1 - u) * second + 2 * u * (1 - u) * (third - second) + u * u * (1 - third));
            double next = u - miss / slope;
            u = next > low && next < high ? next : (low + high) / 2;
        }
        return u;
    }
}
