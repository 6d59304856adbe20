package versor.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A mesh's vertices in blocks of {@link #SIZE}, in their own order, so that a vector of them is skinned at once. Never
 * written after construction.
 *
 * <p>Each block lists every skin entry that moves any of its vertices, with one row of weights for each. Neighbours in a
 * mesh mostly follow the same joints, so the lists are short, and results need no reordering.
 */
public final class VertexBlocks {
    static final int SIZE = Kernels.ACTIVE.skinWidth();

    /** Floats in a block of {@link #bind}: rows for the position's x, y, z, then the normal's. */
    static final int FLOATS = 6 * SIZE;

    /** Blocks are skinned in runs of this many, whose results stay in the first-level cache. */
    static final int RUN = 16;

    final int vertexCount;

    /** Block b's entries are those from {@code firstEntries[b]} up to {@code firstEntries[b + 1]}. */
    final int[] firstEntries;

    /** Where each listed entry's matrix starts in a palette of the entries that are used. */
    final int[] paletteOffsets;

    /** One row for each listed entry. */
    final float[] weights;

    public final float[] bind;

    /** The skin entries that move any vertex, ascending. */
    public final int[] usedEntries;

    /** Vertex v's influences are those from {@code starts[v]} up to {@code starts[v + 1]}. */
    public VertexBlocks(float[] positions, float[] normals, int[] starts, int[] skinEntries, float[] influenceWeights) {
        usedEntries = Arrays.stream(skinEntries).distinct().sorted().toArray();
        int[] entries = Arrays.stream(skinEntries)
                .map(entry -> Arrays.binarySearch(usedEntries, entry))
                .toArray();
        vertexCount = starts.length - 1;
        int blocks = (vertexCount + SIZE - 1) / SIZE;
        bind = arrange(positions, normals, new float[blocks * FLOATS]);
        firstEntries = new int[blocks + 1];
        IntStream.Builder listed = IntStream.builder();
        for (int block = 0; block < blocks; block++) {
            int[] used = Arrays.stream(entries, starts[block * SIZE], starts[Math.min(vertexCount, (block + 1) * SIZE)])
                    .sorted()
                    .distinct()
                    .toArray();
            Arrays.stream(used).forEach(entry -> listed.add(12 * entry));
            firstEntries[block + 1] = firstEntries[block] + used.length;
        }
        paletteOffsets = listed.build().toArray();
        weights = new float[SIZE * paletteOffsets.length];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
                int row = Arrays.binarySearch(
                        paletteOffsets, firstEntries[vertex / SIZE], firstEntries[vertex / SIZE + 1], 12 * entries[i]);
                weights[SIZE * row + lane(vertex)] = influenceWeights[i];
            }
        }
    }

    /** Returns a vertex's place in its block: the lane that its x falls in when x, y, z are interleaved. */
    static int lane(int vertex) {
        return 3 * vertex % SIZE;
    }

    /** Returns working space for {@link Kernel#skin}. */
    public static float[] newScratch() {
        return new float[RUN * 10 * SIZE];
    }

    /** Lays interleaved vertices out like {@link #bind}, in {@code dest}, and returns it. */
    public static float[] arrange(float[] positions, float[] normals, float[] dest) {
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            int at = vertex / SIZE * FLOATS + lane(vertex);
            for (int axis = 0; axis < 3; axis++) {
                dest[at + axis * SIZE] = positions[3 * vertex + axis];
                dest[at + (3 + axis) * SIZE] = normals[3 * vertex + axis];
            }
        }
        return dest;
    }
}
