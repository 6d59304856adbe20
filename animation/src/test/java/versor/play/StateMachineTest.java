package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void firstValuesApplyEvenIfABlendSpaceUsedTheName() {
        Clip still = Rigs.clip(skeleton, Rigs.spin(0, 1, 0, 0));
        Clip bent = Rigs.clip(skeleton, Rigs.spin(0, 1, 60, 60));
        BlendSpace space = BlendSpace.along("speed").with(still, 0).with(bent, 2);
        StateMachine moving = states().parameter("speed", 2).build();
        Animator animator = new Animator(skeleton).play(space);
        animator.addLayer(JointMask.none(skeleton)).play(moving);
        assertThat(animator.parameter("speed")).isEqualTo(2);
        assertThat(Rigs.degrees(animator.pose(), 0)).isCloseTo(60, within(1e-4));
        // Neither the game's value nor an earlier machine's is overwritten.
        assertThat(new Animator(skeleton)
                        .play(space)
                        .set("speed", 0)
                        .play(moving)
                        .parameter("speed"))
                .isZero();
        assertThat(animator.play(machine).parameter("speed")).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 30, 140})
    void aMachineRunsOnUntilTheQueuesTurnComes(int rate) {
        Clip next = second.withName("next");
        Animator looping = new Animator(skeleton).play(machine).queue(next, Repeat.LOOP, 0.25);
        run(looping, 0.5, rate);
        run(looping.set("speed", 2), 0.7, rate);
        assertThat(looping.state()).isEqualTo("run");
        run(looping, 0.3, rate);
        assertThat(looping.machine()).isNull();
        assertThat(looping.clip()).isSameAs(next);
        assertThat(looping.time()).isCloseTo(0.25, within(1e-9));

        Animator falling = new Animator(skeleton).play(machine).trigger("hit").queue(next, Repeat.LOOP, 0);
        run(falling, 1, rate);
        assertThat(falling.clip()).isSameAs(next);
        assertThat(falling.time()).isCloseTo(1 - 0.77, within(1e-9));
    }

    @Test
    void aQueuedMachineCanBeSetAtOnceAndTakesOverInItsTurn() {
        Animator animator = new Animator(skeleton).play(second, Repeat.ONCE).queue(machine, Repeat.LOOP, 0);
        animator.set("speed", 2).update(0.9);
        assertThat(animator.machine()).isNull();
        animator.update(0.3);
        assertThat(animator.motion()).isSameAs(machine);
        assertThat(animator.state()).isEqualTo("run");
        assertThat(animator.time()).isCloseTo(0.2, within(1e-9));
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
        assertThatThrownBy(() -> new Animator(Rigs.chain(5)).play(machine)).hasMessageContaining("another skeleton");
        StateMachine circle = states().transition(
                        Transition.between("idle", "run", 0).whenBelow("speed", 1))
                .transition(Transition.between("run", "idle", 0).whenBelow("speed", 1))
                .build();
        assertThatThrownBy(() -> new Animator(skeleton).play(circle).update(0.1))
                .hasMessageContaining("circle");
    }

    @Test
    void aMachineCanBeFadedIntoAndAStateEnteredByName() {
        Animator animator = new Animator(skeleton).play(Rigs.clip(skeleton, Rigs.spin(0, 1, 85, 85)));
        assertThat(animator.machine()).isNull();
        assertThatThrownBy(() -> animator.enter("fall", 0)).hasMessage("No state machine is playing");
        animator.fade(machine, 1).update(0.5);
        assertThat(Rigs.degrees(animator.pose(), 0)).isCloseTo((85 + 45) / 2.0, within(1e-3));
        assertThatThrownBy(() -> animator.enter("fal", 0)).hasMessageContaining("nearest: \"fall\"");
        animator.enter("fall", 0.4).update(0.1);
        assertThat(animator.machine()).isSameAs(machine);
        assertThat(animator.state()).isEqualTo("fall");
        assertThat(animator.fadeProgress()).isCloseTo(0.25, within(1e-9));
        assertThat(animator.set("tired", true).parameterNames()).containsExactly("speed", "tired");
        assertThat(animator.parameter("tired")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0.49, 1, idle", "0.5, 1, fall", "0.49, 144, idle", "0.5, 144, fall"})
    void aTriggerExpiresAtItsOwnTime(double life, int rate, String expected) {
        StateMachine late = states().transition(
                        Transition.between("idle", "fall", 0).on("hit").at(0.5))
                .build();
        Animator animator = new Animator(skeleton).play(late).trigger("hit", life);
        assertThat(animator.isTriggered("hit")).isTrue();
        run(animator, 1, rate);
        assertThat(animator.state()).isEqualTo(expected);
        assertThat(animator.isTriggered("hit")).isFalse();
        run(animator.play(late).trigger("hit").clearTrigger("hit"), 1, rate);
        assertThat(animator.state()).isEqualTo("idle");
    }

    @Test
    void aLoopThatWasTurnedRoundLeavesAtItsNextExitTime() {
        Animator animator = new Animator(skeleton).play(machine).set("speed", 2);
        animator.update(5.5);
        animator.set("speed", 0).setSpeed(-1).update(0.8);
        assertThat(animator.state()).isEqualTo("idle");
    }

    @Test
    void ofTwoStandingAnyStateTransitionsTheFirstWinsForAsLongAsItHolds() {
        Animator animator = new Animator(skeleton)
                .play(states().transition(Transition.fromAny("fall", 0.2).when("tired", true))
                        .transition(Transition.fromAny("run", 0.2).whenAbove("speed", 1))
                        .build());
        animator.set("tired", true).set("speed", 2).update(0.5);
        assertThat(animator.state()).isEqualTo("fall");
        animator.set("tired", false).update(0.1);
        assertThat(animator.state()).isEqualTo("run");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theParameterThatEndsAStateDoesNotJoltIt(boolean inertial) {
        Clip bent = Rigs.clip(skeleton, Rigs.spin(0, 1, 80, 80));
        Transition stop = Transition.between("move", "idle", 1).whenBelow("speed", 0.1f);
        Animator animator = new Animator(skeleton)
                .play(StateMachine.builder()
                        .state("move", BlendSpace.along("speed").with(second, 1).with(bent, 3))
                        .state("idle", Rigs.clip(skeleton), Repeat.LOOP)
                        .transition(inertial ? stop.inertial() : stop)
                        .build());
        animator.set("speed", 3).update(0.1);
        animator.set("speed", 0).update(0.5);
        assertThat(Rigs.degrees(animator.pose(), 0)).isCloseTo(40, within(1e-3));
    }
}
