package versor.locomotion.internal.body;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Angles;

/** Turns about +Y, in radians, which take +Z towards +X. They have the same bits on every processor. */
public final class Yaw {
    private Yaw() {}

    /** Turns a vector, and returns it. */
    public static Vector3f turn(Vector3f vector, double angle) {
        if (angle == 0) {
            return vector;
        }
        float sine = (float) Angles.sin(angle);
        float cosine = (float) Angles.cos(angle);
        return vector.set(cosine * vector.x + sine * vector.z, vector.y, cosine * vector.z - sine * vector.x);
    }

    public static Quaternionf rotation(double angle, Quaternionf dest) {
        return dest.set(0, (float) Angles.sin(angle / 2), 0, (float) Angles.cos(angle / 2));
    }

    /** Returns the turn from +Z to a vector's direction over the ground. */
    public static float of(Vector3fc vector) {
        return (float) Angles.atan2(vector.x(), vector.z());
    }

    /** Returns the shorter turn from one vector's direction over the ground to another's; 0 if either has none. */
    public static float between(Vector3fc from, Vector3fc to) {
        return (float) Angles.atan2(from.z() * to.x() - from.x() * to.z(), from.x() * to.x() + from.z() * to.z());
    }

    /** Returns a vector's length over the ground. */
    public static float flatLength(Vector3fc vector) {
        return (float) Math.sqrt(vector.x() * vector.x() + vector.z() * vector.z());
    }
}
