package versor.model;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes FBX 7 fixtures by hand. Text is written with single quotes. */
final class Fbx {
    static final long SECOND = 46_186_158_000L;
    static final int LINEAR = 0x4;
    static final int CUBIC_USER = 0x408;

    String header = "";
    String settings = property("UnitScaleFactor", 100);

    private final StringBuilder objects = new StringBuilder();
    private final StringBuilder connections = new StringBuilder();
    private int nextId = 100;

    static String property(String name, Object... values) {
        return "P: '%s', '', '', '',%s\n".formatted(name, list(values));
    }

    static String array(String name, Object... values) {
        return "%s: *%d {\na: %s\n}\n".formatted(name, values.length, list(values));
    }

    static String translation(String name, double x, double y, double z) {
        return array(name, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1);
    }

    private static String list(Object... values) {
        return Arrays.stream(values).map(Object::toString).collect(Collectors.joining(","));
    }

    int object(String type, String name, String kind, String properties, String body) {
        objects.append("%s: %d, '%s', '%s' {\nProperties70:  {\n%s}\n%s}\n"
                .formatted(type, nextId, name, kind, properties, body));
        return nextId++;
    }

    int under(int parent, int child) {
        connections.append("C: 'OO',%d,%d\n".formatted(child, parent));
        return child;
    }

    int into(int target, String property, int child) {
        connections.append("C: 'OP',%d,%d, '%s'\n".formatted(child, target, property));
        return child;
    }

    int node(String name, int parent, String... properties) {
        return under(parent, object("Model", "Model::" + name, "Mesh", String.join("", properties), "Version: 232\n"));
    }

    /** The corners (1, 0, 0), (0, 1, 0) and (0, 0, 1). */
    int triangle(int node, String... layers) {
        return under(
                node,
                object(
                        "Geometry",
                        "Geometry::",
                        "Mesh",
                        "",
                        array("Vertices", 1, 0, 0, 0, 1, 0, 0, 0, 1)
                                + array("PolygonVertexIndex", 0, 1, -3)
                                + String.join("", layers)));
    }

    /** Binds a triangle wholly to one bone. */
    void bind(int geometry, int bone, String matrices) {
        int skin = under(geometry, object("Deformer", "Deformer::", "Skin", "", ""));
        under(
                under(
                        skin,
                        object(
                                "Deformer",
                                "SubDeformer::",
                                "Cluster",
                                "",
                                array("Indexes", 0, 1, 2) + array("Weights", 1, 1, 1) + matrices)),
                bone);
    }

    int channel(int geometry, String name, String body) {
        int deformer = under(geometry, object("Deformer", "Deformer::shapes", "BlendShape", "", ""));
        return under(deformer, object("Deformer", "SubDeformer::shapes." + name, "BlendShapeChannel", "", body));
    }

    void shape(int channel, String name, int vertex, double x, double y) {
        under(
                channel,
                object(
                        "Geometry",
                        "Geometry::" + name,
                        "Shape",
                        "",
                        array("Indexes", vertex) + array("Vertices", x, y, 0)));
    }

    /** A take called "move" that starts at second 1 of the file's clock. */
    int stack(int seconds) {
        return object(
                "AnimationStack",
                "AnimStack::move",
                "",
                property("LocalStart", SECOND) + property("LocalStop", (1 + seconds) * SECOND),
                "");
    }

    int layer(int stack, String... properties) {
        return under(stack, object("AnimationLayer", "AnimLayer::", "", String.join("", properties), ""));
    }

    /** Keys a second apart from second 1, which share their flags and four floats. */
    static String keys(int flags, float[] data, Object... values) {
        return array(
                        "KeyTime",
                        IntStream.rangeClosed(1, values.length)
                                .mapToObj(key -> key * SECOND)
                                .toArray())
                + array("KeyValueFloat", values)
                + array("KeyAttrFlags", flags)
                + array(
                        "KeyAttrDataFloat",
                        IntStream.range(0, 4)
                                .mapToObj(i -> Float.floatToIntBits(i < data.length ? data[i] : 0))
                                .toArray())
                + array("KeyAttrRefCount", values.length);
    }

    static String line(Object... values) {
        return keys(LINEAR, new float[0], values);
    }

    void drive(int layer, int target, String property, String component, String keys) {
        int node = into(target, property, under(layer, object("AnimationCurveNode", "AnimCurveNode::", "", "", "")));
        into(node, "d|" + component, object("AnimationCurve", "AnimCurve::", "", "", keys));
    }

    /** A take of one second with one curve. */
    void take(int target, String property, String component, String keys) {
        drive(layer(stack(1)), target, property, component, keys);
    }

    String text() {
        return ("; FBX 7.4.0 project file\nFBXHeaderExtension:  {\nFBXHeaderVersion: 1003\n" + header
                        + "}\nGlobalSettings:  {\nProperties70:  {\n" + settings + "}\n}\nObjects:  {\n" + objects
                        + "}\nConnections:  {\n" + connections + "}\n")
                .replace('\'', '"');
    }

    static Model load(String text) {
        return Models.load(text.getBytes(StandardCharsets.UTF_8), "fixture.fbx");
    }

    Model load() {
        return load(text());
    }

    /** A skinned, morphed and layered triangle; half a second in, it is at {@link #BUSY_VERTICES}. */
    static String busy() {
        Fbx fbx = new Fbx();
        int bone = fbx.node("bone", fbx.node("root", 0), property("RotationPivot", 0, 0, 1));
        int geometry = fbx.triangle(
                fbx.node("body", 0),
                "LayerElementUV: 0 {\nMappingInformationType: 'ByVertice'\n" + array("UV", 0, 0, 1, 0, 0, 1) + "}\n");
        fbx.bind(geometry, bone, translation("Transform", 0, 0, 0));
        int channel = fbx.channel(geometry, "grin", "");
        fbx.shape(channel, "grin", 0, 2, 0);
        int stack = fbx.stack(1);
        int base = fbx.layer(stack);
        fbx.drive(base, channel, "DeformPercent", "DeformPercent", line(0, 100));
        fbx.drive(base, bone, "Lcl Rotation", "Z", keys(CUBIC_USER, new float[] {50, 50}, 0, 180));
        fbx.drive(
                fbx.layer(stack),
                bone,
                "Lcl Translation",
                "X",
                line(0, 10) + "Post-Extrapolation: {\nType: R\nRepetition: -1\n}\n");
        return fbx.text();
    }

    static final float[] BUSY_VERTICES = {5, 2, 0, 4, 0, 0, 5, 0, 1};

    /** The same motion in version 6100, but for the layer. */
    static final String OLD = """
            ; FBX 6.1.0 project file
            Objects: {
            Model: 'Model::body', 'Mesh' {
            Properties60: {
            Property: 'grin', 'Number', 'A',0
            }
            Vertices: 1,0,0,0,1,0
            ,0,0,1
            PolygonVertexIndex: 0,1,-3
            Shape: 'grin' {
            Indexes: 0
            Vertices: 2,0,0
            }
            }
            Model: 'Model::bone', 'Limb' {
            }
            Deformer: 'Deformer::skin', 'Skin' {
            }
            Deformer: 'SubDeformer::bone', 'Cluster' {
            Indexes: 0,1,2
            Weights: 1,1,1
            }
            GlobalSettings: {
            Properties60: {
            Property: 'UnitScaleFactor', 'double', '',100
            }
            }
            }
            Connections: {
            Connect: 'OO', 'Model::body', 'Model::Scene'
            Connect: 'OO', 'Deformer::skin', 'Model::body'
            Connect: 'OO', 'SubDeformer::bone', 'Deformer::skin'
            Connect: 'OO', 'Model::bone', 'SubDeformer::bone'
            }
            Takes: {
            Take: 'move' {
            LocalTime: 0,46186158000
            Model: 'Model::body' {
            Channel: 'grin' {
            KeyCount: 2
            Key: 0,0,L,46186158000,100,L
            }
            }
            Model: 'Model::bone' {
            Channel: 'Transform' {
            Channel: 'T' {
            Channel: 'X' {
            Default: 5
            }
            }
            Channel: 'R' {
            Channel: 'Z' {
            KeyCount: 3
            Key: 0,0,U,s,50,50,a,0.25,0.25,46186158000,180,C,n,92372316000,0,U,a,n
            }
            }
            }
            }
            }
            }
            """.replace('\'', '"');
}
