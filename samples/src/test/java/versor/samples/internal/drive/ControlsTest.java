package versor.samples.internal.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.camera.OrbitCamera;
import versor.samples.internal.ui.Gamepad;

class ControlsTest {
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.3, 1, 0.5", "0.6, 2.5, 1", "0.8, -2, 2", "1, 4, 3"})
    void theSticksPointAsTheCameraSeesItAndTiltFromAWalkToARun(float tilt, float azimuth, float speed) {
        Matrix4f view = new OrbitCamera().setAngles(azimuth, 0).view(new Matrix4f());
        Controls controls = new Controls(1, 3);
        Vector2f left = new Vector2f(0.6f, 0.8f).mul(tilt);

        Stick moving = controls.stick(new Gamepad(left, new Vector2f()), azimuth);
        assertThat(moving.velocity().mulDirection(view).distance(0.6f * speed, 0, -0.8f * speed))
                .isLessThan(1e-5f);
        assertThat(moving.strafes()).isFalse();

        float facing = controls.stick(new Gamepad(left, new Vector2f(-0.5f, 0)), azimuth)
                .facing();
        assertThat(new Vector3f(0, 0, 1).rotateY(facing).mulDirection(view).x).isCloseTo(-1, within(1e-5f));
    }
}
