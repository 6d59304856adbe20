package versor.play;

/** What a clip does when it reaches its end. */
public enum Repeat {
    /** Stops and holds. */
    ONCE,
    /** Starts again, carrying over the time that was left. */
    LOOP,
    /** Turns round, and again at the start. */
    PING_PONG;

    /** Maps cycles played, which may be negative or many, to a fraction of the clip. */
    double fraction(double phase) {
        if (this == PING_PONG) {
            return 1 - Math.abs(phase - 2 * Math.floor(phase / 2) - 1);
        }
        return this == ONCE ? phase : phase - Math.floor(phase);
    }
}
