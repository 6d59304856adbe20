package versor.play;

/** What a motion does when it reaches its end. */
public enum Repeat {
    /** Stops and holds. */
    ONCE,
    /** Starts again, carrying over the time that was left. */
    LOOP,
    /** Turns round, and again at the start. */
    PING_PONG
}
