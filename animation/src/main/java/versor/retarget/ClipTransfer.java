package versor.retarget;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.Keys;
import versor.clip.internal.TransformKeys;
import versor.retarget.internal.NameMatcher;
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

    /** Target length over source length: in a joint's own space, and in model space. */
    private final float localRatio;

    private final float modelRatio;

    public ClipTransfer(Skeleton source, Skeleton target) {
        this.source = source;
        this.target = target;
        joints = NameMatcher.match(source.jointNames(), target.jointNames());
        morphs = NameMatcher.match(source.morphNames(), target.morphNames());
        localRatio = sizeRatio(
                (rest, joint) -> rest.skeleton().rest(joint).translation().length());
        modelRatio = sizeRatio((rest, joint) -> rest.modelPosition(joint, new Vector3f())
                .distance(rest.modelPosition(rest.skeleton().parent(joint), new Vector3f())));
    }

    private float sizeRatio(BiFunction<Pose, Integer, Float> boneLength) {
        Pose sourceRest = new Pose(source);
        Pose targetRest = new Pose(target);
        double[] ratios = IntStream.range(0, joints.length)
                .filter(joint -> source.parent(joint) >= 0 && hangsAlike(joint))
                .mapToDouble(joint -> boneLength.apply(targetRest, joints[joint]) / boneLength.apply(sourceRest, joint))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        double median = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
        return Math.abs(median - 1) < SAME_SIZE ? 1 : (float) median;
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
        return new Clip(clip.name(), target, tracks, clip.duration()).withEvents(clip.events());
    }

    private List<Track> copy(int joint, List<Track> own) {
        List<Track> tracks = new ArrayList<>();
        for (Track track : own) {
            float ratio = source.parent(joint) < 0 ? modelRatio : localRatio;
            float scale = source.parent(joint) < 0 ? modelRatio / localRatio : 1;
            tracks.add(copy(
                    track,
                    track.channel() == Channel.TRANSLATION ? ratio : track.channel() == Channel.SCALE ? scale : 1));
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
