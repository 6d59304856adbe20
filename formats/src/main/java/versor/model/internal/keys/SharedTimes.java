package versor.model.internal.keys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;

/**
 * Gives tracks with similar key times the same ones. A clip finds its place once for each distinct list of times, so it
 * samples twice as fast when a few lists serve all its tracks. Keys are only added, on the lines between the others.
 */
final class SharedTimes {
    /** A group may hold this many times the keys that its tracks need. */
    private static final double MOST_GROWTH = 2;

    /** Beyond this many keys in a clip, the memory matters more. */
    private static final int MOST_KEYS = 30_000;

    private final List<Track> members = new ArrayList<>();
    private float[] times = {};
    private long ownKeys;

    private SharedTimes() {}

    static List<Track> of(List<Track> tracks) {
        if (tracks.stream().mapToLong(Track::keyCount).sum() > MOST_KEYS) {
            return tracks;
        }
        List<Track> result = new ArrayList<>();
        SharedTimes group = new SharedTimes();
        for (Track track :
                tracks.stream().sorted(Comparator.comparingInt(Track::keyCount)).toList()) {
            float[] own = track.times();
            if (own.length == 1 || IntStream.range(1, own.length).anyMatch(key -> own[key] == own[key - 1])) {
                result.add(track);
            } else if (!group.admit(track, own)) {
                group.addTo(result);
                group = new SharedTimes();
                group.admit(track, own);
            }
        }
        group.addTo(result);
        return result;
    }

    private boolean admit(Track track, float[] own) {
        float[] union = new float[times.length + own.length];
        int count = 0;
        for (int i = 0, k = 0; i < times.length || k < own.length; count++) {
            union[count] = k == own.length || (i < times.length && times[i] < own[k]) ? times[i] : own[k];
            i += i < times.length && times[i] == union[count] ? 1 : 0;
            k += k < own.length && own[k] == union[count] ? 1 : 0;
        }
        if (count * (members.size() + 1.0) > MOST_GROWTH * (ownKeys + own.length)) {
            return false;
        }
        times = Arrays.copyOf(union, count);
        ownKeys += own.length;
        members.add(track);
        return true;
    }

    private void addTo(List<Track> result) {
        members.forEach(
                track -> result.add(track.keyCount() == times.length ? track : TransformKeys.resampled(track, times)));
    }
}
