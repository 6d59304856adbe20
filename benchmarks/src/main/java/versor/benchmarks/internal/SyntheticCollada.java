package versor.benchmarks.internal;

import static versor.benchmarks.internal.SyntheticRig.CHAIN_JOINTS;
import static versor.benchmarks.internal.SyntheticRig.FRAMES;
import static versor.benchmarks.internal.SyntheticRig.POINTS;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Writes a {@link SyntheticRig} as Collada, with matrix keys as Blender and Mixamo write them. */
final class SyntheticCollada {
    private SyntheticCollada() {}

    static byte[] of(SyntheticRig rig) {
        return ("<COLLADA version='1.4.1'><library_geometries>%s</library_geometries><library_controllers>%s</library_controllers><library_animations>%s</library_animations>"
                        + "<library_visual_scenes><visual_scene id='scene'>%s</visual_scene></library_visual_scenes><scene><instance_visual_scene url='#scene'/></scene></COLLADA>")
                .formatted(
                        each(rig.chains(), SyntheticCollada::geometry),
                        each(rig.chains(), SyntheticCollada::skin),
                        each(rig.joints(), SyntheticCollada::animation),
                        each(rig.chains(), SyntheticCollada::nodes))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining("\n"));
    }

    private static String spaced(DoubleStream numbers) {
        return SyntheticRig.joined(numbers, " ");
    }

    private static String source(String id, String type, int stride, int rows, String data) {
        String parameters = stride == 3
                ? each(3, axis -> "<param name='" + "XYZ".charAt(axis) + "' type='float'/>")
                : "<param name='P' type='" + type + "'/>";
        return "<source id='%s'><%s id='%1$s-a' count='%d'>%s</%2$s><technique_common><accessor source='#%1$s-a' count='%d' stride='%d'>%s</accessor></technique_common></source>"
                .formatted(
                        id,
                        type.equals("name") ? "Name_array" : "float_array",
                        rows * stride,
                        data,
                        rows,
                        stride,
                        parameters);
    }

    private static String geometry(int chain) {
        int[] quads = SyntheticRig.quads();
        return ("<geometry id='g%d'><mesh>%s%s<vertices id='v%1$d'><input semantic='POSITION' source='#p%1$d'/></vertices><polylist count='%d'>"
                        + "<input semantic='VERTEX' source='#v%1$d' offset='0'/><input semantic='NORMAL' source='#n%1$d' offset='1'/><vcount>%s</vcount><p>%s</p></polylist></mesh></geometry>")
                .formatted(
                        chain,
                        source("p" + chain, "float", 3, POINTS, spaced(Arrays.stream(SyntheticRig.tube(false)))),
                        source("n" + chain, "float", 3, POINTS, spaced(Arrays.stream(SyntheticRig.tube(true)))),
                        quads.length / 4,
                        "4 ".repeat(quads.length / 4),
                        spaced(Arrays.stream(quads)
                                .flatMap(point -> IntStream.of(point, point))
                                .asDoubleStream()));
    }

    private static String skin(int chain) {
        int[] slots = IntStream.range(0, POINTS * CHAIN_JOINTS)
                .filter(slot -> weight(slot) > 0)
                .toArray();
        int[] counts = new int[POINTS];
        Arrays.stream(slots).forEach(slot -> counts[slot / CHAIN_JOINTS]++);
        return ("<controller id='c%d'><skin source='#g%1$d'>%s%s%s<joints><input semantic='JOINT' source='#s%1$d'/><input semantic='INV_BIND_MATRIX' source='#b%1$d'/></joints>"
                        + "<vertex_weights count='%d'><input semantic='JOINT' source='#s%1$d' offset='0'/><input semantic='WEIGHT' source='#w%1$d' offset='1'/><vcount>%s</vcount><v>%s</v></vertex_weights></skin></controller>")
                .formatted(
                        chain,
                        source(
                                "s" + chain,
                                "name",
                                1,
                                CHAIN_JOINTS,
                                each(CHAIN_JOINTS, n -> "j" + (chain * CHAIN_JOINTS + n))),
                        source(
                                "b" + chain,
                                "float4x4",
                                16,
                                CHAIN_JOINTS,
                                each(CHAIN_JOINTS, n -> rows(new Matrix4d().translation(0, -n, 0)))),
                        source(
                                "w" + chain,
                                "float",
                                1,
                                slots.length,
                                spaced(Arrays.stream(slots).mapToDouble(SyntheticCollada::weight))),
                        POINTS,
                        spaced(Arrays.stream(counts).asDoubleStream()),
                        each(slots.length, i -> slots[i] % CHAIN_JOINTS + " " + i));
    }

    private static double weight(int slot) {
        return SyntheticRig.weight(slot % CHAIN_JOINTS, slot / CHAIN_JOINTS);
    }

    private static String animation(int joint) {
        List<double[]> degrees = IntStream.range(0, 3)
                .mapToObj(axis -> SyntheticRig.angles(joint, axis))
                .toList();
        String matrices = each(
                FRAMES,
                frame -> rows(new Matrix4d()
                        .translation(0, 1, 0)
                        .rotateZYX(
                                Math.toRadians(degrees.get(2)[frame]),
                                Math.toRadians(degrees.get(1)[frame]),
                                Math.toRadians(degrees.get(0)[frame]))));
        return ("<animation id='a%d'>%s%s%s<sampler id='k%1$d'><input semantic='INPUT' source='#t%1$d'/><input semantic='OUTPUT' source='#o%1$d'/><input semantic='INTERPOLATION' source='#i%1$d'/></sampler>"
                        + "<channel source='#k%1$d' target='j%1$d/m'/></animation>")
                .formatted(
                        joint,
                        source(
                                "t" + joint,
                                "float",
                                1,
                                FRAMES,
                                spaced(IntStream.range(0, FRAMES)
                                        .mapToDouble(frame -> frame * SyntheticRig.FRAME_SECONDS))),
                        source("o" + joint, "float4x4", 16, FRAMES, matrices),
                        source("i" + joint, "name", 1, FRAMES, "LINEAR ".repeat(FRAMES)));
    }

    private static String nodes(int chain) {
        return each(
                        CHAIN_JOINTS,
                        n -> "<node id='j%d' sid='j%1$d' type='JOINT'><matrix sid='m'>%s</matrix>"
                                .formatted(chain * CHAIN_JOINTS + n, rows(new Matrix4d().translation(0, 1, 0))))
                + "</node>".repeat(CHAIN_JOINTS)
                + "<node id='m%d'><instance_controller url='#c%1$d'><skeleton>#j%d</skeleton></instance_controller></node>"
                        .formatted(chain, chain * CHAIN_JOINTS);
    }

    private static String rows(Matrix4d matrix) {
        return spaced(Arrays.stream(matrix.transpose().get(new double[16])));
    }
}
