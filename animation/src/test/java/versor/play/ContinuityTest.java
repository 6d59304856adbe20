package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class ContinuityTest {
    private static final double MILLISECOND = 0.001;

    private final Skeleton skeleton = Rigs.chain(3);

    private Clip still(double degrees) {
        return Rigs.clip(skeleton, Rigs.spin(0, 1, degrees, degrees));
    }

    @Test
    void anInterruptedFadeKeepsTheWayRoundThatItTook() {
        Animator animator = new Animator(skeleton).play(still(0)).fade(still(110), 1);
        animator.update(0.5);
        animator.fade(still(-130), 1);
        double last = 55;
        for (int step = 0; step < 1000; step++) {
            animator.update(MILLISECOND);
            double turn = Math.IEEEremainder(Rigs.degrees(animator.pose(), 0) - last, 360);
            // From 55° on to 230°; a normalised sum is 4 tan(175° / 4) radians a second at its fastest.
            assertThat(turn).isBetween(0.0, 0.221);
            last += turn;
        }
        assertThat(last).isCloseTo(230, within(1e-3));
    }

    @Test
    void aFadeFollowsASpinPastTheHalfTurn() {
        Animator animator = new Animator(skeleton)
                .play(Rigs.clip(skeleton, Rigs.spin(0, 1, 160, 220)))
                .fade(still(0), 1);
        animator.update(0.5);
        assertThat(Rigs.degrees(animator.pose(), 0)).isCloseTo(95, within(1e-3));
    }

    @Test
    void aHalfWeightedLayerComesBackToTheShortWayAfterAWholeTurn() {
        Animator animator = new Animator(skeleton).play(still(0));
        animator.addLayer(JointMask.all(skeleton))
                .setWeight(0.5f)
                .play(Rigs.clip(skeleton, Rigs.spin(0, 1, 0, 100, 200, 300, 400)), Repeat.ONCE);
        animator.update(3);
        assertThat(Rigs.degrees(animator.pose(), 0)).isCloseTo(20, within(1e-3));
    }

    @Property(seed = "133", tries = 300)
    void noStepIsMoreThanTheClipsAndTheFadesExplain(@ForAll long seed) {
        Performance performance = new Performance(skeleton, seed);
        Pose last = new Pose(skeleton).set(performance.animator.pose());
        for (int step = 0; step < 4000; step++) {
            if (step % Performance.BEAT_MILLISECONDS == 0) {
                performance.direct();
                assertThat(Performance.angle(last, performance.animator.pose()))
                        .as("at %d ms", step)
                        .isLessThan(1e-3);
            }
            performance.animator.update(MILLISECOND);
            // A normalised sum runs at most 6.3 radians to a unit of weight, and two fades may do so at once.
            assertThat(Performance.angle(last, performance.animator.pose()))
                    .as("after %d ms", step)
                    .isLessThan(MILLISECOND * (4 * Performance.FASTEST_RADIANS + 2 * 6.3 / Performance.SHORTEST_FADE));
            last.set(performance.animator.pose());
        }
    }

    @Property(seed = "238", tries = 200)
    void norIsAnyInModelSpaceOverUnkeyedJointsOrThroughEmptyStates(@ForAll long seed) {
        LayeredPerformance performance = new LayeredPerformance(skeleton, seed);
        Pose last = new Pose(skeleton).set(performance.animator.pose());
        for (int step = 0; step < 4000; step++) {
            if (step % Performance.BEAT_MILLISECONDS == 0) {
                performance.direct();
                assertThat(Performance.angle(last, performance.animator.pose()))
                        .as("at %d ms", step)
                        .isLessThan(1e-3);
            }
            performance.animator.update(MILLISECOND);
            // In model space, the turns of all three joints of the chain add up.
            assertThat(Performance.angle(last, performance.animator.pose()))
                    .as("after %d ms", step)
                    .isLessThan(
                            3 * MILLISECOND * (4 * Performance.FASTEST_RADIANS + 2 * 6.3 / Performance.SHORTEST_FADE));
            last.set(performance.animator.pose());
        }
    }

    /** In these performances a nested machine fades from or to an empty state, which its layer must notice. */
    @ParameterizedTest
    @ValueSource(longs = {525 * 7919, 781 * 7919, 1487 * 7919})
    void norIsAnyAsANestedMachineEmpties(long seed) {
        norIsAnyInModelSpaceOverUnkeyedJointsOrThroughEmptyStates(seed);
    }

    /** Returns a motion that plays a clip, but whose rotations the animator cannot know beforehand. */
    private Motion opaque(Clip clip) {
        return new Motion() {
            @Override
            public Skeleton skeleton() {
                return skeleton;
            }

            @Override
            public Instance newInstance(Context context) {
                return new Instance() {
                    @Override
                    public double duration() {
                        return clip.duration();
                    }

                    @Override
                    public void sample(double phase, Pose dest) {
                        clip.sample((phase - Math.floor(phase)) * clip.duration(), dest);
                    }
                };
            }
        };
    }

    @Property(seed = "138", tries = 300)
    void suspendingTheChecksChangesNoPose(@ForAll long seed) {
        Random random = new Random(seed);
        List<Animator> animators = List.of(new Animator(skeleton), new Animator(skeleton));
        animators.forEach(animator -> animator.addLayer(JointMask.all(skeleton)).setWeight(0.6f));
        for (int beat = 0; beat < 40; beat++) {
            // Most clips swing a little, and a few far enough to pass a half-turn from the others.
            double start = random.nextDouble(-60, 60);
            double swing = random.nextDouble(-1, 1) * (random.nextInt(4) == 0 ? 170 : 20);
            Clip clip = Rigs.clip(skeleton, Rigs.spin(0, 1, start, start + swing, start));
            int player = random.nextInt(2);
            double fade = random.nextDouble(0.6);
            animators.get(0).player(player).fade(clip, fade);
            animators.get(1).player(player).fade(opaque(clip), fade);
            for (int frames = random.nextInt(1, 20); frames > 0; frames--) {
                animators.forEach(animator -> animator.update(0.04));
                assertThat(Performance.angle(
                                animators.get(0).pose(), animators.get(1).pose()))
                        .isLessThan(1e-4);
            }
        }
    }

    @Test
    void checksAreSuspendedOnlyWhileTheClipsStayNear() {
        Animator animator = new Animator(skeleton).play(still(0)).fade(still(100), 1);
        animator.update(0.1);
        assertThat(animator.checksAreSuspended()).isTrue();
        animator.fade(still(-100), 1).update(0.1);
        assertThat(animator.checksAreSuspended()).isFalse();
    }

    @Property(seed = "134", tries = 200)
    void theFrameRateChangesNothing(@ForAll long seed) {
        List<Performance> performances =
                Stream.generate(() -> new Performance(skeleton, seed)).limit(3).toList();
        for (int beat = 0; beat < 20; beat++) {
            performances.get(0).playBeat(1);
            performances.get(1).playBeat(7);
            performances.get(2).playBeat(29);
            assertThat(Performance.angle(
                            performances.get(0).animator.pose(),
                            performances.get(1).animator.pose()))
                    .isLessThan(1e-4);
            assertThat(Performance.angle(
                            performances.get(0).animator.pose(),
                            performances.get(2).animator.pose()))
                    .isLessThan(1e-4);
        }
    }
}
