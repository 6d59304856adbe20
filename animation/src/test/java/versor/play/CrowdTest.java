package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

class CrowdTest {
    private final Skeleton skeleton = Rigs.chain(6);
    private final List<Skin> skins = List.of(
            new Skin(
                    skeleton,
                    new int[] {5, 0, 2},
                    List.of(new Matrix4f().translation(0, -5, 0), new Matrix4f(), new Matrix4f().rotationX(1))),
            Skin.rigid(skeleton, 4));

    /** The first has constant tracks below its last moving joint, the second is cubic, and the third has no length. */
    private final List<Clip> clips = List.of(
            Rigs.clip(
                    skeleton,
                    Rigs.spin(1, 1, 0, 90, 20),
                    Rigs.spin(3, 1, 40, 40),
                    Rigs.linear(Channel.SCALE, 4, 1, 1, 2, -1),
                    Rigs.linear(Channel.MORPH_WEIGHT, 0, 1, 0, 1)),
            Rigs.clip(
                    skeleton,
                    new Track(Channel.TRANSLATION, 4, Interpolation.CUBIC_SPLINE, new float[] {0, 0.7f}, new float[] {
                        0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0
                    })),
            Rigs.clip(skeleton, Rigs.spin(0, 0, 30)));

    private Crowd crowd(int size) {
        Crowd crowd = new Crowd(skins, size);
        IntStream.range(0, size)
                .forEach(i -> crowd.play(i, clips.get(i % 3), 0.0137 * i).setSpeed(i, i % 2 == 0 ? 1.5 : -1));
        return crowd;
    }

    @Test
    void eachCharacterMatchesAnAnimatorOfItsOwn() {
        Crowd crowd = crowd(50);
        crowd.update(0.31);
        for (int i = 0; i < 50; i++) {
            Animator animator = new Animator(skeleton)
                    .play(clips.get(i % 3))
                    .seek(0.0137 * i)
                    .setSpeed(i % 2 == 0 ? 1.5 : -1);
            animator.update(0.31);
            float[] expected = new float[48];
            skins.get(0).palette(animator.pose(), expected, 0);
            skins.get(1).palette(animator.pose(), expected, 36);
            assertThat(Arrays.copyOfRange(crowd.palettes(), 48 * i, 48 * i + 48))
                    .containsExactly(expected, within(1e-5f));
            assertThat(crowd.morphWeight(i, 0)).isCloseTo(animator.pose().morphWeight(0), within(1e-6f));
        }
    }

    @Test
    @Timeout(60)
    void threadsGiveIdenticalResultsEvenOnAnExecutorThatNeverRuns() {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            Crowd alone = crowd(333);
            Crowd shared = crowd(333);
            Crowd stranded = crowd(333);
            for (int frame = 0; frame < 300; frame++) {
                alone.update(0.01);
                shared.update(0.01, pool, 1 + frame % 4);
                stranded.update(0.01, task -> {}, 3);
                assertThat(Arrays.equals(alone.palettes(), shared.palettes())
                                && Arrays.equals(alone.palettes(), stranded.palettes()))
                        .isTrue();
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void framesAndChangesOfClipAllocateNothing() {
        Crowd crowd = crowd(7);
        Rigs.assertAllocatesNothing(() -> crowd.play(3, clips.get(1), 0).update(0.016));
    }
}
