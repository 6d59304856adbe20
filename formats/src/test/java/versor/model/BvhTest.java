package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import versor.skeleton.Pose;

class BvhTest {
    /** Quarter turns about the first two channels' axes, with the first outermost, on (1, 2, 3); then 10 along X. */
    @ParameterizedTest
    @CsvSource({"XYZ, 13, 1, 2", "XZY, 8, -3, 1", "YXZ, 12, -3, -1", "YZX, 13, 1, 2", "ZXY, 13, 1, 2", "ZYX, 8, 3, -1"})
    void anyChannelOrder(String order, float x, float y, float z) {
        String channels = order.replaceAll("[XYZ]", "$0rotation ");
        Model model = Models.load(Bvh.text(channels, "10 0 0 90 90 0").getBytes(StandardCharsets.UTF_8), "walk.bvh");
        assertThat(Bvh.tipAtEnd(model).distance(x, y, z)).isLessThan(1e-5f);
        assertThat(model.clips().get(0).duration()).isCloseTo(0.5, within(1e-6));
        assertThat(model.parts()).isEmpty();
    }

    @Test
    void namesMayHoldSpaces() {
        String text = Bvh.text("Xrotation Yrotation Zrotation", "0 0 0 0 0 0").replace("Hips", "Bip01 Pelvis ");
        assertThat(Models.load(text.getBytes(StandardCharsets.UTF_8), "a.bvh")
                        .skeleton()
                        .name(0))
                .isEqualTo("Bip01 Pelvis");
    }

    private static final String PLAIN = Bvh.text("Xrotation Yrotation Zrotation", "10.0 0 0 90 90 0");

    private static Model load(String text) {
        return Models.load(text.getBytes(StandardCharsets.UTF_8), "a.bvh");
    }

    static Stream<String> spellings() {
        return Stream.of(
                PLAIN.replace("HIERARCHY", "hierarchy")
                        .replace("JOINT", "Joint")
                        .replace("rotation", "ROTATION")
                        .replace("Frame Time:", "frame time :"),
                PLAIN.replaceAll("\\s*\\{\\s*", "{").replace("Frames: ", "Frames:"),
                PLAIN.replace('\n', ' '),
                PLAIN.replace("10.0", "10,0").replace("0.5", "0,5"),
                PLAIN.replace("End Site", "end site"),
                PLAIN.replace("OFFSET 0 0 0", "OFFSET 7 8 9"),
                PLAIN.replace("90 90 0", "\n90 90 0"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void spellingsDoNotMatter(String text) {
        Model model = load(text);
        assertThat(Bvh.tipAtEnd(model).distance(13, 1, 2)).isLessThan(1e-5f);
        assertThat(model.skeleton().jointNames()).containsExactly("Hips", "Tip", "EndSite_Tip");
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void namedEndSitesAndSeveralRoots() {
        Model model = load("""
        HIERARCHY ROOT a { OFFSET 1 2 3 CHANNELS 1 Yposition End Site Nub { OFFSET 0 1 0 } }
        ROOT b { OFFSET 0 0 0 CHANNELS 2 Zrotation Xscale JOINT c { OFFSET 1 0 0 CHANNELS 0 } }
        MOTION Frames: 1 Frame Time: 1
        5 90 3
        """);
        Pose pose = model.clip("Motion").sample(0, new Pose(model.skeleton()));
        assertThat(model.skeleton().jointNames()).containsExactly("a", "Nub", "b", "c");
        assertThat(pose.modelPosition(1, new Vector3f())).isEqualTo(new Vector3f(1, 6, 3));
        assertThat(pose.modelPosition(3, new Vector3f()).distance(0, 3, 0)).isLessThan(1e-5f);
    }

    @ParameterizedTest
    @CsvSource({"0, ''", "1, ''", "3, ''", "2000000000, ''", "3, 1 2 -"})
    void aWrongFrameCountLoadsTheWholeFrames(String declared, String tail) {
        Model model = load(PLAIN.replace("Frames: 2", "Frames: " + declared) + tail);
        assertThat(model.clip("Motion").duration()).isEqualTo(0.5);
        assertThat(model.warnings()).singleElement().asString().contains("declares " + declared + " frames but has 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10.0 | 1O | expected a number, found \"1O\"",
                "10.0 | 1 2 | a frame needs 9 numbers, one for each channel, but this line has 10",
                "Yposition | Wposition | found \"Wposition\"",
                "Time: 0.5 | Time: 0 | frame time must be a positive number"
            })
    void faultsAreNamed(String from, String to, String message) {
        assertThatThrownBy(() -> load(PLAIN.replace(from, to))).hasMessageContaining(message);
    }
}
