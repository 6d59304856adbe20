package versor.model.internal.mesh;

import org.joml.Vector3d;
import versor.internal.Checks;

/** Faces with any number of corners, each of which stands on a control point. Faces of one or two are points and lines. */
public final class Polygons {
    /** The control point of each corner. */
    public final int[] points;

    /** Face f has the corners from {@code starts[f]} up to {@code starts[f + 1]}. */
    public final int[] starts;

    public Attribute normals = Attribute.ABSENT;

    /** Four to a value. */
    public Attribute colors = Attribute.ABSENT;

    public Polygons(int[] points, int[] starts, int pointCount) {
        for (int point : points) {
            Checks.index(point, pointCount, "vertex");
        }
        this.points = points;
        this.starts = starts;
    }

    public int faceCount() {
        return starts.length - 1;
    }

    int size(int face) {
        return starts[face + 1] - starts[face];
    }

    /** Returns the face's normal, as long as twice its area. */
    Vector3d normal(int face, float[] positions, Vector3d dest) {
        dest.zero();
        for (int corner = starts[face], last = starts[face + 1] - 1; corner < starts[face + 1]; last = corner++) {
            int a = 3 * points[last];
            int b = 3 * points[corner];
            dest.add(
                    ((double) positions[a + 1] - positions[b + 1]) * ((double) positions[a + 2] + positions[b + 2]),
                    ((double) positions[a + 2] - positions[b + 2]) * ((double) positions[a] + positions[b]),
                    ((double) positions[a] - positions[b]) * ((double) positions[a + 1] + positions[b + 1]));
        }
        return dest;
    }
}
