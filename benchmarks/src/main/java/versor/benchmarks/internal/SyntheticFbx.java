package versor.benchmarks.internal;

import static versor.benchmarks.internal.SyntheticRig.CHAIN_JOINTS;
import static versor.benchmarks.internal.SyntheticRig.FRAMES;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Writes a {@link SyntheticRig} as binary FBX 7400, with deflated arrays. */
final class SyntheticFbx {
    private static final long TICKS_PER_FRAME = 46_186_158_000L / 30;
    private static final int LINEAR = 4;

    private final ByteBuffer out;
    private final List<Runnable> connections = new ArrayList<>();
    private long lastId;

    private SyntheticFbx(SyntheticRig rig) {
        out = ByteBuffer.allocate(rig.chains() << 19).order(ByteOrder.LITTLE_ENDIAN);
        out.put("Kaydara FBX Binary  \0\u001a\0".getBytes(StandardCharsets.US_ASCII))
                .putInt(7400);
        record("FBXHeaderExtension", () -> leaf("FBXVersion", 7400));
        record(
                "GlobalSettings",
                () -> record("Properties70", () -> leaf("P", "UnitScaleFactor", "double", "", "", 100.0)));
        record("Objects", () -> {
            long stack = object(
                    "AnimationStack",
                    "move",
                    "",
                    0,
                    "",
                    () -> record(
                            "Properties70",
                            () -> leaf("P", "LocalStop", "KTime", "", "", (FRAMES - 1) * TICKS_PER_FRAME)));
            long layer = object("AnimationLayer", "", "", stack, "", () -> leaf("Version", 100));
            IntStream.range(0, rig.chains()).forEach(chain -> addChain(chain, layer));
        });
        record("Connections", () -> connections.forEach(Runnable::run));
        out.put(new byte[200]);
    }

    static byte[] of(SyntheticRig rig) {
        ByteBuffer out = new SyntheticFbx(rig).out;
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return bytes;
    }

    private void addChain(int chain, long layer) {
        long geometry = object(
                "Geometry",
                "",
                "Mesh",
                object("Model", "m" + chain, "Mesh", 0, "", () -> leaf("Version", 232)),
                "",
                this::addTube);
        long skin = object("Deformer", "", "Skin", geometry, "", () -> leaf("Version", 101));
        long parent = 0;
        for (int n = 0; n < CHAIN_JOINTS; n++) {
            int joint = chain * CHAIN_JOINTS + n;
            parent = object(
                    "Model",
                    "j" + joint,
                    "LimbNode",
                    parent,
                    "",
                    () -> record(
                            "Properties70",
                            () -> leaf("P", "Lcl Translation", "Lcl Translation", "", "A", 0.0, 1.0, 0.0)));
            connect(parent, object("Deformer", "", "Cluster", skin, "", () -> addCluster(joint % CHAIN_JOINTS)), "");
            long node = object("AnimationCurveNode", "R", "", layer, "", () -> leaf("Version", 100));
            connect(node, parent, "Lcl Rotation");
            IntStream.range(0, 3)
                    .forEach(axis -> object(
                            "AnimationCurve", "", "", node, "d|" + "XYZ".charAt(axis), () -> addCurve(joint, axis)));
        }
    }

    private void addTube() {
        int[] quads = SyntheticRig.quads();
        double[] normals = SyntheticRig.tube(true);
        array("Vertices", 'd', Arrays.stream(SyntheticRig.tube(false)));
        array(
                "PolygonVertexIndex",
                'i',
                IntStream.range(0, quads.length).mapToDouble(i -> i % 4 == 3 ? ~quads[i] : quads[i]));
        record(
                "LayerElementNormal",
                () -> {
                    leaf("MappingInformationType", "ByPolygonVertex");
                    leaf("ReferenceInformationType", "Direct");
                    array(
                            "Normals",
                            'd',
                            IntStream.range(0, 3 * quads.length).mapToDouble(i -> normals[3 * quads[i / 3] + i % 3]));
                },
                0);
        record(
                "Layer",
                () -> record("LayerElement", () -> {
                    leaf("Type", "LayerElementNormal");
                    leaf("TypedIndex", 0);
                }),
                0);
    }

    private void addCluster(int n) {
        int[] points = IntStream.range(0, SyntheticRig.POINTS)
                .filter(point -> SyntheticRig.weight(n, point) > 0)
                .toArray();
        array("Indexes", 'i', Arrays.stream(points).asDoubleStream());
        array("Weights", 'd', Arrays.stream(points).mapToDouble(point -> SyntheticRig.weight(n, point)));
        array(
                "Transform",
                'd',
                Arrays.stream(new Matrix4d().translation(0, -n, 0).get(new double[16])));
        array(
                "TransformLink",
                'd',
                Arrays.stream(new Matrix4d().translation(0, n, 0).get(new double[16])));
    }

    private void addCurve(int joint, int axis) {
        array("KeyTime", 'l', IntStream.range(0, FRAMES).mapToDouble(frame -> (double) (frame * TICKS_PER_FRAME)));
        array("KeyValueFloat", 'f', Arrays.stream(SyntheticRig.angles(joint, axis)));
        array("KeyAttrFlags", 'i', DoubleStream.of(LINEAR));
        array("KeyAttrDataFloat", 'f', DoubleStream.of(0, 0, 0, 0));
        array("KeyAttrRefCount", 'i', DoubleStream.of(FRAMES));
    }

    private long object(String type, String name, String kind, long target, String property, Runnable body) {
        long id = ++lastId;
        record(type, body, id, name + "\0\1" + type, kind);
        if (!type.equals("AnimationStack")) {
            connect(id, target, property);
        }
        return id;
    }

    private void connect(long from, long to, String property) {
        connections.add(
                property.isEmpty() ? () -> leaf("C", "OO", from, to) : () -> leaf("C", "OP", from, to, property));
    }

    private void array(String name, char type, DoubleStream values) {
        double[] numbers = values.toArray();
        ByteBuffer plain = ByteBuffer.allocate(8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double number : numbers) {
            switch (type) {
                case 'd' -> plain.putDouble(number);
                case 'f' -> plain.putFloat((float) number);
                case 'l' -> plain.putLong((long) number);
                default -> plain.putInt((int) number);
            }
        }
        Deflater deflater = new Deflater();
        deflater.setInput(plain.flip());
        deflater.finish();
        ByteBuffer stored = ByteBuffer.allocate(100 + 2 * plain.limit())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) type)
                .putInt(numbers.length)
                .putInt(1)
                .putInt(0);
        stored.putInt(9, deflater.deflate(stored));
        deflater.end();
        leaf(name, stored.flip());
    }

    private void leaf(String name, Object... values) {
        record(name, null, values);
    }

    private void record(String name, @Nullable Runnable children, Object... values) {
        int start = out.position();
        out.putInt(0)
                .putInt(values.length)
                .putInt(0)
                .put((byte) name.length())
                .put(name.getBytes(StandardCharsets.US_ASCII));
        int first = out.position();
        for (Object value : values) {
            if (value instanceof String text) {
                out.put((byte) 'S').putInt(text.length()).put(text.getBytes(StandardCharsets.US_ASCII));
            } else if (value instanceof Integer number) {
                out.put((byte) 'I').putInt(number);
            } else if (value instanceof Long number) {
                out.put((byte) 'L').putLong(number);
            } else if (value instanceof Double number) {
                out.put((byte) 'D').putDouble(number);
            } else {
                out.put((ByteBuffer) value);
            }
        }
        out.putInt(start + 8, out.position() - first);
        if (children != null) {
            children.run();
            out.put(new byte[13]);
        }
        out.putInt(start, out.position());
    }
}
