package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import versor.model.Model;
import versor.model.Models;

class CompressBenchTest {
    @Test
    void eachRowHasTheClipsSizesErrorAndTime() {
        Model gaits = Models.load(Path.of("../models/scout.glb")).withOnlyClips("walk", "run");
        AtomicLong clock = new AtomicLong();
        List<String> table = CompressBench.table(List.of(gaits), () -> clock.addAndGet(1_500_000_000));

        assertThat(table).hasSize(3);
        for (String row : table.subList(1, 3)) {
            double[] cells = Stream.of(row.replaceFirst("\\D+", "").split(" +"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(cells).startsWith(2).endsWith(1.5);
            assertThat(cells[2]).isStrictlyBetween(0.0, cells[1]);
            assertThat(cells[3]).isBetween(0.01, 0.1);
        }
    }

    @Test
    void theClipsOfSeveralModelsAreSummedAndNoMeshesGiveOneRow() {
        Model walk = Models.load(Path.of("../models/scout.glb")).withOnlyClips("walk");
        Model bare = new Model(walk.skeleton(), List.of(), walk.clips(), List.of());
        List<String> table = CompressBench.table(List.of(bare, bare, bare), () -> 0);

        assertThat(table).hasSize(2);
        assertThat(table.get(1)).matches(" +with no meshes +3 .*");
    }
}
