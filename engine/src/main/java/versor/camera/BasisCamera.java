package versor.camera;

import org.joml.Matrix3d;
import org.joml.Quaterniondc;
import org.joml.Vector3f;

/** Keeps three vectors, in single precision, and turns them about each other. Rounding skews them unless they are mended. */
public final class BasisCamera extends FlightCamera {
    private final Vector3f right = new Vector3f(1, 0, 0);
    private final Vector3f up = new Vector3f(0, 1, 0);
    private final Vector3f back = new Vector3f(0, 0, 1);
    private final Vector3f before = new Vector3f();
    private boolean mending = true;

    public BasisCamera() {}

    /** Sets whether the vectors are made orthonormal again after each turn, as they are at first. */
    public BasisCamera setMending(boolean mending) {
        this.mending = mending;
        return this;
    }

    @Override
    void turnBy(double pitch, double yaw, double roll) {
        turnPair(back, right, yaw);
        turnPair(up, back, pitch);
        turnPair(right, up, roll);
        if (mending) {
            up.cross(back.normalize(), right).normalize();
            back.cross(right, up);
        }
    }

    /** Turns the first towards the second, in their plane. */
    private void turnPair(Vector3f first, Vector3f second, double angle) {
        float cosine = (float) Math.cos(angle);
        float sine = (float) Math.sin(angle);
        before.set(first);
        first.mul(cosine).fma(sine, second);
        second.mul(cosine).fma(-sine, before);
    }

    @Override
    public Matrix3d attitude(Matrix3d dest) {
        return dest.set(right.x, right.y, right.z, up.x, up.y, up.z, back.x, back.y, back.z);
    }

    @Override
    public void setAttitude(Quaterniondc rotation) {
        rotation.transformPositiveX(right);
        rotation.transformPositiveY(up);
        rotation.transformPositiveZ(back);
    }
}
