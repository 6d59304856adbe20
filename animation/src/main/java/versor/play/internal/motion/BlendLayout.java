package versor.play.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.clip.ClipEvent;

/** The clips of a blend space, their places and their sync group. Immutable. */
public final class BlendLayout {
    public final List<String> parameters;
    public final List<Clip> clips;
    public final List<String> eventNames;
    final SyncGroup syncGroup;

    /** Each clip's x and y in turn. */
    private final float[] places;

    public BlendLayout(List<String> parameters) {
        this(parameters, List.of(), new float[0], Set.of());
    }

    private BlendLayout(List<String> parameters, List<Clip> clips, float[] places, Set<String> markers) {
        this.parameters = parameters;
        this.clips = clips;
        this.places = places;
        syncGroup = new SyncGroup(clips, markers);
        eventNames = clips.stream()
                .flatMap(clip -> clip.events().stream())
                .map(ClipEvent::name)
                .distinct()
                .toList();
    }

    public BlendLayout with(Clip clip, float x, float y) {
        boolean taken = IntStream.range(0, clips.size()).anyMatch(i -> distanceSquared(i, x, y) == 0);
        if (!Float.isFinite(x) || !Float.isFinite(y) || taken) {
            throw new IllegalArgumentException(clip + " needs a finite place that no other clip has");
        }
        clip.requireSkeleton(clips.isEmpty() ? clip.skeleton() : clips.get(0).skeleton());
        float[] more = Arrays.copyOf(places, places.length + 2);
        more[places.length] = x;
        more[places.length + 1] = y;
        return new BlendLayout(
                parameters, Stream.concat(clips.stream(), Stream.of(clip)).toList(), more, syncGroup.markers);
    }

    public BlendLayout withMarkers(Set<String> markers) {
        return new BlendLayout(parameters, clips, places, markers);
    }

    /** Returns all that decides what an instance keeps in a snapshot. */
    public String describe() {
        return clips.stream().map(Clip::name).toList() + " " + eventNames + " " + syncGroup.sections();
    }

    /** Writes each clip's weight at a point, by gradient bands. */
    public float[] weights(float x, float y, float[] dest) {
        int count = places.length / 2;
        float total = 0;
        for (int i = 0; i < count; i++) {
            float ownX = places[2 * i];
            float ownY = places[2 * i + 1];
            float weight = 1;
            for (int j = 0; j < count; j++) {
                if (j != i) {
                    float along = (x - ownX) * (places[2 * j] - ownX) + (y - ownY) * (places[2 * j + 1] - ownY);
                    weight = Math.min(weight, 1 - along / distanceSquared(j, ownX, ownY));
                }
            }
            dest[i] = Math.max(0, weight);
            total += dest[i];
        }
        for (int i = 0; i < count; i++) {
            dest[i] /= total;
        }
        return dest;
    }

    private float distanceSquared(int clip, float x, float y) {
        float alongX = places[2 * clip] - x;
        float alongY = places[2 * clip + 1] - y;
        return alongX * alongX + alongY * alongY;
    }
}
