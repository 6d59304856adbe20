package versor.play.internal.motion;

import versor.clip.Clip;
import versor.clip.ClipWindow;
import versor.play.Repeat;
import versor.play.internal.events.WindowEdges;

/** Foresees when a playing motion's windows open and close, in its player's seconds. They are those of its heaviest clip. */
public final class WindowTimes {
    private WindowTimes() {}

    /** Returns 0 if a window of this name is open. Otherwise none opens sooner than the result, which may be infinite. */
    public static double untilOpen(PlaybackInstance playback, String name) {
        return untilClosed(playback, name) > 0 ? 0 : untilEdge(playback, name, false);
    }

    /** Returns the seconds until the open window of this name closes, or 0 if there is none. They are infinite while paused. */
    public static double untilClosed(PlaybackInstance playback, String name) {
        return untilEdge(playback, name, true);
    }

    private static double untilEdge(PlaybackInstance playback, String name, boolean open) {
        PlaybackInstance last = playback.innermost();
        Playhead playhead = last.playhead();
        Clip clip = last.clip();
        int direction = playhead.direction(last.speed() >= 0);
        double phase = last.clipPhase(last.phase());
        double nearest = Double.POSITIVE_INFINITY;
        boolean found = false;
        for (int i = 0; clip != null && i < clip.windows().size(); i++) {
            ClipWindow window = clip.windows().get(i);
            if (window.name().equals(name)
                    && WindowEdges.contains(window, clip, phase, direction, last.loops()) == open) {
                nearest = Math.min(nearest, direction * WindowEdges.next(window, clip, phase, direction, last.loops()));
                found = true;
            }
        }
        if (!found) {
            return open ? 0 : Double.POSITIVE_INFINITY;
        }
        double cycles = nearest == Double.POSITIVE_INFINITY
                ? nearest
                : Math.abs(last.phaseAtClip(direction * nearest) - last.phase());
        // A ping-pong comes back to its windows after it has turned.
        if (playhead.repeat() == Repeat.PING_PONG) {
            cycles = Math.min(cycles, direction > 0 ? 1 - last.phase() : last.phase());
        }
        return cycles * playhead.duration() / playback.innermostSpeed();
    }
}
