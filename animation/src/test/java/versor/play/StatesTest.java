package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

/** Empty states, a state's speed and start, and what a game can learn of the states. */
class StatesTest {
    private final Skeleton skeleton = Rigs.chain(2);
    private final Animator animator = new Animator(skeleton);
    private final Clip sweep = Rigs.clip(skeleton, Rigs.spin(1, 1, 0, 100)).withEvent("early", 0.1);

    private Clip bent(double degrees) {
        return Rigs.clip(skeleton, Rigs.spin(1, 1, degrees, degrees));
    }

    private static StateMachine only(MachineState state) {
        return StateMachine.builder().parameter("pace", 2).state(state).build();
    }

    private void assertDegrees(double degrees) {
        assertThat(Rigs.degrees(animator.pose(), 1)).isCloseTo(degrees, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void anEmptyStateLetsThePoseBeneathShow(boolean nested, boolean inertial) {
        Transition back = Transition.between("wave", "rest", 1).when("waving", false);
        StateMachine waving = StateMachine.builder()
                .parameter("waving", 0)
                .state(MachineState.empty("rest"))
                .state("wave", bent(80))
                .transition(Transition.between("rest", "wave", 1).when("waving", true))
                .transition(inertial ? back.inertial() : back)
                .build();
        animator.play(bent(40))
                .addLayer(JointMask.all(skeleton))
                .play(nested ? only(MachineState.of("arms", waving)) : waving);
        assertDegrees(40);
        animator.set("waving", true).update(0.5);
        assertDegrees(60);
        animator.update(0.5);
        animator.set("waving", false).update(0.5);
        assertDegrees(60);
        animator.update(0.5);
        assertDegrees(40);
    }

    @Test
    void aStateHasItsOwnSpeedAndStart() {
        List<String> heard = new ArrayList<>();
        animator.onEvent(event -> heard.add(event.name()));
        animator.play(only(
                        MachineState.of("sweep", sweep).speed(0.5).speed("pace").startAt(0.2)))
                .setSpeed(0.5);
        assertDegrees(20);
        animator.update(0.2);
        assertDegrees(30);
        animator.set("pace", 6).update(0.2);
        assertDegrees(60);
        assertThat(heard).isEmpty();
        animator.play(only(MachineState.of("back", sweep, Repeat.ONCE).speed(-2).startAt(0.25)))
                .update(0.25);
        assertDegrees(50);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void speedsMultiplyThroughNestedMachinesAndExitTimesFollow(int frames) {
        animator.play(StateMachine.builder()
                .state(MachineState.of(
                                "outer", only(MachineState.of("inner", sweep).speed("pace")))
                        .speed(2))
                .state("after", sweep)
                .transition(Transition.between("outer", "after", 0).at(0.8))
                .build());
        IntStream.range(0, frames).forEach(frame -> animator.update(0.5 / frames));
        assertDegrees(30);
    }

    @Test
    void statesAreEnteredFromOutsideAndLeftFromWithin() {
        List<String> heard = new ArrayList<>();
        StateMachine onFoot = StateMachine.builder()
                .state("idle", bent(0))
                .state("run", bent(10))
                .transition(Transition.between("idle", "run", 0.1).at(0.5))
                .build();
        animator.play(StateMachine.builder()
                        .trigger("jump")
                        .state("on foot", onFoot)
                        .state("jump", sweep, Repeat.ONCE)
                        .transition(Transition.between("on foot", "jump", 0.1).on("jump"))
                        .transition(Transition.between("jump", "on foot", 0.1).at(1))
                        .build())
                .onEnter((state, source) -> heard.add("+" + state))
                .onLeave((state, source) -> heard.add("-" + state))
                .onEvent(event -> heard.add(event.name()))
                .update(0.7);
        assertThat(Stream.of("on foot", "run", "idle").map(animator::isIn)).containsExactly(true, true, false);
        animator.trigger("jump").update(1.2);
        animator.play(bent(0)).update(0);
        assertThat(String.join(" ", heard))
                .isEqualTo("+on foot +idle -idle +run -run -on foot +jump early -jump +on foot +idle -idle -on foot");
    }

    @Test
    void weightsReachIntoMachinesAndBlendSpaces() {
        Clip other = bent(10);
        StateMachine move = only(
                MachineState.of("move", BlendSpace.along("pace").with(sweep, 0).with(other, 8)));
        animator.play(StateMachine.builder()
                        .state(MachineState.empty("rest"))
                        .state("on foot", move)
                        .build())
                .enter("on foot", 1)
                .update(0.25);
        assertThat(animator.weights())
                .containsExactly(
                        new MotionWeight(List.of("rest"), null, 0.75f, 0),
                        new MotionWeight(List.of("on foot", "move"), sweep, 0.25f * 0.75f, 0.25),
                        new MotionWeight(List.of("on foot", "move"), other, 0.25f * 0.25f, 0.25));
    }

    @Test
    void aPathEntersANestedState() {
        StateMachine inner = StateMachine.builder()
                .state("first", bent(0))
                .state("second", bent(60))
                .build();
        animator.play(StateMachine.builder()
                .state("idle", bent(20))
                .state("inner", inner)
                .build());
        assertThatThrownBy(() -> animator.enter(List.of("inner", "third"), 0)).hasMessageContaining("\"third\"");
        assertThatThrownBy(() -> animator.enter(List.of("idle", "first"), 0))
                .hasMessageContaining("not a state machine");
        animator.enter(List.of("inner", "second"), 1).update(0.5);
        assertDegrees(40);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> only(MachineState.empty("rest"))).hasMessageContaining("not empty");
        assertThatThrownBy(() -> only(MachineState.of("run", sweep).speed("pase")))
                .hasMessageContaining("nearest: \"pace\"");
        assertThatThrownBy(() -> MachineState.of("run", sweep).startAt(2)).hasMessageContaining("A start offset");
    }
}
