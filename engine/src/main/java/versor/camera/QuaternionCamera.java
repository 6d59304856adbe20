package versor.camera;

import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import versor.rotation.EulerOrder;
import versor.rotation.Quaternions;

/** Keeps one unit quaternion, and turns it about the craft's own axes. It neither locks nor drifts. */
public final class QuaternionCamera extends FlightCamera {
    private final Quaterniond rotation = new Quaterniond();
    private final Quaterniond step = new Quaterniond();
    private final Vector3d angles = new Vector3d();

    public QuaternionCamera() {}

    @Override
    void turnBy(double pitch, double yaw, double roll) {
        rotation.mul(EulerOrder.YXZ.toQuaternion(angles.set(yaw, pitch, roll), step))
                .normalize();
    }

    @Override
    public Matrix3d attitude(Matrix3d dest) {
        return rotation.get(dest);
    }

    @Override
    public void setAttitude(Quaterniondc attitude) {
        Quaternions.normalize(attitude, rotation);
    }
}
