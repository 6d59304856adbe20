package versor.deform;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3fc;

/** Turns about an axis, by {@code amount} radians at its end. It keeps volume. */
public final class Twist extends AxisDeformer {
    public Twist(Vector3fc start, Vector3fc end) {
        super(start, end, null);
    }

    @Override
    void deformLocal(Vector3d point, double along, double effect, double rate, Matrix3d jacobian) {
        double cosine = Math.cos(effect);
        double sine = Math.sin(effect);
        point.set(cosine * point.x - sine * point.y, sine * point.x + cosine * point.y, point.z);
        jacobian.set(cosine, sine, 0, -sine, cosine, 0, -rate * point.y, rate * point.x, 1);
    }
}
