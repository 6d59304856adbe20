package versor.play.internal.motion;

import java.util.List;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.play.internal.events.EventCursor;

/**
 * Keeps the two motions of a transition in step: by their markers, which are events such as footsteps, or by phase where either
 * has none.
 */
public final class PhaseSync {
    private PhaseSync() {}

    /** Moves a motion that has just started to where the old one is. */
    public static void align(PlaybackInstance old, PlaybackInstance next, List<String> markers) {
        PlaybackInstance source = old.innermost();
        PlaybackInstance target = next.innermost();
        Clip from = source.clip();
        Clip to = target.clip();
        double phase = source.playhead().fraction();
        if (from != null && to != null && count(from, markers) > 0 && count(to, markers) > 0) {
            double matched = target.phaseAtClip(match(from, source.clipPhase(source.phase()), to, markers));
            phase = matched - Math.floor(matched);
        }
        // The old motion has sent the event that lies just here, so the new one must start past it.
        target.seekFraction(phase + Math.copySign(2 * EventCursor.SAME_PHASE, target.speed()));
    }

    /** Returns the phase that lies in the second clip as a phase does in the first: after the same marker, as far to the next. */
    private static double match(Clip from, double phase, Clip to, List<String> markers) {
        ClipEvent passed = lastPassed(from, phase, markers);
        double since = loopsFrom(EventCursor.fraction(passed, from), phase);
        double share = since / gapAfter(passed, from, markers);
        for (int i = 0; i < to.events().size(); i++) {
            ClipEvent event = to.events().get(i);
            if (event.name().equals(passed.name())) {
                return EventCursor.fraction(event, to) + share * gapAfter(event, to, markers);
            }
        }
        return phase;
    }

    private static ClipEvent lastPassed(Clip clip, double phase, List<String> markers) {
        ClipEvent last = clip.events().get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < clip.events().size(); i++) {
            ClipEvent event = clip.events().get(i);
            double since = loopsFrom(EventCursor.fraction(event, clip), phase);
            if (markers.contains(event.name()) && since < least) {
                last = event;
                least = since;
            }
        }
        return last;
    }

    /** Returns the loops from one marker to the next. */
    private static double gapAfter(ClipEvent marker, Clip clip, List<String> markers) {
        double gap = 1;
        for (int i = 0; i < clip.events().size(); i++) {
            ClipEvent event = clip.events().get(i);
            double ahead = loopsFrom(EventCursor.fraction(marker, clip), EventCursor.fraction(event, clip));
            gap = markers.contains(event.name()) && ahead > 0 ? Math.min(gap, ahead) : gap;
        }
        return gap;
    }

    private static double loopsFrom(double from, double to) {
        return to - from - Math.floor(to - from);
    }

    /** A marker at the clip's end is the same as one at its start, since the clip loops. */
    private static int count(Clip clip, List<String> markers) {
        int count = 0;
        boolean atStart = false;
        for (int i = 0; clip.duration() > 0 && i < clip.events().size(); i++) {
            ClipEvent event = clip.events().get(i);
            if (markers.contains(event.name())) {
                count += atStart && event.time() == clip.duration() ? 0 : 1;
                atStart |= event.time() == 0;
            }
        }
        return count;
    }

    /** Gives both motions one cadence, which lies a share of the way from the old one's own to the new one's. */
    public static void pace(PlaybackInstance old, PlaybackInstance next, List<String> markers, double share) {
        old.setSyncRate(1);
        next.setSyncRate(1);
        double oldSteps = steps(old.innermost(), markers);
        double nextSteps = steps(next.innermost(), markers);
        boolean marked = oldSteps > 0 && nextSteps > 0;
        double oldCadence = (marked ? oldSteps : 1) * cyclesPerSecond(old);
        double nextCadence = (marked ? nextSteps : 1) * cyclesPerSecond(next);
        if (oldCadence > 0 && nextCadence > 0) {
            double cadence = oldCadence + share * (nextCadence - oldCadence);
            old.setSyncRate(cadence / oldCadence);
            next.setSyncRate(cadence / nextCadence);
        }
    }

    /** Returns the markers in one cycle, in which a blend space may loop a clip several times. */
    private static double steps(PlaybackInstance playback, List<String> markers) {
        Clip clip = playback.clip();
        return clip == null ? 0 : count(clip, markers) * (playback.clipPhase(1) - playback.clipPhase(0));
    }

    private static double cyclesPerSecond(PlaybackInstance playback) {
        double duration = playback.innermost().playhead().duration();
        return duration > 0 ? playback.innermostSpeed() / duration : 0;
    }
}
