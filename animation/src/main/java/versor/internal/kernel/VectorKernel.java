package versor.internal.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * The Vector API kernel. To sample and to build local matrices, each lane is a joint. To multiply matrices, a vector is
 * one column or row, scaled by broadcast numbers. Those have 128 bits; vectors of joints have 256 where the processor does.
 *
 * <p>Two rules keep JDK 17's compiler from boxing vectors, which is eight times as slow. No vector is passed to a helper
 * method, because helpers are not inlined in code this large. And each vector that is loaded, named or stored is cast to
 * its exact class, {@code V}, because the compiler loses track of it once a JVM has seen two species.
 */
@HotSpotOnly
final class VectorKernel implements Kernel {
    static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() >= PoseData.PADDING
            ? FloatVector.SPECIES_256
            : FloatVector.SPECIES_128;
    private static final Class<? extends FloatVector> V =
            FloatVector.zero(SPECIES).getClass();
    private static final int LANES = SPECIES.length();
    private static final VectorSpecies<Float> FOUR = FloatVector.SPECIES_128;
    private static final Class<? extends FloatVector> V4 =
            FloatVector.zero(FOUR).getClass();
    private static final float[] LAST_ROW = {0, 0, 0, 1};

    /** Vectors that the processor lacks, and fused multiply-add where it has none, are emulated very slowly. */
    static boolean fitsHardware() {
        return FloatVector.SPECIES_PREFERRED.length() >= LANES && Fused.AVAILABLE;
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public void slerp(float[] keys, int from, int to, int pitch, int count, int degree, float[] work) {
        int out = PoseData.padded(count);
        for (int i = 0; i < count; i += LANES) {
            FloatVector ax = V.cast(fromArray(SPECIES, keys, from + i));
            FloatVector ay = V.cast(fromArray(SPECIES, keys, from + pitch + i));
            FloatVector az = V.cast(fromArray(SPECIES, keys, from + 2 * pitch + i));
            FloatVector aw = V.cast(fromArray(SPECIES, keys, from + 3 * pitch + i));
            FloatVector bx = V.cast(fromArray(SPECIES, keys, to + i));
            FloatVector by = V.cast(fromArray(SPECIES, keys, to + pitch + i));
            FloatVector bz = V.cast(fromArray(SPECIES, keys, to + 2 * pitch + i));
            FloatVector bw = V.cast(fromArray(SPECIES, keys, to + 3 * pitch + i));
            FloatVector y = V.cast(
                    V.cast(broadcast(SPECIES, 1f)).sub(ax.fma(bx, ay.mul(by)).add(az.fma(bz, aw.mul(bw)))));
            FloatVector a = V.cast(broadcast(SPECIES, work[Scratch.START + 2 * degree]));
            FloatVector b = V.cast(broadcast(SPECIES, work[Scratch.START + 2 * degree + 1]));
            for (int k = 2 * degree - 2; k >= 0; k -= 2) {
                a = V.cast(a.fma(y, V.cast(broadcast(SPECIES, work[Scratch.START + k]))));
                b = V.cast(b.fma(y, V.cast(broadcast(SPECIES, work[Scratch.START + k + 1]))));
            }
            V.cast(a.fma(ax, b.mul(bx))).intoArray(work, Scratch.TEMPORARY + i);
            V.cast(a.fma(ay, b.mul(by))).intoArray(work, Scratch.TEMPORARY + out + i);
            V.cast(a.fma(az, b.mul(bz))).intoArray(work, Scratch.TEMPORARY + 2 * out + i);
            V.cast(a.fma(aw, b.mul(bw))).intoArray(work, Scratch.TEMPORARY + 3 * out + i);
        }
    }

    @Override
    public void lerp(float[] keys, int from, int to, int count, float t, float[] work) {
        // If the loop below only ever runs once, JDK 17 sometimes boxes its vectors. This has the same bits.
        if (count <= LANES) {
            for (int i = 0; i < count; i++) {
                work[Scratch.TEMPORARY + i] = keys[from + i] * (1 - t) + keys[to + i] * t;
            }
            return;
        }
        for (int i = 0; i < count; i += LANES) {
            V.cast(V.cast(fromArray(SPECIES, keys, from + i))
                            .mul(V.cast(broadcast(SPECIES, 1 - t)))
                            .add(V.cast(fromArray(SPECIES, keys, to + i)).mul(V.cast(broadcast(SPECIES, t)))))
                    .intoArray(work, Scratch.TEMPORARY + i);
        }
    }

    @Override
    public void decode(Segments segments, int start, int span, int frame, float[] dest, int at) {
        VectorDecoding.decode(segments, start, span, frame, dest, at);
    }

    @Override
    public void unproject(float[] work, int from, int to, int count, int dest) {
        VectorDecoding.unproject(work, from, to, count, dest);
    }

    @Override
    public void mix(PoseData pose, float[] other, float t) {
        VectorMixing.mix(pose, other, t);
    }

    @Override
    public void mixJoints(PoseData pose, float[] other, float t, int[] joints, float[] weights) {
        VectorMixing.mixJoints(pose, other, t, joints, weights);
    }

    @Override
    public void compose(
            SkeletonData skeleton, int[] joints, float[] local, int at, float[] model, int modelAt, float[] work) {
        if (joints.length > 0) {
            localMatrices(local, at, skeleton.stride, joints[joints.length - 1] + 1, work, Scratch.TEMPORARY);
            multiplyDown(skeleton.parents, joints, work, model, modelAt);
        }
    }

    /** Writes rotation times scale and then the translation to {@code basis}: twelve vectors, column by column, for each vector of joints. */
    static void localMatrices(float[] local, int at, int stride, int count, float[] basis, int dest) {
        for (int j = at; j < at + count; j += LANES) {
            int block = dest + 12 * (j - at);
            V.cast(V.cast(fromArray(SPECIES, local, j))).intoArray(basis, block + 9 * LANES);
            V.cast(V.cast(fromArray(SPECIES, local, stride + j))).intoArray(basis, block + 10 * LANES);
            V.cast(V.cast(fromArray(SPECIES, local, 2 * stride + j))).intoArray(basis, block + 11 * LANES);
            FloatVector x = V.cast(fromArray(SPECIES, local, 3 * stride + j));
            FloatVector y = V.cast(fromArray(SPECIES, local, 4 * stride + j));
            FloatVector z = V.cast(fromArray(SPECIES, local, 5 * stride + j));
            FloatVector w = V.cast(fromArray(SPECIES, local, 6 * stride + j));
            FloatVector x2 = V.cast(x.add(x));
            FloatVector y2 = V.cast(y.add(y));
            FloatVector z2 = V.cast(z.add(z));
            FloatVector xx = V.cast(x.mul(x2));
            FloatVector yy = V.cast(y.mul(y2));
            FloatVector zz = V.cast(z.mul(z2));
            FloatVector xy = V.cast(x.mul(y2));
            FloatVector xz = V.cast(x.mul(z2));
            FloatVector yz = V.cast(y.mul(z2));
            FloatVector wx = V.cast(w.mul(x2));
            FloatVector wy = V.cast(w.mul(y2));
            FloatVector wz = V.cast(w.mul(z2));
            FloatVector one = V.cast(broadcast(SPECIES, 1f));
            FloatVector sx = V.cast(fromArray(SPECIES, local, 7 * stride + j));
            V.cast(one.sub(yy.add(zz)).mul(sx)).intoArray(basis, block);
            V.cast(xy.add(wz).mul(sx)).intoArray(basis, block + LANES);
            V.cast(xz.sub(wy).mul(sx)).intoArray(basis, block + 2 * LANES);
            FloatVector sy = V.cast(fromArray(SPECIES, local, 8 * stride + j));
            V.cast(xy.sub(wz).mul(sy)).intoArray(basis, block + 3 * LANES);
            V.cast(one.sub(xx.add(zz)).mul(sy)).intoArray(basis, block + 4 * LANES);
            V.cast(yz.add(wx).mul(sy)).intoArray(basis, block + 5 * LANES);
            FloatVector sz = V.cast(fromArray(SPECIES, local, 9 * stride + j));
            V.cast(xz.add(wy).mul(sz)).intoArray(basis, block + 6 * LANES);
            V.cast(yz.sub(wx).mul(sz)).intoArray(basis, block + 7 * LANES);
            V.cast(one.sub(xx.add(yy)).mul(sz)).intoArray(basis, block + 8 * LANES);
        }
    }

    private static void multiplyDown(int[] parents, int[] joints, float[] basis, float[] model, int modelAt) {
        for (int j : joints) {
            int parent = modelAt + PoseData.matrixOffset(parents[j]);
            int child = modelAt + PoseData.matrixOffset(j);
            int at = Scratch.TEMPORARY + 12 * (j & -LANES) + (j & LANES - 1);
            FloatVector p0 = V4.cast(fromArray(FOUR, model, parent));
            FloatVector p1 = V4.cast(fromArray(FOUR, model, parent + 4));
            FloatVector p2 = V4.cast(fromArray(FOUR, model, parent + 8));
            FloatVector p3 = V4.cast(fromArray(FOUR, model, parent + 12));
            V4.cast(p0.fma(
                            V4.cast(broadcast(FOUR, basis[at])),
                            p1.fma(
                                    V4.cast(broadcast(FOUR, basis[at + LANES])),
                                    p2.mul(V4.cast(broadcast(FOUR, basis[at + 2 * LANES]))))))
                    .intoArray(model, child);
            V4.cast(p0.fma(
                            V4.cast(broadcast(FOUR, basis[at + 3 * LANES])),
                            p1.fma(
                                    V4.cast(broadcast(FOUR, basis[at + 4 * LANES])),
                                    p2.mul(V4.cast(broadcast(FOUR, basis[at + 5 * LANES]))))))
                    .intoArray(model, child + 4);
            V4.cast(p0.fma(
                            V4.cast(broadcast(FOUR, basis[at + 6 * LANES])),
                            p1.fma(
                                    V4.cast(broadcast(FOUR, basis[at + 7 * LANES])),
                                    p2.mul(V4.cast(broadcast(FOUR, basis[at + 8 * LANES]))))))
                    .intoArray(model, child + 8);
            V4.cast(p0.fma(
                            V4.cast(broadcast(FOUR, basis[at + 9 * LANES])),
                            p1.fma(
                                    V4.cast(broadcast(FOUR, basis[at + 10 * LANES])),
                                    p2.fma(V4.cast(broadcast(FOUR, basis[at + 11 * LANES])), p3))))
                    .intoArray(model, child + 12);
        }
    }

    @Override
    public void palette(float[] model, int modelAt, int[] joints, float[] inverseBinds, float[] dest, int offset) {
        FloatVector b3 = V4.cast(fromArray(FOUR, LAST_ROW, 0));
        for (int i = 0; i < joints.length; i++) {
            int m = modelAt + PoseData.matrixOffset(joints[i]);
            int bind = 12 * i;
            FloatVector b0 = V4.cast(fromArray(FOUR, inverseBinds, bind));
            FloatVector b1 = V4.cast(fromArray(FOUR, inverseBinds, bind + 4));
            FloatVector b2 = V4.cast(fromArray(FOUR, inverseBinds, bind + 8));
            V4.cast(b0.fma(
                            V4.cast(broadcast(FOUR, model[m])),
                            b1.fma(
                                    V4.cast(broadcast(FOUR, model[m + 4])),
                                    b2.fma(
                                            V4.cast(broadcast(FOUR, model[m + 8])),
                                            b3.mul(V4.cast(broadcast(FOUR, model[m + 12])))))))
                    .intoArray(dest, offset + bind);
            V4.cast(b0.fma(
                            V4.cast(broadcast(FOUR, model[m + 1])),
                            b1.fma(
                                    V4.cast(broadcast(FOUR, model[m + 5])),
                                    b2.fma(
                                            V4.cast(broadcast(FOUR, model[m + 9])),
                                            b3.mul(V4.cast(broadcast(FOUR, model[m + 13])))))))
                    .intoArray(dest, offset + bind + 4);
            V4.cast(b0.fma(
                            V4.cast(broadcast(FOUR, model[m + 2])),
                            b1.fma(
                                    V4.cast(broadcast(FOUR, model[m + 6])),
                                    b2.fma(
                                            V4.cast(broadcast(FOUR, model[m + 10])),
                                            b3.mul(V4.cast(broadcast(FOUR, model[m + 14])))))))
                    .intoArray(dest, offset + bind + 8);
        }
    }

    @Override
    public int crowdWidth() {
        return LANES;
    }

    @Override
    public void palettes(SkinData skin, float[] work, int at, int dest) {
        VectorCrowd.palettes(skin, work, at, dest);
    }

    @Override
    public void copyPalette(float[] work, int palettes, int lane, float[] dest, int offset, int floats) {
        VectorCrowd.copyPalette(work, palettes, lane, dest, offset, floats);
    }

    @Override
    public void pointDistances(float[] points, int at, float[] query, float[] dest) {
        VectorDistances.toPoints(points, at, query, dest);
    }

    @Override
    public void boxDistances(float[] boxes, int at, float[] query, float[] dest) {
        VectorDistances.toBoxes(boxes, at, query, dest);
    }

    @Override
    public int skinWidth() {
        return VectorSkinning.LANES;
    }

    @Override
    public void skin(VertexBlocks mesh, float[] bind, float[] palette, float[] positions, float @Nullable [] normals) {
        VectorSkinning.skin(mesh, bind, palette, positions, normals);
    }
}
