package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static versor.model.Fixtures.assertVertices;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.skeleton.Pose;

/** Small ASCII FBX files whose poses are worked out from the format's definitions. */
class FbxTest {
    private static final long SECOND = 46_186_158_000L;
    private static final int LINEAR = 0x4;
    private static final int CUBIC_USER = 0x408;

    private final StringBuilder objects = new StringBuilder();
    private final StringBuilder connections = new StringBuilder();
    private String settings = property("UnitScaleFactor", 100);
    private int nextId = 100;

    private static String property(String name, Object... values) {
        String type = values.length == 3
                ? "Vector3D"
                : name.matches("Local.*")
                        ? "KTime"
                        : name.matches(".*(Axis|Sign|Type|Order|Active)") ? "int" : "double";
        return "P: '%s', '%s', '', '',%s\n"
                .formatted(
                        name, type, Arrays.stream(values).map(Object::toString).collect(Collectors.joining(",")));
    }

    private static String array(String name, Object... values) {
        return "%s: *%d {\na: %s\n}\n"
                .formatted(
                        name,
                        values.length,
                        Arrays.stream(values).map(Object::toString).collect(Collectors.joining(",")));
    }

    private int object(String type, String name, String kind, String properties, String body) {
        objects.append("%s: %d, '%s', '%s' {\nProperties70:  {\n%s}\n%s}\n"
                .formatted(type, nextId, name, kind, properties, body));
        return nextId++;
    }

    private int under(int parent, int child) {
        connections.append("C: 'OO',%d,%d\n".formatted(child, parent));
        return child;
    }

    private int node(String name, int parent, String... properties) {
        return under(parent, object("Model", "Model::" + name, "Mesh", String.join("", properties), "Version: 232\n"));
    }

    /** The corners (1, 0, 0), (0, 1, 0) and (0, 0, 1). */
    private int triangle(int node) {
        return under(
                node,
                object(
                        "Geometry",
                        "Geometry::",
                        "Mesh",
                        "",
                        array("Vertices", 1, 0, 0, 0, 1, 0, 0, 0, 1) + array("PolygonVertexIndex", 0, 1, -3)
                                + "Layer: 0 {\nVersion: 100\n}\n"));
    }

    /** A take from second 1 to second 2 of the file's clock, with one curve between its ends. */
    private void take(int target, String property, String component, double from, double to, int flags, float slope) {
        int stack = object(
                "AnimationStack",
                "AnimStack::move",
                "",
                property("LocalStart", SECOND) + property("LocalStop", 2 * SECOND),
                "");
        int layer = under(stack, object("AnimationLayer", "AnimLayer::", "", "", ""));
        int curves = under(layer, object("AnimationCurveNode", "AnimCurveNode::", "", "", ""));
        int bits = Float.floatToIntBits(slope);
        int curve = object(
                "AnimationCurve",
                "AnimCurve::",
                "",
                "",
                array("KeyTime", SECOND, 2 * SECOND)
                        + array("KeyValueFloat", from, to)
                        + array("KeyAttrFlags", flags)
                        + array("KeyAttrDataFloat", bits, bits, 0, 0)
                        + array("KeyAttrRefCount", 2));
        connections.append("C: 'OP',%d,%d, '%s'\nC: 'OP',%d,%d, 'd|%s'\n"
                .formatted(curves, target, property, curve, curves, component));
    }

    private byte[] bytes() {
        return ("; FBX 7.4.0 project file\nFBXHeaderExtension:  {\nFBXHeaderVersion: 1003\nFBXVersion: 7400\n}\nGlobalSettings:  {\nProperties70:  {\n"
                        + settings + "}\n}\nObjects:  {\n" + objects + "}\nConnections:  {\n" + connections + "}\n")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
    }

    private Model load() {
        return Models.load(bytes(), "fixture.fbx");
    }

    @Test
    void centimetresWithZUpBecomeMetresWithYUp() {
        settings = property("UnitScaleFactor", 1)
                + property("UpAxis", 2)
                + property("FrontAxis", 1)
                + property("FrontAxisSign", -1);
        triangle(node("box", 0, property("Lcl Translation", 0, 0, 100), property("Lcl Scaling", 100, 100, 100)));
        assertVertices(load(), 0, 1, 1, 0, 0, 1, -1, 0, 2, 0);
    }

    @Test
    void aFullTurnBetweenTwoKeysGoesRoundItsPivotWithNoHelperJoint() {
        int door = node("door", 0, property("RotationPivot", 1, 0, 0));
        triangle(door);
        take(door, "Lcl Rotation", "Z", 0, 360, LINEAR, 0);
        Model model = load();
        assertThat(model.skeleton().jointNames()).containsExactly("door");
        assertThat(model.clip("move").duration()).isEqualTo(1);
        assertVertices(model, 0.5, 1, 0, 0, 2, -1, 0, 2, 0, 1);
    }

    @Test
    void rotationOrderAndPreRotation() {
        // Order 5 turns about Z first, then X; the pre-rotation about Y comes last.
        triangle(node(
                "box",
                0,
                property("RotationActive", 1),
                property("RotationOrder", 5),
                property("Lcl Rotation", 90, 0, 90),
                property("PreRotation", 0, 90, 0)));
        assertVertices(load(), 0, 1, 0, 0, 0, 0, 1, 0, -1, 0);
    }

    @ParameterizedTest
    @CsvSource({"0x4, 0, 0.2", "0x2, 0, 0", "0x408, 0, 0.104", "0x408, 2, 0.296", "0x6108, 0, 0.104"})
    void curvesFollowTheirTangents(String flags, float slope, float expected) {
        // At t = 0.2 a Hermite piece from 0 to 1 is 3t² − 2t³ + slope · t(1 − t)(1 − 2t).
        int box = node("box", 0);
        take(box, "Lcl Translation", "X", 0, 1, Integer.decode(flags), slope);
        Model model = load();
        assertThat(model.clip("move").sample(0.2, new Pose(model.skeleton())).modelPosition(0, new Vector3f()).x)
                .isCloseTo(expected, within(1e-6f));
    }

    @Test
    void aGeometricTransformMovesTheMeshButNotTheChildren() {
        int parent = node("parent", 0, property("GeometricTranslation", 5, 0, 0));
        triangle(parent);
        triangle(node("child", parent));
        assertVertices(load(), 0, 6, 0, 0, 5, 1, 0, 5, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1);
    }

    @Test
    void aSkinUsesItsBindMatrixWhereverTheMeshHasMovedSince() {
        int skin = under(
                triangle(node("body", 0, property("Lcl Translation", 50, 0, 0))),
                object("Deformer", "Deformer::", "Skin", "", ""));
        int cluster = under(
                skin,
                object(
                        "Deformer",
                        "SubDeformer::",
                        "Cluster",
                        "",
                        array("Indexes", 0, 1, 2)
                                + array("Weights", 1, 1, 1)
                                + array("Transform", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -2, 0, 1)
                                + array("TransformLink", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 2, 0, 1)));
        under(cluster, node("bone", 0, property("Lcl Translation", 0, 3, 0)));
        assertVertices(load(), 0, 1, 1, 0, 0, 2, 0, 0, 1, 1);
    }

    @Test
    void blendShapesRestAtTheirOwnPercentageAndKeepTheirOrder() {
        int deformer = under(triangle(node("face", 0)), object("Deformer", "Deformer::shapes", "BlendShape", "", ""));
        List<Integer> channels = new ArrayList<>();
        for (String name : List.of("grin", "blink", "frown")) {
            int channel = under(
                    deformer,
                    object(
                            "Deformer",
                            "SubDeformer::shapes." + name,
                            "BlendShapeChannel",
                            "",
                            "DeformPercent: " + 10 * channels.size() + "\n"));
            under(
                    channel,
                    object(
                            "Geometry",
                            "Geometry::" + name,
                            "Shape",
                            "",
                            array("Indexes", channels.size())
                                    + array("Vertices", 10, 0, 0)
                                    + array("Normals", 0, 0, 0)));
            channels.add(channel);
        }
        take(channels.get(0), "DeformPercent", "DeformPercent", 0, 100, LINEAR, 0);
        Model model = load();
        assertThat(model.skeleton().morphNames()).containsExactly("grin", "blink", "frown");
        assertVertices(model, 0.5, 6, 0, 0, 1, 1, 0, 2, 0, 1);
    }

    @Test
    void aMayaJointIgnoresItsParentsScaleAlsoInAChildProcessAndAsGlb(@TempDir Path folder) {
        int parent = node("parent", 0);
        triangle(node(
                "child",
                parent,
                property("InheritType", 2),
                property("Lcl Translation", 1, 0, 0),
                property("Lcl Rotation", 0, 0, 90)));
        take(parent, "Lcl Scaling", "X", 1, 3, CUBIC_USER, 0);
        Models.save(load(), folder.resolve("out.glb"));
        for (Model model : List.of(
                load(),
                Models.load(bytes(), "fixture.fbx", LoadOptions.ISOLATED),
                Models.load(folder.resolve("out.glb")))) {
            assertVertices(model, 0.5, 2, 1, 0, 1, 0, 0, 2, 0, 1);
        }
    }

    @Test
    void aFileCutShortSaysSo() {
        triangle(node("box", 0));
        byte[] whole = bytes();
        assertThatThrownBy(() -> Models.load(Arrays.copyOf(whole, whole.length - 3), "cut.fbx"))
                .hasMessageContaining("the file ends inside a record");
        assertThatThrownBy(() -> Models.load(
                        "Kaydara FBX Binary  \0\u001a\0abcdefgh".getBytes(StandardCharsets.UTF_8), "cut.fbx"))
                .hasMessageContaining("cut short");
    }
}
