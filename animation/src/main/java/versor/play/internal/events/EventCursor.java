package versor.play.internal.events;

import java.util.List;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.Motion;

/** Finds the events that a playhead reaches in a clip, each once. Its places are phases, in loops of the clip. */
public class EventCursor {
    /** Phases this close count as the same moment, so that rounding cannot move a boundary into the next frame. */
    public static final double SAME_PHASE = 1e-7;

    /** Until the playhead first moves, an event exactly under it is still to come. */
    boolean unmoved = true;

    /** 1 if the playhead last moved forwards, and −1 if backwards. */
    int direction = 1;

    /** Starts afresh from where the playhead is. */
    public void reset() {
        unmoved = true;
    }

    /**
     * Emits, in order, the events of one step: those that it reaches, and not those that it leaves.
     *
     * @param forward the step's direction, which the phases of a clip of no length do not show
     */
    public void advance(Clip clip, double from, double to, boolean forward, boolean loops, EventSink sink) {
        direction = forward ? 1 : -1;
        if (!clip.events().isEmpty() && (from != to || (unmoved && clip.duration() == 0))) {
            emit(clip, from, to, loops && (from != to || clip.duration() > 0), sink);
        }
        unmoved = false;
    }

    private void emit(Clip clip, double from, double to, boolean loops, EventSink sink) {
        List<ClipEvent> events = clip.events();
        // A fresh start does not reach back into the loop before it.
        long first = loops ? (long) Math.floor(from + direction * SAME_PHASE) - (unmoved ? 0 : direction) : 0;
        long last = loops ? (long) Math.floor(to + direction * SAME_PHASE) : 0;
        double after = direction * from + (unmoved ? -SAME_PHASE : SAME_PHASE);
        double until = direction * to + SAME_PHASE;
        for (long loop = first; direction * loop <= direction * last && sink.wantsEvents(); loop += direction) {
            for (int i = 0; i < events.size(); i++) {
                ClipEvent event = events.get(direction > 0 ? i : events.size() - 1 - i);
                double place = direction * (loop + fraction(event, clip));
                if (place <= until && place > after + lead(event)) {
                    sink.emit(event, clip);
                }
            }
        }
    }

    /** Returns the loops by which events of this name have been heard ahead of the playhead; negative if they are behind. */
    double lead(ClipEvent event) {
        return 0;
    }

    /** Returns how far through its clip an event lies, from 0 to 1. */
    public static double fraction(ClipEvent event, Clip clip) {
        return clip.duration() > 0 ? event.time() / clip.duration() : 0;
    }

    public void transfer(Motion.Archive archive) {
        unmoved = archive.transfer(unmoved);
        direction = archive.transfer(direction);
    }
}
