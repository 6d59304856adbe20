package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** This module's tests run with no native code on the class path. */
class WithoutEngineTest {
    private static final String MESH =
            "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'material':0,'indices':0,'attributes':{'POSITION':1}%s}]}],";

    private final Gltf gltf = new Gltf();

    private Model textured(String primitive, byte[] image) {
        gltf.bytes("SCALAR", false, 0, 1, 2);
        gltf.triangle();
        return gltf.load(
                MESH
                        + "'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],'textures':[{'source':0}],'images':[{'uri':'%s'}]",
                primitive,
                Gltf.dataUri(image));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "gif", "bmp"})
    void imagesStayEncodedButTheirSizeIsChecked(String format) {
        byte[] image = Fixtures.image(format, 1, 2);
        assertThat(textured("", image).parts().get(0).material().texture().encoded())
                .isEqualTo(ByteBuffer.wrap(image));
        assertThatThrownBy(() -> textured("", Fixtures.image(format, new int[16_385])))
                .hasMessageContaining("16,385 pixels");
    }

    @Test
    void whatNeedsNativeCodeSaysWhatToAdd(@TempDir Path folder) {
        String advice = "add the dependency dev.versor:versor-engine";
        assertThatThrownBy(() -> textured(
                        ",'extensions':{'KHR_draco_mesh_compression':{'bufferView':0,'attributes':{'POSITION':0}}}",
                        new byte[1]))
                .hasMessageContainingAll("Draco", advice);
        assertThatThrownBy(() -> Models.save(textured("", Fixtures.image("bmp", 1)), folder.resolve("a.glb")))
                .hasMessageContainingAll("a.glb", "PNG", advice);
    }
}
