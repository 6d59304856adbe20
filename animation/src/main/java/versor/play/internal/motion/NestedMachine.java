package versor.play.internal.motion;

/** The instance of a state machine that is itself a state. It has no cycle, so times and seeks are those of its own state. */
public interface NestedMachine extends BuiltInInstance {
    PlaybackInstance currentState();

    void seekInState(double seconds);
}
