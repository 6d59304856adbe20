package versor.internal.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Reads compressed keys with one lane in each of a vector's; {@link Segments} has the arithmetic, and {@link VectorKernel}
 * explains the casts. It works in four rows of the thread's whole numbers, which hold for each lane the bit at which its
 * two residuals start, the word with that bit, the next word, and, if lanes are skipped, its header.
 */
@HotSpotOnly
final class VectorDecoding {
    private static final VectorSpecies<Float> SPECIES = VectorKernel.SPECIES;
    private static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
    private static final Class<? extends FloatVector> V =
            FloatVector.zero(SPECIES).getClass();
    private static final Class<? extends IntVector> I = IntVector.zero(INTS).getClass();
    private static final int LANES = SPECIES.length();

    // The steps of a prefix sum: each lane takes the one so far before it, and is masked out if there is none.
    private static final VectorShuffle<Integer> BACK_1 = back(1);
    private static final VectorShuffle<Integer> BACK_2 = back(2);
    private static final VectorShuffle<Integer> BACK_4 = back(4);
    private static final IntVector FROM_1 = from(1);
    private static final IntVector FROM_2 = from(2);
    private static final IntVector FROM_4 = from(4);
    private static final VectorShuffle<Integer> LAST = VectorShuffle.fromOp(INTS, lane -> LANES - 1);

    private VectorDecoding() {}

    private static VectorShuffle<Integer> back(int distance) {
        return VectorShuffle.fromOp(INTS, lane -> Math.max(0, lane - distance));
    }

    private static IntVector from(int first) {
        return IntVector.fromArray(
                INTS,
                IntStream.range(0, LANES).map(lane -> lane < first ? 0 : -1).toArray(),
                0);
    }

    static void decode(Segments from, int start, int span, int frame, float[] dest, int at) {
        int row = PoseData.padded(from.storedLanes);
        int[] rows = Scratch.intsUpTo(Scratch.START + 4 * row);
        int residuals = start + from.storedLanes;
        boolean anyWide = locate(from, start, span, frame, rows);
        int[] headers = from.words;
        int firstHeader = start;
        if (from.chosen != null) {
            headers = rows;
            firstHeader = Scratch.START + 3 * row;
            choose(from.chosen, from.words, start, rows, firstHeader);
        }
        fetch(from.words, residuals, from.laneCount, rows, row);
        dequantize(from, headers, firstHeader, rows, row, frame, dest, at);
        for (int i = 0; anyWide && i < from.laneCount; i++) {
            if ((headers[firstHeader + i] & 15) == Segments.WIDE) {
                ScalarDecoding.wide(
                        from, i, headers[firstHeader + i], 32L * residuals + rows[Scratch.START + i], frame, dest, at);
            }
        }
    }

    /** Fills the first row for every stored lane, counting from the segment's first residual. Returns false if none is wide. */
    private static boolean locate(Segments from, int start, int span, int frame, int[] rows) {
        IntVector nibble = I.cast(IntVector.broadcast(INTS, 15));
        IntVector carry = I.cast(IntVector.broadcast(INTS, 0));
        boolean anyWide = false;
        for (int i = 0; i < from.storedLanes; i += LANES) {
            IntVector width = I.cast(
                    I.cast(IntVector.fromArray(INTS, from.words, start + i)).lanewise(AND, nibble));
            VectorMask<Integer> wide = width.eq(nibble);
            anyWide |= wide.anyTrue();
            width = I.cast(width.blend(I.cast(IntVector.broadcast(INTS, Segments.WIDE_BITS)), wide));
            IntVector sum =
                    I.cast(width.add(I.cast(I.cast(width.rearrange(BACK_1)).lanewise(AND, FROM_1))));
            sum = I.cast(sum.add(I.cast(I.cast(sum.rearrange(BACK_2)).lanewise(AND, FROM_2))));
            sum = I.cast(sum.add(I.cast(I.cast(sum.rearrange(BACK_4)).lanewise(AND, FROM_4))));
            IntVector end = I.cast(I.cast(sum.add(carry)).mul(I.cast(IntVector.broadcast(INTS, span))));
            I.cast(end.sub(I.cast(width.mul(I.cast(IntVector.broadcast(INTS, span - frame))))))
                    .intoArray(rows, Scratch.START + i);
            carry = I.cast(carry.add(I.cast(sum.rearrange(LAST))));
        }
        return anyWide;
    }

    private static void choose(int[] chosen, int[] words, int start, int[] rows, int headers) {
        for (int i = 0; i < chosen.length; i++) {
            int stored = chosen[i];
            rows[Scratch.START + i] = rows[Scratch.START + stored];
            rows[headers + i] = words[start + stored];
        }
    }

    /** A gather is no quicker than this loop, and JDK 17 emulates it on ARM. */
    private static void fetch(int[] words, int residuals, int count, int[] rows, int row) {
        for (int i = Scratch.START; i < Scratch.START + count; i++) {
            int word = residuals + (rows[i] >>> 5);
            int low = words[word];
            int high = words[word + 1];
            rows[row + i] = low;
            rows[2 * row + i] = high;
        }
    }

    /** Writes every lane's two values, of which a wide lane's are wrong. */
    private static void dequantize(
            Segments from, int[] headers, int firstHeader, int[] rows, int row, int frame, float[] dest, int at) {
        int pitch = from.lanes.length;
        int ramp = Segments.ramp(frame, from.lengthBits);
        int nextRamp = Segments.ramp(frame + 1, from.lengthBits);
        int arch = Segments.arch(ramp);
        int nextArch = Segments.arch(nextRamp);
        for (int i = 0; i < from.laneCount; i += LANES) {
            IntVector lane = I.cast(IntVector.fromArray(INTS, from.lanes, i));
            IntVector header = I.cast(IntVector.fromArray(INTS, headers, firstHeader + i));
            IntVector bit = I.cast(IntVector.fromArray(INTS, rows, Scratch.START + i));
            IntVector low = I.cast(IntVector.fromArray(INTS, rows, Scratch.START + row + i));
            IntVector high = I.cast(IntVector.fromArray(INTS, rows, Scratch.START + 2 * row + i));
            IntVector nibble = I.cast(IntVector.broadcast(INTS, 15));
            IntVector one = I.cast(IntVector.broadcast(INTS, 1));
            // Shifts count modulo 32, so the high word moves in two steps.
            IntVector rest = I.cast(I.cast(IntVector.broadcast(INTS, 31)).sub(bit));
            IntVector first = I.cast(I.cast(low.lanewise(LSHR, bit))
                    .add(I.cast(I.cast(high.add(high)).lanewise(LSHL, rest))));
            IntVector width = I.cast(header.lanewise(AND, nibble));
            IntVector second = I.cast(first.lanewise(LSHR, width));
            IntVector mask = I.cast(I.cast(one.lanewise(LSHL, width)).sub(one));
            IntVector shift = I.cast(lane.lanewise(AND, nibble));
            IntVector level = I.cast(I.cast(I.cast(lane.lanewise(ASHR, 16)).add(I.cast(header.lanewise(ASHR, 22))))
                    .lanewise(LSHL, shift));
            IntVector slope = I.cast(
                    I.cast(I.cast(header.lanewise(LSHL, 10)).lanewise(ASHR, 22)).lanewise(LSHL, shift));
            IntVector bend = I.cast(
                    I.cast(I.cast(header.lanewise(LSHL, 20)).lanewise(ASHR, 24)).lanewise(LSHL, shift));
            FloatVector step = V.cast(I.cast(I.cast(lane.lanewise(LSHL, 15))
                            .lanewise(AND, I.cast(IntVector.broadcast(INTS, 0xFFF << 19))))
                    .reinterpretAsFloats());
            IntVector shape = I.cast(I.cast(slope.mul(I.cast(IntVector.broadcast(INTS, ramp))))
                    .add(I.cast(bend.mul(I.cast(IntVector.broadcast(INTS, arch))))));
            IntVector number =
                    I.cast(I.cast(level.add(I.cast(first.lanewise(AND, mask)))).add(I.cast(shape.lanewise(ASHR, 8))));
            V.cast(V.cast(number.convert(I2F, 0)).mul(step)).intoArray(dest, at + i);
            shape = I.cast(I.cast(slope.mul(I.cast(IntVector.broadcast(INTS, nextRamp))))
                    .add(I.cast(bend.mul(I.cast(IntVector.broadcast(INTS, nextArch))))));
            number =
                    I.cast(I.cast(level.add(I.cast(second.lanewise(AND, mask)))).add(I.cast(shape.lanewise(ASHR, 8))));
            V.cast(V.cast(number.convert(I2F, 0)).mul(step)).intoArray(dest, at + pitch + i);
        }
    }

    static void unproject(float[] work, int from, int to, int count, int dest) {
        int pitch = PoseData.padded(count);
        FloatVector one = V.cast(broadcast(SPECIES, 1f));
        FloatVector two = V.cast(broadcast(SPECIES, 2f));
        for (int i = 0; i < count; i += LANES) {
            FloatVector ax = V.cast(fromArray(SPECIES, work, from + i));
            FloatVector ay = V.cast(fromArray(SPECIES, work, from + count + i));
            FloatVector az = V.cast(fromArray(SPECIES, work, from + 2 * count + i));
            FloatVector bx = V.cast(fromArray(SPECIES, work, to + i));
            FloatVector by = V.cast(fromArray(SPECIES, work, to + count + i));
            FloatVector bz = V.cast(fromArray(SPECIES, work, to + 2 * count + i));
            FloatVector a = V.cast(two.div(V.cast(ax.fma(ax, ay.fma(ay, az.fma(az, one))))));
            FloatVector b = V.cast(two.div(V.cast(bx.fma(bx, by.fma(by, bz.fma(bz, one))))));
            FloatVector aw = V.cast(a.sub(one));
            FloatVector bw = V.cast(b.sub(one));
            FloatVector cosine = V.cast(V.cast(a.mul(b)).fma(ax.fma(bx, ay.fma(by, az.mul(bz))), aw.mul(bw)));
            FloatVector side =
                    V.cast(one.blend(V.cast(broadcast(SPECIES, -1f)), cosine.lt(V.cast(broadcast(SPECIES, 0f)))));
            b = V.cast(b.mul(side));
            V.cast(a.mul(ax)).intoArray(work, dest + i);
            V.cast(a.mul(ay)).intoArray(work, dest + pitch + i);
            V.cast(a.mul(az)).intoArray(work, dest + 2 * pitch + i);
            aw.intoArray(work, dest + 3 * pitch + i);
            V.cast(b.mul(bx)).intoArray(work, dest + 4 * pitch + i);
            V.cast(b.mul(by)).intoArray(work, dest + 5 * pitch + i);
            V.cast(b.mul(bz)).intoArray(work, dest + 6 * pitch + i);
            V.cast(bw.mul(side)).intoArray(work, dest + 7 * pitch + i);
        }
    }
}
