package versor.play.internal.motion;

import java.util.Arrays;
import versor.play.internal.events.Notice;
import versor.play.internal.snapshot.StateBuffer;

/** The state that one motion plays and the machines within it, as the game sees them: by names, entered and left. */
public final class StateTree {
    private static final NestedMachine[] NO_MACHINES = {};

    private final PlaybackInstance playback;

    /** A game's own motion may hide these behind its own instance, and may have several. */
    private NestedMachine[] machines = NO_MACHINES;

    /** Whether its start has been announced, and its leaving has not. */
    private boolean entered;

    StateTree(PlaybackInstance playback) {
        this.playback = playback;
    }

    public void adopt(NestedMachine machine) {
        machines = Arrays.copyOf(machines, machines.length + 1);
        machines[machines.length - 1] = machine;
    }

    void reset() {
        entered = false;
    }

    /** Tells the game that the state has been entered, and then those of the machines within it. */
    public void enter() {
        entered = true;
        announce(Notice.ENTER);
    }

    /** Tells the game that the states of the machines within have been left, and then this one. */
    public void leave() {
        if (entered) {
            announce(Notice.LEAVE);
            entered = false;
        }
    }

    private void announce(Notice notice) {
        StateSetup state = playback.state();
        if (state != null && notice == Notice.ENTER) {
            playback.player().announce(notice, state.name());
        }
        for (NestedMachine machine : machines) {
            machine.currentState().states().announce(notice);
        }
        if (state != null && notice == Notice.LEAVE) {
            playback.player().announce(notice, state.name());
        }
    }

    public boolean isEntered() {
        return entered;
    }

    /** Whether the state has this name, or the current one of a machine within it has. */
    public boolean isIn(String name) {
        StateSetup state = playback.state();
        boolean found = state != null && state.name().equals(name);
        for (NestedMachine machine : machines) {
            found |= machine.currentState().states().isIn(name);
        }
        return found;
    }

    void closeNestedWindows() {
        for (NestedMachine machine : machines) {
            machine.closeWindows();
        }
    }

    boolean hasNestedWindowOpen(String window) {
        boolean open = false;
        for (NestedMachine machine : machines) {
            open |= machine.isOpen(window);
        }
        return open;
    }

    void transfer(StateBuffer buffer) {
        entered = buffer.transfer(entered);
    }
}
