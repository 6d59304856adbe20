package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.model.internal.OutputFiles;

class GlbWriterTest {
    @TempDir
    Path folder;

    private Model reloaded(Model model) {
        Path file = folder.resolve("out.glb");
        Models.save(model, file);
        return Models.load(file);
    }

    private void assertPosesAlike(Model model, double... times) {
        Model copy = reloaded(model);
        assertThat(copy.clips().get(0).duration())
                .isEqualTo(model.clips().get(0).duration());
        for (double time : times) {
            assertThat(Fixtures.vertices(copy, time))
                    .as("at %s s", time)
                    .containsExactly(Fixtures.vertices(model, time), within(1e-4f));
        }
    }

    @Test
    void skinsMorphsAndPropsSurvive() {
        assertPosesAlike(Fixtures.tangle(30, 9), 0, 0.4, 1);
    }

    @Test
    void keysThatGltfForbidsAreRewritten() {
        Model model = Fixtures.tangle(3, 2);
        List<Track> tracks = List.of(
                new Track(Channel.TRANSLATION, 0, Interpolation.LINEAR, new float[] {-1, 1, 1, 2}, new float[] {
                    0, 0, 0, 2, 0, 0, 5, 0, 0, 5, 1, 0
                }),
                new Track(Channel.MORPH_WEIGHT, 0, Interpolation.STEP, new float[] {0, 0.5f}, new float[] {0, 1}),
                new Track(Channel.MORPH_WEIGHT, 1, Interpolation.LINEAR, new float[] {0.2f, 1.7f}, new float[] {1, 0}));
        Clip longerThanItsKeys = new Clip("odd", model.skeleton(), tracks, 3);
        assertPosesAlike(
                new Model(model.skeleton(), model.parts(), List.of(longerThanItsKeys), List.of()),
                0,
                0.49,
                0.5,
                0.99,
                1,
                1.5,
                3);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.glb"), "old");
        assertThatThrownBy(() -> OutputFiles.write(file, out -> {
                    out.write(1);
                    throw new IOException("the disk is full");
                }))
                .hasMessage(file + ": cannot write: the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.glb");
    }
}
