package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import versor.benchmarks.internal.Turns.Cost;
import versor.benchmarks.internal.TurnsJvm.Result;

/** The clock here moves only when a frame moves it, so nothing is really timed. */
class TurnsTest {
    private long now;

    private Cost costOf(Runnable frame) {
        return Objects.requireNonNull(
                Turns.time(Map.of(Contender.CROWD, frame), () -> now).get(Contender.CROWD));
    }

    @Test
    void contendersAlternate() {
        StringBuilder order = new StringBuilder();
        Map<Contender, Runnable> frames = new EnumMap<>(Contender.class);
        Map.of(Contender.CROWD, "c", Contender.JOML, "j")
                .forEach((contender, mark) -> frames.put(contender, () -> {
                    order.append(mark);
                    now += Turns.TURN_NANOS / 2;
                }));
        Turns.time(frames, () -> now);
        assertThat(order).hasToString("ccjj".repeat(Turns.WARM_UP_ROUNDS + Turns.ROUNDS));
    }

    @Test
    void theWarmUpAndAFewSlowRoundsDoNotCount() {
        long slowUntil = (Turns.WARM_UP_ROUNDS + Turns.ROUNDS / 2) * Turns.TURN_NANOS;
        Cost cost = costOf(() -> now += now < slowUntil ? Turns.TURN_NANOS : 500_000);
        assertThat(cost).isEqualTo(new Cost(500, 0));
    }

    @Test
    void allocationIsCountedForAFrame() {
        List<byte[]> kept = new ArrayList<>(1000);
        Cost cost = costOf(() -> {
            kept.add(new byte[10_000]);
            now += Turns.TURN_NANOS / 4;
        });
        assertThat(cost.bytes()).isBetween(10_000.0, 10_100.0);
        assertThat(kept).hasSize(4 * (Turns.WARM_UP_ROUNDS + Turns.ROUNDS));
    }

    @Test
    void aResultIsReadFromAmongTheJvmsOwnLines() {
        Result result = new Result("vector", Map.of(Contender.GAME, new Cost(1234.5, 16)));
        List<String> output = new ArrayList<>(result.lines());
        output.add(1, "[0.004s][info][gc] Using Serial");
        assertThat(Result.parse(output)).isEqualTo(result);
    }

    @Test
    void theVectorFlagIsSetOrClearedAndOtherOptionsStay() {
        List<String> flagged = JvmOptions.withVectorFlag(List.of("-XX:UseAVX=2"), true);
        assertThat(flagged).containsExactly("-XX:UseAVX=2", "--add-modules=jdk.incubator.vector");
        assertThat(JvmOptions.withVectorFlag(flagged, false)).containsExactly("-XX:UseAVX=2");
    }
}
