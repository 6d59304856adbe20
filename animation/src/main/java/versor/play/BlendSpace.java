package versor.play;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.internal.Names;
import versor.play.internal.motion.BlendLayout;
import versor.play.internal.motion.BlendSpaceInstance;
import versor.skeleton.Skeleton;

/**
 * Looping clips placed along one parameter, such as speed, or on a plane of two. They play in phase, each stretched to
 * their weighted mean length, in which single poses do not count. Immutable, and shareable between threads.
 */
public final class BlendSpace implements Motion {
    final BlendLayout layout;

    private BlendSpace(BlendLayout layout) {
        this.layout = layout;
    }

    /** Starts a space along one of the animator's parameters. */
    public static BlendSpace along(String parameter) {
        return new BlendSpace(new BlendLayout(List.of(parameter)));
    }

    /** Starts a space over two of the animator's parameters. */
    public static BlendSpace across(String xParameter, String yParameter) {
        return new BlendSpace(new BlendLayout(List.of(xParameter, yParameter)));
    }

    /** Returns this one-parameter space with another clip. */
    public BlendSpace with(Clip clip, float x) {
        return with(clip, x, 0, 1);
    }

    /** Returns this two-parameter space with another clip. */
    public BlendSpace with(Clip clip, float x, float y) {
        return with(clip, x, y, 2);
    }

    private BlendSpace with(Clip clip, float x, float y, int dimensions) {
        if (dimensions != parameters().size()) {
            throw new IllegalArgumentException("A clip's place needs a number for each of " + parameters());
        }
        return new BlendSpace(layout.with(clip, x, y));
    }

    /**
     * Returns this space with its clips kept in step by their events of these names, such as left foot to left foot. Each
     * clip is stretched from one such event to the next; one that has none keeps step by phase.
     *
     * @throws IllegalArgumentException if no clip has such an event, or two have them in different orders
     */
    public BlendSpace inStep(String... events) {
        Stream.of(events).forEach(event -> Names.indexOf("event", event, layout.eventNames));
        return new BlendSpace(layout.withMarkers(new TreeSet<>(List.of(events))));
    }

    /**
     * Writes each clip's weight at a point, in the order they were added; they sum to one. A clip's weight falls linearly
     * towards every other clip and the steepest fall counts (gradient bands), which along a line is linear interpolation.
     */
    public float[] weights(float x, float y, float[] dest) {
        return layout.weights(x, y, dest);
    }

    /**
     * Returns the skeleton of its clips.
     *
     * @throws IllegalArgumentException if it has none yet
     */
    @Override
    public Skeleton skeleton() {
        if (layout.clips.isEmpty()) {
            throw new IllegalArgumentException(this + " has no clips");
        }
        return layout.clips.get(0).skeleton();
    }

    @Override
    public List<String> parameters() {
        return layout.parameters;
    }

    @Override
    public Instance newInstance(Context context) {
        return new BlendSpaceInstance(context, this, space -> space.layout);
    }

    @Override
    public String toString() {
        return "The blend space along " + parameters();
    }
}
