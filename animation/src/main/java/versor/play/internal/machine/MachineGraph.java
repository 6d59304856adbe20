package versor.play.internal.machine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import versor.play.Repeat;
import versor.play.internal.motion.Parameters;
import versor.play.internal.motion.PlayerContext;
import versor.play.internal.motion.StateSetup;

/**
 * A state machine's states and the ways between them. Immutable.
 *
 * @param parameters those of the machine and of all its states
 * @param initialValues those of the parameters that were given one
 * @param halfLives the seconds of those that are damped
 */
public record MachineGraph(
        List<State> states,
        List<String> parameters,
        Map<String, Float> initialValues,
        Map<String, Double> halfLives,
        List<String> triggers) {
    /** The edges are the ways out, in the order they are tried. */
    public record State(StateSetup setup, List<Edge> edges) {}

    /**
     * A transition out of one state.
     *
     * @param exitTime NaN if it may be taken at any time
     * @param window the window that must be open, if any
     * @param syncMarkers the events by which it keeps the phase, which may be none; null if it does not keep it
     */
    public record Edge(
            int target,
            boolean fromAny,
            List<Condition> conditions,
            double exitTime,
            @Nullable String window,
            double fadeSeconds,
            boolean inertial,
            @Nullable List<String> syncMarkers) {
        boolean hasExitTime() {
            return !Double.isNaN(exitTime);
        }

        /** Whether it leads from any state for as long as some parameters stay as they are. */
        boolean isStanding() {
            boolean standing = fromAny && !hasExitTime() && window == null;
            for (int i = 0; standing && i < conditions.size(); i++) {
                standing = !conditions.get(i).isTrigger();
            }
            return standing;
        }

        boolean holds(PlayerContext player) {
            for (int i = 0; i < conditions.size(); i++) {
                if (!conditions.get(i).holds(player)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Fails unless a machine is to loop. It has no end at which to hold or turn round. */
    public static void requireLoop(Repeat repeat) {
        if (repeat != Repeat.LOOP) {
            throw new IllegalArgumentException(
                    "A state machine has no end, so it must be played as LOOP, not " + repeat);
        }
    }

    public void declareIn(Parameters dest) {
        dest.declare(parameters);
        for (int i = 0; i < parameters.size(); i++) {
            String name = parameters.get(i);
            Float initial = initialValues.get(name);
            if (initial != null) {
                dest.initialise(name, initial);
            }
            Double halfLife = halfLives.get(name);
            if (halfLife != null && !dest.hasDamping(name)) {
                dest.setDamping(name, halfLife);
            }
        }
        dest.declareTriggers(triggers);
    }
}
