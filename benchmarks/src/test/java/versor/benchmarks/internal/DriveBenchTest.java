package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import versor.locomotion.Locomotion;
import versor.locomotion.internal.build.DatabaseBuilder;
import versor.model.Model;
import versor.model.Models;

class DriveBenchTest {
    private final Model scout = Models.load(Path.of("../models/scout.glb"));

    @Test
    void bothSearchesFindFramesOfTheSameCost() {
        List<float[]> frames = DatabaseBuilder.build(Map.of(Set.of(), scout.clips()), true, true, share -> {})
                .sets()
                .get(0)
                .points();
        SearchBench plain = new SearchBench(frames, 3000);
        SearchBench indexed = new SearchBench(frames, 3000);
        plain.searchPlainly();
        assertThat(indexed.costs()).isNotEqualTo(plain.costs());
        indexed.searchIndex();
        assertThat(indexed.costs()).isEqualTo(plain.costs());
    }

    @Test
    void theTimedCharactersReallyWalk() {
        Locomotion moves = Locomotion.of(scout.clips());
        DrivenCrowd crowd = new DrivenCrowd(moves, scout.skins().get(0), DrivenCrowd.ridges(moves.legLength()), 20);
        crowd.footsteps = 0;
        IntStream.range(0, 600).forEach(frame -> crowd.frame());
        // Four in five are on the move, at two or three steps a second.
        assertThat(crowd.footsteps / 20.0 / 10).isBetween(1.5, 3.0);
    }
}
