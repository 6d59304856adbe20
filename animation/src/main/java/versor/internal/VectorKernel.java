package versor.internal;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.Set;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The Vector API kernel. To sample and to build local matrices, each lane is a joint. To multiply matrices, a vector is
 * one column or row, scaled by broadcast numbers.
 *
 * <p>It uses 128-bit vectors only: SSE and NEON both have them, and on JDK 17 a second species causes boxing. No vector is passed to or returned from a helper method: in code this large the compiler stops inlining helpers, and then boxes the vector.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_128;
    private static final int LANES = 4;
    private static final float[] LAST_ROW = {0, 0, 0, 1};

    static boolean fitsHardware() {
        String architecture = System.getProperty("os.arch", "");
        return Set.of("amd64", "x86_64", "aarch64").contains(architecture)
                && FloatVector.SPECIES_PREFERRED.length() >= LANES;
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public void slerp(KeyBlock block, int key, int degree, PoseData pose) {
        float[] keys = block.keys;
        float[] series = pose.series;
        float[] scratch = pose.scratch;
        int[] slots = block.rotationSlots;
        int row = slots.length;
        int stride = pose.stride;
        int from = key * block.keySize;
        int to = from + block.keySize;
        for (int i = 0; i < row; i += LANES) {
            FloatVector ax = fromArray(SPECIES, keys, from + i);
            FloatVector ay = fromArray(SPECIES, keys, from + row + i);
            FloatVector az = fromArray(SPECIES, keys, from + 2 * row + i);
            FloatVector aw = fromArray(SPECIES, keys, from + 3 * row + i);
            FloatVector bx = fromArray(SPECIES, keys, to + i);
            FloatVector by = fromArray(SPECIES, keys, to + row + i);
            FloatVector bz = fromArray(SPECIES, keys, to + 2 * row + i);
            FloatVector bw = fromArray(SPECIES, keys, to + 3 * row + i);
            FloatVector y = broadcast(SPECIES, 1)
                    .sub(ax.mul(bx).add(ay.mul(by)).add(az.mul(bz).add(aw.mul(bw))));
            FloatVector a = broadcast(SPECIES, series[2 * degree]);
            FloatVector b = broadcast(SPECIES, series[2 * degree + 1]);
            for (int k = 2 * degree - 2; k >= 0; k -= 2) {
                a = a.mul(y).add(series[k]);
                b = b.mul(y).add(series[k + 1]);
            }
            a.mul(ax).add(b.mul(bx)).intoArray(scratch, i);
            a.mul(ay).add(b.mul(by)).intoArray(scratch, stride + i);
            a.mul(az).add(b.mul(bz)).intoArray(scratch, 2 * stride + i);
            a.mul(aw).add(b.mul(bw)).intoArray(scratch, 3 * stride + i);
        }
        float[] local = pose.local;
        for (int i = 0; i < row; i++) {
            int slot = slots[i];
            local[slot] = scratch[i];
            local[slot + stride] = scratch[stride + i];
            local[slot + 2 * stride] = scratch[2 * stride + i];
            local[slot + 3 * stride] = scratch[3 * stride + i];
        }
    }

    @Override
    public void lerp(KeyBlock block, int key, float t, PoseData pose) {
        float[] keys = block.keys;
        float[] scratch = pose.scratch;
        int[] slots = block.numberSlots;
        int from = key * block.keySize + 4 * block.rotationSlots.length;
        int to = from + block.keySize;
        for (int i = 0; i < slots.length; i += LANES) {
            fromArray(SPECIES, keys, from + i)
                    .mul(1 - t)
                    .add(fromArray(SPECIES, keys, to + i).mul(t))
                    .intoArray(scratch, i);
        }
        float[] local = pose.local;
        for (int i = 0; i < slots.length; i++) {
            local[slots[i]] = scratch[i];
        }
    }

    @Override
    public void mix(PoseData pose, float[] other, float t) {
        float[] local = pose.local;
        int stride = pose.stride;
        Lanes.lerp(local, other, 0, PoseData.ROTATION_ROW * stride, t);
        Lanes.lerp(local, other, PoseData.SCALE_ROW * stride, other.length, t);
        for (int j = PoseData.ROTATION_ROW * stride; j < (PoseData.ROTATION_ROW + 1) * stride; j += LANES) {
            FloatVector ax = fromArray(SPECIES, local, j);
            FloatVector ay = fromArray(SPECIES, local, j + stride);
            FloatVector az = fromArray(SPECIES, local, j + 2 * stride);
            FloatVector aw = fromArray(SPECIES, local, j + 3 * stride);
            FloatVector bx = fromArray(SPECIES, other, j);
            FloatVector by = fromArray(SPECIES, other, j + stride);
            FloatVector bz = fromArray(SPECIES, other, j + 2 * stride);
            FloatVector bw = fromArray(SPECIES, other, j + 3 * stride);
            FloatVector dot = ax.mul(bx).add(ay.mul(by)).add(az.mul(bz).add(aw.mul(bw)));
            FloatVector signed = broadcast(SPECIES, t).blend(broadcast(SPECIES, -t), dot.lt(0));
            FloatVector x = ax.mul(1 - t).add(bx.mul(signed));
            FloatVector y = ay.mul(1 - t).add(by.mul(signed));
            FloatVector z = az.mul(1 - t).add(bz.mul(signed));
            FloatVector w = aw.mul(1 - t).add(bw.mul(signed));
            // Padding lanes hold zeros, and become NaN here; nothing reads them.
            FloatVector inverse = broadcast(SPECIES, 1)
                    .div(x.mul(x).add(y.mul(y)).add(z.mul(z).add(w.mul(w))).sqrt());
            x.mul(inverse).intoArray(local, j);
            y.mul(inverse).intoArray(local, j + stride);
            z.mul(inverse).intoArray(local, j + 2 * stride);
            w.mul(inverse).intoArray(local, j + 3 * stride);
        }
    }

    @Override
    public void compose(PoseData pose) {
        localMatrices(pose.local, pose.stride, pose.scratch);
        multiplyDown(pose.parents, pose.local, pose.scratch, pose.stride, pose.model);
    }

    /** Writes rotation times scale as nine rows of {@code basis}, column by column. */
    private static void localMatrices(float[] local, int stride, float[] basis) {
        for (int j = 0; j < stride; j += LANES) {
            FloatVector x = fromArray(SPECIES, local, 3 * stride + j);
            FloatVector y = fromArray(SPECIES, local, 4 * stride + j);
            FloatVector z = fromArray(SPECIES, local, 5 * stride + j);
            FloatVector w = fromArray(SPECIES, local, 6 * stride + j);
            FloatVector x2 = x.add(x);
            FloatVector y2 = y.add(y);
            FloatVector z2 = z.add(z);
            FloatVector xx = x.mul(x2);
            FloatVector yy = y.mul(y2);
            FloatVector zz = z.mul(z2);
            FloatVector xy = x.mul(y2);
            FloatVector xz = x.mul(z2);
            FloatVector yz = y.mul(z2);
            FloatVector wx = w.mul(x2);
            FloatVector wy = w.mul(y2);
            FloatVector wz = w.mul(z2);
            FloatVector one = broadcast(SPECIES, 1);
            FloatVector sx = fromArray(SPECIES, local, 7 * stride + j);
            one.sub(yy.add(zz)).mul(sx).intoArray(basis, j);
            xy.add(wz).mul(sx).intoArray(basis, stride + j);
            xz.sub(wy).mul(sx).intoArray(basis, 2 * stride + j);
            FloatVector sy = fromArray(SPECIES, local, 8 * stride + j);
            xy.sub(wz).mul(sy).intoArray(basis, 3 * stride + j);
            one.sub(xx.add(zz)).mul(sy).intoArray(basis, 4 * stride + j);
            yz.add(wx).mul(sy).intoArray(basis, 5 * stride + j);
            FloatVector sz = fromArray(SPECIES, local, 9 * stride + j);
            xz.add(wy).mul(sz).intoArray(basis, 6 * stride + j);
            yz.sub(wx).mul(sz).intoArray(basis, 7 * stride + j);
            one.sub(xx.add(yy)).mul(sz).intoArray(basis, 8 * stride + j);
        }
    }

    private static void multiplyDown(int[] parents, float[] local, float[] basis, int stride, float[] model) {
        for (int j = 0; j < parents.length; j++) {
            int parent = PoseData.matrixOffset(parents[j]);
            int child = PoseData.matrixOffset(j);
            FloatVector p0 = fromArray(SPECIES, model, parent);
            FloatVector p1 = fromArray(SPECIES, model, parent + 4);
            FloatVector p2 = fromArray(SPECIES, model, parent + 8);
            FloatVector p3 = fromArray(SPECIES, model, parent + 12);
            p0.mul(basis[j])
                    .add(p1.mul(basis[stride + j]))
                    .add(p2.mul(basis[2 * stride + j]))
                    .intoArray(model, child);
            p0.mul(basis[3 * stride + j])
                    .add(p1.mul(basis[4 * stride + j]))
                    .add(p2.mul(basis[5 * stride + j]))
                    .intoArray(model, child + 4);
            p0.mul(basis[6 * stride + j])
                    .add(p1.mul(basis[7 * stride + j]))
                    .add(p2.mul(basis[8 * stride + j]))
                    .intoArray(model, child + 8);
            p0.mul(local[j])
                    .add(p1.mul(local[stride + j]))
                    .add(p2.mul(local[2 * stride + j]).add(p3))
                    .intoArray(model, child + 12);
        }
    }

    @Override
    public void palette(float[] model, int[] joints, float[] inverseBinds, float[] dest, int offset) {
        FloatVector b3 = fromArray(SPECIES, LAST_ROW, 0);
        for (int i = 0; i < joints.length; i++) {
            int m = PoseData.matrixOffset(joints[i]);
            int bind = 12 * i;
            FloatVector b0 = fromArray(SPECIES, inverseBinds, bind);
            FloatVector b1 = fromArray(SPECIES, inverseBinds, bind + 4);
            FloatVector b2 = fromArray(SPECIES, inverseBinds, bind + 8);
            b0.mul(model[m])
                    .add(b1.mul(model[m + 4]))
                    .add(b2.mul(model[m + 8]).add(b3.mul(model[m + 12])))
                    .intoArray(dest, offset + bind);
            b0.mul(model[m + 1])
                    .add(b1.mul(model[m + 5]))
                    .add(b2.mul(model[m + 9]).add(b3.mul(model[m + 13])))
                    .intoArray(dest, offset + bind + 4);
            b0.mul(model[m + 2])
                    .add(b1.mul(model[m + 6]))
                    .add(b2.mul(model[m + 10]).add(b3.mul(model[m + 14])))
                    .intoArray(dest, offset + bind + 8);
        }
    }
}
