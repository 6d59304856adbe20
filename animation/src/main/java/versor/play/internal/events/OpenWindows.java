package versor.play.internal.events;

import java.util.ArrayList;
import java.util.List;
import versor.clip.Clip;
import versor.clip.ClipWindow;
import versor.play.internal.snapshot.StateBuffer;

/** The windows that one playing motion has opened and has yet to close. */
public final class OpenWindows {
    /** Hears of a window's start or end. */
    @FunctionalInterface
    public interface Sink {
        void announce(Notice notice, Object subject);
    }

    /** Entries are reused, and are filled before they are read. */
    @SuppressWarnings("NullAway.Init")
    private static final class Entry {
        /** What the game was told of. */
        ClipWindow opened;

        /** What keeps it open. That is another clip's window of the same name once that clip has taken over. */
        ClipWindow followed;

        /** Whether the motion has passed through it since the last {@link OpenWindows#closeAbandoned}. */
        boolean visited;
    }

    private final Sink sink;
    private final List<Entry> entries = new ArrayList<>();
    private int count;

    public OpenWindows(Sink sink) {
        this.sink = sink;
    }

    public boolean isOpen(String name) {
        for (int i = 0; i < count; i++) {
            if (entries.get(i).opened.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Closes the clip's windows that a playhead is outside of, and then opens those that it is in. */
    public void moveTo(Clip clip, double phase, int direction, boolean loops) {
        List<ClipWindow> windows = clip.windows();
        for (int i = count - 1; i >= 0; i--) {
            ClipWindow window = entries.get(i).followed;
            if (windows.contains(window) && !WindowEdges.contains(window, clip, phase, direction, loops)) {
                close(i);
            }
        }
        for (int i = 0; i < windows.size(); i++) {
            if (WindowEdges.contains(windows.get(i), clip, phase, direction, loops)) {
                visit(windows.get(i), windows);
            }
        }
    }

    private void visit(ClipWindow window, List<ClipWindow> siblings) {
        Entry found = null;
        for (int i = 0; i < count; i++) {
            Entry entry = entries.get(i);
            boolean handedOver = found == null
                    && !entry.visited
                    && entry.followed.name().equals(window.name())
                    && !siblings.contains(entry.followed);
            found = entry.followed.equals(window) || handedOver ? entry : found;
        }
        if (found == null) {
            found = entry(count++);
            found.opened = window;
            sink.announce(Notice.WINDOW_START, window);
        }
        found.followed = window;
        found.visited = true;
    }

    private Entry entry(int index) {
        if (index == entries.size()) {
            entries.add(new Entry());
        }
        return entries.get(index);
    }

    /** Closes the windows of any clip that the motion has not played since the last call. */
    public void closeAbandoned() {
        for (int i = count - 1; i >= 0; i--) {
            if (entries.get(i).visited) {
                entries.get(i).visited = false;
            } else {
                close(i);
            }
        }
    }

    public void closeAll() {
        while (count > 0) {
            close(count - 1);
        }
    }

    /** Drops them with no word, as when a snapshot has taken the game back to before they opened. */
    public void forget() {
        count = 0;
    }

    private void close(int index) {
        Entry entry = entries.remove(index);
        entries.add(entry);
        count--;
        sink.announce(Notice.WINDOW_END, entry.opened);
    }

    public void transfer(StateBuffer buffer) {
        int saved = buffer.transfer(count);
        for (count = 0; count < saved; count++) {
            Entry entry = entry(count);
            entry.opened = buffer.transferObject(entry.opened);
            entry.followed = buffer.transferObject(entry.followed);
            entry.visited = false;
        }
    }
}
