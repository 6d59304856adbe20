package versor.play.internal.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.CodedKeys;
import versor.clip.internal.Waves;
import versor.play.Crowd;
import versor.play.JointMask;
import versor.play.Poses;
import versor.play.Repeat;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/** The reference is each character's clip sampled on the whole skeleton, with nothing pruned or shared. */
class CompressedCrowdTest {
    private static final int FRAMES = 21;

    private final Random random = new Random(1);

    /** Pruning takes its rows from two vectors to one, so every slot moves. */
    private final Skeleton skeleton = Rigs.chain(12);

    private final Skin skin = new Skin(
            skeleton,
            new int[] {9, 0, 3, 7},
            List.of(
                    new Matrix4f().translation(0, -5, 0),
                    new Matrix4f(),
                    new Matrix4f().rotationX(1),
                    new Matrix4f().scaling(0.5f)));

    /** Joints 2 and 6 are posed but still, above and below the last skinned joint that moves. Joint 11 moves no skin. */
    private final Clip clip = compressed(1, 3, 4, 11);

    private Clip compressed(int... moving) {
        List<Track> tracks = new ArrayList<>(Waves.tracks(random, FRAMES, moving));
        tracks.add(Rigs.spin(2, 2, 25, 25));
        tracks.add(Rigs.spin(6, 2, 40, 40));
        tracks.add(Rigs.linear(Channel.TRANSLATION, 6, 2, 0.5f, 0, 1, 0.5f, 0, 1));
        return Waves.compressed(skeleton, tracks);
    }

    private void assertLike(Crowd crowd, int character, Pose pose) {
        int floats = crowd.paletteFloats();
        float[] expected = new float[floats];
        skin.palette(pose, expected, 0);
        assertThat(Arrays.copyOfRange(crowd.palettes(), floats * character, floats * (character + 1)))
                .containsExactly(expected, within(1e-5f));
        assertThat(crowd.morphWeight(character, 0)).isCloseTo(pose.morphWeight(0), within(1e-6f));
    }

    @Test
    void stillJointsArePrunedAndTheKeysStayCompressed() {
        CrowdPlan plan = new CrowdPlan(clip, null, skin, 0);
        assertThat(plan.skeleton.parents).hasSize(5);
        assertThat(ClipAccess.get().keys(plan.clip)).isInstanceOf(CodedKeys.class);

        BitSet upper = new BitSet();
        upper.set(0, 3);
        CrowdPlan masked = new CrowdPlan(clip, upper, skin, 0);
        assertThat(masked.skeleton.parents).hasSize(2);
        assertThat(ClipAccess.get().keys(masked.clip)).isInstanceOf(CodedKeys.class);
    }

    /** Two compressed clips and a plain one, at speeds that differ and run both ways. Every seventh character plays once. */
    private Crowd mixedCrowd(List<Clip> clips, int size) {
        Crowd crowd = new Crowd(List.of(skin), size);
        for (int i = 0; i < size; i++) {
            crowd.play(i, clips.get(i % 3), 0.0137 * i).setSpeed(i, i % 5 - 1.5);
            if (i % 7 == 0) {
                crowd.fade(i, clips.get(i % 3), Repeat.ONCE, 0);
            }
        }
        return crowd;
    }

    private List<Clip> mixedClips() {
        return List.of(clip, compressed(0, 8), Rigs.clip(skeleton, Rigs.spin(1, 1, 0, 90, 20)));
    }

    @Test
    void charactersThatShareFramesKeepTheirOwnPoses() {
        List<Clip> clips = mixedClips();
        // These sizes give plans too small for a vector, too small to sort, and larger than a chunk.
        for (int size : new int[] {0, 10, 27, 300}) {
            Crowd crowd = mixedCrowd(clips, size);
            for (int update = 0; update < 6; update++) {
                if (update == 3 && size > 0) {
                    crowd.play(2, clip, -7.3);
                }
                crowd.update(0.23);
                for (int i = 0; i < size; i++) {
                    assertLike(crowd, i, crowd.clip(i).sample(crowd.time(i), new Pose(skeleton)));
                }
            }
        }
    }

    @Test
    void charactersAreOrderedByTheFramesThatTheStepTakesThemTo() {
        CrowdState state = new CrowdState(List.of(skin), FRAMES - 1);
        for (int i = 0; i < FRAMES - 1; i++) {
            state.assign(i, clip, null);
            // Frames are 0.1 s apart, so this is the middle of interval 19 − i.
            state.times[i] = 1.95 - 0.1 * i;
        }
        state.prepare(0.3);
        assertThat(state.order)
                .containsExactly(
                        IntStream.range(0, 20).map(frame -> (22 - frame) % 20).toArray());
    }

    @Test
    void threadsGiveIdenticalResults() {
        List<Clip> clips = mixedClips();
        Crowd alone = mixedCrowd(clips, 333);
        Crowd shared = mixedCrowd(clips, 333);
        for (int update = 0; update < 50; update++) {
            alone.update(0.03);
            shared.update(0.03, ForkJoinPool.commonPool(), 1 + update % 3);
            assertThat(Arrays.equals(alone.palettes(), shared.palettes())).isTrue();
        }
    }

    @Test
    void sortingAllocatesNothing() {
        Crowd crowd = new Crowd(List.of(skin), FRAMES);
        IntStream.range(0, FRAMES).forEach(i -> crowd.play(i, clip, 0.37 * i));
        Rigs.assertAllocatesNothing(() -> crowd.play(3, clip, 0).update(0.016));
    }

    @Test
    void maskedJointsStayAtRestEvenIfTheClipOnlyHoldsThemStill() {
        for (int branch = 0; branch < skeleton.jointCount(); branch++) {
            JointMask mask = JointMask.all(skeleton).withBranch(branch, 0);
            for (Clip played : List.of(clip, compressed(1))) {
                Crowd crowd = new Crowd(List.of(skin), 1).setJoints(0, mask).play(0, played, 0.7);
                crowd.update(0);
                assertLike(crowd, 0, Poses.mix(new Pose(skeleton), played.sample(0.7, new Pose(skeleton)), 1, mask));
            }
        }
    }
}
