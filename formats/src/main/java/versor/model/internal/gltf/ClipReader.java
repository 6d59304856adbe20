package versor.model.internal.gltf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.model.internal.Fault;
import versor.model.internal.Source;

/** Reads animations. Channels find their joints by node index, so names may be empty or repeated. */
final class ClipReader {
    private static final Map<String, Channel> CHANNELS = Map.of(
            "translation",
            Channel.TRANSLATION,
            "rotation",
            Channel.ROTATION,
            "scale",
            Channel.SCALE,
            "weights",
            Channel.MORPH_WEIGHT);

    private final Json root;
    private final Nodes nodes;
    private final Accessors accessors;
    private final Source source;

    ClipReader(Json root, Nodes nodes, Accessors accessors, Source source) {
        this.root = root;
        this.nodes = nodes;
        this.accessors = accessors;
        this.source = source;
    }

    List<Clip> read() {
        return root.get("animations").items().stream().map(this::clip).toList();
    }

    private Clip clip(Json animation) {
        source.reserveClip(nodes.skeleton);
        String name = animation.get("name").text("");
        String label = name.isEmpty() ? animation.place() : "Clip \"" + name + "\"";
        List<Track> tracks = new ArrayList<>();
        Set<List<Object>> animated = new HashSet<>();
        for (Json channel : animation.get("channels").items()) {
            Json target = channel.get("target");
            Channel kind = CHANNELS.get(target.get("path").text());
            if (kind == null || !target.get("node").exists()) {
                source.warn(label + " has channels that move no node; they were left out");
                continue;
            }
            int node = target.get("node").indexInto(root.get("nodes"));
            if (nodes.joint(node) == Nodes.ABSENT) {
                source.warn(label + " has channels for nodes outside the scene; they were left out");
            } else if (kind == Channel.MORPH_WEIGHT && nodes.morphCount(node) == 0) {
                source.warn(label + " has morph weights for a node without morph targets; they were left out");
            } else if (!animated.add(List.of(node, kind))) {
                source.warn(label + " animates a node's property twice; the first channel was used");
            } else {
                Json sampler = channel.get("sampler").in(animation.get("samplers"));
                tracks.addAll(Fault.at(sampler.place(), () -> tracks(sampler, kind, node)));
            }
        }
        return new Clip(name, nodes.skeleton, tracks);
    }

    private List<Track> tracks(Json sampler, Channel channel, int node) {
        Json mode = sampler.get("interpolation");
        Interpolation interpolation = switch (mode.text("LINEAR")) {
            case "STEP" -> Interpolation.STEP;
            case "LINEAR" -> Interpolation.LINEAR;
            case "CUBICSPLINE" -> Interpolation.CUBIC_SPLINE;
            default -> throw mode.fault("must be STEP, LINEAR or CUBICSPLINE");
        };
        float[] times = accessors.floats(sampler.get("input"), 1);
        float[] values = accessors.floats(sampler.get("output"), channel.components());
        if (channel != Channel.MORPH_WEIGHT) {
            return List.of(new Track(channel, nodes.joint(node), interpolation, times, values));
        }
        int morphs = nodes.morphCount(node);
        if (values.length % morphs != 0) {
            throw sampler.fault(
                    "has " + values.length + " weights, which do not divide among " + morphs + " morph targets");
        }
        List<Track> tracks = new ArrayList<>();
        for (int morph = 0; morph < morphs; morph++) {
            float[] own = new float[values.length / morphs];
            for (int i = 0; i < own.length; i++) {
                own[i] = values[i * morphs + morph];
            }
            tracks.add(new Track(channel, nodes.firstMorph(node) + morph, interpolation, times, own));
        }
        return tracks;
    }
}
