package versor.play.internal.events;

import versor.clip.Clip;
import versor.clip.ClipWindow;

/**
 * Where a playhead is among a clip's windows. Places are phases, in loops of the clip, and a direction is 1 or −1. A playhead on
 * an edge is on the side that it is moving to.
 */
public final class WindowEdges {
    private WindowEdges() {}

    public static boolean contains(ClipWindow window, Clip clip, double phase, int direction, boolean loops) {
        double ahead = phase + direction * EventCursor.SAME_PHASE;
        double seconds = (loops ? ahead - Math.floor(ahead) : ahead) * clip.duration();
        return seconds >= window.start() && seconds < window.end();
    }

    /** Returns the phase of the window's next edge, which is infinitely far if there is none. */
    public static double next(ClipWindow window, Clip clip, double phase, int direction, boolean loops) {
        return direction
                * Math.min(
                        nextPassing(direction * window.start() / clip.duration(), direction * phase, loops),
                        nextPassing(direction * window.end() / clip.duration(), direction * phase, loops));
    }

    /** As {@link #next}, among all the clip's windows. */
    static double next(Clip clip, double phase, int direction, boolean loops) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < clip.windows().size(); i++) {
            nearest = Math.min(nearest, direction * next(clip.windows().get(i), clip, phase, direction, loops));
        }
        return direction * nearest;
    }

    private static double nextPassing(double edge, double place, boolean loops) {
        double ahead = place + EventCursor.SAME_PHASE;
        return loops ? edge + Math.floor(ahead - edge) + 1 : edge > ahead ? edge : Double.POSITIVE_INFINITY;
    }
}
