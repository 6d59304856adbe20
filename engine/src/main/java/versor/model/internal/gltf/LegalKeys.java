package versor.model.internal.gltf;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import versor.clip.Interpolation;
import versor.clip.Track;

/** Rewrites tracks to follow glTF's rules without changing their motion. */
final class LegalKeys {
    /** Linear pieces that stand in for one spline interval when a spline must be resampled. */
    private static final int SPLINE_PIECES = 16;

    private LegalKeys() {}

    /** Returns the track with times that strictly increase within 0 to {@code duration}. */
    static Track within(Track track, float duration) {
        float[] times = track.times();
        boolean legal = times[0] >= 0
                && times[times.length - 1] <= duration
                && (times.length > 1 || track.interpolation() != Interpolation.CUBIC_SPLINE)
                && IntStream.range(1, times.length).allMatch(key -> times[key] > times[key - 1]);
        return legal ? track : onSharedTimes(List.of(track), duration).get(0);
    }

    /** Returns the tracks with one list of times and one interpolation, as glTF asks of a node's morph weights. */
    static List<Track> shared(List<Track> tracks, float duration) {
        Track first = tracks.get(0);
        boolean alike = tracks.stream()
                .allMatch(track ->
                        track.interpolation() == first.interpolation() && Arrays.equals(track.times(), first.times()));
        return alike ? tracks.stream().map(track -> within(track, duration)).toList() : onSharedTimes(tracks, duration);
    }

    private static List<Track> onSharedTimes(List<Track> tracks, float duration) {
        TreeSet<Float> union = new TreeSet<>();
        for (Track track : tracks) {
            telltaleTimes(track, time -> union.add((float) Math.max(0, Math.min(duration, time))));
        }
        float[] times = new float[union.size()];
        int key = 0;
        for (float time : union) {
            times[key++] = time;
        }
        return tracks.stream().map(track -> resample(track, times)).toList();
    }

    /** Lists the times at which linear keys must stand to trace the track, including the moment before each jump. */
    private static void telltaleTimes(Track track, DoubleConsumer sink) {
        float[] times = track.times();
        int pieces = track.interpolation() == Interpolation.CUBIC_SPLINE ? SPLINE_PIECES : 1;
        sink.accept(times[0]);
        for (int key = 1; key < times.length; key++) {
            if (track.interpolation() == Interpolation.STEP || times[key] == times[key - 1]) {
                sink.accept(Math.nextDown(times[key]));
            }
            for (int piece = 0; piece < pieces; piece++) {
                sink.accept(times[key] - (double) (times[key] - times[key - 1]) * piece / pieces);
            }
        }
    }

    private static Track resample(Track track, float[] times) {
        float[] value = new float[track.channel().components()];
        float[] values = new float[times.length * value.length];
        for (int key = 0; key < times.length; key++) {
            System.arraycopy(track.sample(times[key], value), 0, values, key * value.length, value.length);
        }
        return new Track(track.channel(), track.target(), Interpolation.LINEAR, times, values);
    }
}
