package versor.clip.internal;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;

/**
 * What has been worked out from one clip, kept for all that play it. Reading takes no lock and allocates nothing. Threads that
 * race make equal values, and one of them is kept.
 */
public final class DerivedData {
    /** Works out one kind of value, which must be immutable. It is also the key, so keep it in a constant. */
    @FunctionalInterface
    public interface Kind<T> {
        T derive(Clip clip, int joint, @Nullable BitSet mask);
    }

    /** Stands for the joint of a kind that has none. */
    public static final int NO_JOINT = -1;

    /** Far more than a character's layers need. It bounds what a game that keeps making new masks can pile up. */
    private static final int MOST_ENTRIES = 64;

    private record Entry(Kind<?> kind, int joint, @Nullable BitSet mask, Object value) {}

    private final Clip clip;

    /** Newest first. */
    private volatile Entry[] entries = {};

    public DerivedData(Clip clip) {
        this.clip = clip;
    }

    /** Returns a kind's value for a joint and a mask. The mask must never change. */
    @SuppressWarnings("unchecked") // Each value was made by its entry's kind.
    public <T> T get(Kind<T> kind, int joint, @Nullable BitSet mask) {
        for (Entry entry : entries) {
            if (entry.kind() == kind && entry.joint() == joint && Objects.equals(entry.mask(), mask)) {
                return (T) entry.value();
            }
        }
        T value = kind.derive(clip, joint, mask);
        add(new Entry(kind, joint, mask, value));
        return value;
    }

    private synchronized void add(Entry entry) {
        Entry[] more = new Entry[Math.min(MOST_ENTRIES, entries.length + 1)];
        more[0] = entry;
        System.arraycopy(entries, 0, more, 1, more.length - 1);
        entries = more;
    }
}
