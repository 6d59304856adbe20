package versor.play.internal.motion;

/** The instance of a state machine that is itself a state. It has no cycle, so times and seeks are those of its own state. */
public interface NestedMachine extends BuiltInInstance {
    PlaybackInstance currentState();

    @Override
    default boolean makesDecisions() {
        return true;
    }

    /** Takes the transitions that are due, up to the first that waits for an exit time. Returns whether that time has come. */
    boolean followToExitTime();

    /** As {@link PlaybackInstance#presence}. */
    float presence(double phase);

    /** Passes each of its states that has a share of the pose. */
    void forEachState(WeightSink dest);

    boolean isFading();

    /** Returns the seconds of its play for which hemispheres can go unchecked. */
    double checkInterval();

    void closeWindows();

    boolean isOpen(String window);

    void seekInState(double seconds);
}
