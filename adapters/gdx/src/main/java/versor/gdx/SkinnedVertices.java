package versor.gdx;

import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads interleaved vertices, and skins them as libGDX's shader does. */
final class SkinnedVertices {
    private final FloatBuffer data;

    // These count floats.
    private final int stride;
    private final int position;
    private final int dimensions;
    private final int[] weights;

    private final Vector3 moved = new Vector3();

    SkinnedVertices(Mesh mesh) {
        this(mesh.getVertexAttributes(), mesh.getVerticesBuffer(false));
    }

    SkinnedVertices(VertexAttributes layout, FloatBuffer data) {
        this.data = data;
        stride = layout.vertexSize / Float.BYTES;
        VertexAttribute positions = layout.findByUsage(Usage.Position);
        position = positions.offset / Float.BYTES;
        dimensions = positions.numComponents;
        weights = IntStream.range(0, layout.size())
                .filter(i -> layout.get(i).usage == Usage.BoneWeight)
                .map(i -> layout.get(i).offset / Float.BYTES)
                .toArray();
    }

    /** Returns the vertex at each corner of a part's faces. */
    static IntStream corners(MeshPart part) {
        IntStream places = IntStream.range(part.offset, part.offset + part.size);
        if (part.mesh.getNumIndices() == 0) {
            return places;
        }
        ShortBuffer indices = part.mesh.getIndicesBuffer(false).duplicate();
        return places.map(place -> Short.toUnsignedInt(indices.get(place)));
    }

    int weightsPerVertex() {
        return weights.length;
    }

    int bone(int vertex, int n) {
        return (int) data.get(stride * vertex + weights[n]);
    }

    float weight(int vertex, int n) {
        return data.get(stride * vertex + weights[n] + 1);
    }

    /** With no bones, returns the position as it is stored. */
    Vector3 position(int vertex, Matrix4 @Nullable [] bones, Vector3 dest) {
        int at = stride * vertex + position;
        float x = data.get(at);
        float y = data.get(at + 1);
        float z = dimensions > 2 ? data.get(at + 2) : 0;
        if (bones == null || weights.length == 0) {
            return dest.set(x, y, z);
        }
        dest.setZero();
        for (int n = 0; n < weights.length; n++) {
            if (weight(vertex, n) != 0) {
                dest.mulAdd(moved.set(x, y, z).mul(bones[bone(vertex, n)]), weight(vertex, n));
            }
        }
        return dest;
    }
}
