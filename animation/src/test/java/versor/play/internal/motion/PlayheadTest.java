package versor.play.internal.motion;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.play.Repeat;

class PlayheadTest {
    private static Playhead after(Repeat repeat, double seconds) {
        Playhead playhead = new Playhead();
        playhead.start(repeat, seconds >= 0);
        playhead.setDuration(2);
        playhead.advance(seconds);
        return playhead;
    }

    @ParameterizedTest
    @CsvSource({
        "LOOP, 4.5, 2.25, 0.25, 1.5",
        "LOOP, -4.5, -1.25, 0.75, 1.5",
        "ONCE, 4.5, 1, 1, 0",
        "ONCE, -0.5, 0.75, 0.75, 1.5",
        "PING_PONG, 2.5, 0.75, 0.75, 1.5"
    })
    void aPhaseCountsLoopsStopsOrTurnsRound(
            Repeat repeat, double seconds, double phase, double fraction, double untilEnd) {
        Playhead playhead = after(repeat, seconds);
        assertThat(new double[] {playhead.phase(), playhead.fraction(), playhead.secondsUntil(1, seconds > 0)})
                .containsExactly(phase, fraction, untilEnd);
    }

    @Test
    void aPingPongThatIsMovedKeepsItsDirection() {
        Playhead playhead = after(Repeat.PING_PONG, 2.5);
        playhead.setPhase(0.5);
        playhead.advance(0.5);
        assertThat(playhead.phase()).isEqualTo(0.25);
    }
}
