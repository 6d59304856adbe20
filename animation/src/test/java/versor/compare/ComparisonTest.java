package versor.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.Rigs;
import versor.clip.Method;
import versor.skeleton.Skeleton;

class ComparisonTest {
    private final Skeleton skeleton = Rigs.chain(3);

    private Comparison turnOf(double degrees) {
        return new Comparison(Rigs.clip(skeleton, Rigs.spin(1, 2, 0, degrees)), 1);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.0331", "90, 0.9188", "120, 2.2340", "179.9999, 8.1491"})
    void reportsMatchTheClosedForms(double degrees, double nlerpDegrees) {
        Comparison comparison = turnOf(degrees);
        double half = Math.toRadians(degrees) / 2;
        double k = (1 - Math.cos(2 * half)) / 2;
        Report nlerp = comparison.report(Method.NLERP);
        assertThat(Math.toDegrees(nlerp.maxAngle())).isCloseTo(nlerpDegrees, within(2e-4));
        // Nlerp's speed is 4 tan(α/2) in the middle and 2 sin α at the ends, about a mean of 2α.
        assertThat(nlerp.maxSpeedVariation()).isCloseTo((2 * Math.tan(half / 2) - Math.sin(half)) / half, within(1e-4));
        assertThat(nlerp.worstJoint()).hasValue(1);
        assertThat(comparison.read(Method.NLERP, 1, nlerp.worstTime()).angle())
                .isCloseTo(nlerp.maxAngle(), within(1e-9));

        Report lerp = comparison.report(Method.LERP);
        assertThat(lerp.minDeterminant()).isCloseTo(1 - k, within(1e-6));
        assertThat(lerp.maxOrthogonalityError()).isCloseTo(Math.sqrt(2) * k, within(1e-6));
        // Halfway, the next joint is on the middle of the chord instead of the arc.
        assertThat(comparison.maxVertexDistance(Method.LERP, List.of())).isCloseTo(1 - Math.cos(half), within(1e-5));

        Report slerp = comparison.report(Method.SLERP);
        assertThat(List.of(slerp.maxAngle(), slerp.maxSpeedVariation(), 1 - slerp.minDeterminant()))
                .allMatch(error -> Math.abs(error) < 1e-8);
        assertThat(Math.toDegrees(comparison.report(Method.STEP).maxAngle())).isCloseTo(degrees, within(1e-3));
        assertThat(comparison.report(Method.STEP).maxSpeedVariation()).isInfinite();
    }

    @Test
    void readsOneMoment() {
        Reading reading = turnOf(90).read(Method.LERP, 1, 0.5);
        assertThat(reading.determinant()).isCloseTo(1 - 2 * 0.25 * 0.75, within(1e-6));
        assertThat(reading.keyAngle()).isCloseTo(Math.PI / 2, within(1e-6));
        assertThat(turnOf(90).read(Method.SLERP, 1, 0.5).speed()).isCloseTo(Math.PI / 4, within(1e-6));
        assertThat(turnOf(90).read(Method.LERP, 0, 0.5)).isSameAs(Reading.AS_AUTHORED);
    }

    @Test
    void thinningIsMeasuredAgainstTheAuthoredKeys() {
        Comparison comparison =
                new Comparison(Rigs.clip(skeleton, Rigs.spin(0, 3, 0, 11, 20, 30), Rigs.spin(1, 3, 0, 20, 65, 60)), 3);
        Report all = comparison.report(Method.SLERP);
        assertThat(Math.toDegrees(all.maxAngle())).isCloseTo(25, within(1e-4));
        assertThat(all.worstTime()).isCloseTo(2, within(1e-6));
        assertThat(comparison.widestTurningJoint()).hasValue(1);
        assertThat(Math.toDegrees(comparison.only(0).report(Method.SLERP).maxAngle()))
                .isCloseTo(1, within(1e-4));
    }
}
