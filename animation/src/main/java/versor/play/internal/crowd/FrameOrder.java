package versor.play.internal.crowd;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import versor.clip.internal.CodedKeys;

/** Sorts the characters that play one compressed clip by their frames, so that neighbours share the decoding of a frame. */
final class FrameOrder {
    /** With more frames than this for each character, under a fifth of them share one, which does not repay the sorting. */
    private static final int MOST_FRAMES_PER_CHARACTER = 2;

    private final int size;

    // These stay empty in a crowd that plays no compressed clip.
    private int[] characters = {};
    private int[] frames = {};
    private int[] nextPlaces = {};

    FrameOrder(int size) {
        this.size = size;
    }

    /** Makes room for sorting by a clip's frames, so that an update allocates nothing. */
    void reserve(CodedKeys keys) {
        if (characters.length < size) {
            characters = new int[size];
            frames = new int[size];
        }
        if (isWorthSorting(keys, size) && nextPlaces.length < keys.intervals()) {
            nextPlaces = new int[keys.intervals()];
        }
    }

    private static boolean isWorthSorting(CodedKeys keys, int count) {
        return keys.intervals() <= (long) MOST_FRAMES_PER_CHARACTER * count;
    }

    /** Sorts a range of {@code order} by counting. {@code timeOf} gives the time at which a character will be posed. */
    void sort(int[] order, int first, int end, CodedKeys keys, IntToDoubleFunction timeOf) {
        if (!isWorthSorting(keys, end - first)) {
            return;
        }
        Arrays.fill(nextPlaces, 0, keys.intervals(), 0);
        for (int place = first; place < end; place++) {
            characters[place] = order[place];
            frames[place] = keys.frameAt(timeOf.applyAsDouble(order[place]));
            nextPlaces[frames[place]]++;
        }
        for (int frame = 0, place = first; frame < keys.intervals(); frame++) {
            int count = nextPlaces[frame];
            nextPlaces[frame] = place;
            place += count;
        }
        for (int place = first; place < end; place++) {
            order[nextPlaces[frames[place]]++] = characters[place];
        }
    }
}
