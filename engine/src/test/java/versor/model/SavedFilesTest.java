package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people save them give the same result as clean ones. */
class SavedFilesTest {
    private static final String COLLADA = """
            <?xml version="1.0" encoding="utf-8"?>
            <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
              <asset><unit meter="0.5"/><up_axis>Z_UP</up_axis></asset>
              <library_visual_scenes><visual_scene id="s">
                <node id="a" name="épaule" type="JOINT"><translate sid="t">26 -4 2</translate><node id="Tip" name="Tip"/></node>
              </visual_scene></library_visual_scenes>
              <library_animations><animation>
                <source id="i"><float_array id="ia" count="2">0 1</float_array>
                  <technique_common><accessor source="#ia" count="2"><param name="TIME" type="float"/></accessor></technique_common></source>
                <source id="o"><float_array id="oa" count="2">0 52</float_array>
                  <technique_common><accessor source="#oa" count="2"><param name="X" type="float"/></accessor></technique_common></source>
                <sampler id="p"><input semantic="INPUT" source="#i"/><input semantic="OUTPUT" source="#o"/></sampler>
                <channel source="#p" target="a/t.X"/>
              </animation></library_animations>
              <scene><instance_visual_scene url="#s"/></scene>
            </COLLADA>
            """;

    @TempDir
    Path folder;

    private static Map<String, String> cleanFiles() {
        Gltf gltf = new Gltf();
        return Map.of(
                "dae",
                COLLADA,
                "bvh",
                Bvh.text("Xrotation Yrotation Zrotation", "10.0 0 0 90 90 0"),
                "gltf",
                gltf.json("""
                'nodes':[{'name':'Tip'}],'animations':[{'samplers':[{'input':%d,'output':%d}],'channels':[{'sampler':0,'target':{'node':0,'path':'translation'}}]}]
                """, gltf.floats("SCALAR", 0), gltf.floats("VEC3", 13, 1, 2)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-32LE, true"})
    void anyEncodingLineEndsAndLocale(String encoding, boolean mark) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(mark ? "tr-TR" : "de-DE"));
        try {
            for (Map.Entry<String, String> clean : cleanFiles().entrySet()) {
                String text = (mark ? "\uFEFF" : "") + "\r\n"
                        + clean.getValue().replace("  ", "\t").replace("\n", mark ? " \r\n\r\n" : "\r");
                Path file = Files.write(
                        folder.resolve("100% a #1." + clean.getKey().toUpperCase(Locale.ROOT)),
                        text.getBytes(Charset.forName(encoding)));
                assertThat(Bvh.tipAtEnd(Models.load(file)).distance(13, 1, 2))
                        .as(clean.getKey())
                        .isLessThan(1e-4f);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void xmlIsReadInItsDeclaredEncoding() {
        Model model =
                Models.load(COLLADA.replace("utf-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1), "a.dae");
        assertThat(model.skeleton().jointNames()).contains("épaule");
        assertThat(model.warnings()).isEmpty();
    }

    private Path withTexture(String reference) throws IOException {
        Gltf gltf = new Gltf();
        return Files.writeString(
                Files.createDirectories(folder.resolve("pack/models")).resolve("hero.gltf"),
                gltf.json("""
                'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'material':0,'attributes':{'POSITION':%d}}]}],
                'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],'textures':[{'source':0}],'images':[{'uri':'%s'}]
                """, gltf.triangle(), reference.replace("\\", "\\\\")));
    }

    @ParameterizedTest
    @CsvSource({
        "pack/models/Skin.PNG, C:\\Users\\artist\\work\\skin.png", "pack/models/Textures/skin.png, textures\\SKIN.png",
                "pack/models/maps/skin.png, /home/artist/skin.png",
        "pack/textures/skin.png, ../textures/skin.png", "pack/models/my skin.png, file:///D:/art/my%20skin.png",
                "pack/models/skin.png, \\\\server\\share\\skin.png"
    })
    void texturesAreFoundWhereverTheArtistsPathPoints(String actual, String reference) throws IOException {
        Files.createDirectories(folder.resolve(actual).getParent());
        Files.write(folder.resolve(actual), Fixtures.image("bmp", 0x123456));
        Model model = Models.load(withTexture(reference));
        assertThat(model.warnings()).isEmpty();
        Models.save(model, folder.resolve("out.glb"));
        ByteBuffer png = Models.load(folder.resolve("out.glb"))
                .parts()
                .get(0)
                .material()
                .texture()
                .encoded();
        byte[] bytes = new byte[png.remaining()];
        png.get(bytes);
        assertThat(bytes).startsWith(0x89, 'P', 'N', 'G');
        assertThat(ImageIO.read(new ByteArrayInputStream(bytes)).getRGB(0, 0)).isEqualTo(0xFF123456);
    }

    @Test
    void buffersOutsideTheFolderNeedPermissionAndTheNetworkIsNeverUsed() throws IOException {
        Files.write(folder.resolve("secret.bin"), Gltf.floatBytes(1, 2, 3, 4, 5, 6, 7, 8, 9));
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link.bin"), folder.resolve("secret.bin"));
        Gltf gltf = new Gltf();
        String json = gltf.json(
                "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':%d}}]}]", gltf.triangle());
        Path file = inner.resolve("a.gltf");
        for (String uri : List.of(
                "../secret.bin",
                "%2E%2E%2Fsecret.bin",
                "link.bin",
                folder.resolve("secret.bin").toUri().toString())) {
            Files.writeString(file, json.replaceFirst("data:[^\"]*", uri));
            assertThatThrownBy(() -> Models.load(file)).hasMessageContaining("outside the model's folder");
            Fixtures.assertVertices(
                    Models.load(file, LoadOptions.DEFAULT.withOutsideFiles(true)), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        }
        Files.writeString(file, json.replaceFirst("data:[^\"]*", "http://localhost/a.bin"));
        assertThatThrownBy(() -> Models.load(file, LoadOptions.DEFAULT.withOutsideFiles(true)))
                .hasMessageContaining("never uses the network");
    }

    @Test
    void anMd5MeshFindsItsAnimation() throws IOException {
        Path mesh = Files.writeString(folder.resolve("imp.md5mesh"), """
                MD5Version 10
                commandline ""
                numJoints 1
                numMeshes 1
                joints {
                  "root" -1 ( 0 0 0 ) ( 0 0 0 )
                }
                mesh {
                  shader ""
                  numverts 3
                  vert 0 ( 0 0 ) 0 1
                  vert 1 ( 0 0 ) 1 1
                  vert 2 ( 0 0 ) 2 1
                  numtris 1
                  tri 0 0 1 2
                  numweights 3
                  weight 0 0 1 ( 1 0 0 )
                  weight 1 0 1 ( 0 1 0 )
                  weight 2 0 1 ( 0 0 1 )
                }
                """);
        Files.writeString(folder.resolve("IMP.MD5ANIM"), """
                MD5Version 10
                commandline ""
                numFrames 2
                numJoints 1
                frameRate 2
                numAnimatedComponents 1
                hierarchy {
                  "root" -1 4 0
                }
                baseframe {
                  ( 0 0 0 ) ( 0 0 0 )
                }
                frame 0 {
                  0
                }
                frame 1 {
                  8
                }
                """);
        // Z is up in MD5, so after a quarter of a second the highest corner is at 1 + 4.
        float[] vertices = Fixtures.vertices(Models.load(mesh), 0.25);
        assertThat(Math.max(vertices[1], Math.max(vertices[4], vertices[7]))).isCloseTo(5, within(1e-5f));
    }
}
