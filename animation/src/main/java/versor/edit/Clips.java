package versor.edit;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Method;
import versor.clip.Track;
import versor.clip.internal.PoseRecorder;
import versor.clip.internal.TransformKeys;
import versor.internal.Checks;
import versor.play.JointMask;
import versor.play.Poses;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;

/** Makes new clips from old ones. Each keeps the name, the events, windows and curves, and the interpolation method. */
public final class Clips {
    private Clips() {}

    /**
     * Returns the part between two times in seconds, starting at 0, with the events that are within it.
     *
     * @throws IllegalArgumentException if the range is empty or is not within the clip
     */
    public static Clip cut(Clip clip, double from, double to) {
        // A duration is printed to a thousandth of a second, and may be typed back so.
        if (!(from >= 0 && from < to && from < clip.duration() && to <= clip.duration() + 1e-3)) {
            throw new IllegalArgumentException(from + " s to " + to + " s is not a range of " + clip + ", which lasts "
                    + (float) clip.duration() + " s");
        }
        double end = Math.min(to, clip.duration());
        List<Track> tracks =
                clip.tracks().stream().map(track -> cut(track, clip, from, end)).toList();
        Clip part = new Clip(clip.name(), clip.skeleton(), tracks, end - from).withMethod(clip.method());
        return AnnotationEdits.cut(clip, from, end, part);
    }

    private static Track cut(Track whole, Clip clip, double from, double to) {
        Track track = whole.interpolation() == Interpolation.CUBIC_SPLINE
                ? TransformKeys.resampled(whole, TransformKeys.timesOf(List.of(whole), clip.duration()))
                : whole;
        float[] times = track.times();
        int first = (int) IntStream.range(0, times.length)
                .filter(key -> times[key] <= (float) from)
                .count();
        int inner = (int) IntStream.range(first, times.length)
                .filter(key -> times[key] <= (float) to)
                .count();
        int width = track.channel().components();
        FloatBuffer keys = FloatBuffer.allocate(inner + 2).put(0);
        FloatBuffer values = FloatBuffer.allocate(width * (inner + 2))
                .put(track.sample(from, new float[width]))
                .put(track.values(), width * first, width * inner);
        IntStream.range(first, first + inner)
                .forEach(key -> keys.put((float) Math.max(0, Math.min(times[key] - from, to - from))));
        if (first + inner < times.length && keys.get(inner) < (float) (to - from)) {
            keys.put((float) (to - from));
            values.put(track.sample(to, new float[width]));
        }
        return new Track(
                track.channel(),
                track.target(),
                track.interpolation(),
                Arrays.copyOf(keys.array(), keys.position()),
                Arrays.copyOf(values.array(), values.position()));
    }

    /**
     * Returns the clip with left and right exchanged: in its joints, its morphs, and its annotations' names. The plane of
     * symmetry is the rig's own, and joints are paired by name and by place. A joint with no twin, such as a prop, stays
     * on its side.
     *
     * @throws IllegalArgumentException if much of what the clip moves has no twin, or if the rest pose is too far from
     *     symmetrical to show how the twins' axes correspond
     */
    public static Clip mirror(Clip clip) {
        Mirror mirror = new Mirror(clip);
        return AnnotationEdits.mirror(clip, baked(clip, (time, pose) -> mirror.apply(pose)));
    }

    /**
     * As {@link #mirror(Clip)}, knowing the skeleton's meshes. If the model rests in a frame of a clip, their bind pose shows
     * its symmetry far better.
     *
     * @throws IllegalArgumentException also if a mesh is bound to another skeleton
     */
    public static Clip mirror(Clip clip, List<SkinnedMesh> meshes) {
        Rig rig = Rig.of(clip.skeleton(), meshes, clip);
        return rig.isInBindPose()
                ? RestPoses.moved(mirror(rig.adopt(clip)), clip.skeleton()).withMethod(clip.method())
                : mirror(clip);
    }

    /**
     * Returns the clip without its travel over the ground. Height, turns and sway stay, so feet that are planted while the
     * character stands do not slide. A clip that goes nowhere is returned as it is.
     */
    public static Clip inPlace(Clip clip) {
        ClipTravel travel = new ClipTravel(clip);
        return travel.isStill() ? clip : baked(clip, travel::removeFrom).withAnnotationsOf(clip);
    }

    /**
     * Returns the clip bent, over its last {@code seconds}, to end in the pose that it starts in. Travel over the ground
     * stays, and so does a turn of more than 10°, so that the clip loops under root motion.
     */
    public static Clip closeLoop(Clip clip, double seconds) {
        double span = Math.min(clip.duration(), Checks.notNegative(seconds, "The time to close a loop in"));
        Pose goal = LoopEnd.of(clip);
        Pose last = clip.sample(clip.duration(), new Pose(clip.skeleton()));
        JointMask all = JointMask.all(clip.skeleton());
        return baked(clip, (time, pose) -> {
                    double t = time.floatValue() >= (float) clip.duration()
                            ? 1
                            : Math.max(0, 1 - (clip.duration() - time) / span);
                    return t == 1 ? pose.set(goal) : Poses.add(pose, goal, last, (float) (t * t * (3 - 2 * t)), all);
                })
                .withAnnotationsOf(clip);
    }

    private static Clip baked(Clip clip, BiFunction<Double, Pose, Pose> change) {
        PoseRecorder recorder = new PoseRecorder(clip.skeleton());
        Pose pose = new Pose(clip.skeleton());
        Clip slerped = clip.withMethod(Method.SLERP);
        for (float time : TransformKeys.frames(clip)) {
            recorder.record(time, change.apply((double) time, slerped.sample(time, pose)));
        }
        return new Clip(clip.name(), clip.skeleton(), recorder.tracks(), clip.duration()).withMethod(clip.method());
    }
}
