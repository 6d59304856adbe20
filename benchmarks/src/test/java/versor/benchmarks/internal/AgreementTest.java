package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.model.Model;
import versor.model.Models;

class AgreementTest {
    private static final Model SCOUT = Models.load(Path.of("../models/scout.glb"));

    @ParameterizedTest
    @ValueSource(strings = {"run", "tumble"})
    void allContendersGiveTheSameMatricesAndVertices(String clip) {
        assertThat(Agreement.disagreements(new Workload(SCOUT, SCOUT.clip(clip))))
                .isEmpty();
    }

    @Test
    void aContenderThatPlaysSomethingElseIsCaught() {
        assertThat(Agreement.poseError(new Workload(SCOUT, SCOUT.clip("run")), Contender.MIXED))
                .isGreaterThan(100);
    }
}
