package versor.rotation;

import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import versor.internal.Angles;

/**
 * Ways to get from one rotation (t = 0) to another (t = 1). Inputs are unit quaternions, and their signs do not matter.
 * A {@code dest} may be one of the inputs.
 */
public final class Rotations {
    private Rotations() {}

    /** Follows the shortest arc at constant speed. Unlike JOML's, it is exact for close keys too. */
    public static Quaterniond slerp(Quaterniondc from, Quaterniondc to, double t, Quaterniond dest) {
        double cosine = from.dot(to);
        return arc(from, to, Math.abs(cosine), cosine < 0 ? -1 : 1, t, dest);
    }

    /** As {@link #slerp(Quaterniondc, Quaterniondc, double, Quaterniond)}, computed in double precision. */
    public static Quaternionf slerp(Quaternionfc from, Quaternionfc to, double t, Quaternionf dest) {
        double cosine = (double) from.x() * to.x()
                + (double) from.y() * to.y()
                + (double) from.z() * to.z()
                + (double) from.w() * to.w();
        double angle = StrictMath.acos(Math.min(1, Math.abs(cosine)));
        double a = weight(1 - t, angle);
        double b = cosine < 0 ? -weight(t, angle) : weight(t, angle);
        return dest.set(
                        (float) (a * from.x() + b * to.x()),
                        (float) (a * from.y() + b * to.y()),
                        (float) (a * from.z() + b * to.z()),
                        (float) (a * from.w() + b * to.w()))
                .normalize();
    }

    /** Follows the same arc as slerp, but faster in the middle than at the ends. */
    public static Quaterniond nlerp(Quaterniondc from, Quaterniondc to, double t, Quaterniond dest) {
        return normalizedSum(from, 1 - t, to, from.dot(to) < 0 ? -t : t, dest);
    }

    /**
     * Returns the weighted average of the two rotation matrices, which is not a rotation: for keys θ apart its
     * determinant is 1 − 2t(1 − t)(1 − cos θ).
     */
    public static Matrix3d lerpMatrices(Quaterniondc from, Quaterniondc to, double t, Matrix3d dest) {
        return from.get(dest).lerp(to.get(new Matrix3d()), t);
    }

    /** Interpolates each Euler angle the short way round. The result leaves the shortest arc. */
    public static Quaterniond lerpEuler(
            Quaterniondc from, Quaterniondc to, EulerOrder order, double t, Quaterniond dest) {
        Vector3d start = order.toAngles(from, new Vector3d());
        Vector3d change = order.toAngles(to, new Vector3d()).sub(start);
        change.set(EulerOrder.wrap(change.x), EulerOrder.wrap(change.y), EulerOrder.wrap(change.z));
        return order.toQuaternion(start.fma(t, change), dest);
    }

    /** Slerp towards {@code sign · to}, given the cosine of the angle to it. */
    static Quaterniond arc(Quaterniondc from, Quaterniondc to, double cosine, int sign, double t, Quaterniond dest) {
        double angle = StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
        return normalizedSum(from, weight(1 - t, angle), to, sign * weight(t, angle), dest);
    }

    private static double weight(double t, double angle) {
        return angle < 1e-7 ? t : Angles.sin(t * angle) / Angles.sin(angle);
    }

    private static Quaterniond normalizedSum(Quaterniondc p, double a, Quaterniondc q, double b, Quaterniond dest) {
        dest.set(a * p.x() + b * q.x(), a * p.y() + b * q.y(), a * p.z() + b * q.z(), a * p.w() + b * q.w());
        return Quaternions.normalize(dest, dest);
    }
}
