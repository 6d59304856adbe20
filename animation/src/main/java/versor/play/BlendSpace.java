package versor.play;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.internal.Names;
import versor.play.internal.motion.SyncGroup;
import versor.skeleton.Skeleton;

/**
 * Looping clips placed along one parameter, such as speed, or on a plane of two. They play in phase, each stretched to
 * their weighted mean length, in which single poses do not count. Immutable, and shareable between threads.
 */
public final class BlendSpace {
    final List<String> parameters;
    final List<Clip> clips;
    private final List<Vector2fc> places;

    final SyncGroup syncGroup;
    final List<String> eventNames;

    private BlendSpace(List<String> parameters, List<Clip> clips, List<Vector2fc> places, Set<String> markers) {
        syncGroup = new SyncGroup(clips, markers);
        eventNames = clips.stream()
                .flatMap(clip -> clip.events().stream())
                .map(ClipEvent::name)
                .distinct()
                .toList();
        this.parameters = parameters;
        this.clips = clips;
        this.places = places;
    }

    /** Starts a space along one of the animator's parameters. */
    public static BlendSpace along(String parameter) {
        return new BlendSpace(List.of(parameter), List.of(), List.of(), Set.of());
    }

    /** Starts a space over two of the animator's parameters. */
    public static BlendSpace across(String xParameter, String yParameter) {
        return new BlendSpace(List.of(xParameter, yParameter), List.of(), List.of(), Set.of());
    }

    /** Returns this one-parameter space with another clip. */
    public BlendSpace with(Clip clip, float x) {
        return with(clip, new Vector2f(x, 0), 1);
    }

    /** Returns this two-parameter space with another clip. */
    public BlendSpace with(Clip clip, float x, float y) {
        return with(clip, new Vector2f(x, y), 2);
    }

    private BlendSpace with(Clip clip, Vector2fc place, int dimensions) {
        if (dimensions != parameters.size()) {
            throw new IllegalArgumentException("A clip's place needs a number for each of " + parameters);
        }
        if (!place.isFinite() || places.stream().anyMatch(other -> other.distanceSquared(place) == 0)) {
            throw new IllegalArgumentException(clip + " needs a finite place that no other clip has");
        }
        clip.requireSkeleton(clips.isEmpty() ? clip.skeleton() : clips.get(0).skeleton());
        return new BlendSpace(
                parameters,
                Stream.concat(clips.stream(), Stream.of(clip)).toList(),
                Stream.concat(places.stream(), Stream.of(place)).toList(),
                syncGroup.markers);
    }

    /**
     * Returns this space with its clips kept in step by their events of these names, such as left foot to left foot. Each
     * clip is stretched from one such event to the next; one that has none keeps step by phase.
     *
     * @throws IllegalArgumentException if no clip has such an event, or two have them in different orders
     */
    public BlendSpace inStep(String... events) {
        Stream.of(events).forEach(event -> Names.indexOf("event", event, eventNames));
        return new BlendSpace(parameters, clips, places, new TreeSet<>(List.of(events)));
    }

    /**
     * Writes each clip's weight at a point, in the order they were added; they sum to one. A clip's weight falls linearly
     * towards every other clip and the steepest fall counts (gradient bands), which along a line is linear interpolation.
     */
    public float[] weights(float x, float y, float[] dest) {
        float total = 0;
        for (int i = 0; i < places.size(); i++) {
            Vector2fc own = places.get(i);
            float weight = 1;
            for (int j = 0; j < places.size(); j++) {
                Vector2fc other = places.get(j);
                if (j != i) {
                    float along = (x - own.x()) * (other.x() - own.x()) + (y - own.y()) * (other.y() - own.y());
                    weight = Math.min(weight, 1 - along / own.distanceSquared(other));
                }
            }
            dest[i] = Math.max(0, weight);
            total += dest[i];
        }
        for (int i = 0; i < places.size(); i++) {
            dest[i] /= total;
        }
        return dest;
    }

    void requirePlayable(Skeleton skeleton) {
        if (clips.isEmpty()) {
            throw new IllegalArgumentException("The blend space along " + parameters + " has no clips");
        }
        clips.get(0).requireSkeleton(skeleton);
    }
}
