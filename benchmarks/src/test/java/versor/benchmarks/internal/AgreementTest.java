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
    void aCompressedCrowdPlaysTheSameMotionLessExactly() {
        Workload work = new Workload(SCOUT, SCOUT.clip("run"));
        // Compression with no meshes bounds points near each joint, and the check reaches across the whole model.
        assertThat(Agreement.poseError(work, Contender.CROWD_COMPRESSED))
                .isStrictlyBetween(10 * Agreement.poseError(work, Contender.CROWD), 50.0);
    }

    @Test
    void aContenderThatPlaysSomethingElseIsCaught() {
        assertThat(Agreement.poseError(new Workload(SCOUT, SCOUT.clip("run")), Contender.MIXED))
                .isGreaterThan(100);
    }
}
