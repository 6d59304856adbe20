package versor.play.internal.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.play.internal.snapshot.StateBuffer;

/** The events that an animator's playheads have reached, until its listener has heard them. */
public final class EventQueue {
    /** More than any game could use from one update; it keeps a huge time step from filling the heap. */
    public static final int CAPACITY = 65_536;

    /** Room for this many is made at once, so that the first time two layers' events coincide allocates nothing. */
    private static final int USUAL_MOST = 4;

    /** Entries are reused, and are filled before they are read. */
    @SuppressWarnings("NullAway.Init")
    private static final class Entry {
        ClipEvent event;
        Clip clip;
        int player;
    }

    /** Hears an event, with the index of the player that raised it. */
    @FunctionalInterface
    public interface Listener {
        void heard(ClipEvent event, Clip clip, int player);
    }

    public @Nullable Listener listener;

    private final List<Entry> entries = new ArrayList<>();
    private int count;

    /** The entries before this one have been delivered. */
    private int next;

    private boolean delivering;

    public boolean isDelivering() {
        return delivering;
    }

    public int size() {
        return count;
    }

    public boolean isFull() {
        return count >= CAPACITY;
    }

    public void add(ClipEvent event, Clip clip, int player) {
        if (!isFull()) {
            Entry entry = entry(count++);
            entry.event = event;
            entry.clip = clip;
            entry.player = player;
        }
    }

    private Entry entry(int index) {
        while (entries.size() <= Math.max(index, USUAL_MOST - 1)) {
            entries.add(new Entry());
        }
        return entries.get(index);
    }

    /**
     * Events that the listener raises by updating come after the others. One that it has just heard waits for the next
     * update, as does whatever is left if it throws.
     */
    public void deliver() {
        if (delivering) {
            return;
        }
        delivering = true;
        int raised = count;
        try {
            while (next < count && (next < raised || !wasHeard(entries.get(next)))) {
                Entry entry = entries.get(next++);
                if (listener != null) {
                    listener.heard(entry.event, entry.clip, entry.player);
                }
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

    private boolean wasHeard(Entry entry) {
        for (int i = 0; i < next; i++) {
            if (entries.get(i).event.equals(entry.event)
                    && entries.get(i).player == entry.player
                    && entries.get(i).clip.name().equals(entry.clip.name())) {
                return true;
            }
        }
        return false;
    }

    public void transfer(StateBuffer buffer) {
        count = next + buffer.transfer(count - next);
        for (int i = next; i < count; i++) {
            Entry entry = entry(i);
            entry.event = buffer.transferObject(entry.event);
            entry.clip = buffer.transferObject(entry.clip);
            entry.player = buffer.transfer(entry.player);
        }
    }
}
