package versor.locomotion.internal.search;

import static versor.internal.kernel.Distances.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import versor.internal.kernel.Kernels;

/**
 * Finds the nearest of many points exactly, in a hierarchy of bounding boxes. The points are split at the median of their widest
 * dimension, as in a k-d tree, so a box holds like frames from any clip. Each node has a block of children, which a kernel
 * measures at once. Immutable.
 */
public final class FeatureTree {
    public static final int NONE = -1;

    /** Half-sizes grow by this share of the box's farthest coordinate, so that rounding never leaves a point outside. */
    private static final float ROUNDING = 1e-6f;

    private final int dimensions;
    private final float[] points;

    /** The index that each place in {@link #points} was given with, or {@link #NONE} for padding. */
    private final int[] indices;

    /** For each level from the leaves up, its boxes. Box i holds block i of the level below, or of the points. */
    private final float[][] levels;

    /** All the points must be finite and of one length, and there must be at least one. */
    public FeatureTree(List<float[]> all) {
        dimensions = all.get(0).length;
        int depth = 1;
        while (span(depth) < all.size()) {
            depth++;
        }
        int[] order = IntStream.range(0, all.size()).toArray();
        split(all, order, 0, order.length, span(depth));
        indices = Arrays.copyOf(order, blocksFor(order.length, BLOCK) * BLOCK);
        Arrays.fill(indices, order.length, indices.length, NONE);
        points = new float[indices.length * dimensions];
        Arrays.fill(points, Float.POSITIVE_INFINITY);
        for (int place = 0; place < order.length; place++) {
            for (int dimension = 0; dimension < dimensions; dimension++) {
                points[(place / BLOCK * dimensions + dimension) * BLOCK + place % BLOCK] =
                        all.get(order[place])[dimension];
            }
        }
        levels = new float[depth][];
        Arrays.setAll(levels, level -> boxes(all, order, (int) span(level)));
    }

    /** Returns how many points a box of a level holds. */
    private static long span(int level) {
        return level == 0 ? BLOCK : BLOCK * span(level - 1);
    }

    private static int blocksFor(int count, int size) {
        return (count + size - 1) / size;
    }

    /** Splits at multiples of the boxes' spans, so that every box but the last is full and no pointers are needed. */
    private void split(List<float[]> all, int[] order, int from, int to, long span) {
        int count = to - from;
        if (count <= BLOCK) {
            return;
        }
        if (count <= span) {
            split(all, order, from, to, span / BLOCK);
            return;
        }
        int widest = widestDimension(all, order, from, to);
        long[] keyed = new long[count];
        Arrays.setAll(keyed, i -> sortKey(all.get(order[from + i])[widest]) << 32 | order[from + i]);
        Arrays.sort(keyed);
        for (int i = 0; i < count; i++) {
            order[from + i] = (int) keyed[i];
        }
        int middle = from + blocksFor(count, (int) span) / 2 * (int) span;
        split(all, order, from, middle, span);
        split(all, order, middle, to, span);
    }

    /** Returns an integer that sorts as the number does. */
    private static long sortKey(float value) {
        int bits = Float.floatToIntBits(value);
        return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }

    private int widestDimension(List<float[]> all, int[] order, int from, int to) {
        double[] sums = new double[dimensions];
        double[] squares = new double[dimensions];
        for (int i = from; i < to; i++) {
            float[] point = all.get(order[i]);
            for (int dimension = 0; dimension < dimensions; dimension++) {
                sums[dimension] += point[dimension];
                squares[dimension] += (double) point[dimension] * point[dimension];
            }
        }
        int widest = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            squares[dimension] -= sums[dimension] * sums[dimension] / (to - from);
            widest = squares[dimension] > squares[widest] ? dimension : widest;
        }
        return widest;
    }

    private float[] boxes(List<float[]> all, int[] order, int span) {
        int count = blocksFor(order.length, span);
        float[] boxes = new float[blocksFor(count, BLOCK) * 2 * BLOCK * dimensions];
        for (int box = 0; box < blocksFor(count, BLOCK) * BLOCK; box++) {
            for (int dimension = 0; dimension < dimensions; dimension++) {
                float low = Float.POSITIVE_INFINITY;
                float high = Float.NEGATIVE_INFINITY;
                for (int place = box * span; place < Math.min(order.length, (box + 1) * span); place++) {
                    low = Math.min(low, all.get(order[place])[dimension]);
                    high = Math.max(high, all.get(order[place])[dimension]);
                }
                int at = (box / BLOCK * dimensions + dimension) * 2 * BLOCK + box % BLOCK;
                boxes[at] = box < count ? (low + high) / 2 : Float.POSITIVE_INFINITY;
                boxes[at + BLOCK] = box < count ? (high - low) / 2 + ROUNDING * Math.max(-low, high) : 0;
            }
        }
        return boxes;
    }

    /** The working space and the result of searches, for one thread. */
    public static final class Search {
        /** No array of points could fill more levels than this. */
        private static final int MOST_LEVELS = 7;

        private final float[][] boxCosts = new float[MOST_LEVELS][BLOCK];
        private final float[] pointCosts = new float[BLOCK];
        private int skipFrom;
        private int skipTo;
        private int best;
        private float cost;
    }

    /**
     * Returns the index of the nearest point whose squared distance is below a limit, or {@link #NONE}. It passes over the
     * indices from {@code skipFrom} up to {@code skipTo}.
     */
    public int nearest(float[] query, float limit, int skipFrom, int skipTo, Search search) {
        search.best = NONE;
        search.cost = limit;
        search.skipFrom = skipFrom;
        search.skipTo = skipTo;
        visit(levels.length - 1, 0, query, search);
        return search.best;
    }

    /** Takes the nearest box first, since what it holds rules out most of the others. */
    private void visit(int level, int block, float[] query, Search search) {
        float[] costs = search.boxCosts[level];
        Kernels.ACTIVE.boxDistances(levels[level], block * 2 * BLOCK * dimensions, query, costs);
        int nearest = 0;
        for (int box = 1; box < BLOCK; box++) {
            nearest = costs[box] < costs[nearest] ? box : nearest;
        }
        for (int i = 0; i < BLOCK; i++) {
            // Boxes whose numbers differ only in their low bits were split last, and so lie closest together.
            int box = nearest ^ i;
            if (costs[box] < search.cost) {
                if (level == 0) {
                    visitPoints(block * BLOCK + box, query, search);
                } else {
                    visit(level - 1, block * BLOCK + box, query, search);
                }
            }
        }
    }

    private void visitPoints(int block, float[] query, Search search) {
        float[] costs = search.pointCosts;
        Kernels.ACTIVE.pointDistances(points, block * BLOCK * dimensions, query, costs);
        for (int i = 0; i < BLOCK; i++) {
            if (costs[i] < search.cost) {
                int index = indices[block * BLOCK + i];
                if (index < search.skipFrom || index >= search.skipTo) {
                    search.best = index;
                    search.cost = costs[i];
                }
            }
        }
    }
}
