package versor.play;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.play.internal.fade.Mixer;
import versor.play.internal.motion.BuiltInInstance;
import versor.play.internal.motion.NestedMachine;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.StateSetup;

/**
 * One thing that has a share of a player's pose.
 *
 * @param states the states that lead to it, outermost first; empty if no state machine plays it
 * @param motion a clip, also for each clip of a blend space; a motion of your own; or null for an empty state or a stop
 * @param weight its share, from 0 to 1
 * @param normalizedTime how far through its cycle it is, from 0 to 1
 */
public record MotionWeight(List<String> states, @Nullable Motion motion, float weight, double normalizedTime) {
    public MotionWeight {
        states = List.copyOf(states);
    }

    static List<MotionWeight> listOf(Mixer mixer) {
        List<MotionWeight> all = new ArrayList<>();
        mixer.forEachInput((playback, weight) -> add(playback, weight, List.of(), all));
        return all;
    }

    private static void add(PlaybackInstance playback, float weight, List<String> outer, List<MotionWeight> dest) {
        StateSetup state = playback.state();
        List<String> states = state == null
                ? outer
                : Stream.concat(outer.stream(), Stream.of(state.name())).toList();
        BuiltInInstance.ClipSink clips =
                (clip, share, fraction) -> dest.add(new MotionWeight(states, clip, weight * share, fraction));
        if (playback.instance() instanceof NestedMachine machine) {
            machine.forEachState((inner, share) -> add(inner, weight * share, states, dest));
        } else if (!(playback.instance() instanceof BuiltInInstance own && own.forEachClip(playback.phase(), clips))) {
            dest.add(
                    playback.isRest()
                            ? new MotionWeight(states, null, weight, 0)
                            : new MotionWeight(
                                    states,
                                    playback.motion(),
                                    weight,
                                    playback.playhead().fraction()));
        }
    }
}
