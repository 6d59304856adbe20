package versor.gdx;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import versor.model.internal.adapter.Piece;
import versor.skin.Mesh;
import versor.skin.MorphTarget;
import versor.skin.SkinnedMesh;

/** A piece's vertices, interleaved for libGDX on any thread. Only {@link #upload} needs OpenGL. */
final class PreparedMesh {
    /** It has no mesh until the upload. */
    final MeshPart part = new MeshPart();

    private final VertexAttributes layout;
    private final FloatBuffer vertices;
    private final short[] indices;

    PreparedMesh(Piece piece, boolean skinned) {
        Mesh source = piece.part.geometry().mesh();
        Map<VertexAttribute, float[]> attributes = new LinkedHashMap<>();
        attributes.put(VertexAttribute.Position(), atRest(piece, source.positions(), MorphTarget::positions));
        attributes.put(VertexAttribute.Normal(), atRest(piece, source.normals(), MorphTarget::normals));
        attributes.put(
                VertexAttribute.TexCoords(0),
                Arrays.copyOf(piece.gather(source.textureCoordinates(), 2), 2 * piece.vertices.length));
        float[] colors = piece.gather(source.colors(), 4);
        for (int i = 0; i < colors.length; i++) {
            colors[i] = i % 4 == 3 ? colors[i] : GdxMaterials.srgb(colors[i]);
        }
        if (colors.length > 0) {
            attributes.put(VertexAttribute.ColorUnpacked(), colors);
        }
        for (int n = 0; skinned && n < Piece.WEIGHTS; n++) {
            float[] pairs = new float[2 * piece.vertices.length];
            for (int vertex = 0; vertex < piece.vertices.length; vertex++) {
                pairs[2 * vertex] = (float) piece.bones[Piece.WEIGHTS * vertex + n];
                pairs[2 * vertex + 1] = piece.weights[Piece.WEIGHTS * vertex + n];
            }
            attributes.put(VertexAttribute.BoneWeight(n), pairs);
        }
        vertices = FloatBuffer.allocate(
                attributes.values().stream().mapToInt(values -> values.length).sum());
        for (int vertex = 0; vertex < piece.vertices.length; vertex++) {
            for (Map.Entry<VertexAttribute, float[]> attribute : attributes.entrySet()) {
                vertices.put(
                        attribute.getValue(),
                        vertex * attribute.getKey().numComponents,
                        attribute.getKey().numComponents);
            }
        }
        indices = new short[piece.indices.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (short) piece.indices[i];
        }
        layout = new VertexAttributes(attributes.keySet().toArray(new VertexAttribute[0]));
        part.id = piece.part.name();
        part.size = indices.length;
        part.primitiveType = switch (source.topology()) {
            case POINTS -> GL20.GL_POINTS;
            case LINES -> GL20.GL_LINES;
            case TRIANGLES -> GL20.GL_TRIANGLES;
        };
    }

    /** Sets the bounds by which libGDX sorts parts. It applies no node's transform to a skinned part's, so those are as skinned. */
    void measure(Matrix4 @Nullable [] bones) {
        BoundingBox bounds = new BoundingBox().inf();
        SkinnedVertices skinned = new SkinnedVertices(layout, vertices);
        Vector3 point = new Vector3();
        for (short index : indices) {
            bounds.ext(skinned.position(Short.toUnsignedInt(index), bones, point));
        }
        bounds.getCenter(part.center);
        part.radius = bounds.getDimensions(part.halfExtents).scl(0.5f).len();
    }

    com.badlogic.gdx.graphics.Mesh upload() {
        int count = vertices.capacity() * Float.BYTES / layout.vertexSize;
        part.mesh = new com.badlogic.gdx.graphics.Mesh(true, count, indices.length, layout);
        return part.mesh.setVertices(vertices.array()).setIndices(indices);
    }

    /** Returns an attribute with the morphs applied at their rest weights. */
    private static float[] atRest(Piece piece, FloatBuffer base, Function<MorphTarget, FloatBuffer> offsets) {
        SkinnedMesh geometry = piece.part.geometry();
        float[] values = piece.gather(base, 3);
        for (int target = 0; target < geometry.mesh().morphTargets().size(); target++) {
            float weight = geometry.skin().skeleton().restMorphWeight(geometry.firstMorph() + target);
            float[] moved = weight == 0
                    ? new float[0]
                    : piece.gather(offsets.apply(geometry.mesh().morphTargets().get(target)), 3);
            for (int i = 0; i < moved.length; i++) {
                values[i] += weight * moved[i];
            }
        }
        return values;
    }
}
