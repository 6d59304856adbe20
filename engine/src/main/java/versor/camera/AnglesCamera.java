package versor.camera;

import org.joml.Matrix3d;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import versor.rotation.EulerOrder;

/** Keeps three angles, and multiplies their matrices. With the nose straight up or down, yaw and roll do the same thing. */
public final class AnglesCamera extends FlightCamera {
    /** Yaw, pitch, roll. */
    private final Vector3d angles = new Vector3d();

    public AnglesCamera() {}

    @Override
    void turnBy(double pitch, double yaw, double roll) {
        angles.add(yaw, pitch, roll);
    }

    @Override
    public Matrix3d attitude(Matrix3d dest) {
        return dest.rotationY(angles.x).rotateX(angles.y).rotateZ(angles.z);
    }

    @Override
    public void setAttitude(Quaterniondc rotation) {
        EulerOrder.YXZ.toAngles(rotation, angles);
    }
}
