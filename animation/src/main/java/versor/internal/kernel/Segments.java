package versor.internal.kernel;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lanes of whole numbers, one a frame, packed so that any two neighbouring frames can be read with no others. Never written
 * after construction.
 *
 * <p>Time is cut into segments that share their end frames. In each, a lane is a parabola in a 32-bit header, and for each
 * frame what is left over, in as few bits as that segment needs. {@code docs/compression.md} gives the layout.
 */
public final class Segments {
    /** Numbers must be smaller than this, so that floats add their parts exactly. */
    public static final int LARGEST = 1 << 22;

    /** With a larger shift, a prediction could overflow. */
    public static final int LARGEST_SHIFT = 13;

    /** A header with this width has residuals of {@link #WIDE_BITS}. */
    public static final int WIDE = 15;

    public static final int WIDE_BITS = 24;

    /** Zero words after the last segment, which a read may run into. */
    public static final int SLACK = PoseData.PADDING;

    public final int frames;

    /** A segment has 2 to this power intervals. */
    public final int lengthBits;

    public final int laneCount;

    /** For each lane, from the top: 16 signed bits of origin, 12 of {@link #step}, and 4 of shift. Padded with zeros. */
    public final int[] lanes;

    /** The word at which each segment starts, and then the segments. */
    public final int[] words;

    /** How many lanes the words hold. */
    final int storedLanes;

    /** Which of the stored lanes these are, ascending; null for all. */
    final int @Nullable [] chosen;

    public Segments(int frames, int lengthBits, int[] lanes, int[] words) {
        this(frames, lengthBits, lanes, words, lanes.length, null);
    }

    private Segments(int frames, int lengthBits, int[] lanes, int[] words, int storedLanes, int @Nullable [] chosen) {
        this.storedLanes = storedLanes;
        this.chosen = chosen;
        this.frames = frames;
        this.lengthBits = lengthBits;
        laneCount = lanes.length;
        this.lanes = Arrays.copyOf(lanes, PoseData.padded(laneCount));
        this.words = words;
    }

    /** Returns some of the lanes, which share these words; or this, for all of them. */
    public Segments keeping(IntPredicate wanted) {
        int[] kept = IntStream.range(0, laneCount).filter(wanted).toArray();
        return kept.length == laneCount
                ? this
                : new Segments(
                        frames,
                        lengthBits,
                        Arrays.stream(kept).map(i -> lanes[i]).toArray(),
                        words,
                        storedLanes,
                        Arrays.stream(kept)
                                .map(i -> chosen == null ? i : chosen[i])
                                .toArray());
    }

    /** Returns what one unit of a lane is worth. The codes are the top bits of a float, so there are 16 to each doubling. */
    public static float step(int code) {
        return Float.intBitsToFloat(code << 19);
    }

    public static int codeOf(double step) {
        return Math.max(16 * 64, Math.min(16 * 140, Float.floatToIntBits((float) step) >>> 19));
    }

    public static int count(int frames, int lengthBits) {
        return ((frames - 2) >> lengthBits) + 1;
    }

    /** Returns how many frames a segment holds. */
    public static int span(int frames, int lengthBits, int segment) {
        return Math.min(1 << lengthBits, frames - 1 - (segment << lengthBits)) + 1;
    }

    public static int width(int header) {
        return (header & 15) == WIDE ? WIDE_BITS : header & 15;
    }

    /** Returns, in 256ths, how much of a header's slope counts at a frame of its segment: from −1 to 1. */
    public static int ramp(int frame, int lengthBits) {
        return (frame << (9 - lengthBits)) - 256;
    }

    /** The same for its bend: 0 at the ends, and 1 in the middle. */
    public static int arch(int ramp) {
        return 256 - ((ramp * ramp) >> 8);
    }

    /** From the top, a header has 10 signed bits of level, 10 of slope and 8 of bend, and 4 of width. */
    public static int predict(int lane, int header, int ramp, int arch) {
        return (((lane >> 16) + (header >> 22)) << (lane & 15))
                + ((((header << 10 >> 22) * ramp + (header << 20 >> 24) * arch) << (lane & 15)) >> 8);
    }

    /** Writes each lane's value at a frame from {@code at} on, and then, after as many as {@link #lanes} has, at the next. */
    public void read(int frame, float[] dest, int at) {
        int segment = frame >> lengthBits;
        Kernels.ACTIVE.decode(
                this, words[segment], span(frames, lengthBits, segment), frame - (segment << lengthBits), dest, at);
    }
}
