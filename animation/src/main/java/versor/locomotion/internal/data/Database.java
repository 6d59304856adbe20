package versor.locomotion.internal.data;

import java.util.List;
import versor.locomotion.internal.body.Biped;

/**
 * All that the characters of one locomotion share. Immutable.
 *
 * @param tags the names of the sets' bits, from the lowest up
 * @param curves the names of the clips' own curves
 */
public record Database(
        Biped biped,
        List<String> tags,
        List<MotionSet> sets,
        MovingSlots moving,
        List<String> curves,
        List<String> coverage,
        List<String> leftOut) {

    /** Returns the index of the set whose tags differ least from those wanted. Of two, it has the fewer that are not wanted. */
    public int setFor(int wanted) {
        int best = 0;
        for (int set = 1; set < sets.size(); set++) {
            best = mismatch(set, wanted) < mismatch(best, wanted) ? set : best;
        }
        return best;
    }

    private int mismatch(int set, int wanted) {
        int own = sets.get(set).tags;
        return Integer.SIZE * Integer.bitCount(own ^ wanted) + Integer.bitCount(own & ~wanted);
    }
}
