package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static versor.model.Fbx.array;
import static versor.model.Fbx.keys;
import static versor.model.Fbx.line;
import static versor.model.Fbx.property;
import static versor.model.Fixtures.assertVertices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.skeleton.Pose;

/** Small FBX files whose poses are worked out from the format's definitions. */
class FbxTest {
    private final Fbx fbx = new Fbx();

    @Test
    void centimetresWithZUpBecomeMetresWithYUp() {
        fbx.settings = property("UnitScaleFactor", 1)
                + property("UpAxis", 2)
                + property("FrontAxis", 1)
                + property("FrontAxisSign", -1);
        fbx.triangle(
                fbx.node("box", 0, property("Lcl Translation", 0, 0, 100), property("Lcl Scaling", 100, 100, 100)));
        assertVertices(fbx.load(), 0, 1, 1, 0, 0, 1, -1, 0, 2, 0);
    }

    @Test
    void aFullTurnBetweenTwoKeysGoesRoundItsPivotWithNoHelperJoint() {
        int door = fbx.node("door", 0, property("RotationPivot", 1, 0, 0));
        fbx.triangle(door);
        fbx.take(door, "Lcl Rotation", "Z", line(0, 360));
        Model model = fbx.load();
        assertThat(model.skeleton().jointNames()).containsExactly("door");
        assertThat(model.clip("move").duration()).isEqualTo(1);
        assertVertices(model, 0.5, 1, 0, 0, 2, -1, 0, 2, 0, 1);
    }

    @Test
    void rotationOrderAndPreRotation() {
        // Order 5 turns about Z first, then X; the pre-rotation about Y comes last.
        fbx.triangle(fbx.node(
                "box",
                0,
                property("RotationActive", 1),
                property("RotationOrder", 5),
                property("Lcl Rotation", 90, 0, 90),
                property("PreRotation", 0, 90, 0)));
        assertVertices(fbx.load(), 0, 1, 0, 0, 0, 0, 1, 0, -1, 0);
    }

    @Test
    void aGeometricTransformMovesTheMeshButNotTheChildren() {
        int parent = fbx.node("parent", 0, property("GeometricTranslation", 5, 0, 0));
        fbx.under(fbx.node("child", parent), fbx.triangle(parent));
        Model model = fbx.load();
        assertVertices(model, 0, 6, 0, 0, 5, 1, 0, 5, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1);
        assertThat(model.meshes().get(1).mesh()).isSameAs(model.meshes().get(0).mesh());
    }

    @Test
    void aSkinUsesItsBindMatrixWhereverTheMeshHasMovedSince() {
        fbx.bind(
                fbx.triangle(fbx.node("body", 0, property("Lcl Translation", 50, 0, 0))),
                fbx.node("bone", 0, property("Lcl Translation", 0, 3, 0)),
                Fbx.translation("Transform", 0, -2, 0) + Fbx.translation("TransformLink", 0, 2, 0));
        assertVertices(fbx.load(), 0, 1, 1, 0, 0, 2, 0, 0, 1, 1);
    }

    @Test
    void blendShapesRestAtTheirOwnPercentageAndKeepTheirOrder() {
        int geometry = fbx.triangle(fbx.node("face", 0));
        List<Integer> channels = new ArrayList<>();
        for (String name : List.of("grin", "blink", "frown")) {
            int channel = fbx.channel(geometry, name, "DeformPercent: " + 10 * channels.size() + "\n");
            fbx.shape(channel, name, channels.size(), 10, 0);
            channels.add(channel);
        }
        fbx.take(channels.get(0), "DeformPercent", "DeformPercent", line(0, 100));
        Model model = fbx.load();
        assertThat(model.skeleton().morphNames()).containsExactly("grin", "blink", "frown");
        assertVertices(model, 0.5, 6, 0, 0, 1, 1, 0, 2, 0, 1);
    }

    @Test
    void aMayaJointIgnoresItsParentsScaleAlsoAsGlb(@TempDir Path folder) {
        int parent = fbx.node("parent", 0);
        fbx.triangle(fbx.node(
                "child",
                parent,
                property("InheritType", 2),
                property("Lcl Translation", 1, 0, 0),
                property("Lcl Rotation", 0, 0, 90)));
        fbx.take(parent, "Lcl Scaling", "X", keys(Fbx.CUBIC_USER, new float[0], 1, 3));
        Models.save(fbx.load(), folder.resolve("out.glb"));
        for (Model model : List.of(fbx.load(), Models.load(folder.resolve("out.glb")))) {
            assertVertices(model, 0.5, 2, 1, 0, 1, 0, 0, 2, 0, 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"6100, false", "6100, true", "7400, false", "7400, true", "7700, false"})
    void everyVersionAndEncodingGivesOnePose(int version, boolean bigEndian) {
        String text = version == 6100 ? Fbx.OLD : Fbx.busy();
        byte[] binary = BinaryFbx.of(text, version, bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (Model model : List.of(Fbx.load(text), Models.load(binary, "no extension", LoadOptions.ISOLATED))) {
            assertThat(Fixtures.vertices(model, 0.5)).containsExactly(Fbx.BUSY_VERTICES, within(4e-4f));
            assertThat(model.warnings()).isEmpty();
        }
    }

    @Test
    void aMaterialTakesItsEmbeddedTextureAndThatItsUvSet() {
        int node = fbx.node("box", 0);
        String layer =
                "LayerElementUV: %d {\nName: '%s'\nMappingInformationType: 'ByPolygonVertex'\nReferenceInformationType: 'IndexToDirect'\n%s%s}\n";
        fbx.triangle(
                node,
                layer.formatted(0, "a", array("UV", 0, 0), array("UVIndex", 0, 0, 0)),
                layer.formatted(1, "b", array("UV", 0.5, 0.25, 0, 1), array("UVIndex", 1, 0, 1)));
        int material = fbx.under(node, fbx.object("Material", "Material::paint", "", property("Opacity", 0.5), ""));
        byte[] png = Fixtures.image("png", 0xFF123456);
        fbx.object(
                "Video",
                "Video::",
                "Clip",
                "",
                "RelativeFilename: 'a.png'\nContent: ,\n'" + Base64.getEncoder().encodeToString(png) + "'\n");
        fbx.into(
                material,
                "DiffuseColor",
                fbx.object(
                        "Texture",
                        "Texture::",
                        "",
                        property("UVSet", "'b'") + property("Translation", 2, 0, 0) + property("WrapModeU", 1),
                        "RelativeFilename: 'a.png'\n"));
        Part part = fbx.load().parts().get(0);
        assertThat(part.material().baseColor()).isEqualTo(new Vector4f(1, 1, 1, 0.5f));
        assertThat(part.material().texture().encoded()).isEqualTo(ByteBuffer.wrap(png));
        assertThat(part.material().texture().wrapU()).isEqualTo(Texture.Wrap.CLAMP);
        assertThat(part.geometry().mesh().textureCoordinates())
                .isEqualTo(FloatBuffer.wrap(new float[] {2, 0, 2.5f, 0.75f, 2, 0}));
    }

    @ParameterizedTest
    @CsvSource({
        "Deformer, VertexCacheDeformer, '', vertex cache",
        "Geometry, NurbsSurface, '', NURBS",
        "Constraint, Aim, '', Constraints",
        "Deformer, Skin, Blend, dual-quaternion",
        "Fur, '', '', Fur"
    })
    void whatIsLeftOutIsNamed(String type, String kind, String skinning, String warning) {
        fbx.object(type, "a", kind, "", "SkinningType: '" + skinning + "'\nBlendWeights: 0,1\n");
        assertThat(fbx.load().warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aChainOfTenThousandNodesLoadsAndACycleDoesNot() {
        int last = 0;
        for (int i = 0; i < 10_000; i++) {
            last = fbx.node("j", last, property("Lcl Translation", 0, 1, 0));
        }
        assertThat(new Pose(fbx.load().skeleton()).modelPosition(9_999, new Vector3f()).y)
                .isEqualTo(10_000);
        fbx.node("knot", fbx.node("loop", last + 2));
        assertThatThrownBy(fbx::load).hasMessageContaining("form a cycle");
    }

    @Test
    void filesThatAreCutShortOrTooOldSaySo() {
        String whole = Fbx.busy();
        assertThatThrownBy(() -> Fbx.load(whole.substring(0, whole.length() - 3)))
                .hasMessageContaining("the file ends inside a record");
        assertThatThrownBy(() ->
                        Models.load(Arrays.copyOf(BinaryFbx.of(whole, 7400, ByteOrder.LITTLE_ENDIAN), 900), "cut.fbx"))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Fbx.load("; FBX 5.8.0 project file\n}{"))
                .hasMessageContaining("FBX version 5800 is too old");
        assertThatThrownBy(() -> Models.load(BinaryFbx.of(whole, 3000, ByteOrder.LITTLE_ENDIAN), "a.fbx"))
                .hasMessageContaining("FBX version 3000 is too old");
    }
}
