package versor.play;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.play.internal.events.EventQueue;
import versor.play.internal.snapshot.StateBuffer;

/**
 * Finds the events that an instance's playhead meets.
 *
 * <p>In a blend space the heaviest clip speaks. Its footstep may come a little before or after that of the clip which
 * spoke until now, so each name keeps a lead over the playhead, which stops a step from being heard twice or not at all.
 */
final class EventCursor {
    /** What an instance does once another has taken over. */
    enum FadeOutEvents {
        SILENT,
        /** It speaks for as long as it fades. */
        WHILE_FADING,
        /** It reports all its events, at the latest as it is dropped. */
        TO_THE_END
    }

    private static final double SAME = PlaybackInstance.SAME_PHASE;

    FadeOutEvents fadeOutEvents = FadeOutEvents.SILENT;

    private final PlaybackInstance instance;

    /** The last clip with events to have been the heaviest. */
    private int speaker;

    private int direction = 1;

    /** For each of the space's event names, the cycles of the speaker by which it has been heard ahead; negative if behind. */
    private double[] leads = {};

    EventCursor(PlaybackInstance instance) {
        this.instance = instance;
    }

    /** Starts afresh from where the playhead is. */
    void reset() {
        int names = instance.space == null ? 0 : instance.space.layout.eventNames.size();
        leads = leads.length < names ? new double[names] : leads;
        Arrays.fill(leads, 0);
        speaker = instance.leader();
    }

    /** To be called when the shares have changed. */
    void followLeader() {
        int leader = instance.leader();
        BlendSpace space = instance.space;
        if (space == null
                || leader == speaker
                || instance.clips[leader].events().isEmpty()) {
            return;
        }
        for (int n = 0; n < space.layout.eventNames.size(); n++) {
            String name = space.layout.eventNames.get(n);
            boolean paired = !instance.fresh
                    && !space.layout.syncGroup.markers.contains(name)
                    && count(leader, name) > 0
                    && count(leader, name) == count(speaker, name);
            leads[n] = paired ? leadFor(leader, name, leads[n]) : 0;
        }
        speaker = leader;
    }

    /** Pairs the last event heard with the leader's nearest, and returns the lead that makes the one after that come next. */
    private double leadFor(int leader, String name, double lead) {
        double here = direction * instance.position(speaker, instance.phase);
        double there = direction * instance.position(leader, instance.phase);
        // The bias settles a tie in opposite ways going there and back.
        double heard = neighbour(speaker, name, here + lead, false) - here + there + (leader > speaker ? 1e-4 : -1e-4);
        double before = neighbour(leader, name, heard, false);
        double after = neighbour(leader, name, heard, true);
        double last = heard - before < after - heard ? before : after;
        double coming = neighbour(leader, name, last, true);
        return last > there ? last - there : Math.min(0, coming - there - 2 * SAME);
    }

    /** Returns the place of a clip's last event of this name up to a place, or of its first after it, along the direction. */
    private double neighbour(int clip, String name, double place, boolean after) {
        List<ClipEvent> events = instance.clips[clip].events();
        double nearest = after ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (int i = 0; i < events.size(); i++) {
            if (events.get(i).name().equals(name)) {
                double own = direction * fraction(events.get(i), instance.clips[clip]);
                double passed = own + Math.floor(place + SAME - own);
                nearest = after ? Math.min(nearest, passed + 1) : Math.max(nearest, passed);
            }
        }
        return nearest;
    }

    private int count(int clip, String name) {
        List<ClipEvent> events = instance.clips[clip].events();
        int count = 0;
        for (int i = 0; i < events.size(); i++) {
            count += events.get(i).name().equals(name) ? 1 : 0;
        }
        return count;
    }

    private static double fraction(ClipEvent event, Clip clip) {
        return clip.duration() > 0 ? event.time() / clip.duration() : 0;
    }

    /** Collects, in order, the events of the next {@code played} seconds: those it reaches, not those it leaves. */
    void collect(double played, @Nullable EventQueue dest, int player) {
        if (dest == null && instance.space == null) {
            return;
        }
        double next = instance.phaseAfter(played);
        if (instance.clipCount == 0
                || played == 0
                || (next == instance.phase && !(instance.fresh && instance.duration == 0))) {
            return;
        }
        if (direction * played < 0) {
            direction = -direction;
            Arrays.fill(leads, 0);
        }
        double from = instance.position(speaker, instance.phase);
        double to = instance.position(speaker, next);
        if (dest != null
                && speaker == instance.leader()
                && !instance.clips[speaker].events().isEmpty()) {
            collect(from, to, dest, player);
        }
        for (int n = 0; n < leads.length; n++) {
            leads[n] = Math.max(0, leads[n] - Math.abs(to - from));
        }
    }

    private void collect(double from, double to, EventQueue dest, int player) {
        Clip clip = instance.clips[speaker];
        List<ClipEvent> events = clip.events();
        boolean bounces = instance.repeat == Repeat.PING_PONG;
        boolean single = instance.repeat == Repeat.ONCE || (clip.duration() == 0 && instance.duration == 0);
        // A fresh start does not reach back into the cycle before it.
        long first =
                single ? 0 : (long) Math.floor(from + direction * SAME) - (bounces || !instance.fresh ? direction : 0);
        long last = single ? 0 : (long) Math.floor(to + direction * SAME);
        for (long cycle = first; direction * cycle <= direction * last && !dest.isFull(); cycle += direction) {
            boolean returning = bounces && cycle % 2 != 0;
            for (int i = 0; i < events.size(); i++) {
                ClipEvent event = events.get(returning == (direction > 0) ? events.size() - 1 - i : i);
                double fraction = fraction(event, clip);
                double place = direction * (cycle + (returning ? 1 - fraction : fraction));
                double lead =
                        instance.space == null ? 0 : leads[instance.space.layout.eventNames.indexOf(event.name())];
                // The way back shares both its ends with the way out.
                boolean shared = returning && (fraction < SAME || fraction > 1 - SAME);
                if (place > direction * from + lead + (instance.fresh ? -SAME : SAME)
                        && place <= direction * to + SAME
                        && !shared) {
                    dest.add(event, clip, player);
                }
            }
        }
    }

    void transfer(StateBuffer buffer) {
        fadeOutEvents = buffer.transferObject(fadeOutEvents);
        speaker = buffer.transfer(speaker);
        direction = buffer.transfer(direction);
        int count = instance.space == null ? 0 : instance.space.layout.eventNames.size();
        leads = leads.length < count ? new double[count] : leads;
        for (int i = 0; i < count; i++) {
            leads[i] = buffer.transfer(leads[i]);
        }
    }
}
