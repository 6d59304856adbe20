package versor.model.internal.adapter;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.model.Model;
import versor.model.Models;
import versor.model.Part;
import versor.model.internal.Inside;
import versor.model.internal.gltf.GlbWriter;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/**
 * Writes a model as GLB for an engine to keep within a file of its own, and reads it back with the same skeleton. A model that did
 * not come from glTF would gain nodes and lose its rules for scale, and then no longer match the engine's rig. So each of its joints'
 * names is written with a tag that holds the joint's index and rule.
 */
public final class ModelBytes {
    private static final Pattern TAG = Pattern.compile("(?s)versor:(\\d{1,9}):(FULL|PER_AXIS|IGNORE_PARENT):(.*)");

    private ModelBytes() {}

    /** {@code lost} is told of whatever the file cannot hold. */
    public static byte[] of(Model model, Consumer<String> lost) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GlbWriter.write(Inside.get().original(model) != null ? model : tagged(model), bytes, true, lost);
        return bytes.toByteArray();
    }

    private static Model tagged(Model model) {
        Skeleton old = model.skeleton();
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < old.jointCount(); joint++) {
            String name = "versor:" + joint + ":" + old.scaleInheritance(joint).name() + ":" + old.name(joint);
            builder.addJoint(name, old.parent(joint), old.rest(joint));
        }
        return moved(model, builder, IntStream.range(0, old.jointCount()).toArray());
    }

    public static Model read(byte[] glb, String name) {
        Model model = Models.load(glb, name);
        Skeleton read = model.skeleton();
        // A node that the writer added stands for its parent, which it moves with.
        int[] joints = new int[read.jointCount()];
        Map<Integer, Integer> firsts = new TreeMap<>();
        for (int node = 0; node < joints.length; node++) {
            Matcher tag = TAG.matcher(read.name(node));
            joints[node] = read.parent(node) < 0 ? Skeleton.NO_PARENT : joints[read.parent(node)];
            if (tag.matches()) {
                joints[node] = Integer.parseInt(tag.group(1));
                firsts.putIfAbsent(joints[node], node);
            }
        }
        if (firsts.isEmpty()) {
            return model;
        }
        Skeleton.Builder builder = Skeleton.builder();
        for (int node : firsts.values()) {
            String[] tag = read.name(node).split(":", 4);
            int parent = read.parent(node) < 0 ? Skeleton.NO_PARENT : joints[read.parent(node)];
            builder.addJoint(tag[3], parent, read.rest(node), ScaleInheritance.valueOf(tag[2]));
        }
        return moved(model, builder, joints);
    }

    /** Moves a model onto the builder's joints. {@code joints} gives the new joint for each of its own, or −1. */
    private static Model moved(Model model, Skeleton.Builder builder, int[] joints) {
        Skeleton old = model.skeleton();
        for (int morph = 0; morph < old.morphCount(); morph++) {
            builder.addMorph(old.morphNames().get(morph), joints[old.morphJoint(morph)], old.restMorphWeight(morph));
        }
        Skeleton skeleton = builder.build();
        Map<Skin, Skin> skins = new HashMap<>();
        List<Part> parts = model.parts().stream()
                .map(part -> {
                    SkinnedMesh geometry = part.geometry();
                    Skin skin = skins.computeIfAbsent(geometry.skin(), each -> moved(each, skeleton, joints));
                    SkinnedMesh bound = new SkinnedMesh(geometry.mesh(), skin, geometry.firstMorph());
                    return new Part(part.name(), joints[part.joint()], bound, part.material());
                })
                .toList();
        List<Clip> clips = model.clips().stream()
                .map(clip -> moved(clip, skeleton, joints))
                .toList();
        return new Model(skeleton, parts, clips, model.warnings());
    }

    private static Skin moved(Skin skin, Skeleton skeleton, int[] joints) {
        return new Skin(
                skeleton,
                IntStream.range(0, skin.size())
                        .map(entry -> joints[skin.joint(entry)])
                        .toArray(),
                IntStream.range(0, skin.size())
                        .mapToObj(entry -> skin.inverseBind(entry, new Matrix4f()))
                        .toList());
    }

    private static Clip moved(Clip clip, Skeleton skeleton, int[] joints) {
        List<Track> tracks = clip.tracks().stream()
                .filter(track -> track.channel() == Channel.MORPH_WEIGHT || joints[track.target()] >= 0)
                .map(track -> track.channel() == Channel.MORPH_WEIGHT
                        ? track
                        : new Track(
                                track.channel(),
                                joints[track.target()],
                                track.interpolation(),
                                track.times(),
                                track.values()))
                .toList();
        return new Clip(clip.name(), skeleton, tracks, clip.duration()).withAnnotationsOf(clip);
    }
}
