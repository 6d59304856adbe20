package versor.play.internal.events;

/** What an animator tells its listeners. The order is part of the stored format of snapshots. */
public enum Notice {
    /** Its subject is a clip's event. */
    EVENT,
    // Their subject is a clip's window.
    WINDOW_START,
    WINDOW_END,
    // Their subject is a state's name.
    ENTER,
    LEAVE
}
