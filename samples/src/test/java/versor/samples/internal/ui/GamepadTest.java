package versor.samples.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GamepadTest {
    @ParameterizedTest
    @CsvSource({
        "0.14, 0.14, 0, 0",
        "0, -1, 0, 1",
        "0.36, 0.48, 0.3, -0.4",
        "-1, -1, -0.70711, 0.70711",
        "0.201, 0, 0.00125, 0"
    })
    void eachStickKeepsItsDirectionBeyondARoundDeadZone(float rawX, float rawY, float x, float y) {
        Gamepad moving = Gamepad.of(FloatBuffer.wrap(new float[] {rawX, rawY, 0, 0, -1, -1}));
        Gamepad facing = Gamepad.of(FloatBuffer.wrap(new float[] {0, 0, rawX, rawY, -1, -1}));
        assertThat(moving.left().distance(x, y)).isLessThan(1e-5f);
        assertThat(facing).isEqualTo(new Gamepad(Gamepad.AT_REST.left(), moving.left()));
    }
}
