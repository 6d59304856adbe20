package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import versor.model.internal.mesh.Shape;

/** A percentage that drives one shape, or fades through several in-between shapes as it rises. */
final class BlendChannel {
    /** The object and property that hold the percentage. */
    final FbxObject owner;

    final String property;
    final List<String> names;

    private final List<Element> shapes;
    private final double restPercent;

    /** The percentage at which each shape is complete. */
    private final double[] peaks;

    /** The peaks and zero, ascending. */
    private final double[] knots;

    /** For each moved point, how much of its offset applies, in percent; or empty. */
    private final double[] mask;

    private BlendChannel(
            FbxObject owner, String property, List<String> names, List<Element> shapes, boolean fromBlender) {
        this.owner = owner;
        this.property = property;
        this.names = names;
        this.shapes = shapes;
        restPercent = owner.properties().states(property)
                ? owner.properties().number(property, 0)
                : owner.element.child("DeformPercent").number(0, 0);
        // Blender uses FullWeights for something else: how much a vertex group lets each point move.
        double[] stated = owner.element.child("FullWeights").doubles();
        mask = fromBlender ? stated : new double[0];
        peaks = IntStream.range(0, shapes.size())
                .mapToDouble(i -> !fromBlender && stated.length >= shapes.size() && stated[i] != 0
                        ? stated[i]
                        : 100.0 * (i + 1) / shapes.size())
                .toArray();
        knots = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(peaks))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns a geometry's channels in the file's order. Up to version 7100, shapes are records of the geometry itself. */
    static List<BlendChannel> of(FbxObject geometry, boolean fromBlender) {
        List<BlendChannel> channels = new ArrayList<>();
        for (Element shape : geometry.element.all("Shape")) {
            channels.add(new BlendChannel(geometry, shape.text(0), List.of(shape.text(0)), List.of(shape), false));
        }
        for (FbxObject deformer : geometry.sources("Deformer", "BlendShape")) {
            for (FbxObject channel : deformer.sources("Deformer")) {
                List<FbxObject> stages = channel.sources("Geometry");
                List<String> names =
                        new ArrayList<>(stages.stream().map(stage -> stage.name).toList());
                if (!stages.isEmpty()) {
                    // Maya writes channels as "deformer.target".
                    names.set(names.size() - 1, channel.name.replaceFirst("^.*\\.(?=\\D[^.]+$)", ""));
                    channels.add(new BlendChannel(
                            channel,
                            "DeformPercent",
                            names,
                            stages.stream().map(stage -> stage.element).toList(),
                            fromBlender));
                }
            }
        }
        return channels;
    }

    List<Shape> shapes(Space space) {
        return shapes.stream()
                .map(shape -> new Shape(
                        shape.child("Indexes").integers(),
                        masked(shape.child("Vertices").floats(space.metresPerUnit)),
                        masked(shape.child("Normals").floats(1))))
                .toList();
    }

    private float[] masked(float[] offsets) {
        for (int i = 0; offsets.length == 3 * mask.length && i < offsets.length; i++) {
            offsets[i] = (float) (offsets[i] * mask[i / 3] / 100);
        }
        return offsets;
    }

    float restWeight(int stage) {
        return (float) weight(stage, restPercent);
    }

    /** The two shapes on either side of the percentage share the weight; beyond the last, their line goes on. */
    double weight(int stage, double percent) {
        int found = Arrays.binarySearch(knots, percent);
        int upper = Math.max(1, Math.min(knots.length - 1, found < 0 ? -found - 1 : found));
        double t = (percent - knots[upper - 1]) / (knots[upper] - knots[upper - 1]);
        return peaks[stage] == knots[upper] ? t : peaks[stage] == knots[upper - 1] ? 1 - t : 0;
    }
}
