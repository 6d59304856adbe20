package versor.edit;

import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The points whose dot product with a unit normal is {@code offset}. */
record Plane(Vector3fc normal, float offset) {
    static Plane through(Vector3fc point, Vector3fc normal) {
        return new Plane(normal, normal.dot(point));
    }

    Vector3f reflect(Vector3fc point) {
        return new Vector3f(point).fma(2 * (offset - normal.dot(point)), normal);
    }

    /** Returns the matrix that reflects directions. */
    Matrix3f reflection() {
        return new Matrix3f().reflection(normal);
    }
}
