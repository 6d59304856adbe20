package versor.play.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.Motion;

/**
 * Finds the events of a blend space, which are those of its heaviest clip.
 *
 * <p>When another clip becomes the heaviest, its footstep may lie a little before or after that of the last. So each event name
 * keeps a lead over the playhead, which stops a step from being heard twice or not at all.
 */
public final class BlendEventCursor extends EventCursor {
    /** Of a loop. It settles a tie between two events in opposite ways going from one clip to another and back. */
    private static final double TIE_BREAK = 1e-4;

    private List<String> names = List.of();
    private double[] leads = {};

    /** Starts afresh, for clips whose events have these names. */
    public void reset(List<String> eventNames) {
        reset();
        names = eventNames;
        leads = leads.length < names.size() ? new double[names.size()] : leads;
        Arrays.fill(leads, 0);
    }

    /**
     * Changes from one clip at its phase to another at its own.
     *
     * @param markers names that the clips are synchronised by, and which so need no lead
     * @param rising whether the new clip comes later in the blend space
     */
    public void changeClip(
            Clip old, double oldPhase, Clip next, double nextPhase, Set<String> markers, boolean rising) {
        for (int n = 0; n < names.size(); n++) {
            String name = names.get(n);
            if (unmoved || markers.contains(name) || count(next, name) == 0 || count(next, name) != count(old, name)) {
                leads[n] = 0;
            } else {
                double oldPlace = direction * oldPhase;
                double sinceHeard = oldPlace - nearest(old, name, oldPlace + leads[n], false);
                leads[n] = leadIn(next, name, direction * nextPhase, sinceHeard + (rising ? -TIE_BREAK : TIE_BREAK));
            }
        }
    }

    /** Pairs the last event heard with the clip's nearest, and returns the lead that makes the one after that come next. */
    private double leadIn(Clip clip, String name, double place, double sinceHeard) {
        double heard = place - sinceHeard;
        double before = nearest(clip, name, heard, false);
        double after = nearest(clip, name, heard, true);
        double paired = heard - before < after - heard ? before : after;
        return paired > place
                ? paired - place
                : Math.min(0, nearest(clip, name, paired, true) - place - 2 * SAME_PHASE);
    }

    /** Returns the place of a clip's last event of this name up to a place, or of its first after it, along the direction. */
    private double nearest(Clip clip, String name, double place, boolean after) {
        List<ClipEvent> events = clip.events();
        double nearest = after ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (int i = 0; i < events.size(); i++) {
            if (events.get(i).name().equals(name)) {
                double own = direction * fraction(events.get(i), clip);
                double passed = own + Math.floor(place + SAME_PHASE - own);
                nearest = after ? Math.min(nearest, passed + 1) : Math.max(nearest, passed);
            }
        }
        return nearest;
    }

    private static int count(Clip clip, String name) {
        List<ClipEvent> events = clip.events();
        int count = 0;
        for (int i = 0; i < events.size(); i++) {
            count += events.get(i).name().equals(name) ? 1 : 0;
        }
        return count;
    }

    @Override
    public void advance(Clip clip, double from, double to, boolean forward, boolean loops, EventSink sink) {
        if (from != to && forward != (direction > 0)) {
            Arrays.fill(leads, 0);
        }
        super.advance(clip, from, to, (from == to && !unmoved) ? direction > 0 : forward, loops, sink);
        for (int n = 0; from != to && n < names.size(); n++) {
            leads[n] = Math.max(0, leads[n] - Math.abs(to - from));
        }
    }

    @Override
    double lead(ClipEvent event) {
        return leads[names.indexOf(event.name())];
    }

    @Override
    public void transfer(Motion.Archive archive) {
        super.transfer(archive);
        for (int n = 0; n < names.size(); n++) {
            leads[n] = archive.transfer(leads[n]);
        }
    }
}
