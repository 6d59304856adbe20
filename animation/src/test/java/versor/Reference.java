package versor;

import java.util.Arrays;
import java.util.Random;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionfc;
import org.joml.Vector3fc;

/** Quaternions (x, y, z, w) and 4×4 matrices in doubles, from the textbook formulas and apart from JOML. */
public final class Reference {
    private Reference() {}

    public static double[] axisAngle(double x, double y, double z, double degrees) {
        double half = Math.toRadians(degrees) / 2;
        double factor = Math.sin(half) / Math.sqrt(x * x + y * y + z * z);
        return new double[] {x * factor, y * factor, z * factor, Math.cos(half)};
    }

    public static double[] randomRotation(Random random) {
        return unit(
                new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian()
                });
    }

    public static double[] unit(double[] q) {
        double length = Math.sqrt(Arrays.stream(q).map(c -> c * c).sum());
        return Arrays.stream(q).map(c -> c / length).toArray();
    }

    public static double[] multiply(double[] a, double[] b) {
        return new double[] {
            a[3] * b[0] + a[0] * b[3] + a[1] * b[2] - a[2] * b[1],
            a[3] * b[1] - a[0] * b[2] + a[1] * b[3] + a[2] * b[0],
            a[3] * b[2] + a[0] * b[1] - a[1] * b[0] + a[2] * b[3],
            a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2]
        };
    }

    private static double[] difference(double[] a, double[] b) {
        return multiply(new double[] {-a[0], -a[1], -a[2], a[3]}, b);
    }

    public static double angle(double[] a, double[] b) {
        double[] d = difference(a, b);
        return 2 * Math.atan2(Math.sqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]), Math.abs(d[3]));
    }

    /** a (a⁻¹b)ᵗ, which shares no step with the weighted sum under test. */
    public static double[] slerp(double[] a, double[] b, double t) {
        double[] d = difference(unit(a), unit(b));
        double degrees = Math.toDegrees(angle(a, b));
        return degrees == 0 ? unit(a) : multiply(unit(a), axisAngle(d[0], d[1], d[2], (d[3] < 0 ? -t : t) * degrees));
    }

    public static double[][] matrix(Vector3fc translation, double[] q, Vector3fc scale) {
        double[][] m = new double[4][4];
        for (int column = 0; column < 3; column++) {
            double[] axis = new double[4];
            axis[column] = scale.get(column);
            double[] turned = multiply(multiply(q, axis), new double[] {-q[0], -q[1], -q[2], q[3]});
            for (int row = 0; row < 3; row++) {
                m[row][column] = turned[row];
            }
            m[column][3] = translation.get(column);
        }
        m[3][3] = 1;
        return m;
    }

    public static double[][] multiply4(double[][] a, double[][] b) {
        double[][] product = new double[4][4];
        for (int i = 0; i < 64; i++) {
            product[i / 16][i / 4 % 4] += a[i / 16][i % 4] * b[i % 4][i / 4 % 4];
        }
        return product;
    }

    public static double[] of(Quaternionfc q) {
        return new double[] {q.x(), q.y(), q.z(), q.w()};
    }

    public static double[] of(Quaterniondc q) {
        return new double[] {q.x(), q.y(), q.z(), q.w()};
    }

    public static Quaterniond joml(double[] q) {
        return new Quaterniond(q[0], q[1], q[2], q[3]);
    }

    public static float[] floats(double[]... values) {
        double[] all = Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray();
        float[] floats = new float[all.length];
        for (int i = 0; i < all.length; i++) {
            floats[i] = (float) all[i];
        }
        return floats;
    }
}
