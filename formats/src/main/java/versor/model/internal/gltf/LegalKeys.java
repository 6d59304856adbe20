package versor.model.internal.gltf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;

/** Rewrites tracks to follow glTF's rules without changing their motion. */
final class LegalKeys {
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
        float[] times = TransformKeys.timesOf(tracks, duration);
        return tracks.stream()
                .map(track -> TransformKeys.resampled(track, times))
                .toList();
    }
}
