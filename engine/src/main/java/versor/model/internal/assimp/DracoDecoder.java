package versor.model.internal.assimp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import versor.model.internal.Fault;
import versor.model.internal.spi.DracoCodec;
import versor.model.internal.spi.DracoCodec.Attribute;

/**
 * Borrows the Draco decoder inside Assimp. The compressed bytes are wrapped in a tiny glTF file that calls every
 * attribute a set of float colours, which Assimp passes through untouched, and that numbers the vertices in a texture
 * coordinate, because Assimp reorders them.
 */
final class DracoDecoder {
    private static final int COLOR_SETS = 8;

    private final byte[] compressed;
    private final Attribute position;
    private final int vertexCount;
    private final int indexCount;
    private int[] indices = {};

    DracoDecoder(byte[] compressed, int positionId, int vertexCount, int indexCount) {
        this.compressed = compressed;
        position = new Attribute(positionId, 3);
        this.vertexCount = vertexCount;
        this.indexCount = indexCount;
    }

    DracoCodec.Decoded decode(List<Attribute> attributes) {
        List<float[]> decoded = new ArrayList<>();
        ByteBuffer numbering = ByteBuffer.allocate(8 * vertexCount).order(ByteOrder.LITTLE_ENDIAN);
        // Split in two, since a float cannot count every vertex; Assimp turns v into 1 − v.
        IntStream.range(0, vertexCount)
                .forEach(
                        vertex -> numbering.putFloat((float) (vertex & 0xFFFF)).putFloat((float) (1 - (vertex >> 16))));
        for (int first = 0; first < attributes.size(); first += COLOR_SETS) {
            List<Attribute> batch = attributes.subList(first, Math.min(attributes.size(), first + COLOR_SETS));
            Map<String, byte[]> files =
                    Map.of("draco.gltf", wrapper(batch), "data", compressed, "numbering", numbering.array());
            decoded.addAll(AssimpScene.with("draco.gltf", files::get, 0, scene -> unwrap(scene, batch)));
        }
        return new DracoCodec.Decoded(IntBuffer.wrap(indices), decoded);
    }

    private byte[] wrapper(List<Attribute> batch) {
        StringBuilder accessors = new StringBuilder();
        StringBuilder byAccessor = new StringBuilder();
        StringBuilder byId = new StringBuilder();
        for (int set = 0; set < batch.size(); set++) {
            accessors
                    .append(",{'componentType':5126,'type':'VEC")
                    .append(batch.get(set).components())
                    .append("','count':")
                    .append(vertexCount)
                    .append('}');
            byAccessor.append(",'COLOR_").append(set).append("':").append(set + 3);
            byId.append(",'COLOR_")
                    .append(set)
                    .append("':")
                    .append(batch.get(set).id());
        }
        return String.format(
                        Locale.ROOT,
                        """
                {'asset':{'version':'2.0'},'extensionsUsed':['KHR_draco_mesh_compression'],
                'buffers':[{'uri':'data','byteLength':%1$d},{'uri':'numbering','byteLength':%2$d}],
                'bufferViews':[{'buffer':0,'byteLength':%1$d},{'buffer':1,'byteLength':%2$d}],
                'accessors':[{'componentType':5125,'type':'SCALAR','count':%3$d},{'componentType':5126,'type':'VEC3','count':%4$d},
                  {'bufferView':1,'componentType':5126,'type':'VEC2','count':%4$d}%5$s],
                'meshes':[{'primitives':[{'indices':0,'attributes':{'POSITION':1,'TEXCOORD_0':2%6$s},
                  'extensions':{'KHR_draco_mesh_compression':{'bufferView':0,'attributes':{'POSITION':%7$d%8$s}}}}]}],
                'nodes':[{'mesh':0}],'scenes':[{'nodes':[0]}],'scene':0}
                """,
                        compressed.length,
                        8 * vertexCount,
                        indexCount,
                        vertexCount,
                        accessors,
                        byAccessor,
                        position.id(),
                        byId)
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
    }

    private List<float[]> unwrap(AIScene scene, List<Attribute> batch) {
        AIMesh mesh = Natives.list(scene.mMeshes(), AIMesh::create).get(0);
        float[] tags = Natives.vectors(mesh.mTextureCoords(0));
        int[] original = IntStream.range(0, mesh.mNumVertices())
                .map(vertex -> (int) tags[3 * vertex] + ((int) tags[3 * vertex + 1] << 16))
                .toArray();
        indices = Arrays.stream(Natives.indices(mesh, 3))
                .map(vertex -> original[vertex])
                .toArray();
        List<float[]> decoded = new ArrayList<>();
        for (int set = 0; set < batch.size(); set++) {
            AIColor4D.Buffer colors = mesh.mColors(set);
            if (colors == null) {
                throw Fault.malformed(
                        "its Draco data lacks attribute " + batch.get(set).id());
            }
            float[] padded = Natives.floats(colors.address(), 4 * original.length);
            int components = batch.get(set).components();
            float[] values = new float[components * vertexCount];
            for (int vertex = 0; vertex < original.length; vertex++) {
                System.arraycopy(padded, 4 * vertex, values, components * original[vertex], components);
            }
            decoded.add(values);
        }
        return decoded;
    }
}
