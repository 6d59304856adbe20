package versor.retarget.internal.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmoothFitTest {
    /** One correction of tolerance 1, with one error. */
    private static double[] fit(Frames frames, DoubleBinaryOperator error) {
        double[][] found = SmoothFit.solve(frames, 0.05, new SmoothFit.Goals() {
            @Override
            public double[] tolerances() {
                return new double[] {1};
            }

            @Override
            public double[] errors(int frame, double[] x) {
                return new double[] {error.applyAsDouble(frames.time(frame), x[0])};
            }
        });
        return Arrays.stream(found).mapToDouble(x -> x[0]).toArray();
    }

    @Test
    void aBandMatrixSolvesItsEquations() {
        Random random = new Random(3);
        double[] truth = random.doubles(30).toArray();
        BandMatrix matrix = new BandMatrix(30, 4);
        for (int i = 0; i < 104; i++) {
            int[] unknowns = {i % 26 + 4, i % 26, i % 26 + 1};
            double[] slopes = random.doubles(3).toArray();
            matrix.add(
                    unknowns,
                    slopes,
                    3,
                    IntStream.range(0, 3)
                            .mapToDouble(n -> slopes[n] * truth[unknowns[n]])
                            .sum());
        }
        assertThat(matrix.solve()).containsExactly(truth, within(1e-8));
    }

    @Test
    void aSteadyErrorIsSharedByTheTolerances() {
        // x² + (3 (x − 1))² is least at 0.9.
        assertThat(fit(Frames.of(1, 61, false), (time, x) -> 3 * (x - 1))[30]).isCloseTo(0.9, within(1e-6));
    }

    @Test
    void aCorrectionEasesInBeforeItIsNeededAndOutAfter() {
        double[] x = fit(Frames.of(2, 121, false), (time, value) -> Math.abs(time - 1) < 0.2 ? 100 * (value - 1) : 0);
        assertThat(x[60]).isCloseTo(1, within(1e-3));
        assertThat(x[45]).isBetween(0.5, 0.9).isCloseTo(x[75], within(1e-6));
        assertThat(x[10]).isCloseTo(0, within(1e-3));
    }

    @Test
    void aLoopsCorrectionCarriesRoundItsEnds() {
        double[] x = fit(Frames.of(1, 61, true), (time, value) -> time < 0.1 ? 100 * (value - 1) : 0);
        assertThat(x[60]).isEqualTo(x[0]);
        assertThat(x[58]).isCloseTo(x[7], within(1e-6)).isGreaterThan(0.5);
    }

    @Test
    void aHeldValueIsAnchoredWhereItIsOnAverage() {
        Frames frames = Frames.of(1, 61, false);
        double[][] x = SmoothFit.solve(frames, 0.05, new SmoothFit.Goals() {
            @Override
            public double[] tolerances() {
                return new double[] {1};
            }

            @Override
            public double[] errors(int frame, double[] correction) {
                return new double[] {frames.time(frame) + correction[0]};
            }

            @Override
            public int heldCount() {
                return 1;
            }

            @Override
            public double hold(int frame, int value) {
                return 1e4;
            }
        });
        assertThat(new double[] {x[0][0], x[30][0], x[60][0]})
                .containsExactly(new double[] {0.5, 0, -0.5}, within(1e-3));
    }

    @Test
    void anEnvelopeCoversItsPeaksSmoothly() {
        float[] peak = new float[61];
        peak[30] = 1;
        float[] envelope = Frames.of(1, 61, false).envelope(peak, 0.2);
        assertThat(envelope[30]).isCloseTo(1, within(1e-6f));
        assertThat(envelope[15]).isZero();
        IntStream.range(0, 60)
                .forEach(frame -> assertThat(Math.abs(envelope[frame + 1] - envelope[frame]))
                        .isLessThan(0.15f));
    }
}
