package versor.model.internal.gltf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.Keys;
import versor.clip.internal.TransformKeys;
import versor.model.Model;
import versor.model.Part;
import versor.skeleton.Pose;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/**
 * Rewrites a model for glTF, where every joint inherits its parent's scale in full. A joint that does not, under a parent
 * that is ever scaled, gets an extra node above it that undoes that scale.
 */
public final class FullInheritance {
    /** Ends the name of an extra node. */
    public static final String SUFFIX = " unscale";

    /** The reciprocal of a changing scale is a curve; this many linear pieces follow it between two keys. */
    private static final int PIECES = 12;

    private static final float SMALLEST_SCALE = 1e-6f;

    private final Skeleton source;
    private final BitSet compensated = new BitSet();

    /** Each joint's new index; its extra node, if any, comes just before. */
    private final int[] joints;

    private FullInheritance(Model model) {
        source = model.skeleton();
        joints = new int[source.jointCount()];
        BitSet scaled = new BitSet();
        for (Clip clip : model.clips()) {
            scaleTracks(clip).filter(track -> !isUnit(track.values())).forEach(track -> scaled.set(track.target()));
        }
        for (int joint = 0, next = 0; joint < joints.length; joint++) {
            int parent = source.parent(joint);
            Vector3fc rest = source.rest(joint).scale();
            compensated.set(
                    joint,
                    parent >= 0 && scaled.get(parent) && source.scaleInheritance(joint) != ScaleInheritance.FULL);
            scaled.set(joint, scaled.get(joint) || compensated.get(joint) || !isUnit(rest.x(), rest.y(), rest.z()));
            next += compensated.get(joint) ? 2 : 1;
            joints[joint] = next - 1;
        }
    }

    public static Model of(Model model) {
        Skeleton skeleton = model.skeleton();
        if (IntStream.range(0, skeleton.jointCount())
                .allMatch(joint -> skeleton.scaleInheritance(joint) == ScaleInheritance.FULL)) {
            return model;
        }
        FullInheritance rewrite = new FullInheritance(model);
        Skeleton target = rewrite.skeleton();
        Map<Skin, Skin> skins = new HashMap<>();
        List<Part> parts = model.parts().stream()
                .map(part -> {
                    SkinnedMesh geometry = part.geometry();
                    Skin skin = skins.computeIfAbsent(geometry.skin(), old -> rewrite.skin(old, target));
                    return new Part(
                            part.name(),
                            rewrite.joints[part.joint()],
                            new SkinnedMesh(geometry.mesh(), skin, geometry.firstMorph()),
                            part.material());
                })
                .toList();
        return new Model(
                target,
                parts,
                model.clips().stream().map(clip -> rewrite.clip(clip, target)).toList(),
                model.warnings());
    }

    private static boolean isUnit(float... scales) {
        return IntStream.range(0, scales.length).allMatch(i -> Math.abs(scales[i] - 1) <= 2e-6f);
    }

    private static Stream<Track> scaleTracks(Clip clip) {
        return clip.tracks().stream().filter(track -> track.channel() == Channel.SCALE);
    }

    /** Returns the scale that each joint applies: its own, times what its rule takes from above. */
    private List<Vector3f> appliedScales(Pose pose) {
        List<Vector3f> applied = new ArrayList<>();
        List<Vector3f> inherited = new ArrayList<>();
        for (int joint = 0; joint < joints.length; joint++) {
            List<Vector3f> above = source.scaleInheritance(joint) == ScaleInheritance.PER_AXIS ? applied : inherited;
            inherited.add(compensated.get(joint) ? above.get(source.parent(joint)) : new Vector3f(1));
            Vector3f scale = pose.scale(joint, new Vector3f()).mul(inherited.get(joint));
            for (int axis = 0; axis < 3; axis++) {
                scale.setComponent(
                        axis, Math.copySign(Math.max(Math.abs(scale.get(axis)), SMALLEST_SCALE), scale.get(axis)));
            }
            applied.add(scale);
        }
        return applied;
    }

    private Vector3f undoing(List<Vector3f> applied, int joint) {
        return new Vector3f(1).div(applied.get(source.parent(joint)));
    }

    private Skeleton skeleton() {
        Skeleton.Builder builder = Skeleton.builder();
        List<Vector3f> applied = appliedScales(new Pose(source));
        for (int joint = 0; joint < joints.length; joint++) {
            int parent = source.parent(joint) < 0 ? Skeleton.NO_PARENT : joints[source.parent(joint)];
            Transform rest = source.rest(joint);
            if (compensated.get(joint)) {
                parent = builder.addJoint(
                        source.name(joint) + SUFFIX,
                        parent,
                        new Transform(rest.translation(), new Quaternionf(), undoing(applied, joint)));
            }
            builder.addJoint(
                    source.name(joint),
                    parent,
                    new Transform(
                            compensated.get(joint) ? new Vector3f() : rest.translation(),
                            rest.rotation(),
                            applied.get(joint)));
        }
        for (int morph = 0; morph < source.morphCount(); morph++) {
            builder.addMorph(
                    source.morphNames().get(morph), joints[source.morphJoint(morph)], source.restMorphWeight(morph));
        }
        return builder.build();
    }

    private Skin skin(Skin old, Skeleton target) {
        return new Skin(
                target,
                IntStream.range(0, old.size())
                        .map(entry -> joints[old.joint(entry)])
                        .toArray(),
                IntStream.range(0, old.size())
                        .mapToObj(entry -> old.inverseBind(entry, new Matrix4f()))
                        .toList());
    }

    private Clip clip(Clip clip, Skeleton target) {
        List<Track> tracks = new ArrayList<>();
        for (Track track : clip.tracks()) {
            boolean split = track.channel() != Channel.MORPH_WEIGHT && compensated.get(track.target());
            int node = track.channel() == Channel.MORPH_WEIGHT
                    ? track.target()
                    : joints[track.target()] - (split && track.channel() == Channel.TRANSLATION ? 1 : 0);
            if (!split || track.channel() != Channel.SCALE) {
                tracks.add(new Track(track.channel(), node, track.interpolation(), track.times(), track.values()));
            }
        }
        Map<Integer, Keys> scales = new TreeMap<>();
        float[] times = TransformKeys.timesOf(scaleTracks(clip).toList(), clip.duration());
        Pose pose = new Pose(source);
        for (int step = 0; !compensated.isEmpty() && step <= PIECES * (times.length - 1); step++) {
            int key = step / PIECES;
            double time = times[key]
                    + (double) (times[Math.min(key + 1, times.length - 1)] - times[key]) * (step % PIECES) / PIECES;
            List<Vector3f> applied = appliedScales(clip.sample(time, pose));
            BiConsumer<Integer, Vector3f> put = (node, scale) ->
                    scales.computeIfAbsent(node, unused -> new Keys()).put(time, scale.x, scale.y, scale.z);
            compensated.stream().forEach(joint -> {
                put.accept(joints[joint] - 1, undoing(applied, joint));
                put.accept(joints[joint], applied.get(joint));
            });
        }
        scales.forEach((node, keys) -> keys.track(Channel.SCALE, node).ifPresent(tracks::add));
        return new Clip(clip.name(), target, tracks, clip.duration()).withAnnotationsOf(clip);
    }
}
