package versor.model.internal.collada;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.model.Part;
import versor.model.internal.Fault;
import versor.model.internal.keys.ClipBaker;
import versor.model.internal.keys.Curve;
import versor.model.internal.keys.Dependence;
import versor.model.internal.keys.Tolerances;
import versor.skeleton.Skeleton;

/** Reads the file's clips with their names and ranges; or, if it has none, all its animations as one timeline. */
final class ClipReader {
    private final Document document;
    private final SceneTree tree;
    private final List<MeshInstance> meshes;
    private final Skeleton skeleton;
    private final Tolerances tolerances;

    /** Clips are often ranges of the same animations. */
    private final Map<List<Xml>, Timeline> timelines = new LinkedHashMap<>();

    ClipReader(Document document, SceneTree tree, List<MeshInstance> meshes, Skeleton skeleton, List<Part> parts) {
        this.document = document;
        this.tree = tree;
        this.meshes = meshes;
        this.skeleton = skeleton;
        tolerances = new Tolerances(skeleton, parts);
    }

    List<Clip> read() {
        List<Xml> everything = channels(document.library("animations", "animation"));
        List<Clip> clips = new ArrayList<>();
        List<Xml> listed = document.library("animation_clips", "animation_clip");
        for (Xml clip : listed) {
            List<Xml> own = channels(clip.all("instance_animation").stream()
                    .map(instance -> document.follow(instance, "url", "animation"))
                    .toList());
            // A clip that names no animation can only mean a range of them all.
            Timeline timeline = timeline(clip.child("instance_animation").exists() ? own : everything);
            double start = clip.number("start", 0);
            double end = clip.number("end", start);
            clips.add(bake(clip.label(), timeline, start, end > start ? end : Math.max(start, timeline.lastTime))
                    .clip());
        }
        if (listed.isEmpty()) {
            Timeline timeline = timeline(everything);
            ClipBaker baker = bake("animation", timeline, timeline.firstTime, timeline.lastTime);
            if (!baker.isEmpty()) {
                clips.add(baker.clip());
            }
        }
        if (timelines.keySet().stream().flatMap(List::stream).distinct().count() < everything.size()) {
            document.source.warn("Animations that belong to no clip were left out");
        }
        timelines.values().forEach(Timeline::warnOfUnread);
        return clips;
    }

    private List<Xml> channels(List<Xml> animations) {
        Set<Xml> channels = new LinkedHashSet<>();
        for (Xml top : animations) {
            for (Xml animation : top.subtree(child -> child.name.equals("animation"))) {
                document.source.reserve(20L * (1 + animation.children.size()));
                channels.addAll(animation.all("channel"));
            }
        }
        return List.copyOf(channels);
    }

    private Timeline timeline(List<Xml> channels) {
        return timelines.computeIfAbsent(
                channels, unused -> Fault.at("its animation", () -> new Timeline(channels, document)));
    }

    private ClipBaker bake(String name, Timeline timeline, double start, double end) {
        ClipBaker baker = new ClipBaker(name, start, end, skeleton, tolerances, document.source);
        for (int joint = 1; joint < tree.nodes.size(); joint++) {
            Xml node = tree.nodes.get(joint);
            if (node.children.stream().anyMatch(timeline::drives)) {
                new NodeTransform(node, timeline, document.source).bake(joint, baker);
            }
        }
        for (MeshInstance mesh : meshes) {
            Timeline.Drive drive = timeline.drive(mesh.morph().weights.element);
            for (int target = 0; drive != null && target < mesh.morph().targets.size(); target++) {
                Curve curve = drive.curves.get(target);
                if (curve != null) {
                    baker.add(
                            Channel.MORPH_WEIGHT,
                            mesh.firstMorph() + target,
                            List.of(curve),
                            Dependence.ANY,
                            (time, dest) -> dest[0] = curve.at(time));
                }
            }
        }
        return baker;
    }
}
