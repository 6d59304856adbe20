package versor.skin;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import versor.internal.Checks;

/**
 * Which skin entries move each vertex, and how much. A vertex has any number of them, heaviest first, and their weights
 * sum to one. Immutable.
 */
public final class Influences {
    /** Vertex v's influences are those from {@code starts[v]} up to {@code starts[v + 1]}. */
    final int[] starts;

    final int[] entries;
    final float[] weights;
    /** The range of the entries, so that each of a shared mesh's skins is checked at once. */
    final IntSummaryStatistics entryRange;

    private final int mostPerVertex;

    /**
     * Takes {@code perVertex} entries and weights for each vertex. Zero weights are dropped, repeats merged and the rest normalised;
     * a vertex with no weight at all follows its first entry.
     */
    public Influences(int perVertex, int[] entries, float[] weights) {
        if (perVertex < 1 || entries.length % perVertex != 0) {
            throw new IllegalArgumentException(
                    entries.length + " skin entries do not divide into " + perVertex + " per vertex");
        }
        float[] keptWeights = Checks.finiteCopy(weights, entries.length, "skin weights");
        int[] keptEntries = entries.clone();
        starts = new int[entries.length / perVertex + 1];
        int most = 0;
        for (int vertex = 0; vertex + 1 < starts.length; vertex++) {
            int count = compact(keptEntries, keptWeights, vertex * perVertex, perVertex, starts[vertex]);
            starts[vertex + 1] = starts[vertex] + count;
            most = Math.max(most, count);
        }
        mostPerVertex = most;
        this.entries = Arrays.copyOf(keptEntries, starts[starts.length - 1]);
        this.weights = Arrays.copyOf(keptWeights, this.entries.length);
        entryRange = Arrays.stream(this.entries).summaryStatistics();
    }

    /** Moves one vertex's influences down to {@code start}, sorted and normalised, and returns how many are left. */
    private static int compact(int[] entries, float[] weights, int source, int perVertex, int start) {
        int end = start;
        double sum = 0;
        for (int i = source; i < source + perVertex; i++) {
            int entry = entries[i];
            float weight = (float) Checks.notNegative(weights[i], "A skin weight");
            if (weight > 0) {
                sum += weight;
                int place = start;
                while (place < end && entries[place] != entry) {
                    place++;
                }
                if (place < end) {
                    weight += weights[place];
                } else {
                    end++;
                }
                for (; place > start && weights[place - 1] < weight; place--) {
                    entries[place] = entries[place - 1];
                    weights[place] = weights[place - 1];
                }
                entries[place] = entry;
                weights[place] = weight;
            }
        }
        if (end == start) {
            entries[start] = entries[source];
            weights[start] = 1;
            return 1;
        }
        for (int i = start; i < end; i++) {
            weights[i] = (float) (weights[i] / sum);
        }
        return end - start;
    }

    static Influences rigid(int vertexCount) {
        return new Influences(1, new int[vertexCount], new float[vertexCount]);
    }

    public int vertexCount() {
        return starts.length - 1;
    }

    public int mostPerVertex() {
        return mostPerVertex;
    }

    public int count(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    /** Returns the skin entry of the vertex's {@code n}th influence. */
    public int entry(int vertex, int n) {
        return entries[index(vertex, n)];
    }

    public float weight(int vertex, int n) {
        return weights[index(vertex, n)];
    }

    private int index(int vertex, int n) {
        return starts[vertex] + Checks.index(n, count(vertex), "influence");
    }
}
