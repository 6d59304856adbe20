package versor.play.internal.machine;

import java.util.List;
import versor.play.internal.fade.FadeCause;
import versor.play.internal.fade.Mixer;
import versor.play.internal.motion.PlayerContext;
import versor.play.internal.motion.StateSetup;
import versor.play.internal.motion.WindowTimes;
import versor.play.internal.snapshot.StateBuffer;

/** One player's way through a state machine. It takes the transitions that are due, and has a mixer play the states. */
public final class MachineRun {
    private final PlayerContext player;
    private final Mixer mixer;
    private MachineGraph graph;
    private int state;

    public MachineRun(PlayerContext player, Mixer mixer, MachineGraph graph) {
        this.player = player;
        this.mixer = mixer;
        this.graph = graph;
    }

    /** Enters the first state of a machine, which from then on is the one that this runs. */
    public void start(MachineGraph machine, double fadeSeconds, boolean inertial, FadeCause cause) {
        machine.declareIn(player.parameters());
        mixer.enter(machine.states().get(0).setup(), fadeSeconds, inertial, cause, null);
        graph = machine;
        state = 0;
    }

    public void enter(int next, double fadeSeconds, boolean inertial, FadeCause cause) {
        mixer.enter(graph.states().get(next).setup(), fadeSeconds, inertial, cause, null);
        state = next;
    }

    public String stateName() {
        return graph.states().get(state).setup().name();
    }

    /**
     * Takes every transition that is due, and returns the seconds until the next would be if the game changed nothing.
     *
     * @param stopAtExitTime whether to return 0 instead of taking a transition whose exit time has come
     * @throws IllegalStateException if transitions lead round in a circle with no time passing
     */
    public double follow(boolean stopAtExitTime) {
        // Each state can be passed once, and once more for each trigger that is used up.
        int mostTransitions = graph.states().size() * (1 + graph.triggers().size());
        for (int taken = 0; taken <= mostTransitions; taken++) {
            // This machine has the first claim on a trigger. A nested one goes before the exit times, which are those
            // of its state.
            if (mixer.current().isMachine() && Double.isNaN(takeFirstDue(false))) {
                continue;
            }
            if (stopAtExitTime && mixer.current().followToExitTime()) {
                return 0;
            }
            mixer.decide();
            double wait = takeFirstDue(!stopAtExitTime);
            if (!Double.isNaN(wait)) {
                return wait;
            }
        }
        throw new IllegalStateException(
                "The transitions through state \"" + stateName() + "\" go round in a circle with no time passing");
    }

    /** Returns NaN if it took a transition, and else the seconds until one is due. */
    private double takeFirstDue(boolean takeExitTimes) {
        List<MachineGraph.Edge> edges = graph.states().get(state).edges();
        double soonest = Double.POSITIVE_INFINITY;
        boolean heldHere = false;
        for (int i = 0; i < edges.size(); i++) {
            MachineGraph.Edge edge = edges.get(i);
            if (edge.fromAny() && edge.target() == state) {
                // A later standing transition would be undone by this one at once.
                heldHere |= edge.isStanding() && edge.holds(player);
            } else if (edge.holds(player) && !(heldHere && edge.isStanding())) {
                double wait = secondsUntilDue(edge);
                if (wait == 0 && (takeExitTimes || !edge.hasExitTime())) {
                    take(edge);
                    return Double.NaN;
                }
                soonest = Math.min(soonest, wait);
            }
        }
        return soonest;
    }

    private double secondsUntilDue(MachineGraph.Edge edge) {
        double wait = edge.hasExitTime() ? mixer.current().secondsUntil(edge.exitTime()) : 0;
        String window = edge.window();
        return wait > 0 || window == null ? wait : WindowTimes.untilOpen(mixer.current(), window);
    }

    private void take(MachineGraph.Edge edge) {
        for (int i = 0; i < edge.conditions().size(); i++) {
            Condition condition = edge.conditions().get(i);
            if (condition.isTrigger()) {
                player.parameters().use(condition.name());
            }
        }
        FadeCause cause = edge.hasExitTime() ? FadeCause.EXIT_TIME : FadeCause.CONDITION;
        mixer.enter(
                graph.states().get(edge.target()).setup(),
                edge.fadeSeconds(),
                edge.inertial(),
                cause,
                edge.syncMarkers());
        state = edge.target();
    }

    public void transfer(StateBuffer buffer, MachineGraph machine) {
        graph = machine;
        // The state is saved as itself, so that stored bytes outlast a change in the order of states.
        StateSetup saved = buffer.transferObject(
                buffer.isSaving() ? graph.states().get(state).setup() : null);
        state = 0;
        while (!graph.states().get(state).setup().name().equals(saved.name())) {
            state++;
        }
    }
}
