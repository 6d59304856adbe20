package versor.gdx;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import versor.model.internal.adapter.Piece;
import versor.skin.Mesh;
import versor.skin.MorphTarget;
import versor.skin.SkinnedMesh;

/** Interleaves a piece's vertices for libGDX. */
final class PreparedMesh {
    private PreparedMesh() {}

    static MeshPart of(Piece piece) {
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
        for (int n = 0; n < Piece.WEIGHTS; n++) {
            float[] pairs = new float[2 * piece.vertices.length];
            for (int vertex = 0; vertex < piece.vertices.length; vertex++) {
                pairs[2 * vertex] = (float) piece.bones[Piece.WEIGHTS * vertex + n];
                pairs[2 * vertex + 1] = piece.weights[Piece.WEIGHTS * vertex + n];
            }
            attributes.put(VertexAttribute.BoneWeight(n), pairs);
        }
        FloatBuffer vertices = FloatBuffer.allocate(
                attributes.values().stream().mapToInt(values -> values.length).sum());
        for (int vertex = 0; vertex < piece.vertices.length; vertex++) {
            for (Map.Entry<VertexAttribute, float[]> attribute : attributes.entrySet()) {
                vertices.put(
                        attribute.getValue(),
                        vertex * attribute.getKey().numComponents,
                        attribute.getKey().numComponents);
            }
        }
        short[] indices = new short[piece.indices.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (short) piece.indices[i];
        }
        var mesh = new com.badlogic.gdx.graphics.Mesh(
                true, piece.vertices.length, indices.length, attributes.keySet().toArray(new VertexAttribute[0]));
        int mode = switch (source.topology()) {
            case POINTS -> GL20.GL_POINTS;
            case LINES -> GL20.GL_LINES;
            case TRIANGLES -> GL20.GL_TRIANGLES;
        };
        MeshPart part = new MeshPart(
                piece.part.name(), mesh.setVertices(vertices.array()).setIndices(indices), 0, indices.length, mode);
        part.update();
        return part;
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
