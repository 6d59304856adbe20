package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static versor.model.Fixtures.assertVertices;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that refers to other files loads from wherever they all are. */
class OtherFileSystemsTest {
    private final Map<String, byte[]> files = new HashMap<>();
    private final LoadOptions resolving = LoadOptions.DEFAULT.withResolver(
            path -> files.containsKey(path) ? new ByteArrayInputStream(files.get(path)) : null);

    private void pack(String buffer, String texture) {
        Gltf gltf = new Gltf();
        String json = gltf.json("""
                'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'material':0,'attributes':{'POSITION':%d}}]}],
                'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],'textures':[{'source':0}],'images':[{'uri':'%s'}]
                """, gltf.triangle(), texture);
        files.put(
                "pack/models/hero.gltf",
                json.replaceFirst("data:[^\"]*", buffer).getBytes(StandardCharsets.UTF_8));
        files.put("pack/models/a b.bin", Gltf.floatBytes(1, 2, 3, 4, 5, 6, 7, 8, 9));
        files.put("pack/other.bin", new byte[36]);
        files.put("pack/maps/skin.png", Fixtures.image("png", 1));
        files.put("pack/models/textures/eye.jpg", Fixtures.image("jpg", 1));
    }

    private static void assertWhole(Model model) {
        assertVertices(model, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(model.parts().get(0).material().texture()).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../maps/skin.png", "C:/art/textures/eye.jpg", "eye.jpg"})
    void fromAJarAClassLoaderOrAResolver(String texture, @TempDir Path folder) throws IOException {
        pack("./a%20b.bin", texture);
        Path jar = Files.write(folder.resolve("assets.jar"), Fixtures.zip(files));
        try (FileSystem system = FileSystems.newFileSystem(jar);
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            assertWhole(Models.load(system.getPath("pack/models/hero.gltf"), LoadOptions.ISOLATED));
            assertWhole(Models.load(
                    Path.of("pack/models/hero.gltf"), LoadOptions.DEFAULT.withResolver(loader::getResourceAsStream)));
        }
        assertWhole(Models.load(files.get("pack/models/hero.gltf"), "pack/models/hero.gltf", resolving));
    }

    @Test
    void aResolverIsAskedForNothingOutsideWithoutPermission() {
        pack("../other.bin", "eye.jpg");
        Path hero = Path.of("pack/models/hero.gltf");
        assertThatThrownBy(() -> Models.load(hero, resolving)).hasMessageContaining("outside the model's folder");
        assertVertices(Models.load(hero, resolving.withOutsideFiles(true)), 0, new float[9]);
        assertThatThrownBy(() -> Models.load(Path.of("absent.glb"), resolving))
                .hasMessage("absent.glb: no such file or folder");
    }
}
