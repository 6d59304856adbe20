package versor.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_E;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.skeleton.Pose;

class DriveSampleTest {
    @Test
    void theKeysWalkHerUpTheRampWhereSheStandsOnBothFeet() {
        try (Trial trial = new Trial("drive")) {
            DriveSample sample = (DriveSample) trial.sample();
            Matrix4f toWorld = sample.figure.transform();
            trial.input.key(GLFW_KEY_W, true).key(GLFW_KEY_A, true).pass(5);
            trial.input.key(GLFW_KEY_W, false).key(GLFW_KEY_A, false).pass(2);
            assertThat(toWorld.m32()).isBetween(3.5f, 6.7f);
            Pose pose = sample.figure.pose();
            for (String foot : List.of("foot.L", "foot.R")) {
                Vector3f ankle = pose.modelPosition(pose.skeleton().joint(foot), new Vector3f())
                        .mulPosition(toWorld);
                // The ramp rises 3 in 10 from z = 3, and an ankle is 0.1 above its sole.
                assertThat(ankle.y - 0.3f * (ankle.z - 3)).isCloseTo(0.1f, within(0.02f));
            }
        }
    }

    @Test
    void sheKeepsHerFacingWhileSheStrafes() {
        try (Trial trial = new Trial("drive")) {
            Matrix4f toWorld = ((DriveSample) trial.sample()).figure.transform();
            trial.input
                    .key(GLFW_KEY_E, true)
                    .key(GLFW_KEY_W, true)
                    .key(GLFW_KEY_D, true)
                    .pass(3);
            assertThat(toWorld.m30()).isLessThan(-1.5f);
            assertThat(toWorld.m22()).isGreaterThan(0.9f);
        }
    }
}
