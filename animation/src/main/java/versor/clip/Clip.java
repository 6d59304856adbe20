package versor.clip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import versor.internal.Backed;
import versor.internal.Checks;
import versor.internal.PoseData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * A named animation of one skeleton. Immutable, and shareable between threads. Whatever it has no track for stays at
 * rest. Linear rotation keys are joined by true slerp, within 1e-6 rad.
 */
public final class Clip {
    private final String name;
    private final Skeleton skeleton;
    private final double duration;
    private final PackedTracks packed;
    private final Track[] splines;

    /** Creates a clip that lasts until its last key. */
    public Clip(String name, Skeleton skeleton, List<Track> tracks) {
        this(name, skeleton, tracks, lastKeyTime(tracks));
    }

    /**
     * Creates a clip that runs from 0 to {@code duration} seconds.
     *
     * @throws IllegalArgumentException if a track's target is not in the skeleton, or two tracks animate the same thing
     */
    public Clip(String name, Skeleton skeleton, List<Track> tracks, double duration) {
        checkTargets(skeleton, tracks);
        this.name = name;
        this.skeleton = skeleton;
        this.duration = Checks.notNegative(duration, "A clip's duration");
        packed = new PackedTracks(
                skeleton, tracks.stream().filter(track -> !isSpline(track)).toList());
        splines = tracks.stream().filter(Clip::isSpline).toArray(Track[]::new);
    }

    private static boolean isSpline(Track track) {
        return track.interpolation() == Interpolation.CUBIC_SPLINE;
    }

    private static double lastKeyTime(List<Track> tracks) {
        return tracks.stream()
                .mapToDouble(track -> track.times[track.keyCount() - 1])
                .reduce(0, Math::max);
    }

    private static void checkTargets(Skeleton skeleton, List<Track> tracks) {
        int stride = PoseData.padded(skeleton.jointCount());
        BitSet slots = new BitSet();
        for (Track track : tracks) {
            boolean morph = track.channel() == Channel.MORPH_WEIGHT;
            String kind = morph ? "morph" : "joint";
            Checks.index(track.target(), morph ? skeleton.morphCount() : skeleton.jointCount(), kind);
            int slot = track.channel().slot(track.target(), 0, stride);
            if (slots.get(slot)) {
                throw new IllegalArgumentException(
                        "Two tracks animate the " + track.channel() + " of " + kind + " " + track.target());
            }
            slots.set(slot);
        }
    }

    public String name() {
        return name;
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    /** Returns the length in seconds. */
    public double duration() {
        return duration;
    }

    /**
     * Rebuilds the tracks from the packed keys, ordered by target and channel. A rotation key may come back negated,
     * which is the same rotation. This allocates: it is for tools, not for every frame.
     */
    public List<Track> tracks() {
        return Stream.concat(packed.unpack(), Arrays.stream(splines))
                .sorted(Comparator.comparingInt(Track::target).thenComparing(Track::channel))
                .toList();
    }

    /** Overwrites {@code dest} with the pose at a time, clamped to the clip, and returns it. Allocates nothing. */
    public Pose sample(double seconds, Pose dest) {
        PoseData pose = Backed.dataOf(dest.requireSkeleton(skeleton));
        double time = Checks.finite(seconds, "A time") < 0 ? 0 : seconds > duration ? duration : seconds;
        packed.sample(time, pose);
        for (Track spline : splines) {
            spline.sample(time, pose.local, spline.channel().slot(spline.target(), 0, pose.stride), pose.stride);
        }
        return dest;
    }

    @Override
    public String toString() {
        return "Clip \"" + name + "\"";
    }
}
