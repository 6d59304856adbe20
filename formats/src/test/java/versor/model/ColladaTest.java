package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static versor.model.Collada.TRIANGLE;
import static versor.model.Collada.animation;
import static versor.model.Collada.load;
import static versor.model.Fixtures.assertVertices;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.clip.Clip;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;

/** Small Collada files whose poses are worked out from the specification. */
class ColladaTest {
    private static final String SLIDER = "<node id='n'><translate sid='t'>0 0 0</translate></node>";

    private static Vector3f position(Clip clip, double time) {
        return clip.sample(time, new Pose(clip.skeleton())).modelPosition(1, new Vector3f());
    }

    @Test
    void aMorphUnderASkinWithItsBindShape() {
        Model model = load(Collada.busy());
        assertThat(Fixtures.vertices(model, 0.5)).containsExactly(Collada.BUSY_VERTICES, within(4e-4f));
        assertThat(model.skeleton().morphNames()).containsExactly("grin");
        assertThat(model.warnings()).isEmpty();
    }

    /** Keys 0, 6, 6 at seconds 0, 1, 2; read at ½, where a Bézier is (p0 + 3c0 + 3c1 + p1) / 8. */
    @ParameterizedTest
    @CsvSource({
        "LINEAR, '', '', 3",
        "STEP, '', '', 0",
        "BEZIER, 0 0 0.6666667 6 2 6, 0.3333333 8 1.5 6 2 6, 6",
        "BEZIER, 0 6 6, 8 6 6, 6",
        "HERMITE, 0 0 0, 24 0 0, 6",
        "HERMITE, 1 0 1 0 1 0, 1 24 1 0 1 0, 6",
        "CARDINAL, '', '', 3.375",
        "BSPLINE, '', '', 2.875"
    })
    void everyKindOfKey(String kind, String in, String out, float expected) {
        String[] rest = in.isEmpty() ? new String[] {kind} : new String[] {kind, in, out};
        Model model = load(animation("a", "n/t.X", "0 1 2", "0 6 6", rest), SLIDER);
        assertThat(position(model.clips().get(0), 0.5).x).isCloseTo(expected, within(1e-5f));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void animationsMakeOneTimelineUnlessTheFileHasClips() {
        String animations = animation("a", "n/t.X", "0 4", "0 8") + animation("b", "n/t(1)", "2 6", "0 4");
        assertThat(load(animations, SLIDER).clips()).singleElement().satisfies(clip -> {
            assertThat(clip.duration()).isEqualTo(6);
            assertThat(position(clip, 3)).isEqualTo(new Vector3f(6, 1, 0));
        });
        Model model = load(
                animations
                        + "<library_animation_clips><animation_clip name='late' start='3' end='3.5'><instance_animation url='#a'/></animation_clip></library_animation_clips>",
                SLIDER);
        assertThat(model.clip("late").duration()).isEqualTo(0.5);
        assertThat(position(model.clip("late"), 0.25)).isEqualTo(new Vector3f(6.5f, 0, 0));
        assertThat(model.warnings()).containsExactly("Animations that belong to no clip were left out");
    }

    @Test
    void matrixKeysTurnWithoutShrinking() {
        Model model = load(
                TRIANGLE + animation("a", "n/m", "0 1", Collada.IDENTITY + "0 -1 0 3 1 0 0 0 0 0 1 0 0 0 0 1"),
                "<node id='n'><matrix sid='m'>" + Collada.IDENTITY + "</matrix><instance_geometry url='#g'/></node>");
        float cosine = (float) Math.sqrt(0.75);
        assertVertices(model, 1 / 3.0, 1 + cosine, 0.5f, 0, 0.5f, cosine, 0, 1, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(3)(1)", "(1)(3)", "(7)"})
    void oneNumberOfAMatrixInEitherOrder(String selection) {
        Model model = load(
                animation("a", "n/m" + selection, "0 1", "0 4"),
                "<node id='n'><matrix sid='m'>" + Collada.IDENTITY + "</matrix></node>");
        assertThat(position(model.clips().get(0), 0.5)).isEqualTo(new Vector3f(0, 2, 0));
    }

    @Test
    void transformsMultiplyInOrderBelowTheUnitAndAxes() {
        Model model = load(
                "<asset><unit meter='0,5'/><up_axis>X_UP</up_axis></asset>" + TRIANGLE,
                "<node><scale>2 4 6</scale><rotate>0 0 2 90</rotate><translate>0 0 1</translate><instance_geometry url='#g'/></node>");
        assertVertices(model, 0, -2, 0, 3, 0, -1, 3, 0, 0, 6);
    }

    @ParameterizedTest
    @CsvSource({
        "tristrips, <p>0 1 3 2</p>, 0 1 2 2 1 3",
        "trifans, <p>0 1 2 3</p>, 0 1 2 0 2 3",
        "polygons, <p>0 1 2 3</p>, 0 1 2 0 2 3",
        "polylist, <vcount> 4</vcount><p>0 1 2 3</p>, 0 1 2 0 2 3",
        "linestrips, <p>0 1 2</p>, 0 1 1 2"
    })
    void everyKindOfFace(String kind, String body, String expected) {
        Model model = load(
                Collada.geometry(
                        "g",
                        "0 0 0 1 0 0 1 1 0 0 1 0",
                        "<%s><input semantic='VERTEX' source='#g-v'/>%s</%1$s>".formatted(kind, body)),
                "<node><instance_geometry url='#g'/></node>");
        assertThat(model.meshes().get(0).mesh().indices())
                .isEqualTo(IntBuffer.wrap(Pattern.compile(" ")
                        .splitAsStream(expected)
                        .mapToInt(Integer::parseInt)
                        .toArray()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<init_from>art/a%20b.png</init_from> | <source>surface</source>",
                "<init_from><ref>file://./art/a b.png</ref></init_from> | <instance_image url='#i'/>"
            })
    void aTextureInVersion14Or15AndInAZaeArchive(String image, String sampler) throws IOException {
        String text = Collada.text(
                TRIANGLE + """
                <library_images><image id='i'>%s</image></library_images>
                <library_materials><material id='paint'><instance_effect url='#e'/></material></library_materials>
                <library_effects><effect id='e'><profile_COMMON><newparam sid='surface'><surface><init_from>i</init_from></surface></newparam>
                <newparam sid='s'><sampler2D>%s<wrap_t>CLAMP</wrap_t></sampler2D></newparam>
                <technique><lambert><diffuse><texture texture='s'/></diffuse>
                <transparent opaque='RGB_ZERO'><color>1 1 1 1</color></transparent><transparency><float>0.25</float></transparency>
                </lambert></technique></profile_COMMON></effect></library_effects>
                """.formatted(image, sampler),
                "<node><instance_geometry url='#g'><bind_material><technique_common><instance_material symbol='m' target='#paint'/></technique_common></bind_material></instance_geometry></node>");
        byte[] png = Fixtures.image("png", 0xFF123456);
        byte[] zae = Fixtures.zip(Map.of("in/a.dae", text.getBytes(StandardCharsets.UTF_16), "in/art/a b.png", png));
        Material material = Models.load(zae, "a.zae").parts().get(0).material();
        assertThat(material.texture().encoded()).isEqualTo(ByteBuffer.wrap(png));
        assertThat(material.texture().wrapV()).isEqualTo(Texture.Wrap.CLAMP);
        assertThat(material.baseColor().w()).isEqualTo(0.75f);
    }

    @Test
    void instancedNodesShareAMeshAndAreLimitedBeforeTheyMultiply() {
        String leaf = "<node id='n0'><instance_geometry url='#g'/></node>";
        String doubling = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> "<node id='n%d'><instance_node url='#n%d'/><instance_node url='#n%2$d'/></node>"
                        .formatted(i, i - 1))
                .collect(Collectors.joining());
        String library = TRIANGLE + "<library_nodes>" + leaf + doubling + "</library_nodes>";
        assertThat(load(library, "<node><instance_node url='#n3'/></node>").meshes().stream()
                        .map(SkinnedMesh::mesh)
                        .distinct())
                .hasSize(1);
        assertThatThrownBy(() -> load(library, "<node><instance_node url='#n40'/></node>"))
                .hasMessageContaining("nodes are more than the limit");
        assertThatThrownBy(() -> load("", "<node id='n'><instance_node url='#n'/></node>"))
                .hasMessageContaining("cycle");
    }

    @Test
    void longListsReadLikeShortOnesAndKeepTheLineNumbers() {
        String gap = "\n".repeat(300);
        for (String positions : List.of("1 0 0" + gap + "0 1 0 0 0 1", "1 0 0 <!-- more -->" + gap + "0 1 0 0 0 1")) {
            String text = Collada.text(
                    TRIANGLE.replace("1 0 0 0 1 0 0 0 1", positions), "<node><instance_geometry url='#g'/></node>");
            assertVertices(load(text), 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
            assertThatThrownBy(() -> load(text.replace("</node>", "</nod>")))
                    .hasMessageContaining("at line " + text.lines().count() + ":");
        }
    }

    @Test
    void aChainOfTenThousandNodes() {
        Model model = load("", "<node><translate>0 1 0</translate>".repeat(10_000) + "</node>".repeat(10_000));
        assertThat(new Pose(model.skeleton()).modelPosition(10_000, new Vector3f()).y)
                .isEqualTo(10_000);
    }

    @Test
    void entitiesAreRefusedAndNoOtherFileIsRead(@TempDir Path folder) throws IOException {
        String uri = Files.writeString(folder.resolve("other.dtd"), "not a DTD")
                .toUri()
                .toString();
        String text = Collada.text("", SLIDER);
        assertThat(load(text.replace("<COLLADA>", "<!DOCTYPE COLLADA SYSTEM '" + uri + "'><COLLADA>"))
                        .skeleton()
                        .jointCount())
                .isEqualTo(2);
        for (String entity : List.of("e SYSTEM '" + uri + "'", "% e SYSTEM '" + uri + "'", "e 'many'")) {
            assertThatThrownBy(() -> load(
                            text.replace("<COLLADA>", "<!DOCTYPE COLLADA [<!ENTITY " + entity + ">]><COLLADA>&e;")))
                    .hasMessageContaining("entities are never expanded");
        }
    }

    @Test
    void whatIsLeftOutIsNamed() {
        Model model = load(
                animation("a", "n/glow", "0 1", "0 1"),
                "<node id='n'><skew>45 0 1 0 1 0 0</skew><instance_geometry url='other.dae#g'/></node>");
        assertThat(String.join("\n", model.warnings())).contains("<skew>", "other.dae#g", "n/glow");
    }
}
