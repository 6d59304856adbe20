package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

class StateMachineTest {
    private final Skeleton skeleton = Rigs.chain(1);
    private final Clip second = Rigs.clip(skeleton, Rigs.spin(0, 1, 0, 90));

    private StateMachine.Builder states() {
        return StateMachine.builder()
                .parameter("speed", 0)
                .parameter("tired", 0)
                .trigger("hit")
                .state("idle", second, Repeat.LOOP)
                .state("run", second, Repeat.LOOP)
                .state("fall", second, Repeat.ONCE);
    }

    private final StateMachine machine = states().transition(
                    Transition.between("idle", "run", 0.2).whenAbove("speed", 1).when("tired", false))
            .transition(
                    Transition.between("run", "idle", 0.2).whenBelow("speed", 1).at(0.25))
            .transition(Transition.between("fall", "idle", 0.1).at(0.77))
            .transition(Transition.fromAny("fall", 0).on("hit"))
            .build();

    private static void run(Animator animator, double seconds, int rate) {
        LongStream.range(0, Math.round(seconds * rate)).forEach(step -> animator.update(1.0 / rate));
    }

    @Test
    void charactersShareTheMachineButNotItsState() {
        Animator fresh = new Animator(skeleton).play(machine).set("speed", 2);
        Animator tired = new Animator(skeleton).play(machine).set("speed", 2).set("tired", true);
        fresh.update(0.1);
        tired.update(0.1);
        assertThat(List.of(fresh.state(), tired.state())).containsExactly("run", "idle");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 30, 144})
    void anyStateComesFirstUsesItsTriggerUpAndLeavesExactlyAtItsExitTime(int rate) {
        Animator animator = new Animator(skeleton).play(machine).set("speed", 2).trigger("hit");
        run(animator, 0.5, rate);
        assertThat(animator.state()).isEqualTo("fall");
        run(animator.set("speed", 0), 0.5, rate);
        assertThat(animator.state()).isEqualTo("idle");
        assertThat(animator.time()).isCloseTo(0.23, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 30, 144})
    void aLoopWaitsForItsExitTimeToComeRoundAgain(int rate) {
        Animator animator = new Animator(skeleton).play(machine).set("speed", 2);
        run(animator, 0.5, rate);
        run(animator.set("speed", 0), 0.5, rate);
        assertThat(animator.state()).isEqualTo("run");
        run(animator, 0.5, rate);
        assertThat(animator.state()).isEqualTo("idle");
        assertThat(animator.time()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> states().transition(
                                Transition.between("idle", "rnu", 0).at(1))
                        .build())
                .hasMessageContaining("nearest: \"run\"");
        assertThatThrownBy(
                        () -> states().transition(Transition.fromAny("run", 0).on("hti"))
                                .build())
                .hasMessageContaining("No trigger is named \"hti\"");
        assertThatThrownBy(() -> new Animator(Rigs.chain(1)).play(machine)).hasMessageContaining("another skeleton");
        StateMachine circle = states().transition(
                        Transition.between("idle", "run", 0).whenBelow("speed", 1))
                .transition(Transition.between("run", "idle", 0).whenBelow("speed", 1))
                .build();
        assertThatThrownBy(() -> new Animator(skeleton).play(circle).update(0.1))
                .hasMessageContaining("circle");
    }
}
