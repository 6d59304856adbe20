package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Holds playback to what it did at commit d895321, where {@code SeededGame 0 30} wrote the recording. The exception is 25 lines
 * in which a trigger reaches two machines, where it then reached one. The other tests say what is right; this one says that a
 * game sees no change.
 */
class RecordedGamesTest {
    /** Metres or seconds. The two kernels differ by up to 2e-5 in these games. */
    private static final double TOLERANCE = 1e-4;

    @Test
    void seededGamesPlayAsTheyWereRecorded() throws IOException {
        List<String> recorded;
        try (InputStream in = getClass().getResourceAsStream("seeded-games.txt")) {
            recorded = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        assertThat(recorded).hasSize(600);
        for (int seed = 0, line = 0; line < recorded.size(); seed++) {
            for (String played : SeededGame.play(seed)) {
                String[] actual = played.split(" ", -1);
                String[] expected = recorded.get(line++).split(" ", -1);
                assertThat(actual[0]).as("seed %d, line %d", seed, line).isEqualTo(expected[0]);
                assertThat(numbers(actual))
                        .as("seed %d, line %d", seed, line)
                        .containsExactly(numbers(expected), within(TOLERANCE));
            }
        }
    }

    private static double[] numbers(String[] words) {
        return Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    }
}
