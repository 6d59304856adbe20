package versor.internal.kernel;

import versor.internal.Angles;

/**
 * Slerp's weight sin(tα) / sin α as a power series in y = 1 − cos α, which needs no trigonometry and no division.
 *
 * <p>The coefficients are c₀ = t and cₖ = cₖ₋₁ (k² − t²) / (k (2k + 1)). They depend on t alone, so all joints that share
 * key times share them. Each term is less than y/2 times the one before: close keys need a few terms, a half-turn
 * about twenty.
 */
public final class SlerpSeries {
    private static final int MAX_DEGREE = 24;

    /** The largest term that may be left out; below the rounding of a float. */
    private static final double TRUNCATION = 5e-8;

    private static final float[] RECIPROCALS = new float[MAX_DEGREE + 1];

    static {
        for (int k = 1; k <= MAX_DEGREE; k++) {
            RECIPROCALS[k] = 1f / (k * (2 * k + 1));
        }
    }

    private SlerpSeries() {}

    /** Returns the degree that keys with this dot product need, for any t. */
    public static int degree(double cosine) {
        double y = 1 - cosine;
        double nextTerm = y / 3;
        int degree = 0;
        while (nextTerm > TRUNCATION && degree < MAX_DEGREE) {
            degree++;
            nextTerm *= y * (degree + 1) / (2 * degree + 3);
        }
        return degree;
    }

    /** Returns one weight in double precision, within 1e-9: from the series where four terms do, and else from the sines. */
    public static double weight(double t, double cosine) {
        double y = 1 - cosine;
        if (y < 0.01) {
            double tt = t * t;
            return t
                    * (1
                            + y
                                    * (1 - tt)
                                    * (1 / 3.0)
                                    * (1 + y * (4 - tt) * (1 / 10.0) * (1 + y * (9 - tt) * (1 / 21.0))));
        }
        double angle = StrictMath.acos(cosine);
        return Angles.sin(t * angle) / Angles.sin(angle);
    }

    /** Writes both weights' coefficients to a thread's {@link Scratch}, interleaved: first key, second key. */
    public static void fill(float t, int degree, float[] dest) {
        float s = 1 - t;
        float first = s;
        float second = t;
        dest[Scratch.START] = first;
        dest[Scratch.START + 1] = second;
        for (int k = 1; k <= degree; k++) {
            float square = (float) (k * k);
            first *= (square - s * s) * RECIPROCALS[k];
            second *= (square - t * t) * RECIPROCALS[k];
            dest[Scratch.START + 2 * k] = first;
            dest[Scratch.START + 2 * k + 1] = second;
        }
    }
}
