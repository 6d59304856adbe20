package versor.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_R;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.skeleton.Pose;

class ProceduralSampleTest {
    @Test
    void rootMotionCarriesItAStrokeAtATimeAndRoundATurnThatLags() {
        try (Trial trial = new Trial("procedural")) {
            Matrix4f toWorld = ((ProceduralSample) trial.sample()).figure.transform();
            trial.input.pass(2 * Jet.STROKE_SECONDS);
            assertThat(toWorld.m32()).isCloseTo((float) (2 * Jet.STROKE_METRES), within(1e-4f));

            trial.input.key(GLFW_KEY_A, true).pass(1);
            double turn = Jet.TURN_RATE * (1 - Jet.LAG_SECONDS * (1 - Math.exp(-1 / Jet.LAG_SECONDS)));
            assertThat(Math.atan2(toWorld.m20(), toWorld.m22())).isCloseTo(turn, within(1e-4));
        }
    }

    @Test
    void aFadeToTheClipBringsItToRest() {
        try (Trial trial = new Trial("procedural")) {
            ProceduralSample sample = (ProceduralSample) trial.sample();
            trial.input.type(" ").pass(1);
            float reached = sample.figure.transform().m32();
            assertThat(reached).isPositive();
            assertThat(sample.animator.clip().name()).isEqualTo("drift");
            trial.input.pass(1);
            assertThat(sample.figure.transform().m32()).isEqualTo(reached);
        }
    }

    @Test
    void afterRewindingIntoAFadeItDoesExactlyWhatItDidBefore() {
        try (Trial trial = new Trial("procedural")) {
            ProceduralSample sample = (ProceduralSample) trial.sample();
            trial.input
                    .type(" ")
                    .pass(1)
                    .type(" ")
                    .key(GLFW_KEY_A, true)
                    .pass(0.2)
                    .pass(1);
            Vector3f first = armTip(sample);
            trial.input.key(GLFW_KEY_R, true).pass(1);
            assertThat(sample.animator.fadeProgress()).isCloseTo(0.25, within(1e-9));
            assertThat(armTip(sample).distance(first)).isGreaterThan(0.1f);
            trial.input.key(GLFW_KEY_R, false).pass(1);
            assertThat(armTip(sample)).isEqualTo(first);
        }
    }

    private static Vector3f armTip(ProceduralSample sample) {
        Pose pose = sample.figure.pose();
        return pose.modelPosition(pose.skeleton().joint("tentacle3.8"), new Vector3f())
                .mulPosition(sample.figure.transform());
    }
}
