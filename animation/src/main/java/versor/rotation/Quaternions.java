package versor.rotation;

import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import versor.internal.Angles;

/**
 * Quaternion operations to use beside JOML's own {@code add}, {@code mul}, {@code conjugate}, {@code transform},
 * {@code get(Matrix3d)} and {@code setFromNormalized(Matrix3dc)}. A {@code dest} may be one of the inputs.
 */
public final class Quaternions {
    private Quaternions() {}

    /** Returns a − b. JOML's {@code difference} is a⁻¹b instead. */
    public static Quaterniond subtract(Quaterniondc a, Quaterniondc b, Quaterniond dest) {
        return dest.set(a.x() - b.x(), a.y() - b.y(), a.z() - b.z(), a.w() - b.w());
    }

    /** Returns |q|, also where its square would overflow or underflow. */
    public static double norm(Quaterniondc q) {
        double squared = q.lengthSquared();
        return squared > 1e-200 && squared < 1e200
                ? Math.sqrt(squared)
                : StrictMath.hypot(StrictMath.hypot(q.x(), q.y()), StrictMath.hypot(q.z(), q.w()));
    }

    /**
     * Returns q / |q|.
     *
     * @throws ArithmeticException if q is zero or not finite
     */
    public static Quaterniond normalize(Quaterniondc q, Quaterniond dest) {
        double norm = usableNorm(q, "direction");
        return dest.set(q.x() / norm, q.y() / norm, q.z() / norm, q.w() / norm);
    }

    /**
     * Returns q⁻¹.
     *
     * @throws ArithmeticException if q is zero or not finite
     */
    public static Quaterniond inverse(Quaterniondc q, Quaterniond dest) {
        double norm = usableNorm(q, "inverse");
        return dest.set(-q.x() / norm / norm, -q.y() / norm / norm, -q.z() / norm / norm, q.w() / norm / norm);
    }

    /**
     * Returns a b⁻¹.
     *
     * @throws ArithmeticException if b is zero or not finite
     */
    public static Quaterniond divide(Quaterniondc a, Quaterniondc b, Quaterniond dest) {
        double x = a.x();
        double y = a.y();
        double z = a.z();
        double w = a.w();
        return inverse(b, dest).premul(x, y, z, w);
    }

    /** Returns the angle that q turns through, in [0, π], accurate for tiny angles too. */
    public static double angle(Quaterniondc q) {
        return angle(q.x(), q.y(), q.z(), q.w());
    }

    /** Returns the angle of the shortest turn from a to b, in [0, π]. Signs and lengths do not matter. */
    public static double angleBetween(Quaterniondc a, Quaterniondc b) {
        return angleBetween(a.x(), a.y(), a.z(), a.w(), b.x(), b.y(), b.z(), b.w());
    }

    /** As {@link #angleBetween(Quaterniondc, Quaterniondc)}, computed in double precision. */
    public static double angleBetween(Quaternionfc a, Quaternionfc b) {
        return angleBetween(a.x(), a.y(), a.z(), a.w(), b.x(), b.y(), b.z(), b.w());
    }

    /**
     * Returns the rotation by {@code angle} about {@code axis}, which may have any length but zero.
     *
     * @throws IllegalArgumentException if the axis is zero or not finite
     */
    public static Quaterniond fromAxisAngle(Vector3dc axis, double angle, Quaterniond dest) {
        double length = axis.length();
        if (!(length > 0 && Double.isFinite(length))) {
            throw new IllegalArgumentException("A rotation axis must be finite and not zero");
        }
        double factor = Angles.sin(angle / 2) / length;
        return dest.set(axis.x() * factor, axis.y() * factor, axis.z() * factor, Angles.cos(angle / 2));
    }

    /** Stores q's unit axis in {@code axis} (+X for the identity) and returns its angle, in [0, π]. */
    public static double toAxisAngle(Quaterniondc q, Vector3d axis) {
        double length = axis.set(q.x(), q.y(), q.z()).length();
        if (length == 0) {
            axis.set(1, 0, 0);
        } else {
            axis.div(q.w() < 0 ? -length : length);
        }
        return angle(q);
    }

    private static double usableNorm(Quaterniondc q, String wanted) {
        double norm = norm(q);
        if (norm == 0) {
            throw new ArithmeticException("The zero quaternion has no " + wanted);
        }
        if (!Double.isFinite(norm)) {
            throw new ArithmeticException("A quaternion that is not finite has no " + wanted);
        }
        return norm;
    }

    private static double angleBetween(
            double ax, double ay, double az, double aw, double bx, double by, double bz, double bw) {
        // The components of conj(a) b.
        return angle(
                aw * bx - ax * bw - ay * bz + az * by,
                aw * by + ax * bz - ay * bw - az * bx,
                aw * bz - ax * by + ay * bx - az * bw,
                aw * bw + ax * bx + ay * by + az * bz);
    }

    private static double angle(double x, double y, double z, double w) {
        return 2 * StrictMath.atan2(Math.sqrt(x * x + y * y + z * z), Math.abs(w));
    }
}
