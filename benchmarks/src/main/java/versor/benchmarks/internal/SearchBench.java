package versor.benchmarks.internal;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import versor.locomotion.internal.data.Features;
import versor.locomotion.internal.search.FeatureTree;

/** Searches a database of a given size with Versor's index and with a plain loop, for the same queries. */
final class SearchBench {
    static final int QUERIES = 64;

    /** Each copy of the frames has each feature scaled by up to this share, as if another actor had performed them. */
    private static final float VARIETY = 0.2f;

    private final FeatureTree tree;
    private final FeatureTree.Search search = new FeatureTree.Search();
    private final float[] rows;
    private final float[][] queries = new float[QUERIES][];
    private final int[] found = new int[QUERIES];

    /**
     * Makes up the size with varied copies of real frames. A query has one frame's pose and another's path, as when the stick has
     * just been moved, and no playing frame gives it a cost to beat. A game's queries are easier.
     */
    SearchBench(List<float[]> frames, int size) {
        Random random = new Random(size);
        List<float[]> points = new ArrayList<>(frames.subList(0, Math.min(size, frames.size())));
        while (points.size() < size) {
            double[] scales =
                    random.doubles(Features.SEARCHED, 1 - VARIETY, 1 + VARIETY).toArray();
            for (float[] frame : frames.subList(0, Math.min(size - points.size(), frames.size()))) {
                float[] copy = frame.clone();
                IntStream.range(0, copy.length).forEach(feature -> copy[feature] *= (float) scales[feature]);
                points.add(copy);
            }
        }
        tree = new FeatureTree(points);
        FloatBuffer all = FloatBuffer.allocate(size * Features.SEARCHED);
        points.forEach(all::put);
        rows = all.array();
        for (int i = 0; i < QUERIES; i++) {
            queries[i] = points.get(random.nextInt(size)).clone();
            System.arraycopy(
                    points.get(random.nextInt(size)),
                    Features.PATH,
                    queries[i],
                    Features.PATH,
                    Features.STANDS - Features.PATH);
        }
    }

    void searchIndex() {
        for (int i = 0; i < QUERIES; i++) {
            found[i] = tree.nearest(queries[i], Float.POSITIVE_INFINITY, 0, 0, search);
        }
    }

    void searchPlainly() {
        for (int i = 0; i < QUERIES; i++) {
            float least = Float.POSITIVE_INFINITY;
            for (int frame = 0; frame < rows.length / Features.SEARCHED; frame++) {
                float cost = cost(frame, queries[i]);
                if (cost < least) {
                    least = cost;
                    found[i] = frame;
                }
            }
        }
    }

    private float cost(int frame, float[] query) {
        float sum = 0;
        for (int feature = 0; feature < Features.SEARCHED; feature++) {
            float difference = rows[frame * Features.SEARCHED + feature] - query[feature];
            sum += difference * difference;
        }
        return sum;
    }

    /** Returns the cost of the frame that the last search found for each query. Frames of equal cost are as good. */
    double[] costs() {
        return IntStream.range(0, QUERIES)
                .mapToDouble(i -> cost(found[i], queries[i]))
                .toArray();
    }
}
