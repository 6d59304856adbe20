package versor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AnglesTest {
    @Test
    void theyAgreeWithStrictMath() {
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            double x = random.nextGaussian() * Math.pow(10, random.nextInt(-3, 8));
            assertThat(Angles.sin(x)).isCloseTo(StrictMath.sin(x), within(3e-16));
            assertThat(Angles.cos(x)).isCloseTo(StrictMath.cos(x), within(3e-16));
            assertThat(Angles.atan(x)).isCloseTo(StrictMath.atan(x), within(1e-12));
        }
    }

    @Test
    void theAngleOfAPointIsRightAllRoundTheCircle() {
        for (double angle = -3.14; angle < 3.14; angle += 0.003) {
            assertThat(Angles.atan2(3 * Math.sin(angle), 3 * Math.cos(angle))).isCloseTo(angle, within(1e-11));
            assertThat(Angles.wrapped(angle - 6 * Math.PI)).isCloseTo(angle, within(1e-11));
        }
        assertThat(Angles.atan2(0, 0)).isZero();
        assertThat(Angles.atan2(0, -2)).isEqualTo(Math.PI);
    }
}
