package versor.internal.kernel;

/** Arithmetic on a pose's slots. A quaternion's components lie {@code stride} apart, starting at {@code x}. */
public final class Lanes {
    private Lanes() {}

    public static float dot(float[] a, float[] b, int x, int stride) {
        return (a[x] * b[x] + a[x + stride] * b[x + stride])
                + (a[x + 2 * stride] * b[x + 2 * stride] + a[x + 3 * stride] * b[x + 3 * stride]);
    }

    /** Returns the dot product, in double precision, of two quaternions whose components are consecutive. */
    public static double keyDot(float[] keys, int first, int second) {
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            sum += (double) keys[first + i] * keys[second + i];
        }
        return sum;
    }

    public static void normalize(float[] q, int x, int stride) {
        float inverse = 1 / (float) Math.sqrt(dot(q, q, x, stride));
        for (int i = 0; i < 4; i++) {
            q[x + i * stride] *= inverse;
        }
    }

    /** Moves a range of plain numbers in {@code from} towards those in {@code to}. */
    public static void lerp(float[] from, float[] to, int start, int end, float t) {
        for (int i = start; i < end; i++) {
            from[i] = from[i] * (1 - t) + to[i] * t;
        }
    }

    /** Moves {@code from} the short way towards {@code to}. */
    public static void nlerp(float[] from, float[] to, int x, int stride, float t) {
        float signed = dot(from, to, x, stride) < 0 ? -t : t;
        float qx = from[x] * (1 - t) + to[x] * signed;
        float qy = from[x + stride] * (1 - t) + to[x + stride] * signed;
        float qz = from[x + 2 * stride] * (1 - t) + to[x + 2 * stride] * signed;
        float qw = from[x + 3 * stride] * (1 - t) + to[x + 3 * stride] * signed;
        float inverse = 1 / (float) Math.sqrt((qx * qx + qy * qy) + (qz * qz + qw * qw));
        from[x] = qx * inverse;
        from[x + stride] = qy * inverse;
        from[x + 2 * stride] = qz * inverse;
        from[x + 3 * stride] = qw * inverse;
    }

    /**
     * Returns 0 for a quaternion's component that is only an exporter's rounding. Products of such numbers are subnormal,
     * and processors take a hundred times as long over those.
     */
    public static float withoutNoise(double component) {
        return Math.abs(component) < 1e-9 ? 0 : (float) component;
    }
}
