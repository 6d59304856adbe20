package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class WindowsTest {
    private final Skeleton skeleton = Rigs.chain(2);
    private final List<String> heard = new ArrayList<>();
    private final Animator animator = new Animator(skeleton)
            .onWindowStart((window, source) -> heard.add("+" + window.name()))
            .onWindowEnd((window, source) -> heard.add("-" + window.name()))
            .onEvent(event -> heard.add(event.name()));
    private final Clip plain = new Clip("plain", skeleton, List.of(), 1);
    private final Clip swing =
            plain.withWindow("hit", 0.2, 0.4).withWindow("chain", 0.4, 1).withEvent("swish", 0.3);

    private String play(double seconds, int frames) {
        IntStream.range(0, frames).forEach(frame -> animator.update(seconds / frames));
        String all = String.join(" ", heard);
        heard.clear();
        return all;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 64})
    void edgesComeInOrderAtAnyFrameRate(int frames) {
        animator.play(swing);
        assertThat(play(1.5, frames)).isEqualTo("+hit swish -hit +chain -chain +hit swish -hit +chain");
        assertThat(Stream.of("hit", "chain").map(animator::isOpen)).containsExactly(false, true);
        animator.setSpeed(-1).play(swing, Repeat.ONCE);
        assertThat(play(1.5, frames)).isEqualTo("-chain +chain -chain +hit swish -hit");
        animator.setSpeed(1).play(swing, Repeat.PING_PONG);
        assertThat(play(1.5, frames)).isEqualTo("+hit swish -hit +chain -chain +chain");
    }

    @Test
    void theEndComesHoweverTheClipIsInterrupted() {
        StateMachine nested = StateMachine.builder()
                .state("outer", StateMachine.builder().state("inner", swing).build())
                .build();
        List<Consumer<Layer>> interruptions = List.of(
                layer -> layer.fade(plain, 1),
                layer -> layer.setInertial(true).fade(plain, 1),
                layer -> layer.stop(1),
                layer -> layer.seek(0),
                layer -> layer.setWeight(0),
                animator::removeLayer);
        for (Motion motion : List.of(swing, nested, BlendSpace.along("x").with(swing, 0))) {
            for (Consumer<Layer> interruption : interruptions) {
                Layer layer = animator.addLayer(JointMask.all(skeleton)).play(motion);
                assertThat(play(0.25, 1)).isEqualTo("+hit");
                interruption.accept(layer);
                assertThat(animator.isOpen("hit")).isFalse();
                assertThat(play(0.1, 1)).isEqualTo("-hit");
                animator.removeLayer(layer);
            }
        }
    }

    @Test
    void aBlendSpaceHandsAnOpenWindowToItsNextClip() {
        animator.play(BlendSpace.along("x")
                .with(swing, 0)
                .with(plain.withWindow("hit", 0.1, 0.6), 1)
                .with(plain, 2));
        assertThat(play(0.25, 1)).isEqualTo("+hit");
        animator.set("x", 1);
        assertThat(play(0.25, 1)).isEmpty();
        animator.set("x", 2);
        assertThat(play(0.01, 1)).isEqualTo("-hit");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1, second", "0.5, 37, second", "0.2, 1, first"})
    void anEarlyPressChainsAsTheWindowOpens(double buffered, int frames, String state) {
        animator.play(StateMachine.builder()
                .trigger("attack")
                .state(MachineState.of("first", swing, Repeat.ONCE).speed(0.5))
                .state("second", plain)
                .transition(
                        Transition.between("first", "second", 0.1).on("attack").during("chain"))
                .build());
        animator.update(0.5);
        animator.trigger("attack", buffered);
        play(0.5, frames);
        assertThat(animator.state()).isEqualTo(state);
        assertThat(animator.time()).isCloseTo(state.equals("second") ? 0.2 : 0.5, within(1e-9));
    }

    @Test
    @Timeout(20)
    void aHugeStepEndsWithItsWindowsInPairs() {
        animator.play(swing).update(1e6 + 0.1);
        assertThat(Collections.frequency(heard, "+hit")).isPositive().isEqualTo(Collections.frequency(heard, "-hit"));
    }

    @Test
    void aTransitionNeedsItsWindow() {
        assertThatThrownBy(() -> StateMachine.builder()
                        .state("a", swing)
                        .transition(Transition.between("a", "a", 0).during("chian"))
                        .build())
                .hasMessageContaining("nearest: \"chain\"");
    }

    private Clip gripping(float from, float to) {
        return plain.withCurve("grip", new float[] {0, 1}, new float[] {from, to});
    }

    private void assertGrip(double value) {
        assertThat((double) animator.curve("grip")).isCloseTo(value, within(1e-5));
    }

    @Test
    void curvesBlendWithTheirClips() {
        animator.play(BlendSpace.along("x").with(gripping(0, 8), 0).with(plain, 1))
                .set("x", 0.25f)
                .update(0.25);
        assertGrip(0.75 * 2);
        animator.fade(gripping(4, 4), 1).update(0.25);
        assertGrip(0.75 * 0.75 * 4 + 0.25 * 4);
        Layer layer =
                animator.play(gripping(4, 4)).addLayer(JointMask.none(skeleton)).play(plain);
        assertGrip(4);
        layer.play(gripping(8, 8)).setWeight(0.25f);
        assertGrip(5);
        animator.addAdditiveLayer(JointMask.none(skeleton), new Pose(skeleton)).play(gripping(1, 1));
        assertGrip(6);
    }

    @Test
    void anInertialFadeDoesNotMakeACurveJump() {
        animator.play(gripping(4, 4)).setInertial(true).fade(plain, 1);
        assertGrip(4);
        animator.update(0.5);
        assertGrip(2);
        animator.fade(gripping(6, 6), 1);
        assertGrip(2);
        animator.update(0.5);
        assertGrip(4);
    }

    @Test
    void nothingIsAllocated() {
        Animator quiet =
                new Animator(skeleton).onWindowEnd((window, source) -> {}).setInertial(true);
        Clip both = gripping(0, 1).withAnnotationsOf(swing);
        Rigs.assertAllocatesNothing(() -> {
            quiet.fade(both, 0.1).update(0.7);
            quiet.curve("grip");
        });
    }
}
