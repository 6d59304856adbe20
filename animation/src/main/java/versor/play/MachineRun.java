package versor.play;

import java.util.List;
import versor.play.internal.motion.Parameters;
import versor.play.internal.snapshot.StateBuffer;

/** One player's way through a {@link StateMachine}. */
final class MachineRun implements Script {
    StateMachine machine;

    private final Player<?> player;
    private final Parameters parameters;
    private int state;

    MachineRun(Player<?> player, StateMachine machine) {
        this.player = player;
        this.machine = machine;
        parameters = player.animator().values();
    }

    void start(double fadeSeconds) {
        machine.parameters.forEach((name, initial) -> {
            parameters.declare(name);
            parameters.initialise(name, initial);
        });
        machine.triggers.forEach(parameters::declareTrigger);
        enter(0, fadeSeconds, player.inertial);
    }

    String stateName() {
        return machine.states.get(state).name();
    }

    /**
     * Takes every transition that is due.
     *
     * @throws IllegalStateException if transitions lead round in a circle with no time passing
     */
    @Override
    public double follow() {
        for (int taken = 0; taken <= machine.states.size() * (1 + machine.triggers.size()); taken++) {
            List<StateMachine.Edge> edges = machine.edges.get(state);
            double soonest = Double.POSITIVE_INFINITY;
            boolean heldHere = false;
            for (int i = 0; i < edges.size() && soonest > 0; i++) {
                Transition transition = edges.get(i).transition();
                boolean standing = transition.isStanding();
                if (transition.from == null && edges.get(i).target() == state) {
                    // A later standing transition would be undone by this one at once.
                    heldHere |= standing && holds(transition);
                } else if (holds(transition) && !(heldHere && standing)) {
                    soonest = Math.min(
                            soonest, Double.isNaN(transition.exitTime) ? 0 : player.secondsUntil(transition.exitTime));
                    if (soonest == 0) {
                        take(edges.get(i));
                    }
                }
            }
            if (soonest > 0) {
                return soonest;
            }
        }
        throw new IllegalStateException(
                "The transitions through state \"" + stateName() + "\" go round in a circle with no time passing");
    }

    private boolean holds(Transition transition) {
        for (int i = 0; i < transition.conditions.size(); i++) {
            Transition.Condition condition = transition.conditions.get(i);
            boolean met = switch (condition.test()) {
                case ABOVE -> parameters.number(condition.name()) > condition.threshold();
                case BELOW -> parameters.number(condition.name()) < condition.threshold();
                case TRIGGERED -> parameters.isPulled(condition.name());
            };
            if (!met) {
                return false;
            }
        }
        return true;
    }

    private void take(StateMachine.Edge edge) {
        List<Transition.Condition> conditions = edge.transition().conditions;
        for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i).test() == Transition.Test.TRIGGERED) {
                parameters.release(conditions.get(i).name());
            }
        }
        player.handOver(
                Double.isNaN(edge.transition().exitTime)
                        ? EventCursor.FadeOutEvents.SILENT
                        : EventCursor.FadeOutEvents.WHILE_FADING);
        enter(edge.target(), edge.transition().fadeSeconds, edge.transition().inertial);
    }

    void enter(int next, double fadeSeconds, boolean inertial) {
        state = next;
        StateMachine.State entered = machine.states.get(next);
        BlendSpace space = entered.space();
        if (space == null) {
            player.fadeIn(fadeSeconds, inertial).start(entered.clip(), entered.repeat());
        } else {
            player.fadeIn(fadeSeconds, inertial).start(space);
        }
    }

    void transfer(StateBuffer buffer) {
        state = buffer.transfer(state);
    }
}
