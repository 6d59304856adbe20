package versor.internal.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Distances} with a point or a box in each lane. {@link VectorKernel} explains the casts. */
@HotSpotOnly
final class VectorDistances {
    private static final VectorSpecies<Float> SPECIES = VectorKernel.SPECIES;
    private static final Class<? extends FloatVector> V =
            FloatVector.zero(SPECIES).getClass();
    private static final int LANES = SPECIES.length();
    private static final int BLOCK = Distances.BLOCK;

    private VectorDistances() {}

    static void toPoints(float[] points, int at, float[] query, float[] dest) {
        for (int i = 0; i < BLOCK; i += 2 * LANES) {
            FloatVector first = V.cast(broadcast(SPECIES, 0f));
            FloatVector second = V.cast(broadcast(SPECIES, 0f));
            for (int dimension = 0; dimension < query.length; dimension++) {
                int row = at + i + dimension * BLOCK;
                FloatVector wanted = V.cast(broadcast(SPECIES, query[dimension]));
                FloatVector a = V.cast(V.cast(fromArray(SPECIES, points, row)).sub(wanted));
                FloatVector b =
                        V.cast(V.cast(fromArray(SPECIES, points, row + LANES)).sub(wanted));
                first = V.cast(first.add(V.cast(a.mul(a))));
                second = V.cast(second.add(V.cast(b.mul(b))));
            }
            first.intoArray(dest, i);
            second.intoArray(dest, i + LANES);
        }
    }

    static void toBoxes(float[] boxes, int at, float[] query, float[] dest) {
        for (int i = 0; i < BLOCK; i += LANES) {
            FloatVector sum = V.cast(broadcast(SPECIES, 0f));
            for (int dimension = 0; dimension < query.length; dimension++) {
                int row = at + i + dimension * 2 * BLOCK;
                FloatVector wanted = V.cast(broadcast(SPECIES, query[dimension]));
                FloatVector offset =
                        V.cast(V.cast(fromArray(SPECIES, boxes, row)).sub(wanted));
                FloatVector gap = V.cast(V.cast(offset.abs()).sub(V.cast(fromArray(SPECIES, boxes, row + BLOCK))));
                FloatVector twice = V.cast(gap.add(V.cast(gap.abs())));
                sum = V.cast(sum.add(V.cast(twice.mul(twice))));
            }
            V.cast(sum.mul(V.cast(broadcast(SPECIES, 0.25f)))).intoArray(dest, i);
        }
    }
}
