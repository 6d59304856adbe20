package versor.jme;

import com.jme3.math.Matrix4f;
import java.nio.FloatBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3f;
import versor.model.internal.adapter.Piece;
import versor.skin.Bounds;

/**
 * For each bone of a mesh, a box round the vertices that it moves, in the mesh's space. A skinned vertex is an average of points
 * in those boxes as their bones move them. Immutable, and shared by clones.
 */
final class BoneBoxes {
    /** Stands for the bone of vertices that have no weight. */
    static final int UNSKINNED = -1;

    /** A box is a centre and the half sides. */
    static final int FLOATS = 6;

    /** The boxes hold the morphs at any weights up to this. */
    final float morphLimit;

    final int[] bones;

    private final float[] boxes;

    BoneBoxes(SkinnedVertices vertices, float morphLimit) {
        this.morphLimit = morphLimit;
        Map<Integer, Bounds> byBone = new TreeMap<>();
        float[] low = new float[3];
        float[] high = new float[3];
        for (int vertex = 0; vertex < vertices.count(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = high[axis] = vertices.positions.get(3 * vertex + axis);
                for (FloatBuffer offsets : vertices.morphs) {
                    float offset = offsets.limit() == 0 ? 0 : morphLimit * offsets.get(3 * vertex + axis);
                    low[axis] += Math.min(0, offset);
                    high[axis] += Math.max(0, offset);
                }
            }
            for (int n = 0; n < Piece.WEIGHTS; n++) {
                boolean weighted = vertices.weight(vertex, n) != 0;
                if (weighted || n == 0) {
                    byBone.computeIfAbsent(weighted ? vertices.bone(vertex, n) : UNSKINNED, unused -> new Bounds())
                            .add(low[0], low[1], low[2])
                            .add(high[0], high[1], high[2]);
                }
            }
        }
        byBone.values().removeIf(Bounds::isEmpty);
        bones = byBone.keySet().stream().mapToInt(Integer::intValue).toArray();
        FloatBuffer packed = FloatBuffer.allocate(FLOATS * bones.length);
        for (Bounds box : byBone.values()) {
            Vector3f centre = box.centre(new Vector3f());
            Vector3f half = box.max().sub(centre, new Vector3f());
            packed.put(new float[] {centre.x, centre.y, centre.z, half.x, half.y, half.z});
        }
        boxes = packed.array();
    }

    /** Returns whether the boxes, as these skinning matrices move them, lie within the box that starts at an index. */
    boolean areWithin(Matrix4f[] matrices, float[] outer, int at) {
        for (int i = 0; i < bones.length; i++) {
            Matrix4f m = matrix(matrices, i);
            int box = FLOATS * i;
            if (!(isWithin(m.m00, m.m01, m.m02, m.m03, box, outer, at)
                    && isWithin(m.m10, m.m11, m.m12, m.m13, box, outer, at + 1)
                    && isWithin(m.m20, m.m21, m.m22, m.m23, box, outer, at + 2))) {
                return false;
            }
        }
        return true;
    }

    /** Takes the row of a matrix for one axis. */
    private boolean isWithin(float x, float y, float z, float w, int box, float[] outer, int at) {
        return Math.abs(centre(x, y, z, w, box) - outer[at]) + half(x, y, z, box) <= outer[at + 3];
    }

    /** Writes the box round the boxes, as these skinning matrices move them, at an index. */
    void enclose(Matrix4f[] matrices, float[] dest, int at) {
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int i = 0; i < bones.length; i++) {
                Matrix4f m = matrix(matrices, i);
                float centre = centre(m.get(axis, 0), m.get(axis, 1), m.get(axis, 2), m.get(axis, 3), FLOATS * i);
                float half = half(m.get(axis, 0), m.get(axis, 1), m.get(axis, 2), FLOATS * i);
                low = Math.min(low, centre - half);
                high = Math.max(high, centre + half);
            }
            dest[at + axis] = (low + high) / 2;
            dest[at + 3 + axis] = (high - low) / 2;
        }
    }

    private Matrix4f matrix(Matrix4f[] matrices, int i) {
        return bones[i] == UNSKINNED ? Matrix4f.IDENTITY : matrices[bones[i]];
    }

    private float centre(float x, float y, float z, float w, int box) {
        return (x * boxes[box] + y * boxes[box + 1]) + (z * boxes[box + 2] + w);
    }

    private float half(float x, float y, float z, int box) {
        return Math.abs(x) * boxes[box + 3] + Math.abs(y) * boxes[box + 4] + Math.abs(z) * boxes[box + 5];
    }
}
