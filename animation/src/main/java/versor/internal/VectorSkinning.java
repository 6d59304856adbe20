package versor.internal;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * Linear skinning of {@link VertexBlocks}, with one vertex in each lane; {@link ScalarSkinning#transform} explains the
 * arithmetic, and {@link VectorKernel} the casts. A run of blocks is skinned into working space, then interleaved.
 */
final class VectorSkinning {
    private static final int ROW = VertexBlocks.SIZE;
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() >= ROW ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
    private static final Class<? extends FloatVector> V =
            FloatVector.zero(SPECIES).getClass();
    private static final int LANES = SPECIES.length();

    private static final int RUN_ROW = ROW * VertexBlocks.RUN;

    // Interleaved, a vector of vertices fills three vectors, and in each lane exactly one of them holds an x, a y and a
    // z.
    private static final VectorShuffle<Float> X_PLACES = places(0);
    private static final VectorShuffle<Float> Y_PLACES = places(1);
    private static final VectorShuffle<Float> Z_PLACES = places(2);
    private static final VectorMask<Float> Y_IN_FIRST = lanes(1, 0);
    private static final VectorMask<Float> Z_IN_FIRST = lanes(2, 0);
    private static final VectorMask<Float> Y_IN_SECOND = lanes(1, 1);
    private static final VectorMask<Float> Z_IN_SECOND = lanes(2, 1);
    private static final VectorMask<Float> Y_IN_THIRD = lanes(1, 2);
    private static final VectorMask<Float> Z_IN_THIRD = lanes(2, 2);

    private VectorSkinning() {}

    /** For each lane, the vertex whose coordinate on this axis ends up there. */
    private static VectorShuffle<Float> places(int axis) {
        return SPECIES.shuffleFromOp(lane -> IntStream.of(lane, LANES + lane, 2 * LANES + lane)
                        .filter(at -> at % 3 == axis)
                        .sum()
                / 3);
    }

    /** The lanes of one of the three vectors that hold this axis. */
    private static VectorMask<Float> lanes(int axis, int vector) {
        return VectorMask.fromLong(
                SPECIES,
                IntStream.range(0, LANES)
                        .filter(lane -> (vector * LANES + lane) % 3 == axis)
                        .mapToLong(lane -> 1L << lane)
                        .sum());
    }

    static void skin(
            VertexBlocks mesh,
            float[] bind,
            float[] palette,
            float[] scratch,
            float[] positions,
            float @Nullable [] normals) {
        for (int first = 0; first < mesh.vertexCount; first += RUN_ROW) {
            int count = Math.min(RUN_ROW, mesh.vertexCount - first);
            skinRun(mesh, first, count, bind, palette, scratch);
            interleave(scratch, 0, count, positions, 3 * first);
            if (normals != null) {
                interleave(scratch, 3 * RUN_ROW, count, normals, 3 * first);
            }
        }
    }

    private static void skinRun(VertexBlocks mesh, int first, int count, float[] bind, float[] palette, float[] out) {
        int[] matrices = mesh.paletteOffsets;
        float[] weights = mesh.weights;
        for (int i = 0; i < count; i += LANES) {
            int block = (first + i) / ROW;
            int lane = LANES == ROW ? 0 : i % ROW;
            int k = mesh.firstEntries[block];
            int m = matrices[k];
            FloatVector weight = V.cast(fromArray(SPECIES, weights, k * ROW + lane));
            FloatVector m00 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m]))));
            FloatVector m01 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 1]))));
            FloatVector m02 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 2]))));
            FloatVector m03 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 3]))));
            FloatVector m10 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 4]))));
            FloatVector m11 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 5]))));
            FloatVector m12 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 6]))));
            FloatVector m13 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 7]))));
            FloatVector m20 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 8]))));
            FloatVector m21 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 9]))));
            FloatVector m22 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 10]))));
            FloatVector m23 = V.cast(weight.mul(V.cast(broadcast(SPECIES, palette[m + 11]))));
            int end = mesh.firstEntries[block + 1];
            while (++k != end) {
                m = matrices[k];
                weight = V.cast(fromArray(SPECIES, weights, k * ROW + lane));
                m00 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m])), m00));
                m01 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 1])), m01));
                m02 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 2])), m02));
                m03 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 3])), m03));
                m10 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 4])), m10));
                m11 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 5])), m11));
                m12 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 6])), m12));
                m13 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 7])), m13));
                m20 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 8])), m20));
                m21 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 9])), m21));
                m22 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 10])), m22));
                m23 = V.cast(weight.fma(V.cast(broadcast(SPECIES, palette[m + 11])), m23));
            }
            int at = block * VertexBlocks.FLOATS + lane;
            FloatVector x = V.cast(fromArray(SPECIES, bind, at));
            FloatVector y = V.cast(fromArray(SPECIES, bind, at + ROW));
            FloatVector z = V.cast(fromArray(SPECIES, bind, at + 2 * ROW));
            V.cast(m00.fma(x, m01.fma(y, m02.fma(z, m03)))).intoArray(out, i);
            V.cast(m10.fma(x, m11.fma(y, m12.fma(z, m13)))).intoArray(out, i + RUN_ROW);
            V.cast(m20.fma(x, m21.fma(y, m22.fma(z, m23)))).intoArray(out, i + 2 * RUN_ROW);
            x = V.cast(fromArray(SPECIES, bind, at + 3 * ROW));
            y = V.cast(fromArray(SPECIES, bind, at + 4 * ROW));
            z = V.cast(fromArray(SPECIES, bind, at + 5 * ROW));
            FloatVector c0 = V.cast(m11.mul(m22).sub(m12.mul(m21)));
            FloatVector c1 = V.cast(m12.mul(m20).sub(m10.mul(m22)));
            FloatVector c2 = V.cast(m10.mul(m21).sub(m11.mul(m20)));
            FloatVector ax = V.cast(y.mul(m02).sub(z.mul(m01)));
            FloatVector ay = V.cast(z.mul(m00).sub(x.mul(m02)));
            FloatVector az = V.cast(x.mul(m01).sub(y.mul(m00)));
            FloatVector nx = V.cast(c0.fma(x, c1.fma(y, c2.mul(z))));
            FloatVector ny = V.cast(m20.fma(ax, m21.fma(ay, m22.mul(az))).neg());
            FloatVector nz = V.cast(m10.fma(ax, m11.fma(ay, m12.mul(az))));
            FloatVector determinant = V.cast(m00.fma(c0, m01.fma(c1, m02.mul(c2))));
            FloatVector squared =
                    V.cast(nx.fma(nx, ny.fma(ny, nz.fma(nz, V.cast(broadcast(SPECIES, Float.MIN_NORMAL))))));
            FloatVector sign = V.cast(V.cast(broadcast(SPECIES, 1f))
                    .blend(V.cast(broadcast(SPECIES, -1f)), determinant.lt(V.cast(broadcast(SPECIES, 0f)))));
            FloatVector inverse = V.cast(sign.div(squared.sqrt()));
            V.cast(nx.mul(inverse)).intoArray(out, i + 3 * RUN_ROW);
            V.cast(ny.mul(inverse)).intoArray(out, i + 4 * RUN_ROW);
            V.cast(nz.mul(inverse)).intoArray(out, i + 5 * RUN_ROW);
        }
    }

    private static void interleave(float[] rows, int first, int count, float[] dest, int offset) {
        int i = 0;
        for (; i + LANES <= count; i += LANES) {
            FloatVector x = V.cast(V.cast(fromArray(SPECIES, rows, first + i)).rearrange(X_PLACES));
            FloatVector y =
                    V.cast(V.cast(fromArray(SPECIES, rows, first + RUN_ROW + i)).rearrange(Y_PLACES));
            FloatVector z = V.cast(
                    V.cast(fromArray(SPECIES, rows, first + 2 * RUN_ROW + i)).rearrange(Z_PLACES));
            V.cast(V.cast(x.blend(y, Y_IN_FIRST)).blend(z, Z_IN_FIRST)).intoArray(dest, offset + 3 * i);
            V.cast(V.cast(x.blend(y, Y_IN_SECOND)).blend(z, Z_IN_SECOND)).intoArray(dest, offset + 3 * i + LANES);
            V.cast(V.cast(x.blend(y, Y_IN_THIRD)).blend(z, Z_IN_THIRD)).intoArray(dest, offset + 3 * i + 2 * LANES);
        }
        for (; i < count; i++) {
            dest[offset + 3 * i] = rows[first + i];
            dest[offset + 3 * i + 1] = rows[first + RUN_ROW + i];
            dest[offset + 3 * i + 2] = rows[first + 2 * RUN_ROW + i];
        }
    }
}
