package versor.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import versor.Reference;

class ProjectionsTest {
    /** More than two vectors, and not a whole number of them. */
    private static final int COUNT = 19;

    private static final int PITCH = PoseData.padded(COUNT);
    private static final int FROM = Scratch.TEMPORARY + 4 * PITCH;
    private static final int TO = FROM + 3 * PITCH;
    private static final int SPARE = TO + 3 * PITCH;

    private final Random random = new Random(1);
    private final float[] work = new float[SPARE + 8 * PITCH];

    /** Draws rotations, writes their stereographic projections, and returns them. */
    private double[][] project(int at) {
        double[][] rotations = new double[COUNT][];
        for (int i = 0; i < COUNT; i++) {
            rotations[i] = Reference.randomRotation(random);
            for (int c = 0; c < 3; c++) {
                work[at + c * COUNT + i] = (float) (rotations[i][c] / (1 + rotations[i][3]));
            }
        }
        return rotations;
    }

    @Test
    void oneStepAndTwoGiveTheSameBitsAndFollowTheShorterArc() {
        double[][] first = project(FROM);
        double[][] second = project(TO);
        float t = 0.3f;
        int degree = SlerpSeries.degree(0);
        SlerpSeries.fill(t, degree, work);
        float[] inTwoSteps = work.clone();
        Kernels.ACTIVE.unproject(inTwoSteps, FROM, TO, COUNT, SPARE);
        Kernels.ACTIVE.slerp(inTwoSteps, SPARE, SPARE + 4 * PITCH, PITCH, COUNT, degree, inTwoSteps);
        Kernels.ACTIVE.slerpProjections(work, FROM, TO, COUNT, degree, SPARE);

        for (int i = 0; i < COUNT; i++) {
            double[] a = first[i];
            double[] b = second[i];
            double cosine = IntStream.range(0, 4).mapToDouble(c -> a[c] * b[c]).sum();
            double angle = Math.acos(Math.abs(cosine));
            for (int c = 0; c < 4; c++) {
                double expected = (Math.sin((1 - t) * angle) * a[c] + Math.signum(cosine) * Math.sin(t * angle) * b[c])
                        / Math.sin(angle);
                int place = Scratch.TEMPORARY + c * PITCH + i;
                assertThat(work[place]).isEqualTo(inTwoSteps[place]).isCloseTo((float) expected, within(1e-6f));
            }
        }
    }
}
