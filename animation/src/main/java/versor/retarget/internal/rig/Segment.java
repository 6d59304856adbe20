package versor.retarget.internal.rig;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A bone as a piece of a line in model space. */
public record Segment(Vector3fc start, Vector3fc end) {
    public float length() {
        return start.distance(end);
    }

    /** Returns how far along a point is: 0 level with the start, and 1 with the end. */
    public float share(Vector3fc point) {
        Vector3f along = end.sub(start, new Vector3f());
        return along.lengthSquared() > 0 ? point.sub(start, new Vector3f()).dot(along) / along.lengthSquared() : 0;
    }

    /** Returns the point of the segment that is nearest to another. */
    public Vector3f nearest(Vector3fc point) {
        return start.lerp(end, Math.max(0, Math.min(1, share(point))), new Vector3f());
    }

    public float distance(Vector3fc point) {
        return nearest(point).distance(point);
    }
}
