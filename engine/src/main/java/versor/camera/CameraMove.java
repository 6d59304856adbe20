package versor.camera;

import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.internal.Checks;
import versor.rotation.Rotations;

/**
 * Eases from where one camera was to where another is. Its orientation is slerped, and it swings round the point that
 * they look at rather than cutting through it. Once finished it is the same as its destination, which may go on moving.
 */
public final class CameraMove implements Camera {
    private final Camera destination;
    private final double seconds;
    private final Quaternionf startRotation = new Quaternionf();
    private final Vector3f startFocus = new Vector3f();
    private final float startDistance;
    private final Quaternionf rotation = new Quaternionf();
    private final Vector3f focus = new Vector3f();
    private double elapsed;

    /** Remembers where {@code start} is now, so it may be the very camera that is then changed into the destination. */
    public CameraMove(Camera start, Camera destination, double seconds) {
        this.destination = destination;
        this.seconds = Checks.notNegative(seconds, "A move's length");
        startDistance = start.distance();
        read(start, new Matrix4f(), startRotation, startFocus);
    }

    public void update(double step) {
        elapsed += Checks.notNegative(step, "A time step");
    }

    public boolean isFinished() {
        return elapsed >= seconds;
    }

    @Override
    public float distance() {
        return startDistance + progress() * (destination.distance() - startDistance);
    }

    @Override
    public Matrix4f view(Matrix4f dest) {
        if (isFinished()) {
            return destination.view(dest);
        }
        read(destination, dest, rotation, focus);
        Rotations.slerp(startRotation, rotation, progress(), rotation);
        return dest.translationRotate(startFocus.lerp(focus, progress(), focus), rotation)
                .translate(0, 0, distance())
                .invertAffine();
    }

    @Override
    public Matrix4f projection(float aspect, Matrix4f dest) {
        return destination.projection(aspect, dest);
    }

    private float progress() {
        double t = isFinished() ? 1 : elapsed / seconds;
        return (float) (t * t * (3 - 2 * t));
    }

    private static void read(Camera camera, Matrix4f working, Quaternionf rotation, Vector3f focus) {
        camera.view(working).invertAffine().getNormalizedRotation(rotation).normalize();
        working.transformPosition(focus.set(0, 0, -camera.distance()));
    }
}
