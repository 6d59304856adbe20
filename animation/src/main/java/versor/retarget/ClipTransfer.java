package versor.retarget;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.clip.internal.Keys;
import versor.clip.internal.TransformKeys;
import versor.retarget.internal.rig.NameMatcher;
import versor.retarget.internal.roles.Humanoid;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/**
 * Moves clips between two copies of one rig, such as a character's file and its animation files. Joints are matched by
 * name, ignoring case and prefixes such as {@code mixamorig:}. The copies may differ in units and in the nodes above or
 * between their joints, but must agree on their joints' axes. Immutable.
 */
public final class ClipTransfer {
    /** Bone lengths this close are the same rig in the same units, and translations are copied exactly. */
    private static final double SAME_SIZE = 0.02;

    private final Skeleton source;
    private final Skeleton target;
    private final int[] joints;
    private final int[] morphs;
    private final @Nullable Humanoid body;

    /** Target length over source length: in a joint's own space, and in model space. */
    private final float localRatio;

    private final float modelRatio;

    public ClipTransfer(Skeleton source, Skeleton target) {
        this.source = source;
        this.target = target;
        joints = NameMatcher.match(source.jointNames(), target.jointNames());
        morphs = NameMatcher.match(source.morphNames(), target.morphNames());
        body = Humanoid.find(source, null, Map.of()).orElse(null);
        localRatio = sizeRatio(
                (rest, joint) -> rest.skeleton().rest(joint).translation().length());
        modelRatio = sizeRatio((rest, joint) -> rest.modelPosition(joint, new Vector3f())
                .distance(rest.modelPosition(rest.skeleton().parent(joint), new Vector3f())));
    }

    /** Size comes from the legs; failing those, from the median bone by length, which fingers cannot sway. */
    private float sizeRatio(BiFunction<Pose, Integer, Float> boneLength) {
        Pose sourceRest = new Pose(source);
        Pose targetRest = new Pose(target);
        List<Integer> legs = body == null
                ? List.of()
                : body.limbs.stream()
                        .filter(limb -> !limb.isArm())
                        .flatMap(leg -> Stream.of(leg.lower(), leg.end()))
                        .filter(this::isBone)
                        .toList();
        List<float[]> bones = (legs.isEmpty()
                        ? IntStream.range(0, joints.length).boxed().filter(this::isBone)
                        : legs.stream())
                .map(joint ->
                        new float[] {boneLength.apply(sourceRest, joint), boneLength.apply(targetRest, joints[joint])})
                .filter(lengths -> lengths[0] > 0 && lengths[1] > 0)
                .sorted(Comparator.comparingDouble(lengths -> lengths[1] / lengths[0]))
                .toList();
        double total = bones.stream().mapToDouble(lengths -> lengths[0]).sum();
        double ratio = legs.isEmpty() || bones.isEmpty()
                ? 1
                : bones.stream().mapToDouble(lengths -> lengths[1]).sum() / total;
        double passed = 0;
        for (int i = 0; legs.isEmpty() && passed < total / 2; passed += bones.get(i++)[0]) {
            ratio = bones.get(i)[1] / bones.get(i)[0];
        }
        return Math.abs(ratio - 1) < SAME_SIZE ? 1 : (float) ratio;
    }

    private boolean isBone(int joint) {
        return source.parent(joint) >= 0 && hangsAlike(joint);
    }

    /** Whether the joint has a match whose parent is the match of its own parent. */
    private boolean hangsAlike(int joint) {
        int parent = source.parent(joint);
        return joints[joint] >= 0
                && (parent < 0
                        ? target.parent(joints[joint]) < 0
                        : joints[parent] >= 0 && target.parent(joints[joint]) == joints[parent]);
    }

    /** Returns the names of the joints and morphs that a clip animates and the target lacks. */
    public List<String> unmatched(Clip clip) {
        return clip.tracks().stream()
                .filter(track -> match(track) < 0)
                .map(track -> (track.channel() == Channel.MORPH_WEIGHT ? source.morphNames() : source.jointNames())
                        .get(track.target()))
                .distinct()
                .toList();
    }

    /** Returns the share of a clip's tracks that find their joint or morph in the target, from 0 to 1. */
    public double coverage(Clip clip) {
        return clip.tracks().stream()
                .mapToInt(track -> match(track) < 0 ? 0 : 1)
                .average()
                .orElse(0);
    }

    private int match(Track track) {
        return (track.channel() == Channel.MORPH_WEIGHT ? morphs : joints)[track.target()];
    }

    /** Returns a clip of the source skeleton as one of the target. */
    public Clip apply(Clip clip) {
        clip.requireSkeleton(source);
        List<Track> tracks = new ArrayList<>();
        Map<Integer, List<Track>> byJoint = new HashMap<>();
        for (Track track : clip.tracks()) {
            if (track.channel() != Channel.MORPH_WEIGHT) {
                byJoint.computeIfAbsent(track.target(), unused -> new ArrayList<>())
                        .add(track);
            } else if (match(track) >= 0) {
                tracks.add(copy(track, 1));
            }
        }
        for (int joint = 0; joint < joints.length; joint++) {
            if (hangsAlike(joint)) {
                tracks.addAll(copy(joint, byJoint.getOrDefault(joint, List.of())));
            } else if (joints[joint] >= 0) {
                tracks.addAll(rehang(clip, joint, byJoint));
            }
        }
        return new Clip(clip.name(), target, tracks, clip.duration()).withAnnotationsOf(clip);
    }

    private List<Track> copy(int joint, List<Track> own) {
        List<Track> tracks = new ArrayList<>();
        for (Track track : own) {
            float ratio = source.parent(joint) < 0 ? modelRatio : localRatio;
            float scale = source.parent(joint) < 0 ? modelRatio / localRatio : 1;
            Track scaled = copy(
                    track,
                    track.channel() == Channel.TRANSLATION ? ratio : track.channel() == Channel.SCALE ? scale : 1);
            tracks.add(
                    track.channel() == Channel.TRANSLATION && holdsLength(track)
                            ? withOwnLength(scaled, joint)
                            : scaled);
        }
        // An animation file's rest pose is often its first frame, with no track for a joint that then stays still.
        if (own.stream().noneMatch(track -> track.channel() == Channel.ROTATION)) {
            Quaternionfc q = source.rest(joint).rotation();
            new Keys()
                    .put(0, q.x(), q.y(), q.z(), q.w())
                    .track(Channel.ROTATION, joints[joint])
                    .ifPresent(tracks::add);
        }
        return tracks;
    }

    /** Whether a translation track only restates its bone, as exporters write for every joint, and is no travel. */
    private boolean holdsLength(Track track) {
        Vector3fc rest = source.rest(track.target()).translation();
        boolean travels = body != null && body.tree.carries(track.target(), body.hips);
        float[] value = new float[3];
        for (float time : track.times()) {
            if (new Vector3f(track.sample(time, value)).distance(rest) > 0.05f * rest.length()) {
                return false;
            }
        }
        return !travels && isBone(track.target());
    }

    /** Moves a track from the source's bone to the target's, if the two differ in length. */
    private Track withOwnLength(Track track, int joint) {
        Vector3fc own = target.rest(joints[joint]).translation();
        Vector3f given = source.rest(joint).translation().mul(localRatio, new Vector3f());
        if (Math.abs(own.length() - given.length()) <= SAME_SIZE * own.length()) {
            return track;
        }
        float[] values = track.values();
        for (int i = 0; i < values.length; i++) {
            boolean tangent = track.interpolation() == Interpolation.CUBIC_SPLINE && i / 3 % 3 != 1;
            values[i] += tangent ? 0 : own.get(i % 3) - given.get(i % 3);
        }
        return new Track(track.channel(), track.target(), track.interpolation(), track.times(), values);
    }

    private Track copy(Track track, float factor) {
        float[] values = track.values();
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return new Track(track.channel(), match(track), track.interpolation(), track.times(), values);
    }

    /** Bakes a joint whose parents differ, relative to the nearest ancestor that both skeletons have, or to the model. */
    private List<Track> rehang(Clip clip, int joint, Map<Integer, List<Track>> byJoint) {
        Deque<Integer> chain = new ArrayDeque<>(List.of(joint));
        int anchor = source.parent(joint);
        for (; anchor >= 0 && joints[anchor] < 0; anchor = source.parent(anchor)) {
            chain.push(anchor);
        }
        Pose targetRest = new Pose(target);
        int parent = target.parent(joints[joint]);
        Matrix4f toParent = parent < 0
                ? new Matrix4f()
                : targetRest.modelMatrix(parent, new Matrix4f()).invertAffine();
        if (anchor >= 0) {
            toParent.mul(targetRest.modelMatrix(joints[anchor], new Matrix4f()));
        }
        toParent.scale(anchor < 0 ? modelRatio : localRatio);
        TransformKeys keys = new TransformKeys();
        for (float time : TransformKeys.timesOf(
                chain.stream()
                        .flatMap(link -> byJoint.getOrDefault(link, List.of()).stream())
                        .toList(),
                clip.duration())) {
            Matrix4f matrix = new Matrix4f(toParent);
            for (int link : chain) {
                matrix.mul(TransformKeys.sample(byJoint.getOrDefault(link, List.of()), source.rest(link), time)
                        .toMatrix(new Matrix4f()));
            }
            if (matrix.isFinite()) {
                keys.put(time, Transform.of(matrix.scale(1 / localRatio)));
            }
        }
        return keys.tracks(joints[joint]);
    }
}
