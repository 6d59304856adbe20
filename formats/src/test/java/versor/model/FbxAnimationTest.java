package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static versor.model.Fbx.keys;
import static versor.model.Fbx.line;
import static versor.model.Fbx.property;
import static versor.model.Fixtures.assertVertices;

import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.clip.Track;
import versor.skeleton.Pose;

/** Curves and layers, against values worked out from their definitions. */
class FbxAnimationTest {
    private final Fbx fbx = new Fbx();
    private final int box = fbx.node("box", 0);

    private Pose poseAt(double time) {
        Model model = fbx.load();
        return model.clip("move").sample(time, new Pose(model.skeleton()));
    }

    private float xAt(double time) {
        return poseAt(time).modelPosition(0, new Vector3f()).x;
    }

    @ParameterizedTest
    @CsvSource({"0x4, 0, 0.2", "0x2, 0, 0", "0x102, 0, 1", "0x408, 0, 0.104", "0x408, 2, 0.296", "0x6108, 0, 0.104"})
    void curvesFollowTheirTangents(String flags, float slope, float expected) {
        // At t = 0.2 a Hermite piece from 0 to 1 is 3t² − 2t³ + slope · t(1 − t)(1 − 2t).
        fbx.take(box, "Lcl Translation", "X", keys(Integer.decode(flags), new float[] {slope, slope}, 0, 1));
        assertThat(xAt(0.2)).isCloseTo(expected, within(1e-6f));
    }

    /** Through 0, 1 and 5 the secants are 1 and 4. Halfway along the first piece is ½ + (first slope − second slope) / 8. */
    @ParameterizedTest
    @CsvSource({
        "0x108, 0, 0, 0, 1, 2.5",
        "0x108, 100, -100, 0, 1, 4",
        "0x108, -50, 50, 0, 1, 1.75",
        "0x6108, 0, 0, 0, 0, 2.5",
        "0x208, 0, 0, 0, 1, 2.5",
        "0x208, 0.5, 0, 0, 0.5, 1.25",
        "0x208, 0, 0, 1, 0, 1",
        "0x208, 0, -1, 0, 2, 1"
    })
    void automaticAndTcbTangentsComeFromTheNeighbours(
            String flags, float a, float b, float c, float first, float second) {
        fbx.drive(
                fbx.layer(fbx.stack(2)),
                box,
                "Lcl Translation",
                "X",
                keys(Integer.decode(flags), new float[] {a, b, c}, 0, 1, 5));
        assertThat(xAt(0.5)).isCloseTo(0.5f + (first - second) / 8, within(2e-6f));
    }

    @ParameterizedTest
    @CsvSource({"C, -1, 1", "K, -1, 3.25", "R, -1, 0.25", "M, -1, 0.75", "A, -1, 3.25", "A, 1, 2"})
    void curvesGoOnAfterTheirKeys(String type, int repetitions, float expected) {
        fbx.drive(
                fbx.layer(fbx.stack(9)),
                box,
                "Lcl Translation",
                "X",
                line(0, 1) + "Post-Extrapolation: {\nType: %s\nRepetition: %d\n}\n".formatted(type, repetitions));
        assertThat(xAt(3.25)).isCloseTo(expected, within(1e-5f));
    }

    /** A layer that holds 8 at a quarter of its weight, over one that holds 4. */
    @ParameterizedTest
    @CsvSource({"0, 0, 6, 6.727171", "2, 0, 5, 4.756828", "1, 0, 8, 8", "0, 1, 4, 4"})
    void layersAddOrOverride(int mode, int mute, float translation, float scale) {
        int stack = fbx.stack(1);
        int base = fbx.layer(stack);
        int top = fbx.layer(stack, property("BlendMode", mode), property("Weight", 25), property("Mute", mute));
        for (String name : List.of("Lcl Translation", "Lcl Scaling")) {
            fbx.drive(base, box, name, "X", line(4));
            fbx.drive(top, box, name, "X", line(8));
        }
        assertThat(xAt(0)).isEqualTo(translation);
        assertThat(poseAt(0).scale(0, new Vector3f()).x).isCloseTo(scale, within(1e-5f));
    }

    @Test
    void anAnimatedWeightComposesPartOfALayersRotation() {
        int stack = fbx.stack(1);
        fbx.drive(fbx.layer(stack), box, "Lcl Rotation", "X", line(90));
        int top = fbx.layer(stack);
        fbx.drive(top, box, "Lcl Rotation", "Z", line(120));
        fbx.drive(top, top, "Weight", "Weight", line(0, 100));
        assertThat(poseAt(0.75)
                        .rotation(0, new Quaternionf())
                        .transform(new Vector3f(1, 0, 0))
                        .distance(0, 0, 1))
                .isLessThan(2e-4f);
    }

    @ParameterizedTest
    @CsvSource({"-25, 1, -4", "-100, 1, -16", "20, 2, 0", "70, 2, 2", "130, 0, 6"})
    void inBetweensFadeFromEachToTheNextInAnyOrder(double percent, float x, float y) {
        int channel = fbx.channel(fbx.triangle(box), "grin", Fbx.array("FullWeights", 100, -50, 40));
        fbx.shape(channel, "full", 0, 0, 4);
        fbx.shape(channel, "back", 0, 0, -8);
        fbx.shape(channel, "part", 0, 2, 0);
        fbx.take(channel, "DeformPercent", "DeformPercent", line(percent));
        assertVertices(fbx.load(), 0, x, y, 0, 0, 1, 0, 0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource({"Maya, 4", "Blender, 0"})
    void onlyInMayaDoesAMovingMeshCarryItsSkin(String application, float z) {
        fbx.header = "SceneInfo: '' {\nProperties70: {\n"
                + property("LastSaved|ApplicationName", "'" + application + "'") + "}\n}\n";
        fbx.bind(
                fbx.triangle(box),
                fbx.node("bone", 0, property("Lcl Translation", 0, 3, 0)),
                Fbx.translation("Transform", 0, -2, 1) + Fbx.translation("TransformLink", 0, 2, 0));
        fbx.take(box, "Lcl Translation", "Z", line(1, 9));
        assertVertices(fbx.load(), 0.5, 1, 1, z + 1, 0, 2, z + 1, 0, 1, z + 2);
    }

    @Test
    void tracksWithSimilarTimesShareThem() {
        int layer = fbx.layer(fbx.stack(3));
        fbx.drive(layer, box, "Lcl Translation", "X", line(0, 1, 4, 9));
        fbx.drive(layer, box, "Lcl Scaling", "X", line(1, 2));
        assertThat(fbx.load().clip("move").tracks()).extracting(Track::keyCount).containsExactly(4, 1, 4);
        assertThat(poseAt(0.5).scale(0, new Vector3f()).x).isEqualTo(1.5f);
    }

    @Test
    void animationThatIsLeftOutIsNamed() {
        fbx.take(box, "Visibility", "Visibility", line(0, 1));
        assertThat(fbx.load().warnings())
                .containsExactly("Take \"move\" animates properties that were left out: \"Visibility\"");
    }

    @Test
    void aTakeWhoseRangeMissesItsKeysIsReported() {
        fbx.take(box, "Lcl Translation", "X", line(0, 1));
        assertThat(fbx.load().warnings()).isEmpty();
        String late = fbx.text()
                .replace(
                        Fbx.array("KeyTime", Fbx.SECOND, 2 * Fbx.SECOND),
                        Fbx.array("KeyTime", 5 * Fbx.SECOND, 6 * Fbx.SECOND));
        assertThat(Fbx.load(late).warnings())
                .singleElement()
                .asString()
                .contains("\"move\" has no keys within the time range");
    }
}
