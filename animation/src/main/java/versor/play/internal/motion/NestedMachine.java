package versor.play.internal.motion;

/** The instance of a state machine that is itself a state. It has no cycle, so times and seeks are those of its own state. */
public interface NestedMachine extends BuiltInInstance {
    PlaybackInstance currentState();

    /** Takes the transitions that are due, up to the first that waits for an exit time. Returns whether that time has come. */
    boolean followToExitTime();

    void seekInState(double seconds);
}
