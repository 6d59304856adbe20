package versor.rotation;

import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The Gibbs vector n·tan(θ/2) of a rotation by θ about the unit axis n. A half-turn has none. */
public final class Gibbs {
    /** Below this |cos(θ/2)|, rounding alone decides the vector's length and sign. */
    private static final double HALF_TURN_COSINE = 1e-15;

    private Gibbs() {}

    /**
     * Returns the Gibbs vector of a unit quaternion.
     *
     * @throws ArithmeticException for a half-turn
     */
    public static Vector3d fromQuaternion(Quaterniondc q, Vector3d dest) {
        return divide(dest.set(q.x(), q.y(), q.z()), q.w());
    }

    /** Returns the unit quaternion of a Gibbs vector. */
    public static Quaterniond toQuaternion(Vector3dc gibbs, Quaterniond dest) {
        return Quaternions.normalize(dest.set(gibbs.x(), gibbs.y(), gibbs.z(), 1), dest);
    }

    /**
     * Returns the Gibbs vector of {@code first} followed by {@code second}.
     *
     * @throws ArithmeticException if together they make a half-turn
     */
    public static Vector3d compose(Vector3dc first, Vector3dc second, Vector3d dest) {
        double denominator = 1 - first.dot(second);
        double x = first.x() + second.x();
        double y = first.y() + second.y();
        double z = first.z() + second.z();
        return divide(second.cross(first, dest).add(x, y, z), denominator);
    }

    private static Vector3d divide(Vector3d vector, double denominator) {
        if (Math.abs(denominator) <= HALF_TURN_COSINE * vector.length()) {
            throw new ArithmeticException("A half-turn has no Gibbs vector");
        }
        return vector.div(denominator);
    }
}
