package versor.deform;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3fc;

/** Widens or narrows along an axis. At the axis's end, widths are multiplied by 1 + amount. */
public final class Taper extends AxisDeformer {
    public Taper(Vector3fc start, Vector3fc end) {
        super(start, end, null);
    }

    @Override
    void deformLocal(Vector3d point, double along, double effect, double rate, Matrix3d jacobian) {
        double r = 1 + effect;
        jacobian.set(r, 0, 0, 0, r, 0, rate * point.x, rate * point.y, 1);
        point.mul(r, r, 1);
    }
}
