package versor.internal.kernel;

import java.util.stream.IntStream;

/** Reads compressed keys one lane at a time, both frames together; {@link Segments} has the arithmetic. */
final class ScalarDecoding {
    /** For each width, its bits. A look-up takes fewer instructions than a shift by a variable. */
    private static final int[] MASKS =
            IntStream.range(0, 16).map(width -> (1 << width) - 1).toArray();

    private ScalarDecoding() {}

    static void decode(Segments from, int start, int span, int frame, float[] dest, int at) {
        int[] words = from.words;
        int[] lanes = from.lanes;
        int[] chosen = from.chosen;
        long ramps = ramps(frame, from.lengthBits);
        long arches = arches(frame, from.lengthBits);
        long bit = 32L * (start + from.storedLanes);
        if (chosen == null) {
            for (int i = 0; i < from.laneCount; i++) {
                int header = words[start + i];
                int width = header & 15;
                if (width == Segments.WIDE) {
                    width = Segments.WIDE_BITS;
                    wide(from, i, header, bit + (long) frame * width, frame, dest, at);
                } else {
                    narrow(
                            lanes[i],
                            header,
                            bits(words, bit + (long) frame * width),
                            ramps,
                            arches,
                            dest,
                            at + i,
                            lanes.length);
                }
                bit += (long) span * width;
            }
            return;
        }
        // A lane that is skipped costs only the adding of its width.
        int[] sums = Scratch.intsUpTo(Scratch.START + from.storedLanes);
        for (int stored = 0, sum = 0; stored < from.storedLanes; stored++) {
            sums[Scratch.START + stored] = sum;
            sum += Segments.width(words[start + stored]);
        }
        for (int i = 0; i < chosen.length; i++) {
            int header = words[start + chosen[i]];
            long first = bit + (long) span * sums[Scratch.START + chosen[i]];
            int width = header & 15;
            if (width == Segments.WIDE) {
                wide(from, i, header, first + (long) frame * Segments.WIDE_BITS, frame, dest, at);
            } else {
                narrow(
                        lanes[i],
                        header,
                        bits(words, first + (long) frame * width),
                        ramps,
                        arches,
                        dest,
                        at + i,
                        lanes.length);
            }
        }
    }

    /** Returns the ramp of a frame plus 2³² times that of the next, so that one multiplication serves both. */
    private static long ramps(int frame, int lengthBits) {
        return Segments.ramp(frame, lengthBits) + ((long) Segments.ramp(frame + 1, lengthBits) << 32);
    }

    private static long arches(int frame, int lengthBits) {
        return Segments.arch(Segments.ramp(frame, lengthBits))
                + ((long) Segments.arch(Segments.ramp(frame + 1, lengthBits)) << 32);
    }

    /** Writes one lane whose two residuals are the lowest bits of {@code residuals}. */
    private static void narrow(
            int lane, int header, int residuals, long ramps, long arches, float[] dest, int at, int pitch) {
        int width = header & 15;
        int mask = MASKS[width];
        int shift = lane & 15;
        int level = ((lane >> 16) + (header >> 22)) << shift;
        long shapes = (((long) header << 42 >> 54) * ramps + ((long) header << 52 >> 56) * arches) << shift;
        float step = Segments.step(lane >> 4 & 0xFFF);
        dest[at] = step * (float) (level + (residuals & mask) + ((int) shapes >> 8));
        // Adding 2³¹ gives back what a negative low half borrowed from the high one.
        dest[at + pitch] =
                step * (float) (level + (residuals >>> width & mask) + (int) ((shapes - Integer.MIN_VALUE) >> 40));
    }

    /** Writes one lane whose two residuals, from {@code bit} on, do not fit in a word. */
    static void wide(Segments from, int i, int header, long bit, int frame, float[] dest, int at) {
        int lane = from.lanes[i];
        for (int side = 0; side < 2; side++) {
            int ramp = Segments.ramp(frame + side, from.lengthBits);
            int residual = bits(from.words, bit + (long) side * Segments.WIDE_BITS) & ((1 << Segments.WIDE_BITS) - 1);
            dest[at + side * from.lanes.length + i] = Segments.step(lane >> 4 & 0xFFF)
                    * (float) (residual + Segments.predict(lane, header, ramp, Segments.arch(ramp)));
        }
    }

    private static int bits(int[] words, long bit) {
        int word = (int) (bit >>> 5);
        return (int) (((long) words[word + 1] << 32 | (words[word] & 0xFFFFFFFFL)) >>> (bit & 31));
    }
}
