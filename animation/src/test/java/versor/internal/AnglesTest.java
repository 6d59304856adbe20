package versor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AnglesTest {
    @Test
    void theSeriesAgreeWithTheFunctionsOnBothSidesOfTheirLimits() {
        for (int step = -1000; step <= 1000; step++) {
            double x = step / 1000.0;
            assertThat(Angles.sin(x)).isCloseTo(StrictMath.sin(x), within(1e-12));
            assertThat(Angles.cos(x)).isCloseTo(StrictMath.cos(x), within(1e-12));
            assertThat(Angles.atan(x)).isCloseTo(StrictMath.atan(x), within(1e-12));
        }
    }
}
