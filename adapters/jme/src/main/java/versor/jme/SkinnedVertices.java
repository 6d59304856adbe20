package versor.jme;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import versor.model.internal.adapter.Piece;

/** Reads a skinned mesh's vertices, and morphs and skins them as jMonkeyEngine's shader does. */
final class SkinnedVertices {
    final FloatBuffer positions;

    /** The offsets of each morph target; empty for one that moves no position. */
    final List<FloatBuffer> morphs;

    private final IndexBuffer bones;
    private final FloatBuffer weights;

    SkinnedVertices(Mesh mesh) {
        positions = bindPositions(mesh);
        morphs = morphOffsets(mesh);
        bones = IndexBuffer.wrapIndexBuffer(
                mesh.getBuffer(VertexBuffer.Type.BoneIndex).getData());
        weights = mesh.getFloatBuffer(VertexBuffer.Type.BoneWeight);
    }

    static boolean isSkinned(Mesh mesh) {
        return mesh.getBuffer(VertexBuffer.Type.BoneIndex) != null
                && mesh.getBuffer(VertexBuffer.Type.BoneWeight) != null;
    }

    /** Skinning on the processor overwrites the plain positions. */
    static FloatBuffer bindPositions(Mesh mesh) {
        return mesh.getFloatBuffer(
                mesh.getBuffer(VertexBuffer.Type.BindPosePosition) != null
                        ? VertexBuffer.Type.BindPosePosition
                        : VertexBuffer.Type.Position);
    }

    static List<FloatBuffer> morphOffsets(Mesh mesh) {
        List<FloatBuffer> offsets = new ArrayList<>();
        for (MorphTarget target : mesh.getMorphTargets()) {
            FloatBuffer moved = target.getBuffer(VertexBuffer.Type.Position);
            offsets.add(moved != null ? moved : FloatBuffer.allocate(0));
        }
        return offsets;
    }

    int count() {
        return positions.limit() / 3;
    }

    int bone(int vertex, int n) {
        return bones.get(Piece.WEIGHTS * vertex + n);
    }

    float weight(int vertex, int n) {
        return weights.get(Piece.WEIGHTS * vertex + n);
    }

    /** Returns every position in the geometry's space. */
    FloatBuffer posed(Matrix4f[] matrices, float[] morphWeights) {
        FloatBuffer posed = FloatBuffer.allocate(3 * count());
        Vector3f bind = new Vector3f();
        Vector3f moved = new Vector3f();
        Vector3f sum = new Vector3f();
        for (int vertex = 0; vertex < count(); vertex++) {
            int at = 3 * vertex;
            bind.set(positions.get(at), positions.get(at + 1), positions.get(at + 2));
            for (int morph = 0; morph < morphWeights.length; morph++) {
                // The engine ignores a negative weight.
                float weight = morphWeights[morph];
                FloatBuffer offsets = morphs.get(morph);
                if (weight > 0 && offsets.limit() > 0) {
                    bind.addLocal(weight * offsets.get(at), weight * offsets.get(at + 1), weight * offsets.get(at + 2));
                }
            }
            // The shader leaves a vertex whose first weight is zero where it is.
            sum.set(weight(vertex, 0) == 0 ? bind : Vector3f.ZERO);
            for (int n = 0; n < Piece.WEIGHTS && weight(vertex, 0) != 0; n++) {
                if (weight(vertex, n) != 0) {
                    sum.addLocal(matrices[bone(vertex, n)].mult(bind, moved).multLocal(weight(vertex, n)));
                }
            }
            posed.put(at, sum.x).put(at + 1, sum.y).put(at + 2, sum.z);
        }
        return posed;
    }
}
