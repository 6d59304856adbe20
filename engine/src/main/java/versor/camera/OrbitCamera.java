package versor.camera;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Checks;
import versor.skin.Bounds;

/** Circles a target. At azimuth 0 and elevation 0 it is on the +Z side, facing a glTF character. */
public final class OrbitCamera implements Camera {
    private static final float FIELD_OF_VIEW = (float) Math.toRadians(32);
    private static final float HALF_HEIGHT = (float) Math.tan(FIELD_OF_VIEW / 2);
    private static final float QUARTER_TURN = (float) (Math.PI / 2);
    private static final float MARGIN = 1.12f;

    private final Vector3f target = new Vector3f(0, 1, 0);
    private float distance = 4;
    private float azimuth = (float) Math.toRadians(38);
    private float elevation = (float) Math.toRadians(14);

    /** The size of what was framed, which sets the depth range and how far zooming may go. */
    private float radius = 1;

    private boolean parallel;

    public Vector3fc target() {
        return target;
    }

    @Override
    public float distance() {
        return distance;
    }

    public float azimuth() {
        return azimuth;
    }

    public float elevation() {
        return elevation;
    }

    public boolean isParallel() {
        return parallel;
    }

    /** Switches between perspective and a parallel projection that shows the target at the same size. */
    public OrbitCamera setParallel(boolean parallel) {
        this.parallel = parallel;
        return this;
    }

    public OrbitCamera setTarget(Vector3fc point) {
        target.set(point);
        return this;
    }

    public OrbitCamera setDistance(float metres) {
        if (!(metres > 0 && Float.isFinite(metres))) {
            throw new IllegalArgumentException("A camera's distance must be positive, but is " + metres);
        }
        distance = metres;
        return this;
    }

    /** Sets the angles in radians; elevation stops at straight up and straight down. */
    public OrbitCamera setAngles(float azimuth, float elevation) {
        this.azimuth = (float) Checks.finite(azimuth, "An azimuth");
        this.elevation =
                (float) Math.max(-QUARTER_TURN, Math.min(QUARTER_TURN, Checks.finite(elevation, "An elevation")));
        return this;
    }

    /** Multiplies the distance, within sensible limits for what was framed. */
    public OrbitCamera zoom(float factor) {
        return setDistance(Math.max(radius / 100, Math.min(radius * 100, distance * factor)));
    }

    /** Slides the target right and up by fractions of the view's height. */
    public OrbitCamera pan(float right, float up) {
        target.add(orientation().transform(new Vector3f(right, up, 0)).mul(2 * HALF_HEIGHT * distance));
        return this;
    }

    /** Keeps the angles, and moves so that the whole box just fits a viewport of this width over height. */
    public OrbitCamera frame(Bounds bounds, float aspect) {
        return frame(bounds.corners(), aspect);
    }

    /** Keeps the angles, and moves so that all the points just fit a viewport of this width over height. */
    public OrbitCamera frame(List<? extends Vector3fc> points, float aspect) {
        if (!(aspect > 0)) {
            throw new IllegalArgumentException("An aspect ratio must be positive, but is " + aspect);
        }
        Bounds bounds = new Bounds();
        points.forEach(bounds::add);
        bounds.centre(target);
        radius = bounds.radius() > 0 ? bounds.radius() : 1;
        distance = bounds.radius() > 0 ? 0 : 4 * radius;
        Quaternionf orientation = orientation();
        Vector3f point = new Vector3f();
        for (Vector3fc world : points) {
            orientation.transformInverse(world.sub(target, point));
            float reach = Math.max(Math.abs(point.x) / aspect, Math.abs(point.y));
            distance = Math.max(distance, point.z + Math.max(MARGIN * reach / HALF_HEIGHT, radius));
        }
        return this;
    }

    @Override
    public Matrix4f view(Matrix4f dest) {
        return dest.translation(0, 0, -distance)
                .rotateX(elevation)
                .rotateY(-azimuth)
                .translate(-target.x, -target.y, -target.z);
    }

    @Override
    public Matrix4f projection(float aspect, Matrix4f dest) {
        float height = 2 * HALF_HEIGHT * distance;
        return parallel
                ? dest.setOrthoSymmetric(aspect * height, height, -2 * radius, 2 * distance + 20 * radius)
                : dest.setPerspective(FIELD_OF_VIEW, aspect, distance / 50, 2 * distance + 20 * radius);
    }

    private Quaternionf orientation() {
        return new Quaternionf().rotationY(azimuth).rotateX(-elevation);
    }
}
