package versor.play.internal.motion;

/** Is told of each motion in a fade, with its share of the pose. */
@FunctionalInterface
public interface WeightSink {
    void add(PlaybackInstance playback, float weight);
}
