package versor.camera;

import org.joml.Matrix3d;
import org.joml.Matrix4f;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Checks;

/**
 * A camera that flies like an aircraft, nose along its −Z. Its three kinds take the same controls and differ only in how
 * they keep their attitude.
 */
public abstract class FlightCamera implements Camera {
    private static final float FIELD_OF_VIEW = (float) Math.toRadians(55);

    private final Vector3d position = new Vector3d();
    private final Vector3f eyeOffset = new Vector3f();
    private final Matrix3d attitude = new Matrix3d();
    private final Vector3d nose = new Vector3d();
    private float near = 0.5f;
    private float far = 6000;

    FlightCamera() {}

    /** Works the controls, in radians: pitch raises the nose, yaw turns it left, and roll lowers the left wing. */
    public final void turn(double pitch, double yaw, double roll) {
        turnBy(Checks.finite(pitch, "A pitch"), Checks.finite(yaw, "A yaw"), Checks.finite(roll, "A roll"));
    }

    abstract void turnBy(double pitch, double yaw, double roll);

    /** Returns the matrix whose columns are the craft's right, up and backward directions. */
    public abstract Matrix3d attitude(Matrix3d dest);

    public abstract void setAttitude(Quaterniondc rotation);

    public Vector3dc position() {
        return position;
    }

    public void setPosition(Vector3dc place) {
        Checks.finite(place.length(), "A position");
        position.set(place);
    }

    /** Moves along the nose. */
    public void advance(double metres) {
        position.fma(-Checks.finite(metres, "A distance"), attitude(attitude).getColumn(2, nose));
    }

    /** Puts the eye somewhere else in the craft's frame: behind and above it for a chase view. */
    public void setEyeOffset(Vector3fc offset) {
        Checks.finite(offset.length(), "An eye offset");
        eyeOffset.set(offset);
    }

    /** Sets the nearest and farthest distances that are drawn; at first 0.5 m and 6 km. */
    public void setDepthRange(float near, float far) {
        if (!(near > 0 && far > near)) {
            throw new IllegalArgumentException("A depth range needs 0 < near < far, but is " + near + " to " + far);
        }
        this.near = near;
        this.far = far;
    }

    /** Returns the matrix from the craft's frame to the world. */
    public Matrix4f toWorld(Matrix4f dest) {
        Matrix3d m = attitude(attitude);
        return dest.set(
                (float) m.m00,
                (float) m.m01,
                (float) m.m02,
                0,
                (float) m.m10,
                (float) m.m11,
                (float) m.m12,
                0,
                (float) m.m20,
                (float) m.m21,
                (float) m.m22,
                0,
                (float) position.x,
                (float) position.y,
                (float) position.z,
                1);
    }

    @Override
    public Matrix4f view(Matrix4f dest) {
        return toWorld(dest).translate(eyeOffset).invertAffine();
    }

    @Override
    public Matrix4f projection(float aspect, Matrix4f dest) {
        return dest.setPerspective(FIELD_OF_VIEW, aspect, near, far);
    }
}
