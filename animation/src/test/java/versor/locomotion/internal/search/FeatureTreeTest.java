package versor.locomotion.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.internal.kernel.Distances;
import versor.internal.kernel.Kernels;

class FeatureTreeTest {
    private final Random random = new Random(7);
    private final FeatureTree.Search search = new FeatureTree.Search();

    /** Points along a few tangled curves, as frames of clips lie. */
    private List<float[]> curves(int count) {
        List<float[]> points = new ArrayList<>();
        float[] point = new float[27];
        while (points.size() < count) {
            point = near(point, random.nextInt(50) == 0 ? 1 : 0.05f);
            points.add(point);
        }
        return points;
    }

    private float[] near(float[] point, float spread) {
        float[] result = point.clone();
        for (int i = 0; i < result.length; i++) {
            result[i] = result[i] * (1 - spread / 2) + spread * (float) random.nextGaussian();
        }
        return result;
    }

    private static float cost(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 16, 17, 255, 256, 257, 4096, 4097, 9000})
    void findsWhatALoopOverAllPointsFinds(int count) {
        List<float[]> points = curves(count);
        FeatureTree tree = new FeatureTree(points);
        for (int trial = 0; trial < 200; trial++) {
            int near = random.nextInt(count);
            float[] query = near(points.get(near), trial % 3 * 0.4f);
            int skipTo = trial % 2 == 0 ? near : near + 20;
            int expected = FeatureTree.NONE;
            float least = trial % 5 == 0 ? 6 : Float.MAX_VALUE;
            int found = tree.nearest(query, least, near, skipTo, search);
            for (int i = 0; i < count; i++) {
                if ((i < near || i >= skipTo) && cost(points.get(i), query) < least) {
                    least = cost(points.get(i), query);
                    expected = i;
                }
            }
            assertThat(found).isEqualTo(expected);
        }
    }

    @Test
    void equalPointsAreAllFound() {
        FeatureTree tree = new FeatureTree(Collections.nCopies(300, new float[] {0.1f, -7}));
        assertThat(tree.nearest(new float[] {0.1f, -7}, 1e-20f, 0, 299, search)).isEqualTo(299);
        assertThat(tree.nearest(new float[] {0.1f, -7}, 1, 0, 300, search)).isEqualTo(FeatureTree.NONE);
    }

    @Test
    void bothKernelsGiveTheSameBits() {
        float[] block = near(new float[2 * 27 * Distances.BLOCK], 1);
        float[] query = near(new float[27], 1);
        float[] scalar = new float[Distances.BLOCK];
        float[] active = new float[Distances.BLOCK];
        Kernels.SCALAR.boxDistances(block, 0, query, scalar);
        Kernels.ACTIVE.boxDistances(block, 0, query, active);
        assertThat(active).isEqualTo(scalar).doesNotContain(0f);
        Kernels.SCALAR.pointDistances(block, 5, query, scalar);
        Kernels.ACTIVE.pointDistances(block, 5, query, active);
        assertThat(active).isEqualTo(scalar);
    }
}
