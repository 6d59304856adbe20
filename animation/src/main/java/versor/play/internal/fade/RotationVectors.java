package versor.play.internal.fade;

import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import versor.internal.Angles;

/** Rotations as an axis times an angle in radians, which can be scaled and added as an offset dies away. */
public final class RotationVectors {
    private RotationVectors() {}

    /** Returns the sign that makes q go the short way round. For a half-turn its axis decides, so that rounding does not. */
    public static double shortWay(Quaterniondc q) {
        return (Math.abs(q.w()) > 1e-4 ? q.w() : q.x() + 1.37 * q.y() + 1.71 * q.z()) < 0 ? -1 : 1;
    }

    /** The sign of q counts: with a negative w the result goes the long way round. */
    public static Vector3d log(Quaterniondc q, Vector3d dest) {
        double sine = dest.set(q.x(), q.y(), q.z()).length();
        return sine == 0 ? dest : dest.mul(2 * StrictMath.atan2(sine, q.w()) / sine);
    }

    public static Quaterniond exp(Vector3dc turn, Quaterniond dest) {
        double angle = turn.length();
        double factor = angle == 0 ? 0 : Angles.sin(angle / 2) / angle;
        return dest.set(turn.x() * factor, turn.y() * factor, turn.z() * factor, Angles.cos(angle / 2));
    }

    /** Reads a quaternion whose components lie {@code stride} apart. */
    public static Quaterniond read(float[] values, int x, int stride, Quaterniond dest) {
        return dest.set(values[x], values[x + stride], values[x + 2 * stride], values[x + 3 * stride]);
    }

    public static void write(Quaterniondc q, float[] values, int x, int stride) {
        values[x] = (float) q.x();
        values[x + stride] = (float) q.y();
        values[x + 2 * stride] = (float) q.z();
        values[x + 3 * stride] = (float) q.w();
    }
}
