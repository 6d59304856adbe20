package versor.app.internal.drive;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({"0.11, 1", "2.9, 1", "8, 0.1", "33, 0.0254", "90, 0.01", "700, 0.001", "0.009, 100"})
    void aLegShowsTheUnit(float leg, float metres) {
        assertThat(Units.metresPerUnit(leg)).isEqualTo(metres);
    }
}
