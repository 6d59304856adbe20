package versor.clip.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Method;
import versor.clip.Track;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class MaskedClipTest {
    private static final int JOINTS = 11;

    private final ClipAccess access = ClipAccess.get();
    private final Random random = new Random(1);
    private final Skeleton skeleton = Rigs.chain(JOINTS);

    /** The last joint has no track. */
    private final Clip compressed = Waves.compressed(
            skeleton, Waves.tracks(random, 70, IntStream.range(0, 10).toArray()));

    /** Joint 8 steps, joint 9 is cubic, and the last has no track. */
    private List<Clip> everyKind() {
        List<Track> tracks =
                new ArrayList<>(Waves.tracks(random, 9, IntStream.range(0, 8).toArray()));
        tracks.add(new Track(
                Channel.TRANSLATION, 8, Interpolation.STEP, new float[] {0, 1}, new float[] {0, 0, 0, 9, 0, 0}));
        tracks.add(new Track(Channel.TRANSLATION, 9, Interpolation.CUBIC_SPLINE, new float[] {0, 2}, new float[] {
            0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0
        }));
        Clip mixed = new Clip("mixed", skeleton, tracks, 2.5).withEvent("step", 1);
        return Stream.concat(Stream.of(Method.values()).map(mixed::withMethod), Stream.of(compressed))
                .toList();
    }

    private static BitSet allBut(int bit) {
        BitSet bits = new BitSet();
        bits.set(0, JOINTS + 1);
        bits.clear(bit);
        return bits;
    }

    private void assertMasked(Clip masked, Clip whole, BitSet included) {
        assertThat(masked.duration()).isEqualTo(whole.duration());
        assertThat(masked.events()).isEqualTo(whole.events());
        Pose start = masked.sample(0, new Pose(skeleton));
        Pose actual = new Pose(skeleton);
        for (double time : random.doubles(8, -0.1, 2.6).toArray()) {
            Pose original = whole.sample(time, new Pose(skeleton));
            masked.sample(time, actual);
            for (int joint = 0; joint < JOINTS; joint++) {
                assertThat(matrix(actual, joint))
                        .containsExactly(matrix(included.get(joint) ? original : start, joint), within(1e-6f));
            }
            assertThat(actual.morphWeight(0))
                    .isCloseTo((included.get(JOINTS) ? original : start).morphWeight(0), within(1e-6f));
        }
    }

    private static float[] matrix(Pose pose, int joint) {
        return pose.localMatrix(joint, new Matrix4f()).get(new float[16]);
    }

    @Test
    void includedValuesAreTheOriginalsAndTheOthersAreConstant() {
        for (Clip clip : everyKind()) {
            assertMasked(access.masked(clip, new BitSet()), clip, new BitSet());
            for (int bit = 0; bit <= JOINTS; bit++) {
                Clip once = access.masked(clip, allBut(bit));
                assertMasked(once, clip, allBut(bit));
                BitSet some = BitSet.valueOf(new long[] {random.nextInt(2 << JOINTS)});
                Clip twice = access.masked(once, some);
                some.clear(bit);
                assertMasked(twice, clip, some);
            }
        }
    }

    @Test
    void aMaskThatSavesNothingGivesTheClipItself() {
        for (Clip clip : everyKind()) {
            assertThat(access.masked(clip, allBut(JOINTS - 1))).isSameAs(clip);
        }
    }

    @Test
    void aCompressedClipSharesItsWordsAndAllocatesNothing() {
        Clip masked = access.masked(compressed, allBut(3));
        CodedKeys keys = (CodedKeys) access.keys(masked);
        CodedKeys whole = (CodedKeys) access.keys(compressed);
        assertThat(keys.segments.words).isSameAs(whole.segments.words);
        // A joint has three lanes in each of its three channels.
        assertThat(keys.segments.laneCount).isEqualTo(whole.segments.laneCount - 9);
        Pose pose = new Pose(skeleton);
        Rigs.assertAllocatesNothing(() -> masked.sample(random.nextDouble(2), pose));
    }
}
