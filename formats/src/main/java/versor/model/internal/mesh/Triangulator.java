package versor.model.internal.mesh;

import org.joml.Vector3d;
import versor.model.internal.Source;

/** Cuts polygons into triangles by clipping ears, so that concave ones keep their outline. */
final class Triangulator {
    /** Clipping takes cubic time at worst. After this many tests in one mesh, the rest are cut as fans. */
    private static final long MOST_TESTS = 200_000_000;

    private final float[] positions;
    private final Source source;
    private final Vector3d normal = new Vector3d();
    private double[] xs = {};
    private double[] ys = {};
    private int[] next = {};
    private long tests;

    Triangulator(float[] positions, Source source) {
        this.positions = positions;
        this.source = source;
    }

    /** Writes the corners of a face's triangles from {@code at}, and returns where they end. */
    int cut(Polygons polygons, int face, int[] dest, int at) {
        int start = polygons.starts[face];
        int size = polygons.size(face);
        flatten(polygons, face);
        boolean convex = true;
        for (int i = 0; i < size; i++) {
            next[i] = (i + 1) % size;
            convex &= turn(i, next[i], (i + 2) % size) >= 0;
        }
        int end = at;
        int a = 0;
        for (int left = size, misses = 0; left >= 3; ) {
            int b = next[a];
            // A polygon that crosses itself may have no ear.
            if (convex || left == 3 || misses >= left || isEar(a, b, next[b])) {
                dest[end++] = start + a;
                dest[end++] = start + b;
                dest[end++] = start + next[b];
                next[a] = next[b];
                left--;
                misses = 0;
            } else {
                a = b;
                misses++;
            }
        }
        return end;
    }

    /** Drops the coordinate along which the face is flattest, keeping the outline anticlockwise. */
    private void flatten(Polygons polygons, int face) {
        int size = polygons.size(face);
        if (xs.length < size) {
            xs = new double[size];
            ys = new double[size];
            next = new int[size];
        }
        int axis = polygons.normal(face, positions, normal).maxComponent();
        double sign = normal.get(axis) < 0 ? -1 : 1;
        for (int i = 0; i < size; i++) {
            int point = 3 * polygons.points[polygons.starts[face] + i];
            xs[i] = sign * positions[point + (axis + 1) % 3];
            ys[i] = positions[point + (axis + 2) % 3];
        }
    }

    private boolean isEar(int a, int b, int c) {
        if (++tests > MOST_TESTS) {
            source.warn(
                    "Some concave polygons have too many corners to be cut up properly; triangulate them when exporting");
            return true;
        }
        if (turn(a, b, c) < 0) {
            return false;
        }
        for (int p = next[c]; p != a; p = next[p], tests++) {
            if (turn(a, b, p) >= 0
                    && turn(b, c, p) >= 0
                    && turn(c, a, p) >= 0
                    && !coincide(p, a)
                    && !coincide(p, b)
                    && !coincide(p, c)) {
                return false;
            }
        }
        return true;
    }

    private boolean coincide(int a, int b) {
        return xs[a] == xs[b] && ys[a] == ys[b];
    }

    private double turn(int a, int b, int c) {
        return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
    }
}
