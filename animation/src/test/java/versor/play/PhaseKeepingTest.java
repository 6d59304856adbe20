package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.skeleton.Skeleton;

class PhaseKeepingTest {
    private final Skeleton skeleton = Rigs.chain(2);
    private final List<String> steps = new ArrayList<>();

    private Clip lasting(double seconds) {
        return new Clip("lasting " + seconds, skeleton, List.of(), seconds);
    }

    private Animator changing(Motion walk, Motion run, double fade, String... markers) {
        return new Animator(skeleton)
                .onEvent(event -> steps.add(event.name()))
                .play(StateMachine.builder()
                        .trigger("go")
                        .state("walk", walk)
                        .state("run", run)
                        .transition(
                                Transition.between("walk", "run", fade).on("go").keepPhase(markers))
                        .build());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 77})
    void bothClipsKeepOnePhaseAsTheCadenceChanges(int frames) {
        Animator animator = changing(lasting(1), lasting(0.5), 0.4);
        animator.update(0.3);
        animator.trigger("go");
        for (int frame = 1; frame < frames; frame++) {
            animator.update(0.4 / frames);
            List<MotionWeight> both = animator.weights();
            assertThat(both.get(0).normalizedTime()).isCloseTo(both.get(1).normalizedTime(), within(1e-6));
        }
        animator.update(0.4 / frames + 0.025);
        // The fade's mean cadence is 1.5 cycles a second, and after it the run's own is 2.
        assertThat(animator.normalizedTime()).isCloseTo(0.3 + 0.4 * 1.5 + 0.025 * 2, within(1e-6));
    }

    @Test
    void markersFindTheSameFoot() {
        Clip walk = lasting(1).withEvent("L", 0.1).withEvent("R", 0.6);
        Clip run = lasting(0.8).withEvent("R", 0.1).withEvent("L", 0.5);
        Animator animator = changing(walk, run, 0, "L", "R");
        animator.update(0.225);
        animator.trigger("go").update(0);
        assertThat(animator.time()).isCloseTo(0.6, within(1e-6));
    }

    @Property(seed = "233", tries = 200)
    void feetAlternateWheneverTheChangeComes(@ForAll long seed) {
        Random random = new Random(seed);
        Clip walk = lasting(1).withEvent("L", 0.125).withEvent("R", 0.625);
        Clip run = lasting(1.2)
                .withEvent("R", 0)
                .withEvent("L", 0.3)
                .withEvent("R", 0.6)
                .withEvent("L", 0.9);
        BlendSpace both = BlendSpace.along("x").with(walk, 0).with(run, 1).inStep("L", "R");
        List<Motion> motions = List.of(walk, run, both);
        steps.clear();
        Animator animator = changing(motions.get(random.nextInt(3)), motions.get(random.nextInt(3)), 0.3, "L", "R");
        if (animator.parameterNames().contains("x")) {
            animator.set("x", random.nextFloat());
        }
        animator.update(random.nextInt(1, 17) / 8.0);
        animator.trigger("go").update(2);
        assertThat(String.join("", steps)).hasSizeGreaterThan(3).doesNotContain("LL", "RR");
    }

    @Test
    void aMarkerThatAStateLacksIsRefused() {
        assertThatThrownBy(() ->
                        changing(lasting(1).withEvent("left", 0), lasting(1).withEvent("Left", 0), 0, "left"))
                .hasMessageContaining("event of state \"run\"");
    }
}
