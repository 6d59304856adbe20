package versor.play.internal.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.play.internal.snapshot.StateBuffer;

/**
 * What an animator has yet to tell its listeners, in order.
 *
 * @param <P> the type of the players that raise it
 */
public abstract class EventQueue<P> {
    /** More than any game could use from one update; it keeps a huge time step from filling the heap. */
    public static final int CAPACITY = 65_536;

    /** Room for this many is made at once, so that the first time two layers' events coincide allocates nothing. */
    private static final int USUAL_MOST = 4;

    private static final Notice[] NOTICES = Notice.values();

    /** Entries are reused, and are filled before they are read. */
    @SuppressWarnings("NullAway.Init")
    private static final class Entry<P> {
        Notice notice;
        Object subject;

        @Nullable
        Clip clip;

        P player;
    }

    private final List<Entry<P>> entries = new ArrayList<>();
    private int count;

    /** The entries before this one have been delivered. */
    private int next;

    private boolean delivering;

    /** Passes one entry to its listener. Only an event has a clip. */
    protected abstract void send(Notice notice, Object subject, @Nullable Clip clip, P player);

    /** Passes a player through a snapshot. It is null when restoring. */
    protected abstract P transfer(@Nullable P player, StateBuffer buffer);

    public final boolean isDelivering() {
        return delivering;
    }

    public final int size() {
        return count;
    }

    public final boolean isFull() {
        return count >= CAPACITY;
    }

    /** A full queue drops events, but nothing that comes in pairs. */
    public final void add(Notice notice, Object subject, @Nullable Clip clip, P player) {
        if (notice != Notice.EVENT || !isFull()) {
            Entry<P> entry = entry(count++);
            entry.notice = notice;
            entry.subject = subject;
            entry.clip = clip;
            entry.player = player;
        }
    }

    private Entry<P> entry(int index) {
        while (entries.size() <= Math.max(index, USUAL_MOST - 1)) {
            entries.add(new Entry<>());
        }
        return entries.get(index);
    }

    /**
     * What a listener raises by calling the animator comes after the rest. Something that it has just heard waits for the next
     * update, as does whatever is left if it throws.
     */
    public final void deliver() {
        if (delivering || count == 0) {
            return;
        }
        delivering = true;
        int raised = count;
        try {
            while (next < count && (next < raised || !wasHeard(entries.get(next)))) {
                Entry<P> entry = entries.get(next++);
                send(entry.notice, entry.subject, entry.clip, entry.player);
            }
        } finally {
            for (int i = next; i < count; i++) {
                Collections.swap(entries, i - next, i);
            }
            count -= next;
            next = 0;
            delivering = false;
        }
    }

    private boolean wasHeard(Entry<P> entry) {
        for (int i = 0; i < next; i++) {
            Entry<P> heard = entries.get(i);
            if (heard.notice == entry.notice
                    && heard.subject.equals(entry.subject)
                    && heard.player == entry.player
                    && nameOf(heard.clip).equals(nameOf(entry.clip))) {
                return true;
            }
        }
        return false;
    }

    private static String nameOf(@Nullable Clip clip) {
        return clip == null ? "" : clip.name();
    }

    public final void transfer(StateBuffer buffer) {
        count = next + buffer.transfer(count - next);
        for (int i = next; i < count; i++) {
            Entry<P> entry = entry(i);
            entry.notice = buffer.transfer(entry.notice, NOTICES);
            entry.subject = buffer.transferObject(entry.subject);
            entry.clip = buffer.transferNullable(entry.clip);
            entry.player = transfer(entry.player, buffer);
        }
    }
}
