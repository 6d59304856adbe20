package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.Rigs;
import versor.clip.Clip;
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
}
