package versor.play;

/** What a clip does when it reaches its end. */
public enum Repeat {
    /** Stops and holds. */
    ONCE,
    /** Starts again, carrying over the time that was left. */
    LOOP,
    /** Turns round, and again at the start. */
    PING_PONG;

    /** Maps time played, which may be negative or many loops long, to a time within the clip. */
    double clipTime(double played, double duration) {
        if (duration == 0) {
            return 0;
        }
        return switch (this) {
            case ONCE -> played < 0 ? 0 : played > duration ? duration : played;
            case LOOP -> played - duration * Math.floor(played / duration);
            case PING_PONG -> duration - Math.abs(LOOP.clipTime(played, 2 * duration) - duration);
        };
    }
}
