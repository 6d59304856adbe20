package versor.jme;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimTrack;
import com.jme3.anim.Joint;
import com.jme3.anim.MorphTrack;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.TransformTrack;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.internal.adapter.EngineTracks;
import versor.model.internal.adapter.Puppetry.Target;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;

/**
 * Reads a jMonkeyEngine model's skeleton and clips. Of its spatials, those that move, morph or hold an armature become joints too,
 * so that the skeleton's model space is the model's own.
 */
final class JmeModelReader {
    /** Scales that differ by less than this share are even but for rounding. */
    private static final float EVEN_SCALE = 1e-4f;

    final Spatial root;
    final SceneRig scene;
    final Set<String> warnings = new LinkedHashSet<>();
    final Skeleton skeleton;

    /** The skeleton's first morph for each geometry that has any. */
    final IdentityHashMap<Geometry, Integer> firstMorphs = new IdentityHashMap<>();

    private final Skeleton.Builder builder = Skeleton.builder();
    private final List<AnimClip> clips;

    /** For each target: its joint in the skeleton or −1, its parent there, and its rule for scale. */
    private final int[] joints;

    private final int[] parents;
    private final ScaleInheritance[] rules;

    JmeModelReader(Spatial root) {
        this.root = root;
        scene = new SceneRig(root);
        clips = EngineModels.everyControl(root, AnimComposer.class)
                .flatMap(composer -> composer.getAnimClips().stream())
                .sorted(Comparator.comparing(clip -> Objects.toString(clip.getName(), "")))
                .toList();
        joints = new int[scene.targets.size()];
        Arrays.fill(joints, -1);
        parents = scene.targets.stream().mapToInt(Target::parent).toArray();
        rules = new ScaleInheritance[parents.length];
        Arrays.fill(rules, ScaleInheritance.FULL);
        scene.skinnings.forEach(this::placeArmature);
        for (int target = 0; target < scene.joints.size(); target++) {
            add(target);
        }
        tracks().filter(TransformTrack.class::isInstance)
                .forEach(track -> add(scene.target(((TransformTrack) track).getTarget())));
        geometries().forEach(this::addMorphs);
        skeleton = builder.build();
    }

    Stream<Geometry> geometries() {
        return Stream.concat(Stream.of(root), scene.spatials.stream())
                .filter(Geometry.class::isInstance)
                .map(Geometry.class::cast);
    }

    private Stream<AnimTrack<?>> tracks() {
        return clips.stream().flatMap(JmeModelReader::tracksOf);
    }

    private static Stream<AnimTrack<?>> tracksOf(AnimClip clip) {
        AnimTrack<?>[] tracks = clip.getTracks();
        return tracks == null ? Stream.empty() : Stream.of(tracks);
    }

    /** Returns the control that skins a geometry. */
    static @Nullable SkinningControl skinningOf(Geometry geometry) {
        Spatial owner = geometry;
        while (owner != null && owner.getControl(SkinningControl.class) == null) {
            owner = owner.getParent();
        }
        return owner == null || !SkinnedVertices.isSkinned(geometry.getMesh())
                ? null
                : owner.getControl(SkinningControl.class);
    }

    /** An armature's joints are in the space of the geometry that it skins. */
    private void placeArmature(SkinningControl skinning) {
        Spatial space = geometries()
                .filter(geometry -> skinningOf(geometry) == skinning)
                .findFirst()
                .<Spatial>map(geometry -> geometry.getLocalTransform().isIdentity() ? geometry.getParent() : geometry)
                .orElse(skinning.getSpatial());
        List<Joint> own = SceneRig.jointsOf(skinning);
        boolean perAxis = !EngineModels.shears(skinning.getArmature()) && isScaledUnevenly(own);
        for (Joint joint : own) {
            int target = scene.target(joint);
            if (scene.joints.get(target).get(0) != joint) {
                if (!JmeMath.transform(joint.getInitialTransform())
                        .equals(scene.targets.get(target).rest())) {
                    warnings.add(
                            "Several armatures have joints of the same names; they all move as the first one does");
                }
            } else if (joint.getParent() == null) {
                parents[target] = scene.target(space);
            } else if (perAxis) {
                rules[target] = ScaleInheritance.PER_AXIS;
            }
        }
    }

    /** Under an even scale all the rules agree, and the plain one is the fastest. */
    private boolean isScaledUnevenly(List<Joint> own) {
        Stream<Vector3f> keys = tracks().filter(TransformTrack.class::isInstance)
                .map(TransformTrack.class::cast)
                .filter(track -> track.getTarget() instanceof Joint joint && own.contains(joint))
                .flatMap(track -> Stream.ofNullable(track.getScales()).flatMap(Stream::of));
        return Stream.concat(
                        own.stream().map(joint -> joint.getInitialTransform().getScale()), keys)
                .anyMatch(s -> Math.abs(s.x - s.y) + Math.abs(s.x - s.z) > EVEN_SCALE * Math.abs(s.x));
    }

    /** Adds a target and those above it, and returns its joint. */
    private int add(int target) {
        if (target >= 0 && joints[target] < 0) {
            int parent = add(parents[target]);
            Target each = scene.targets.get(target);
            joints[target] = builder.addJoint(each.name(), parent, each.rest(), rules[target]);
        }
        return target < 0 ? Skeleton.NO_PARENT : joints[target];
    }

    /** Returns the joint of one of the engine's joints or spatials, or −1. */
    int joint(@Nullable Object jointOrSpatial) {
        int target = scene.target(jointOrSpatial);
        return target < 0 ? -1 : joints[target];
    }

    private void addMorphs(Geometry geometry) {
        var targets = geometry.getMesh().getMorphTargets();
        for (int i = 0; i < targets.length && geometry != root; i++) {
            int morph = builder.addMorph(
                    Objects.toString(targets[i].getName(), ""),
                    add(scene.target(geometry)),
                    geometry.getMorphState()[i]);
            firstMorphs.putIfAbsent(geometry, morph);
        }
    }

    Model read() {
        if (skeleton.jointCount() == 0) {
            throw new IllegalArgumentException(
                    "\"" + root.getName() + "\" has no armature, no morphs and no clips that move what is below it");
        }
        // The engine's loader splits a clip among the composers of the things that it moves.
        Map<String, List<AnimClip>> byName = new LinkedHashMap<>();
        clips.forEach(clip -> byName.computeIfAbsent(Objects.toString(clip.getName(), ""), unused -> new ArrayList<>())
                .add(clip));
        List<Clip> read = new ArrayList<>();
        byName.forEach((name, shares) -> read.add(clip(name, shares)));
        return new Model(skeleton, new JmePartReader(this).read(), read, List.copyOf(warnings));
    }

    private Clip clip(String name, List<AnimClip> shares) {
        EngineTracks tracks = new EngineTracks(name, skeleton, warnings::add);
        shares.stream().flatMap(JmeModelReader::tracksOf).forEach(track -> {
            if (track instanceof TransformTrack moves && joint(moves.getTarget()) >= 0) {
                add(moves, tracks);
            } else if (track instanceof MorphTrack morphs && firstMorphs.containsKey(morphs.getTarget())) {
                add(morphs, tracks);
            } else if (track instanceof TransformTrack || track instanceof MorphTrack) {
                tracks.leaveOut(
                        "the model's own root, or of something outside it; put the model in a Node and read that");
            } else {
                tracks.leaveOut("the kind " + track.getClass().getSimpleName());
            }
        });
        return tracks.build(
                shares.stream().mapToDouble(AnimClip::getLength).max().orElse(0));
    }

    private void add(TransformTrack track, EngineTracks dest) {
        int joint = joint(track.getTarget());
        addVectors(Channel.TRANSLATION, joint, track.getTimes(), track.getTranslations(), dest);
        addVectors(Channel.SCALE, joint, track.getTimes(), track.getScales(), dest);
        Quaternion[] rotations = track.getRotations();
        if (rotations != null) {
            FloatBuffer values = FloatBuffer.allocate(4 * rotations.length);
            Stream.of(rotations).forEach(q -> values.put(new float[] {q.getX(), q.getY(), q.getZ(), q.getW()}));
            dest.add(Channel.ROTATION, joint, track.getTimes(), values.array());
        }
    }

    private static void addVectors(
            Channel channel, int joint, float[] times, Vector3f @Nullable [] keys, EngineTracks dest) {
        if (keys != null) {
            FloatBuffer values = FloatBuffer.allocate(3 * keys.length);
            Stream.of(keys).forEach(key -> values.put(key.x).put(key.y).put(key.z));
            dest.add(channel, joint, times, values.array());
        }
    }

    private void add(MorphTrack track, EngineTracks dest) {
        int first = Objects.requireNonNull(firstMorphs.get(track.getTarget()));
        int count = track.getNbMorphTargets();
        for (int morph = 0; morph < Math.min(count, track.getTarget().getMorphState().length); morph++) {
            float[] values = new float[track.getTimes().length];
            for (int key = 0; key < values.length; key++) {
                values[key] = track.getWeights()[key * count + morph];
            }
            dest.add(Channel.MORPH_WEIGHT, first + morph, track.getTimes(), values);
        }
    }
}
