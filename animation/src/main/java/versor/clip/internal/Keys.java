package versor.clip.internal;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import versor.clip.Channel;
import versor.clip.Interpolation;
import versor.clip.Track;

/** Collects the keys of a linear track in any order. A later key replaces one at the same time. */
public final class Keys {
    private final NavigableMap<Float, float[]> keys = new TreeMap<>();

    public Keys put(double seconds, float... value) {
        // Adding zero turns −0 into 0, which the map would keep apart.
        keys.put((float) seconds + 0f, value);
        return this;
    }

    /** Returns the track, unless there are no keys. */
    public Optional<Track> track(Channel channel, int target) {
        float[] times = new float[keys.size()];
        float[] values = new float[times.length * channel.components()];
        int key = 0;
        for (Map.Entry<Float, float[]> entry : keys.entrySet()) {
            System.arraycopy(entry.getValue(), 0, values, key * channel.components(), channel.components());
            times[key++] = entry.getKey();
        }
        return key == 0
                ? Optional.empty()
                : Optional.of(new Track(channel, target, Interpolation.LINEAR, times, values));
    }
}
