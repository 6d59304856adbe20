package versor.clip;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.TransformKeys;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.SkinnedMesh;
import versor.skin.internal.Reaches;
import versor.skin.internal.SkinDistance;

/**
 * Removes the keys that slerp and lerp can recreate, as long as no vertex of the linearly skinned meshes, and no joint,
 * strays farther than a given distance. It belongs to one thread at a time.
 *
 * <p>Each track is first thinned by its own error. The whole hierarchy is then posed densely, and wherever the errors add
 * up to too much, the track that is most to blame gets a key back. Cubic tracks are kept whole, and morph weights lose
 * only keys that change nothing.
 */
public final class KeyReducer {
    private static final int SAMPLES_PER_INTERVAL = 8;

    /** The error may peak a little higher between samples than at them. */
    private static final double MARGIN = 0.97;

    private static final double NEGLIGIBLE_WEIGHT = 1e-6;

    /** The real skin is measured at this many of the times when its bound is largest. */
    private static final int MEASURED_TIMES = 200;

    private final Skeleton skeleton;
    private final double allowed;
    private final Shells shells;
    private final SkinDistance skin;
    private final Pose expected;
    private final Pose actual;

    public KeyReducer(Skeleton skeleton, List<SkinnedMesh> meshes, double metres) {
        this.skeleton = skeleton;
        allowed = MARGIN * Checks.notNegative(metres, "A tolerance");
        shells = new Shells(skeleton, meshes);
        skin = new SkinDistance(meshes);
        expected = new Pose(skeleton);
        actual = new Pose(skeleton);
    }

    /** Reduces a clip as slerp plays it. One that would come out larger in memory comes back as it is. */
    public Reduction reduce(Clip clip) {
        Clip original = clip.requireSkeleton(skeleton).withMethod(Method.SLERP);
        List<Track> tracks = original.tracks();
        float[] reaches = shells.reaches(original.sample(0, expected));
        List<KeptKeys> kept = tracks.stream()
                .map(track -> switch (track.channel()) {
                    case TRANSLATION ->
                        new KeptKeys(track, Reaches.scaleOf(expected, skeleton.parent(track.target())), allowed);
                    case ROTATION, SCALE -> new KeptKeys(track, reaches[track.target()], allowed);
                    case MORPH_WEIGHT -> new KeptKeys(track, 1, NEGLIGIBLE_WEIGHT);
                })
                .toList();
        double[] times = sampleTimes(TransformKeys.timesOf(tracks, original.duration()));
        double[] bounds = new double[times.length];
        // Tracks with times of their own each pay for those, which can cost more than the keys that they lose.
        for (boolean sharingTimes : new boolean[] {false, true}) {
            Clip reduced;
            do {
                if (sharingTimes) {
                    KeptKeys.shareTimes(kept);
                }
                reduced = new Clip(
                        original.name(),
                        skeleton,
                        kept.stream().map(KeptKeys::track).toList(),
                        original.duration());
            } while (restoreKeys(original, reduced, kept, times, bounds));
            if (ClipAccess.get().bytes(reduced) < ClipAccess.get().bytes(original)) {
                return measure(original, reduced.withAnnotationsOf(clip), times, bounds);
            }
        }
        return new Reduction(original, tracks.stream().mapToInt(Track::keyCount).sum(), 0, 0, 0);
    }

    private static double[] sampleTimes(float[] keys) {
        return IntStream.rangeClosed(0, SAMPLES_PER_INTERVAL * (keys.length - 1))
                .mapToDouble(i -> {
                    int key = i / SAMPLES_PER_INTERVAL;
                    return keys[key]
                            + (double) (keys[Math.min(key + 1, keys.length - 1)] - keys[key])
                                    * (i % SAMPLES_PER_INTERVAL)
                                    / SAMPLES_PER_INTERVAL;
                })
                .toArray();
    }

    /** Fills {@code bounds}, gives back one key for each stretch of time where they are too large, and returns whether it did. */
    private boolean restoreKeys(Clip original, Clip reduced, List<KeptKeys> kept, double[] times, double[] bounds) {
        int[] joints = new int[times.length];
        for (int i = 0; i < times.length; i++) {
            bounds[i] = shells.distance(original.sample(times[i], expected), reduced.sample(times[i], actual));
            joints[i] = shells.worstJoint();
        }
        Set<Map.Entry<KeptKeys, Integer>> spans = new LinkedHashSet<>();
        for (int i = 0; i < times.length; i++) {
            if (bounds[i] > allowed
                    && (i == 0 || bounds[i] > bounds[i - 1])
                    && (i + 1 == times.length || bounds[i] >= bounds[i + 1])) {
                double time = times[i];
                culprit(kept, joints[i], time).ifPresent(track -> spans.add(Map.entry(track, track.spanAt(time))));
            }
        }
        boolean restored = false;
        for (Map.Entry<KeptKeys, Integer> span : spans) {
            restored |= span.getKey().split(span.getValue(), 0);
        }
        kept.forEach(KeptKeys::refresh);
        return restored;
    }

    private Optional<KeptKeys> culprit(List<KeptKeys> kept, int joint, double time) {
        BitSet chain = new BitSet();
        for (int above = joint; above >= 0; above = skeleton.parent(above)) {
            chain.set(above);
        }
        return kept.stream()
                .filter(track -> track.original.channel() != Channel.MORPH_WEIGHT && chain.get(track.original.target()))
                .max(Comparator.comparingDouble(track -> track.errorAt(time)));
    }

    private Reduction measure(Clip original, Clip reduced, double[] times, double[] bounds) {
        int keysBefore = original.tracks().stream().mapToInt(Track::keyCount).sum();
        Reduction worst = new Reduction(reduced, keysBefore, 0, 0, 0);
        for (int i : IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(sample -> -bounds[sample]))
                .limit(MEASURED_TIMES)
                .toList()) {
            double error = skin.between(original.sample(times[i], expected), reduced.sample(times[i], actual));
            worst = error > worst.maxError()
                    ? new Reduction(reduced, keysBefore, error, skin.worstJoint(), times[i])
                    : worst;
        }
        return worst;
    }
}
