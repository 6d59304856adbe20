package versor.clip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.DerivedData;
import versor.clip.internal.KeyStore;
import versor.clip.internal.RotationCurve;
import versor.internal.Checks;
import versor.internal.kernel.PoseData;
import versor.internal.kernel.Scratch;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/**
 * A named animation of one skeleton. Immutable, and shareable between threads. Whatever it has no track for stays at
 * rest. Linear rotation keys are joined by true slerp, within 1e-6 rad.
 */
public final class Clip implements Motion {
    static {
        ClipAccess.lend(new ClipAccess() {
            @Override
            public Clip of(String name, Skeleton skeleton, KeyStore keys, double duration) {
                return new Clip(
                        name,
                        skeleton,
                        duration,
                        keys,
                        new Track[0],
                        new RotationCurve[0],
                        Method.SLERP,
                        Annotations.NONE);
            }

            @Override
            public KeyStore keys(Clip clip) {
                return clip.keys;
            }

            @Override
            public void writeMoving(Clip clip, double seconds, float[] local, int at, int spacing, float[] work) {
                clip.writeMoving(seconds, local, at, spacing, work);
            }

            @Override
            public Clip masked(Clip clip, BitSet included) {
                return clip.masked(included);
            }

            @Override
            public int slot(Track track, int component, int stride) {
                return track.channel().slot(track.target(), component, stride);
            }

            @Override
            public DerivedData derived(Clip clip) {
                DerivedData made = clip.derived;
                if (made == null) {
                    made = new DerivedData(clip);
                    clip.derived = made;
                }
                return made;
            }

            @Override
            public long bytes(Clip clip) {
                return 80
                        + clip.keys.bytes()
                        + Stream.concat(
                                        Arrays.stream(clip.splines),
                                        Arrays.stream(clip.rotationCurves).map(curve -> curve.track))
                                .mapToLong(track -> 64 + 4L * (track.times.length + track.values.length))
                                .sum();
            }
        });
    }

    private final String name;
    private final Skeleton skeleton;
    private final double duration;
    private final KeyStore keys;
    private final Track[] splines;
    private final Method method;
    private final Annotations annotations;

    /** The linear rotation tracks, unless the method is slerp and they are packed. */
    private final RotationCurve[] rotationCurves;

    /** Made on first use. Threads that race lose no more than some work. */
    private volatile @Nullable DerivedData derived;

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
        this(name, skeleton, tracks, duration, Method.SLERP, Annotations.NONE);
    }

    private Clip(
            String name,
            Skeleton skeleton,
            List<Track> tracks,
            double duration,
            Method method,
            Annotations annotations) {
        this.annotations = annotations;
        checkTargets(skeleton, tracks);
        this.name = name;
        this.method = method;
        this.skeleton = skeleton;
        this.duration = Checks.notNegative(duration, "A clip's duration");
        Predicate<Track> isCurve = track -> method != Method.SLERP && RotationCurve.appliesTo(track);
        rotationCurves = tracks.stream()
                .filter(isCurve)
                .map(track -> new RotationCurve(track, method))
                .toArray(RotationCurve[]::new);
        keys = new PackedTracks(
                skeleton,
                tracks.stream()
                        .filter(track -> !isSpline(track) && !isCurve.test(track))
                        .toList());
        splines = tracks.stream().filter(Clip::isSpline).toArray(Track[]::new);
    }

    private Clip(
            String name,
            Skeleton skeleton,
            double duration,
            KeyStore keys,
            Track[] splines,
            RotationCurve[] rotationCurves,
            Method method,
            Annotations annotations) {
        this.name = name;
        this.skeleton = skeleton;
        this.duration = Checks.notNegative(duration, "A clip's duration");
        this.keys = keys;
        this.splines = splines;
        this.rotationCurves = rotationCurves;
        this.method = method;
        this.annotations = annotations;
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

    @Override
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
        return Stream.of(
                        keys.unpack(),
                        Arrays.stream(splines),
                        Arrays.stream(rotationCurves).map(curve -> curve.track))
                .flatMap(Function.identity())
                .sorted(Comparator.comparingInt(Track::target).thenComparing(Track::channel))
                .toList();
    }

    /**
     * Returns this clip.
     *
     * @throws IllegalArgumentException if it animates another skeleton
     */
    public Clip requireSkeleton(Skeleton expected) {
        ClipAccess.requireSkeleton(this, expected);
        return this;
    }

    /** Returns the events in time order. */
    public List<ClipEvent> events() {
        return annotations.events();
    }

    /** Returns this clip with one more event, at a time within it. */
    public Clip withEvent(String event, double seconds) {
        return withEvents(List.of(new ClipEvent(event, seconds)));
    }

    /** Returns this clip with more events. */
    public Clip withEvents(List<ClipEvent> more) {
        return with(annotations.withEvents(more, this));
    }

    /** Returns the windows in the order that they start. */
    public List<ClipWindow> windows() {
        return annotations.windows();
    }

    /** Returns this clip with one more window, between two times within it. */
    public Clip withWindow(String window, double start, double end) {
        return withWindows(List.of(new ClipWindow(window, start, end)));
    }

    /** Returns this clip with more windows. They may overlap, and share names. */
    public Clip withWindows(List<ClipWindow> more) {
        return with(annotations.withWindows(more, this));
    }

    /** Returns the named numbers that change over the clip. */
    public List<ClipCurve> curves() {
        return annotations.curves();
    }

    /** Returns this clip with a curve, in place of any of that name. The keys are as {@link ClipCurve} takes them. */
    public Clip withCurve(String curve, float[] times, float[] values) {
        return withCurves(List.of(new ClipCurve(curve, times, values)));
    }

    /** Returns this clip with more curves, in place of any of their names. */
    public Clip withCurves(List<ClipCurve> more) {
        return with(annotations.withCurves(more));
    }

    /** Returns this clip with the events, windows and curves of another too, such as the one that it was made from. */
    public Clip withAnnotationsOf(Clip other) {
        return withEvents(other.events()).withWindows(other.windows()).withCurves(other.curves());
    }

    private Clip with(Annotations other) {
        return other.equals(annotations)
                ? this
                : new Clip(name, skeleton, duration, keys, splines, rotationCurves, method, other);
    }

    /** Returns how linear rotation keys are joined. */
    public Method method() {
        return method;
    }

    /** Returns this clip with its linear rotation keys joined in another way. Step and cubic keys stay as they are. */
    public Clip withMethod(Method other) {
        return other == method ? this : new Clip(name, skeleton, tracks(), duration, other, annotations);
    }

    public Clip withName(String other) {
        return new Clip(other, skeleton, duration, keys, splines, rotationCurves, method, annotations);
    }

    /** Returns this clip with only every {@code every}th linear rotation key, starting at the first, and the last. */
    public Clip thinned(int every) {
        if (every < 1) {
            throw new IllegalArgumentException("Keys can be kept every 1 or more, not every " + every);
        }
        List<Track> kept = tracks().stream()
                .map(track -> RotationCurve.appliesTo(track)
                        ? track.keeping(key -> key % every == 0 || key == track.keyCount() - 1)
                        : track)
                .toList();
        return new Clip(name, skeleton, kept, duration, method, annotations);
    }

    private Clip masked(BitSet included) {
        Predicate<Track> wanted = track -> ClipAccess.includes(included, skeleton, track);
        KeyStore ownKeys = keys.masked(skeleton, included);
        Track[] ownSplines = Arrays.stream(splines).filter(wanted).toArray(Track[]::new);
        RotationCurve[] ownCurves = Arrays.stream(rotationCurves)
                .filter(curve -> wanted.test(curve.track))
                .toArray(RotationCurve[]::new);
        return ownKeys == keys && ownSplines.length == splines.length && ownCurves.length == rotationCurves.length
                ? this
                : new Clip(name, skeleton, duration, ownKeys, ownSplines, ownCurves, method, annotations);
    }

    /** Overwrites {@code dest} with the pose at a time, clamped to the clip, and returns it. With slerp it allocates nothing. */
    public Pose sample(double seconds, Pose dest) {
        PoseData pose = Backing.dataOf(dest.requireSkeleton(skeleton));
        double time = Checks.finite(seconds, "A time") < 0 ? 0 : seconds > duration ? duration : seconds;
        if (pose.needsBase(keys)) {
            keys.writeBase(pose.local, 0);
        }
        writeMoving(time, pose.local, 0, 1, Scratch.upTo(pose.skeleton.scratchModel));
        for (RotationCurve curve : rotationCurves) {
            curve.apply(time, pose);
        }
        return dest;
    }

    private void writeMoving(double seconds, float[] local, int at, int spacing, float[] work) {
        keys.writeMoving(seconds, local, at, spacing, work);
        for (Track spline : splines) {
            int stride = Backing.dataOf(skeleton).stride;
            spline.sample(
                    seconds, local, at + spacing * spline.channel().slot(spline.target(), 0, stride), spacing * stride);
        }
    }

    @Override
    public Instance newInstance(Context context) {
        return context.instanceOf(this);
    }

    @Override
    public String toString() {
        return "Clip \"" + name + "\"";
    }
}
