package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.Rigs;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.play.internal.events.EventQueue;
import versor.skeleton.Skeleton;

class EventsTest {
    private final Skeleton skeleton = Rigs.chain(1);
    private final Clip clip = Rigs.clip(skeleton, Rigs.spin(0, 0.5f, 0, 10))
            .withEvent("z", 0.5)
            .withEvent("a", 0)
            .withEvent("m", 0.25);
    private final StringBuilder heard = new StringBuilder();
    private final Animator animator = new Animator(skeleton).onEvent(event -> heard.append(event.name()));

    @ParameterizedTest
    @CsvSource({
        "ONCE, 1, amz",
        "ONCE, -1, zma",
        "LOOP, 1, amzamzamzamza",
        "LOOP, -1, zmazmazmazmaz",
        "PING_PONG, 1, amzmamzma",
        "PING_PONG, -1, zmamzmamz",
        "LOOP, 0.125, am"
    })
    void eachEventFiresOnceAtAnyFrameRate(Repeat repeat, double speed, String expected) {
        for (int rate : new int[] {1, 2, 7, 30, 144}) {
            heard.setLength(0);
            animator.setSpeed(speed).play(clip, repeat);
            for (int step = 0; step < 2 * rate; step++) {
                animator.update(1.0 / rate);
                animator.update(0);
            }
            assertThat(heard).as("%d steps a second", rate).hasToString(expected);
        }
    }

    @Test
    void turningRoundOnAnEventDoesNotRepeatIt() {
        animator.play(clip).update(0.25);
        animator.setSpeed(-1).update(0.1);
        assertThat(heard).hasToString("am");
    }

    @Test
    void aClipThatFadesOutIsSilentAndAListenerMayStartAnother() {
        Clip quiet = Rigs.clip(skeleton, Rigs.spin(0, 1, 0, 10));
        animator.onEvent(event -> {
            heard.append(event.name());
            animator.fade(quiet, 5);
        });
        animator.play(clip).update(0.1);
        animator.update(2);
        assertThat(heard).hasToString("a");
        assertThatThrownBy(() -> clip.withEvent("late", 0.6)).hasMessageContaining("outside");
    }

    @Test
    void anEventSaysItsClipAndLayerAndALayerOfNoWeightIsSilent() {
        List<List<Object>> origins = new ArrayList<>();
        Clip other = clip.withName("other");
        animator.listen((event, from, source) -> origins.add(List.of(event, from, source)))
                .play(clip);
        Layer layer = animator.addLayer(JointMask.all(skeleton)).play(other);
        animator.addLayer(JointMask.all(skeleton)).setWeight(0).play(other);
        animator.update(0.1);
        assertThat(origins)
                .containsExactly(
                        List.of(new ClipEvent("a", 0), clip, animator), List.of(new ClipEvent("a", 0), other, layer));
    }

    @Test
    void aListenerThatPlaysAndUpdatesHearsEachEventOnce() {
        Clip next = Rigs.clip(skeleton, Rigs.spin(0, 1, 0, 10)).withEvent("n", 0);
        animator.onEvent(event -> {
            heard.append(event.name());
            if (!event.name().equals("a")) {
                animator.play(next).update(0.01);
            }
        });
        animator.play(clip).update(0.3);
        assertThat(heard).hasToString("amn");
        animator.update(0.01);
        assertThat(heard).hasToString("amnn");
    }

    @Test
    void theEventsAfterOneThatThrowsAreKept() {
        animator.onEvent(event -> {
            if (heard.append(event.name()).length() == 1) {
                throw new IllegalStateException("the game's own");
            }
        });
        assertThatThrownBy(() -> animator.play(clip, Repeat.ONCE).update(1)).hasMessage("the game's own");
        animator.update(0);
        assertThat(heard).hasToString("amz");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, amz", "0.3, 1, amz", "2, 1, amz", "0.3, -1, zma"})
    void aClipPlayedOnceIsHeardOutWhateverIsQueued(double fade, double speed, String expected) {
        Clip brief = Rigs.clip(skeleton, Rigs.spin(0, 0.05f, 0, 10));
        for (int rate : new int[] {1, 30, 144}) {
            heard.setLength(0);
            animator.setSpeed(speed)
                    .play(clip, Repeat.ONCE)
                    .queue(brief, Repeat.ONCE, fade)
                    .queueStop(0.01);
            IntStream.range(0, 3 * rate).forEach(step -> animator.update(1.0 / rate));
            assertThat(heard).hasToString(expected);
        }
    }

    @Test
    void aStateThatLeavesAtItsExitTimeStillEnds() {
        animator.play(StateMachine.builder()
                .state("attack", clip, Repeat.ONCE)
                .state("idle", Rigs.clip(skeleton), Repeat.LOOP)
                .transition(Transition.between("attack", "idle", 0.2).at(0.8))
                .build());
        animator.update(1);
        assertThat(heard).hasToString("amz");
    }

    @Test
    @Timeout(30)
    void aHugeStepReportsOnlySoManyEventsAndEnds() {
        animator.play(clip).update(1.8e9);
        assertThat(heard.length()).isEqualTo(EventQueue.CAPACITY);
        heard.setLength(0);
        animator.update(0.3);
        assertThat(heard).hasToString("m");
        animator.extractRootMotion(0);
        animator.play(StateMachine.builder()
                .state("a", clip, Repeat.ONCE)
                .state("b", clip, Repeat.ONCE)
                .transition(Transition.between("a", "b", 0.2).at(1))
                .transition(Transition.between("b", "a", 0.2).at(1))
                .build());
        animator.update(1e18);
        animator.setSpeed(1e18).update(1);
        assertThat(Rigs.degrees(animator.pose(), 0)).isBetween(0.0, 10.001);
    }
}
