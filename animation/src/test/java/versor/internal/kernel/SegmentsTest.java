package versor.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Writes segments bit by bit from the documented layout, with every width and shift, and reads them with the kernel. */
class SegmentsTest {
    private final Random random = new Random(1);

    @Test
    void allLanesAndAnyChoiceOfThemAreReadExactly() {
        for (int count = 0; count < 100; count++) {
            int lengthBits = random.nextInt(2, 7);
            int frames = random.nextInt(2, (1 << lengthBits) + 2);
            int[] lanes = new int[count];
            int[] words = new int[1 + count + count * frames + Segments.SLACK];
            float[][] expected = new float[frames][count];
            BitSet residuals = new BitSet();
            words[0] = 1;
            for (int i = 0, bit = 0; i < count; i++) {
                int origin = random.nextInt(-32768, 32768);
                int code = random.nextInt(16 * 100, 16 * 130);
                int shift = random.nextInt(Segments.LARGEST_SHIFT + 1);
                int level = random.nextInt(-512, 512);
                int slope = random.nextInt(-512, 512);
                int bend = random.nextInt(-128, 128);
                int width = random.nextInt(count % 2 == 0 ? 15 : 16);
                lanes[i] = origin << 16 | code << 4 | shift;
                words[1 + i] = level << 22 | (slope & 0x3FF) << 12 | (bend & 0xFF) << 4 | width;
                for (int frame = 0; frame < frames; frame++) {
                    long ramp = ((512L * frame) >> lengthBits) - 256;
                    long shape = slope * ramp + bend * (256 - ramp * ramp / 256);
                    long number = Math.floorDiv((256L * (origin + level) + shape) << shift, 256L);
                    for (int place = 0; place < (width == 15 ? 24 : width); place++, bit++) {
                        residuals.set(bit, random.nextBoolean());
                        number += residuals.get(bit) ? 1L << place : 0;
                    }
                    expected[frame][i] = Math.scalb(1 + code % 16 / 16f, code / 16 - 127) * (float) number;
                }
            }
            int first = 1 + count;
            residuals.stream().forEach(bit -> words[first + bit / 32] |= 1 << bit % 32);
            Segments all = new Segments(frames, lengthBits, lanes, words);
            assertReads(all, IntStream.range(0, count).toArray(), expected);
            int[] some = IntStream.range(0, count)
                    .filter(unused -> random.nextBoolean())
                    .toArray();
            assertReads(all.keeping(lane -> Arrays.binarySearch(some, lane) >= 0), some, expected);
        }
    }

    private static void assertReads(Segments segments, int[] stored, float[][] expected) {
        float[] read = new float[2 * segments.lanes.length];
        for (int frame = 0; frame < segments.frames - 1; frame++) {
            segments.read(frame, read, 0);
            for (int i = 0; i < stored.length; i++) {
                assertThat(read[i]).isEqualTo(expected[frame][stored[i]]);
                assertThat(read[segments.lanes.length + i]).isEqualTo(expected[frame + 1][stored[i]]);
            }
        }
    }
}
