package versor.app.internal.drive;

import java.util.Map;
import java.util.NavigableMap;
import versor.samples.internal.drive.Stick;

/** A stick's positions over time. Each holds until the next, and the last one's time is the end. */
public final class StickTrack {
    /** Frames a second. */
    static final int RATE = 60;

    private final NavigableMap<Double, Stick> rows;

    StickTrack(NavigableMap<Double, Stick> rows) {
        this.rows = rows;
    }

    /** Returns the number of steps from the first key to the last. */
    int frames() {
        return (int) Math.round(rows.lastKey() * RATE);
    }

    /** Returns the stick for the step that starts at a frame. A row counts from the nearest frame, so its time may be rounded. */
    Stick at(int frame) {
        Map.Entry<Double, Stick> row = rows.lowerEntry((frame + 0.5) / RATE);
        return row == null ? Stick.AT_REST : row.getValue();
    }
}
