package versor.internal.kernel;

/**
 * Squared distances from a query to a block of points or boxes. A block has a row of {@link #BLOCK} numbers for each dimension;
 * one of boxes has two, the centres and then the half-sizes.
 *
 * <p>Both kernels add the dimensions in order, with no fused multiply-add, so they give the same bits and find the same frame.
 */
public final class Distances {
    public static final int BLOCK = 16;

    private Distances() {}

    static void toPoints(float[] points, int at, float[] query, float[] dest) {
        for (int i = 0; i < BLOCK; i += 4) {
            float a = 0;
            float b = 0;
            float c = 0;
            float d = 0;
            int row = at + i;
            for (float wanted : query) {
                a += square(points[row] - wanted);
                b += square(points[row + 1] - wanted);
                c += square(points[row + 2] - wanted);
                d += square(points[row + 3] - wanted);
                row += BLOCK;
            }
            dest[i] = a;
            dest[i + 1] = b;
            dest[i + 2] = c;
            dest[i + 3] = d;
        }
    }

    static void toBoxes(float[] boxes, int at, float[] query, float[] dest) {
        for (int i = 0; i < BLOCK; i += 2) {
            float a = 0;
            float b = 0;
            int row = at + i;
            for (float wanted : query) {
                a += square(twiceGap(boxes[row] - wanted, boxes[row + BLOCK]));
                b += square(twiceGap(boxes[row + 1] - wanted, boxes[row + BLOCK + 1]));
                row += 2 * BLOCK;
            }
            dest[i] = a / 4;
            dest[i + 1] = b / 4;
        }
    }

    /** A number plus its magnitude is twice its positive part, and is quicker than {@code Math.max}, which looks for NaN. */
    private static float twiceGap(float fromCentre, float halfSize) {
        float gap = Math.abs(fromCentre) - halfSize;
        return gap + Math.abs(gap);
    }

    private static float square(float x) {
        return x * x;
    }
}
