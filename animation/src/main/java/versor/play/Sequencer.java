package versor.play;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.play.internal.fade.FadeCause;
import versor.play.internal.fade.Mixer;
import versor.play.internal.machine.MachineInstance;
import versor.play.internal.machine.MachineRun;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.snapshot.StateBuffer;

/** Starts a player's motions when their time comes: the states of its machine, and then what it has queued. */
final class Sequencer {
    record Queued(Motion motion, Repeat repeat, double fadeSeconds) {}

    private final Player<?> player;
    private final Mixer mixer;
    private final List<Queued> queue = new ArrayList<>();

    /** The machine that is playing. Its states fade in the player's own mixer, like any other motions. */
    private @Nullable StateMachine machine;

    /** Kept from one machine to the next. */
    private @Nullable MachineRun run;

    Sequencer(Player<?> player) {
        this.player = player;
        mixer = player.mixer;
    }

    @Nullable
    StateMachine machine() {
        return machine;
    }

    boolean isIdle() {
        return machine == null && queue.isEmpty();
    }

    /** Fades to a motion that the game has asked for, and forgets the queue. */
    void play(Motion motion, Repeat repeat, double fadeSeconds, boolean inertial) {
        start(motion, repeat, fadeSeconds, inertial, FadeCause.GAME);
        queue.clear();
    }

    void enter(StateMachine playing, String state, double fadeSeconds, boolean inertial) {
        runOf(playing).enter(playing.indexOf(state), fadeSeconds, inertial, FadeCause.GAME);
        queue.clear();
    }

    void enter(StateMachine playing, List<String> path, double fadeSeconds, boolean inertial) {
        if (path.isEmpty()) {
            throw new IllegalArgumentException("A path needs at least one state");
        }
        // The whole path is checked before anything changes.
        int[] indices = new int[path.size()];
        Motion motion = playing;
        for (int depth = 0; depth < indices.length; depth++) {
            if (!(motion instanceof StateMachine states)) {
                throw new IllegalArgumentException("State \"" + path.get(depth - 1) + "\" is not a state machine");
            }
            indices[depth] = states.indexOf(path.get(depth));
            motion = states.graph.states().get(indices[depth]).setup().motion();
        }
        enter(playing, path.get(0), fadeSeconds, inertial);
        PlaybackInstance outer = mixer.current();
        for (int depth = 1; depth < indices.length; depth++) {
            outer = ((MachineInstance) outer.instance()).cutTo(indices[depth]);
        }
    }

    String state(StateMachine playing) {
        return runOf(playing).stateName();
    }

    void queue(Motion motion, Repeat repeat, double fadeSeconds) {
        queue.add(new Queued(motion, repeat, fadeSeconds));
    }

    private void start(Motion motion, Repeat repeat, double fadeSeconds, boolean inertial, FadeCause cause) {
        StateMachine old = machine;
        if (motion instanceof StateMachine states) {
            runOf(states).start(states.graph, fadeSeconds, inertial, cause);
            machine = states;
        } else {
            mixer.fadeIn(motion, repeat, fadeSeconds, inertial, cause);
            machine = null;
        }
        if (player instanceof Animator animator) {
            LayerStack.changeMachine(animator, old, machine, fadeSeconds);
        }
    }

    private MachineRun runOf(StateMachine states) {
        run = run == null ? new MachineRun(mixer.current().player(), mixer, states.graph) : run;
        return run;
    }

    /** Starts whatever is due, and returns the seconds until the next thing would be if the game changed nothing. */
    double follow() {
        while (!queue.isEmpty()) {
            // The queue takes the place of an exit time, since a chain of those could keep it waiting for ever.
            double untilTransition = followMachine(true);
            double untilTurn = untilTransition == 0 ? 0 : secondsUntilTurnOf(queue.get(0));
            if (untilTurn > 0) {
                return Math.min(untilTurn, untilTransition);
            }
            Queued next = queue.remove(0);
            start(next.motion(), next.repeat(), next.fadeSeconds(), false, FadeCause.QUEUE);
        }
        return followMachine(false);
    }

    /** As {@link MachineRun#follow}. A game's own motion may hand out a machine's instance, which has exit times too. */
    private double followMachine(boolean stopAtExitTime) {
        if (machine != null) {
            return runOf(machine).follow(stopAtExitTime);
        }
        return stopAtExitTime && mixer.current().followToExitTime() ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Its fade is to end just as the current cycle does. */
    private double secondsUntilTurnOf(Queued next) {
        mixer.decide();
        double duration = mixer.current().innermost().playhead().duration();
        double fadeCycles = duration > 0 ? next.fadeSeconds() * mixer.current().innermostSpeed() / duration : 1;
        return mixer.current().secondsUntil(Math.max(0, 1 - fadeCycles));
    }

    void clear() {
        machine = null;
        queue.clear();
    }

    void transfer(StateBuffer buffer) {
        machine = buffer.transferNullable(machine);
        if (machine != null) {
            runOf(machine).transfer(buffer, machine.graph);
        }
        buffer.transferAll(queue);
    }
}
