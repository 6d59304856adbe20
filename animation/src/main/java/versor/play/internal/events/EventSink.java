package versor.play.internal.events;

import versor.clip.Clip;
import versor.clip.ClipEvent;

/** Where one playing motion's events go. */
public interface EventSink {
    /** Whether events are wanted now. Nobody may be listening, or the motion may be fading out. */
    boolean wantsEvents();

    void emit(ClipEvent event, Clip clip);
}
