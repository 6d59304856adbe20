package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static versor.model.Fixtures.assertVertices;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

class CompressedGltfTest {
    private final Gltf gltf = new Gltf();

    @Test
    void meshopt() {
        byte[] raw = Gltf.floatBytes(1, 2, 3, 4, 5, 6, 7, 8, 9);
        ByteBuffer packed = BufferUtils.createByteBuffer(1024);
        byte[] compressed = new byte
                [(int) MeshOptimizer.meshopt_encodeVertexBuffer(
                        packed,
                        BufferUtils.createByteBuffer(raw.length).put(raw).flip(),
                        3,
                        12)];
        packed.get(compressed);
        gltf.view(
                compressed,
                ",'extensions':{'EXT_meshopt_compression':{'buffer':0,'byteLength':%d,'byteStride':12,'count':3,'mode':'ATTRIBUTES'}}"
                        .formatted(compressed.length));
        gltf.accessor("{'bufferView':0,'type':'VEC3','componentType':5126,'count':3}");
        String json = gltf.json(
                "'extensionsRequired':['EXT_meshopt_compression'],'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':0}}]}]");
        assertVertices(Models.load(json.getBytes(StandardCharsets.UTF_8), "a.gltf"), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThatThrownBy(() -> Models.load(
                        json.replace("\"byteStride\":12", "\"byteStride\":13").getBytes(StandardCharsets.UTF_8),
                        "a.gltf"))
                .hasMessageContaining("stride");
    }

    @Test
    void dracoKeepsItsVertexOrderForMorphsAndWeights() {
        ByteArrayOutputStream draco = new ByteArrayOutputStream();
        // Version 2.2, a mesh in sequential form: one face, three points, plain indices that start with the last point.
        draco.writeBytes(Gltf.byteArray('D', 'R', 'A', 'C', 'O', 2, 2, 1, 0, 0, 0, 1, 3, 1, 2, 0, 1));
        // One decoder of three attributes (kind, data type, components, normalised, id), each stored raw.
        draco.writeBytes(Gltf.byteArray(1, 3, 0, 9, 3, 0, 0, 4, 2, 4, 0, 1, 4, 2, 4, 0, 2, 0, 0, 0));
        draco.writeBytes(Gltf.floatBytes(1, 0, 0, 0, 1, 0, 0, 0, 1));
        draco.writeBytes(Gltf.byteArray(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0));
        draco.writeBytes(Gltf.byteArray(255, 0, 0, 0, 255, 0, 0, 0, 204, 51, 0, 0));
        gltf.view(draco.toByteArray(), "");
        for (String shape : List.of(
                "5126,'type':'VEC3'",
                "5121,'type':'VEC4'",
                "5121,'normalized':true,'type':'VEC4'",
                "5121,'type':'SCALAR'")) {
            gltf.accessor("{'count':3,'componentType':" + shape + "}");
        }
        byte[] json =
                gltf.json("""
                'extensionsRequired':['KHR_draco_mesh_compression'],'nodes':[{'mesh':0,'skin':0},{},{'translation':[10,0,0]}],'skins':[{'joints':[1,2]}],
                'meshes':[{'weights':[1],'primitives':[{'indices':3,'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2},'targets':[{'POSITION':%d}],
                  'extensions':{'KHR_draco_mesh_compression':{'bufferView':0,'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2}}}}]}]
                """, gltf.floats("VEC3", 0, 5, 0, 0, 0, 0, 0, 0, 0)).getBytes(StandardCharsets.UTF_8);
        for (LoadOptions options : List.of(LoadOptions.DEFAULT, LoadOptions.ISOLATED)) {
            Model model = Models.load(json, "a.gltf", options);
            assertVertices(model, 0, 1, 5, 0, 10, 1, 0, 2, 0, 1);
            assertThat(model.parts().get(0).geometry().mesh().indices()).isEqualTo(IntBuffer.wrap(new int[] {2, 0, 1}));
        }
    }
}
