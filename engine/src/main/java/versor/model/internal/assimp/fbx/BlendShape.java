package versor.model.internal.assimp.fbx;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector3f;
import versor.internal.Checks;

/** One target of a blend channel. A channel with in-between shapes fades from each to the next as its percentage rises. */
public final class BlendShape {
    final FbxObject channel;
    private final int stage;
    private final List<FbxObject> stages;

    private final FbxObject geometry;

    /** Blender uses a channel's FullWeights for something else: how much a vertex group lets each vertex move. */
    private final boolean fromBlender;

    BlendShape(FbxObject geometry, FbxObject channel, int stage, boolean fromBlender) {
        this.geometry = geometry;
        this.fromBlender = fromBlender;
        this.channel = channel;
        this.stage = stage;
        stages = channel.sources("Geometry");
    }

    /** Maya writes channels as "deformer.target". */
    public String name() {
        return stage == stages.size() - 1
                ? channel.name.replaceFirst("^.*\\.(?=\\D[^.]+$)", "")
                : stages.get(stage).name;
    }

    /** Returns the names that Assimp may have given this target, likeliest first. */
    public List<String> importedNames() {
        String shape = stages.get(stage).name;
        return List.of(channel.name + "." + shape, shape, channel.name);
    }

    /** Scales the target's offsets, in place, by its vertex group. Assimp keeps no vertex numbers, so positions stand in. */
    public void mask(float[] positions, float[] offsets) {
        double[] percents = channel.element.child("FullWeights").doubles();
        long[] moved = stages.get(stage).element.child("Indexes").longs();
        if (!fromBlender
                || percents.length != moved.length
                || Arrays.stream(percents).allMatch(percent -> percent == 100)) {
            return;
        }
        double[] points = geometry.element.child("Vertices").doubles();
        Map<Vector3f, Double> shares = new HashMap<>();
        for (int i = 0; i < moved.length; i++) {
            int at = 3 * Checks.index((int) moved[i], points.length / 3, "vertex");
            shares.put(new Vector3f().set(points[at], points[at + 1], points[at + 2]), percents[i] / 100);
        }
        for (int i = 0; i < offsets.length; i++) {
            int at = i - i % 3;
            offsets[i] = (float) (offsets[i]
                    * shares.getOrDefault(new Vector3f(positions[at], positions[at + 1], positions[at + 2]), 1.0));
        }
    }

    public float restWeight() {
        return weightAt(channel.number(
                "DeformPercent",
                channel.element.child("DeformPercent").number(0, 0).doubleValue()));
    }

    float weightAt(double percent) {
        double[] stated = fromBlender
                ? new double[0]
                : channel.element.child("FullWeights").doubles();
        IntToDoubleFunction peak = i -> i < 0
                ? 0
                : stated.length == stages.size() && stated[i] > 0 ? stated[i] : 100.0 * (i + 1) / stages.size();
        int upper = 0;
        while (upper < stages.size() - 1 && percent > peak.applyAsDouble(upper)) {
            upper++;
        }
        double t =
                (percent - peak.applyAsDouble(upper - 1)) / (peak.applyAsDouble(upper) - peak.applyAsDouble(upper - 1));
        return (float) (stage == upper ? t : stage == upper - 1 ? 1 - t : 0);
    }
}
