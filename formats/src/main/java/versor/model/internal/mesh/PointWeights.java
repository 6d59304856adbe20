package versor.model.internal.mesh;

import java.util.Arrays;
import versor.model.internal.Limits;
import versor.model.internal.Source;
import versor.skin.Influences;

/** The skin weights of control points, collected in any order. */
public final class PointWeights {
    private final Source source;

    /** Each point's weights form a list, whose links count from 1. */
    private final int[] first;

    private final int[] counts;
    private int[] next = new int[64];
    private int[] entries = new int[64];
    private float[] weights = new float[64];
    private int size;

    public PointWeights(int pointCount, Source source) {
        this.source = source;
        source.reserve(8L * pointCount);
        first = new int[pointCount];
        counts = new int[pointCount];
    }

    public void add(int point, int entry, double weight) {
        if (point < 0 || point >= first.length || !(weight > -1e-4)) {
            source.warn("Skin weights that are negative or name no vertex were left out");
        } else if ((float) weight > 0) {
            if (size == next.length) {
                source.reserve(12L * size);
                next = Arrays.copyOf(next, 2 * size);
                entries = Arrays.copyOf(entries, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
            }
            next[size] = first[point];
            entries[size] = entry;
            weights[size] = (float) weight;
            first[point] = ++size;
            counts[point]++;
        }
    }

    /** Gives the points that have no weight to one entry, and returns whether there were any. */
    public boolean fillWith(int entry) {
        int before = size;
        for (int point = 0; point < first.length; point++) {
            if (counts[point] == 0) {
                add(point, entry, 1);
            }
        }
        return size > before;
    }

    /** Returns the influences of vertices that stand on these points. */
    public Influences of(int[] points) {
        int perVertex = Arrays.stream(points).map(point -> counts[point]).reduce(1, Math::max);
        Limits.check((long) perVertex * points.length, Limits.WEIGHTS, "skin weights");
        source.reserve(8L * perVertex * points.length);
        int[] vertexEntries = new int[perVertex * points.length];
        float[] vertexWeights = new float[vertexEntries.length];
        for (int vertex = 0; vertex < points.length; vertex++) {
            int slot = vertex * perVertex + counts[points[vertex]];
            for (int link = first[points[vertex]]; link > 0; link = next[link - 1]) {
                vertexEntries[--slot] = entries[link - 1];
                vertexWeights[slot] = weights[link - 1];
            }
        }
        return new Influences(perVertex, vertexEntries, vertexWeights);
    }
}
