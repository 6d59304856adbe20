package versor.samples.internal.drive;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.model.Model;
import versor.skeleton.Pose;
import versor.skin.Bounds;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;
import versor.skin.Topology;

/**
 * A model's triangles at rest, whatever their winding, as something to walk on. They are held in a tree of bounding boxes,
 * which unlike a grid stays fast where a level has both huge triangles and fine detail. Queries allocate nothing.
 */
public final class GroundMesh {
    private static final int LEAF_TRIANGLES = 4;

    /** Bits of each coordinate in a sorting key. The rest of a positive long holds the triangle's index. */
    private static final int KEY_BITS = 17;

    private static final int INDEX_BITS = 63 - 2 * KEY_BITS;

    private final Model model;

    /** Nine numbers for each triangle, with neighbours near each other. */
    private final float[] corners;

    /** Each node's least and greatest corner. Node 1 is the root, and node n has the children 2n and 2n + 1. */
    private final float[] boxes;

    private final int firstLeaf;

    /** Throws an {@link IllegalArgumentException} if the model has no triangles. */
    public GroundMesh(Model model) {
        this.model = model;
        corners = inMortonOrder(triangles(model));
        firstLeaf = 2 * Integer.highestOneBit(corners.length / 9 / LEAF_TRIANGLES | 1);
        boxes = new float[12 * firstLeaf];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = i % 6 < 3 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
        }
        for (int i = 0; i < corners.length; i++) {
            grow(firstLeaf + i / 9 / LEAF_TRIANGLES, i % 3, corners[i], corners[i]);
        }
        for (int node = 2 * firstLeaf - 1; node > 1; node--) {
            for (int axis = 0; axis < 3; axis++) {
                grow(node / 2, axis, boxes[6 * node + axis], boxes[6 * node + 3 + axis]);
            }
        }
    }

    private static float[] triangles(Model model) {
        List<SkinnedMesh> meshes = model.meshes().stream()
                .filter(each -> each.mesh().topology() == Topology.TRIANGLES)
                .toList();
        FloatBuffer all = FloatBuffer.allocate(3
                * meshes.stream()
                        .mapToInt(each -> each.mesh().indices().remaining())
                        .sum());
        if (!all.hasRemaining()) {
            throw new IllegalArgumentException("it has no triangles to walk on");
        }
        Pose rest = new Pose(model.skeleton());
        for (SkinnedMesh mesh : meshes) {
            float[] positions = new Skinner(mesh).positions(rest);
            for (IntBuffer indices = mesh.mesh().indices(); indices.hasRemaining(); ) {
                all.put(positions, 3 * indices.get(), 3);
            }
        }
        return all.array();
    }

    private static float[] inMortonOrder(float[] triangles) {
        Bounds bounds = new Bounds();
        for (int i = 0; i < triangles.length; i += 3) {
            bounds.add(triangles[i], 0, triangles[i + 2]);
        }
        double cells = ((1 << KEY_BITS) - 1) / (2.0 * bounds.radius());
        long[] keys = new long[triangles.length / 9];
        Arrays.setAll(keys, triangle -> {
            long key = triangle;
            for (int axis = 0; axis <= 2; axis += 2) {
                int at = 9 * triangle + axis;
                float middle = (triangles[at] + triangles[at + 3] + triangles[at + 6]) / 3;
                long cell = (long) (cells * (middle - bounds.min().get(axis)));
                for (int bit = 0; bit < KEY_BITS; bit++) {
                    key |= (cell >> bit & 1) << (INDEX_BITS + 2 * bit + axis / 2);
                }
            }
            return key;
        });
        Arrays.sort(keys);
        FloatBuffer sorted = FloatBuffer.allocate(triangles.length);
        Arrays.stream(keys).forEach(key -> sorted.put(triangles, 9 * (int) (key % (1L << INDEX_BITS)), 9));
        return sorted.array();
    }

    private void grow(int node, int axis, float least, float most) {
        boxes[6 * node + axis] = Math.min(boxes[6 * node + axis], least);
        boxes[6 * node + 3 + axis] = Math.max(boxes[6 * node + 3 + axis], most);
    }

    public Model model() {
        return model;
    }

    /** Returns the height of the highest surface at (x, z) that is not above y, or NaN where there is none. */
    public float height(float x, float y, float z) {
        float height = highest(1, x, y, z, Float.NEGATIVE_INFINITY);
        return height == Float.NEGATIVE_INFINITY ? Float.NaN : height;
    }

    private float highest(int node, float x, float y, float z, float known) {
        if (!overlaps(node, 0, x, x) || !overlaps(node, 2, z, z) || !overlaps(node, 1, known, y)) {
            return known;
        }
        if (node < firstLeaf) {
            return highest(2 * node + 1, x, y, z, highest(2 * node, x, y, z, known));
        }
        float best = known;
        for (int at = start(node); at < start(node + 1); at += 9) {
            double a = edge(at + 3, at + 6, x, z);
            double b = edge(at + 6, at, x, z);
            double c = edge(at, at + 3, x, z);
            if ((a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0)) {
                // An upright triangle gives NaN, which fails the comparison.
                float height =
                        (float) ((a * corners[at + 1] + b * corners[at + 4] + c * corners[at + 7]) / (a + b + c));
                best = height <= y && height > best ? height : best;
            }
        }
        return best;
    }

    /** Swapping the ends negates this exactly, so no point falls between two triangles that share the edge. */
    private double edge(int from, int to, double x, double z) {
        return (corners[from] - x) * (corners[to + 2] - z) - (corners[from + 2] - z) * (corners[to] - x);
    }

    /** Returns whether a segment meets a triangle, and if so stores a normal of that triangle, of any length. */
    public boolean hits(Vector3fc from, Vector3fc to, Vector3f normal) {
        return hits(1, from, to, normal);
    }

    private boolean hits(int node, Vector3fc from, Vector3fc to, Vector3f normal) {
        for (int axis = 0; axis < 3; axis++) {
            if (!overlaps(node, axis, Math.min(from.get(axis), to.get(axis)), Math.max(from.get(axis), to.get(axis)))) {
                return false;
            }
        }
        if (node < firstLeaf) {
            return hits(2 * node, from, to, normal) || hits(2 * node + 1, from, to, normal);
        }
        float[] c = corners;
        for (int at = start(node); at < start(node + 1); at += 9) {
            if (Intersectionf.testLineSegmentTriangle(
                    from.x(),
                    from.y(),
                    from.z(),
                    to.x(),
                    to.y(),
                    to.z(),
                    c[at],
                    c[at + 1],
                    c[at + 2],
                    c[at + 3],
                    c[at + 4],
                    c[at + 5],
                    c[at + 6],
                    c[at + 7],
                    c[at + 8],
                    Float.MIN_NORMAL)) {
                normal.set(c[at + 3] - c[at], c[at + 4] - c[at + 1], c[at + 5] - c[at + 2])
                        .cross(c[at + 6] - c[at], c[at + 7] - c[at + 1], c[at + 8] - c[at + 2]);
                return true;
            }
        }
        return false;
    }

    private boolean overlaps(int node, int axis, float least, float most) {
        return boxes[6 * node + axis] <= most && boxes[6 * node + 3 + axis] >= least;
    }

    /** Returns where a leaf's triangles start among the corners. */
    private int start(int leaf) {
        return Math.min(corners.length, 9 * LEAF_TRIANGLES * (leaf - firstLeaf));
    }
}
