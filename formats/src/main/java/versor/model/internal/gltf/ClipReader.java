package versor.model.internal.gltf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.json.Json;

/** Reads animations. Channels find their joints by node index, so names may be empty or repeated. */
final class ClipReader {
    static final String POINTER = "KHR_animation_pointer";

    /** What a channel moves; {@code morph} is one of the node's, or {@link #ALL}. */
    private record Target(int node, Channel channel, int morph) {}

    private static final int ALL = -1;
    static final Pattern NODE_POINTER =
            Pattern.compile("/nodes/(\\d{1,9})/(?:(translation|rotation|scale|weights)|weights/(\\d{1,9}))");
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
    private final BufferViews views;
    private final Source source;

    ClipReader(Json root, Nodes nodes, Accessors accessors, BufferViews views, Source source) {
        this.views = views;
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
        Json compressed = animation.extension(CompressedClips.EXTENSION);
        if (compressed.exists()) {
            return AnnotationExtras.read(
                    CompressedClips.read(name, compressed, root.get("nodes").size(), nodes, views, source),
                    animation,
                    source);
        }
        String label = name.isEmpty() ? animation.place() : "Clip \"" + name + "\"";
        List<Track> tracks = new ArrayList<>();
        Set<List<Object>> animated = new HashSet<>();
        for (Json channel : animation.get("channels").items()) {
            Target target = target(channel.get("target"));
            if (target == null) {
                source.warn(label + " has channels that move no node; they were left out");
            } else if (nodes.joint(target.node()) == Nodes.ABSENT) {
                source.warn(label + " has channels for nodes outside the scene; they were left out");
            } else if (target.channel() == Channel.MORPH_WEIGHT
                    && nodes.morphCount(target.node()) <= Math.max(0, target.morph())) {
                source.warn(label + " has morph weights for a node without those morph targets; they were left out");
            } else {
                Json sampler = channel.get("sampler").in(animation.get("samplers"));
                for (Track track : Fault.at(sampler.place(), () -> tracks(sampler, target))) {
                    if (animated.add(List.of(track.target(), track.channel()))) {
                        tracks.add(track);
                    } else {
                        source.warn(label + " animates a node's property twice; the first channel was used");
                    }
                }
            }
        }
        return AnnotationExtras.read(new Clip(name, nodes.skeleton, tracks), animation, source);
    }

    private @Nullable Target target(Json target) {
        Json pointer = target.extension(POINTER).get("pointer");
        Matcher path = NODE_POINTER.matcher(pointer.text(""));
        if (path.matches()) {
            int node = Integer.parseInt(path.group(1));
            if (node >= root.get("nodes").size()) {
                throw pointer.fault(
                        "names node " + node + " of " + root.get("nodes").size());
            }
            return new Target(
                    node,
                    CHANNELS.getOrDefault(String.valueOf(path.group(2)), Channel.MORPH_WEIGHT),
                    path.group(3) == null ? ALL : Integer.parseInt(path.group(3)));
        }
        Channel channel = CHANNELS.get(target.get("path").text());
        return channel == null || !target.get("node").exists()
                ? null
                : new Target(target.get("node").indexInto(root.get("nodes")), channel, ALL);
    }

    private List<Track> tracks(Json sampler, Target target) {
        int node = target.node();
        Channel channel = target.channel();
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
        if (target.morph() != ALL) {
            return List.of(new Track(channel, nodes.firstMorph(node) + target.morph(), interpolation, times, values));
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
