package versor.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.clip.Clip;
import versor.clip.ClipCurve;
import versor.clip.ClipEvent;
import versor.clip.ClipWindow;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class StoredEventsTest {
    private static String stored(int version) throws IOException {
        try (InputStream in = StoredEventsTest.class.getResourceAsStream("/stored/events-" + version + ".gltf")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Model load(String json) {
        return Models.load(json.getBytes(StandardCharsets.UTF_8), "events.gltf");
    }

    @Test
    void eventsOfVersion1AreReadAndSurviveSaving(@TempDir Path folder) throws IOException {
        Model model = load(stored(1));
        List<ClipEvent> expected = List.of(new ClipEvent("left \"foot\"", 0.1), new ClipEvent("右足", 1));
        assertThat(model.warnings()).isEmpty();
        assertThat(model.clip("walk").events()).isEqualTo(expected);
        Models.save(model, folder.resolve("saved.glb"));
        assertThat(Models.load(folder.resolve("saved.glb")).clip("walk").events())
                .isEqualTo(expected);
    }

    @Test
    void windowsAndCurvesOfVersion2AreReadAndSurviveSaving(@TempDir Path folder) throws IOException {
        Model model = load(stored(2));
        Path file = folder.resolve("saved.glb");
        // A renamed clip is written afresh, where the file's own would be copied.
        Models.save(model.withClips(List.of(model.clip("walk").withName("other"))), file);
        assertThat(model.warnings()).isEmpty();
        for (Clip clip : List.of(model.clip("walk"), Models.load(file).clip("other"))) {
            assertThat(clip.events()).containsExactly(new ClipEvent("swish", 0.1));
            assertThat(clip.windows()).containsExactly(new ClipWindow("hit \"hard\"", 0.2, 0.7));
            assertThat(clip.curves())
                    .containsExactly(new ClipCurve("握り", new float[] {0, 0.3f, 1}, new float[] {0, 2.5f, -1}));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.7}, 7}, 0, 1, windows outside its length",
        "0.7}, 0.1}, 0, 1, must end after it starts",
        "'2.5, -1', 2.5, 1, 0, curves[0]"
    })
    void aWrongWindowOrCurveIsAWarningAndTheRestIsKept(
            String right, String wrong, int windows, int curves, String warning) throws IOException {
        Model model = load(stored(2).replace(right, wrong));
        assertThat(model.clip("walk").events()).hasSize(1);
        assertThat(model.clip("walk").windows()).hasSize(windows);
        assertThat(model.clip("walk").curves()).hasSize(curves);
        assertThat(model.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void theySurviveASkeletonThatGltfCannotHold(@TempDir Path folder) {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("arm", -1, new Transform(new Vector3f(), new Quaternionf(), new Vector3f(1, 2, 3)));
        builder.addJoint("hand", 0, Transform.translation(0, 1, 0), ScaleInheritance.IGNORE_PARENT);
        Skeleton skeleton = builder.build();
        Models.save(
                new Model(
                        skeleton,
                        List.of(),
                        List.of(new Clip("wave", skeleton, List.of(), 2).withEvent("hello", 1 / 3.0)),
                        List.of()),
                folder.resolve("saved.glb"));
        assertThat(Models.load(folder.resolve("saved.glb")).clip("wave").events())
                .containsExactly(new ClipEvent("hello", 1 / 3.0));
    }

    @ParameterizedTest
    @CsvSource({
        "'\"version\": 1', '\"version\": 3', 0, this Versor reads up to 2",
        "0.1}, 7}, 1, outside its length",
        "0.1}, '[]}', 0, events[0].time must be"
    })
    void whatCannotBeUsedIsAWarning(String right, String wrong, int kept, String warning) throws IOException {
        Model model = load(stored(1).replace(right, wrong));
        assertThat(model.clip("walk").events()).hasSize(kept);
        assertThat(model.warnings()).singleElement().asString().contains(warning);
    }
}
