package versor.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_E;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.samples.internal.props.Crates;
import versor.samples.internal.props.Hills;
import versor.skeleton.Pose;

class CharacterSampleTest {
    @Test
    void theKeysWalkHerOverTheHillsWithHerFeetOnThem() {
        try (Trial trial = new Trial("character")) {
            CharacterSample sample = (CharacterSample) trial.sample();
            Matrix4f toWorld = sample.figure.transform();
            trial.input.key(GLFW_KEY_W, true).pass(3);
            assertThat(sample.animator.isIn("move")).isTrue();
            assertThat(toWorld.m32()).isBetween(2.6f, 3f);

            trial.input.key(GLFW_KEY_W, false).pass(1);
            assertThat(sample.animator.isIn("idle")).isTrue();
            Pose pose = sample.figure.pose();
            for (String foot : List.of("foot.L", "foot.R")) {
                Vector3f ankle = pose.modelPosition(pose.skeleton().joint(foot), new Vector3f())
                        .mulPosition(toWorld);
                assertThat(ankle.y - Hills.height(ankle.x, ankle.z)).isCloseTo(0.1f, within(0.002f));
            }
            trial.input.type(" ").pass(0.2);
            assertThat(sample.animator.state()).isEqualTo("jump");
        }
    }

    @Test
    void threePressesMakeThreeBlowsAndOneMakesOne() {
        try (Trial trial = new Trial("character")) {
            CharacterSample sample = (CharacterSample) trial.sample();
            trial.input.type("x").pass(0.2).type("x").pass(0.4).type("x").pass(0.5);
            assertThat(sample.animator.isIn("kick")).isTrue();
            trial.input.pass(1.5).type("x").pass(1.5);
            assertThat(sample.blows).isEqualTo(4);
            assertThat(sample.animator.isIn("idle")).isTrue();
        }
    }

    @Test
    void herChestPointsAheadWhileSheStrafesAndAims() {
        try (Trial trial = new Trial("character")) {
            CharacterSample sample = (CharacterSample) trial.sample();
            trial.input.key(GLFW_KEY_E, true).key(GLFW_KEY_A, true).pass(2);
            assertThat(sample.figure.transform().m30()).isGreaterThan(1.5f);
            assertThat(degreesOffAhead(sample.figure.pose(), "hips")).isGreaterThan(35);
            assertThat(degreesOffAhead(sample.figure.pose(), "chest")).isLessThan(3);
        }
    }

    private static double degreesOffAhead(Pose pose, String joint) {
        Vector3f ahead = pose.modelRotation(pose.skeleton().joint(joint), new Quaternionf())
                .transform(new Vector3f(0, 0, 1));
        return Math.abs(Math.toDegrees(Math.atan2(ahead.x, ahead.z)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.8, 6})
    void sheVaultsOntoTheCrateFromNearOrFar(double seconds) {
        try (Trial trial = new Trial("character")) {
            Matrix4f toWorld = ((CharacterSample) trial.sample()).figure.transform();
            trial.input.key(GLFW_KEY_W, true).pass(seconds).key(GLFW_KEY_W, false);
            Vector3f landing = Crates.landing(toWorld);
            trial.input.type(" ").pass(2);
            assertThat(landing.y - Hills.height(landing.x, landing.z)).isGreaterThan(0.3f);
            assertThat(toWorld.getTranslation(new Vector3f()).distance(landing)).isLessThan(0.01f);
        }
    }
}
