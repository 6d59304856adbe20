package versor.play.internal.motion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.Motion;

/**
 * What Versor's own instances can tell beyond {@link Motion.Instance}. It saves work and answers a game's questions; any motion
 * plays rightly with the defaults.
 */
public interface BuiltInInstance extends Motion.Instance {
    /** Is told of a clip, with its share of the pose and how far through it the playhead is. */
    @FunctionalInterface
    interface ClipSink {
        void add(Clip clip, float weight, double fraction);
    }

    /** Becomes an instance of another motion of its kind, so that playing that allocates nothing. Returns whether it could. */
    default boolean reuseFor(Motion motion) {
        return false;
    }

    /** Whether {@link #decide} can do anything. */
    default boolean makesDecisions() {
        return false;
    }

    /** Whether {@link #travel} is exact over a step of any length, at the present parameters. */
    default boolean travelsExactly() {
        return false;
    }

    /** Adds the bounds of the clips that it blends, and returns whether its poses are made of those alone. */
    default boolean addBounds(List<RotationBounds> dest) {
        return false;
    }

    /** Passes each clip that has a share of the pose, and returns whether it has done so. */
    default boolean forEachClip(double phase, ClipSink dest) {
        return false;
    }

    /** For one that passes no clips, returns how much farther from the origin than at rest its joints can be, in model units. */
    default float reachBeyondRest() {
        return Float.POSITIVE_INFINITY;
    }

    /** Returns the clip that shows most, if any does. */
    default @Nullable Clip clip() {
        return null;
    }

    /** Returns the loops of that clip which have been played at a phase of the motion. */
    default double clipPhase(double phase) {
        return phase;
    }

    /** The inverse of {@link #clipPhase}. */
    default double phaseAtClip(double clipPhase) {
        return clipPhase;
    }
}
