package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import versor.benchmarks.internal.Turns.Cost;
import versor.benchmarks.internal.TurnsJvm.Result;
import versor.model.Model;
import versor.model.Models;

class TurnsReportTest {
    private static final Model SCOUT = Models.load(Path.of("../models/scout.glb"));

    private static TurnsReport report(Model model) {
        Workload work = new Workload(model, model.clip("run"));
        return new TurnsReport(
                result(
                        work,
                        "vector",
                        Map.of(
                                Contender.JOML, 800,
                                Contender.GAME, 400,
                                Contender.ONE_CLIP_COMPRESSED, 150,
                                Contender.GAME_COMPRESSED, 600)),
                result(work, "scalar", Map.of(Contender.JOML, 900, Contender.SINGLE, 300, Contender.SKIN, 50)));
    }

    /** A contender that is not given takes 100 ns. */
    private static Result result(Workload work, String kernel, Map<Contender, Integer> nanos) {
        Map<Contender, Cost> costs = new EnumMap<>(Contender.class);
        TurnsReport.contenders(work)
                .forEach(contender -> costs.put(contender, new Cost(nanos.getOrDefault(contender, 100), 0)));
        return new Result(kernel, costs);
    }

    private static List<String> rows(Model model) {
        return report(model).table().stream()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    @Test
    void eachRatioIsOfTimesFromOneJvm() {
        assertThat(rows(SCOUT))
                .containsSubsequence(
                        "vector kernel scalar kernel",
                        "Animator 100 8.00 0 300 3.00 0",
                        "Skinner 100 1.00 0 50 2.00 0",
                        "Game character 400 4.00 0 100 1.00 0",
                        "Game character, compressed 600 6.00 0 100 1.00 0",
                        "Game character 600 1.50 0 100 1.00 0");
    }

    @Test
    void aModelWithOneClipHasNoGameRows() {
        assertThat(rows(SCOUT.withOnlyClips("run")))
                .contains("Animator 100 8.00 0 300 3.00 0")
                .noneMatch(line -> line.startsWith("Game"));
    }

    @Test
    void theJsonKeepsItsScalarKeys() {
        assertThat(report(SCOUT).json())
                .startsWith("{\"pose\":{\"versor\":100.0,\"versor-single\":100.0,\"versor-scalar\":300.0,"
                        + "\"joml\":800.0,\"jme\":100.0,\"libgdx\":100.0},"
                        + "\"skin\":{\"versor\":100.0,\"versor-scalar\":50.0,\"joml\":100.0,\"jme\":100.0},")
                .contains("\"character\":400.0", "\"pose-no-flag\":{\"versor\":100.0,\"versor-single\":300.0,");
    }
}
