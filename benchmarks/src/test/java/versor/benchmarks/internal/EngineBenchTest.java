package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import versor.model.Model;
import versor.model.Models;

class EngineBenchTest {
    private final Model scout = Models.load(Path.of("../models/scout.glb"));

    @Test
    void everyRowDrawsWhatItsEnginesOwnAnimationDoesAndAnotherClipDoesNot() throws IOException {
        EngineScene run = new EngineScene(scout, scout.clip("run"));
        var others = EngineBench.rows(new EngineScene(scout, scout.clip("wave")));
        EngineBench.rows(run).forEach((engine, rows) -> {
            List<EngineBench.Row> versors = rows.subList(1, rows.size());
            assertThat(versors)
                    .hasSize(2)
                    .allMatch(row -> EngineBench.difference(row, rows.get(0), run) < EngineBench.ALIKE);
            assertThat(EngineBench.difference(rows.get(1), others.get(engine).get(0), run))
                    .isGreaterThan(EngineBench.ALIKE);
        });
    }
}
