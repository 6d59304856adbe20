package versor.play.internal.events;

import versor.clip.Clip;

/** Takes a playhead through a clip that has windows, so that their starts and ends come in order among the events. */
public final class WindowCursor {
    /** Moves the events' cursor on to a phase of the clip that has the windows. */
    @FunctionalInterface
    public interface Events {
        void advanceInClip(double from, double to);
    }

    /** A huge step must end. Beyond this many edges, windows that both open and close within it are left out. */
    private static final int MOST_EDGES = EventQueue.CAPACITY;

    private WindowCursor() {}

    /** The phases are in loops of the clip. */
    public static void advance(
            Clip clip, double from, double to, boolean forward, boolean loops, OpenWindows windows, Events events) {
        int direction = forward ? 1 : -1;
        double at = from;
        windows.moveTo(clip, at, direction, loops);
        for (int edges = 0; edges < MOST_EDGES; edges++) {
            double edge = WindowEdges.next(clip, at, direction, loops);
            if (direction * edge >= direction * to) {
                break;
            }
            events.advanceInClip(at, edge);
            windows.moveTo(clip, edge, direction, loops);
            at = edge;
        }
        events.advanceInClip(at, to);
        windows.moveTo(clip, to, direction, loops);
    }
}
