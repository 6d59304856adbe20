package versor.play.internal.fade;

/**
 * Why one motion gives way to another. This decides whether the old one's events are still sent, which is only ever so if it is
 * played once.
 */
public enum FadeCause {
    /** The game asked. All that is fading out is muted. */
    GAME,
    /** A transition's conditions came to hold. The old motion is muted. */
    CONDITION,
    /** A transition's exit time came. The old motion sends its events for as long as it fades. */
    EXIT_TIME,
    /** A queued motion's turn came. The old motion sends all its events, at the latest as its fade ends. */
    QUEUE
}
