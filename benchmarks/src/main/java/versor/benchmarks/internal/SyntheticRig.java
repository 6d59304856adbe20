package versor.benchmarks.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A made-up character for timing loads, of the size of a game's: chains of joints with a key on every frame, each inside
 * a skinned tube of quads. Every count grows with the number of chains.
 */
record SyntheticRig(int chains) {
    static final int CHAIN_JOINTS = 8;
    static final int FRAMES = 300;
    static final double FRAME_SECONDS = 1 / 30.0;
    static final int AROUND = 16;
    static final int RINGS = 64;
    static final int POINTS = AROUND * RINGS;

    int joints() {
        return chains * CHAIN_JOINTS;
    }

    /** Returns one axis of a joint's Euler angles in degrees, for every frame. Each swings about once a second. */
    static double[] angles(int joint, int axis) {
        return IntStream.range(0, FRAMES)
                .mapToDouble(frame ->
                        (float) (25 * Math.sin((0.15 + 0.01 * ((joint + 3 * axis) % 11)) * frame + joint)))
                .toArray();
    }

    /** Returns a tube's x, y, z; or its normals. The joints are 1 apart along Y. */
    static double[] tube(boolean normals) {
        return IntStream.range(0, POINTS)
                .boxed()
                .flatMapToDouble(point -> {
                    double angle = 2 * Math.PI * point / AROUND;
                    double radius = normals ? 1 : 0.4 + 0.1 * Math.sin(point);
                    return DoubleStream.of(
                            radius * Math.cos(angle), normals ? 0 : height(point), radius * Math.sin(angle));
                })
                .toArray();
    }

    /** Returns the points of every quad. */
    static int[] quads() {
        return IntStream.range(0, POINTS - AROUND)
                .flatMap(point -> {
                    int next = point - point % AROUND + (point + 1) % AROUND;
                    return IntStream.of(point, point + AROUND, next + AROUND, next);
                })
                .toArray();
    }

    /** Returns how much the nth joint of a chain moves a point. */
    static double weight(int n, int point) {
        return Math.max(0, 1 - Math.abs(height(point) - n));
    }

    private static double height(int point) {
        return (CHAIN_JOINTS - 1.0) * Math.floorDiv(point, AROUND) / (RINGS - 1);
    }

    static String joined(DoubleStream numbers, String separator) {
        return numbers.mapToObj(number ->
                        number == (long) number ? Long.toString((long) number) : Float.toString((float) number))
                .collect(Collectors.joining(separator));
    }

    byte[] bvh() {
        StringBuilder text =
                new StringBuilder("HIERARCHY\nROOT root\n{\nOFFSET 0 0 0\nCHANNELS 3 Xposition Yposition Zposition\n");
        List<double[]> columns = new ArrayList<>(Collections.nCopies(3, new double[FRAMES]));
        for (int joint = 0; joint < joints(); joint++) {
            text.append("JOINT j")
                    .append(joint)
                    .append("\n{\nOFFSET 0 1 0\nCHANNELS 3 Zrotation Yrotation Xrotation\n");
            text.append(joint % CHAIN_JOINTS == CHAIN_JOINTS - 1 ? "}\n".repeat(CHAIN_JOINTS) : "");
            columns.addAll(List.of(angles(joint, 2), angles(joint, 1), angles(joint, 0)));
        }
        text.append("}\nMOTION\nFrames: " + FRAMES + "\nFrame Time: " + FRAME_SECONDS + "\n");
        IntStream.range(0, FRAMES)
                .forEach(frame -> text.append(joined(columns.stream().mapToDouble(column -> column[frame]), " "))
                        .append('\n'));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
