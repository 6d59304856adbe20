package versor.internal;

import org.jspecify.annotations.Nullable;

/** The kernel for any JVM: one joint at a time, with everything in registers and no fused multiply-add. */
final class ScalarKernel implements Kernel {
    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void slerp(KeyBlock block, int key, int degree, PoseData pose) {
        float[] keys = block.keys;
        float[] series = pose.series;
        float[] local = pose.local;
        int[] slots = block.rotationSlots;
        int row = slots.length;
        int stride = pose.stride;
        int from = key * block.keySize;
        int to = from + block.keySize;
        for (int i = 0; i < row; i++) {
            float ax = keys[from + i];
            float ay = keys[from + row + i];
            float az = keys[from + 2 * row + i];
            float aw = keys[from + 3 * row + i];
            float bx = keys[to + i];
            float by = keys[to + row + i];
            float bz = keys[to + 2 * row + i];
            float bw = keys[to + 3 * row + i];
            float y = 1 - ((ax * bx + ay * by) + (az * bz + aw * bw));
            float a = series[2 * degree];
            float b = series[2 * degree + 1];
            for (int k = 2 * degree - 2; k >= 0; k -= 2) {
                a = a * y + series[k];
                b = b * y + series[k + 1];
            }
            int slot = slots[i];
            local[slot] = a * ax + b * bx;
            local[slot + stride] = a * ay + b * by;
            local[slot + 2 * stride] = a * az + b * bz;
            local[slot + 3 * stride] = a * aw + b * bw;
        }
    }

    @Override
    public void lerp(KeyBlock block, int key, float t, PoseData pose) {
        float[] keys = block.keys;
        float[] local = pose.local;
        int[] slots = block.numberSlots;
        int from = key * block.keySize + 4 * block.rotationSlots.length;
        int to = from + block.keySize;
        float s = 1 - t;
        for (int i = 0; i < slots.length; i++) {
            local[slots[i]] = keys[from + i] * s + keys[to + i] * t;
        }
    }

    @Override
    public void mix(PoseData pose, float[] other, float t) {
        int stride = pose.stride;
        Lanes.lerp(pose.local, other, 0, PoseData.ROTATION_ROW * stride, t);
        Lanes.lerp(pose.local, other, PoseData.SCALE_ROW * stride, other.length, t);
        for (int joint = 0; joint < pose.parents.length; joint++) {
            Lanes.nlerp(pose.local, other, PoseData.ROTATION_ROW * stride + joint, stride, t);
        }
    }

    @Override
    public void compose(PoseData pose) {
        float[] local = pose.local;
        float[] model = pose.model;
        int[] parents = pose.parents;
        int stride = pose.stride;
        for (int j = 0; j < parents.length; j++) {
            float x = local[3 * stride + j];
            float y = local[4 * stride + j];
            float z = local[5 * stride + j];
            float w = local[6 * stride + j];
            float sx = local[7 * stride + j];
            float sy = local[8 * stride + j];
            float sz = local[9 * stride + j];
            float x2 = x + x;
            float y2 = y + y;
            float z2 = z + z;
            // The local matrix: lCR is column C, row R.
            float l00 = (1 - (y * y2 + z * z2)) * sx;
            float l01 = (x * y2 + w * z2) * sx;
            float l02 = (x * z2 - w * y2) * sx;
            float l10 = (x * y2 - w * z2) * sy;
            float l11 = (1 - (x * x2 + z * z2)) * sy;
            float l12 = (y * z2 + w * x2) * sy;
            float l20 = (x * z2 + w * y2) * sz;
            float l21 = (y * z2 - w * x2) * sz;
            float l22 = (1 - (x * x2 + y * y2)) * sz;
            float tx = local[j];
            float ty = local[stride + j];
            float tz = local[2 * stride + j];
            int parent = PoseData.matrixOffset(parents[j]);
            int child = PoseData.matrixOffset(j);
            for (int row = 0; row < 3; row++) {
                float p0 = model[parent + row];
                float p1 = model[parent + 4 + row];
                float p2 = model[parent + 8 + row];
                float p3 = model[parent + 12 + row];
                model[child + row] = p0 * l00 + p1 * l01 + p2 * l02;
                model[child + 4 + row] = p0 * l10 + p1 * l11 + p2 * l12;
                model[child + 8 + row] = p0 * l20 + p1 * l21 + p2 * l22;
                model[child + 12 + row] = (p0 * tx + p1 * ty) + (p2 * tz + p3);
            }
            model[child + 15] = 1;
        }
    }

    @Override
    public void palette(float[] model, int[] joints, float[] inverseBinds, float[] dest, int offset) {
        for (int i = 0; i < joints.length; i++) {
            int matrix = PoseData.matrixOffset(joints[i]);
            int bind = 12 * i;
            // The inverse bind: bRC is row R, column C.
            float b00 = inverseBinds[bind];
            float b01 = inverseBinds[bind + 1];
            float b02 = inverseBinds[bind + 2];
            float b03 = inverseBinds[bind + 3];
            float b10 = inverseBinds[bind + 4];
            float b11 = inverseBinds[bind + 5];
            float b12 = inverseBinds[bind + 6];
            float b13 = inverseBinds[bind + 7];
            float b20 = inverseBinds[bind + 8];
            float b21 = inverseBinds[bind + 9];
            float b22 = inverseBinds[bind + 10];
            float b23 = inverseBinds[bind + 11];
            for (int row = 0; row < 3; row++) {
                float m0 = model[matrix + row];
                float m1 = model[matrix + 4 + row];
                float m2 = model[matrix + 8 + row];
                float m3 = model[matrix + 12 + row];
                int out = offset + bind + 4 * row;
                dest[out] = m0 * b00 + m1 * b10 + m2 * b20;
                dest[out + 1] = m0 * b01 + m1 * b11 + m2 * b21;
                dest[out + 2] = m0 * b02 + m1 * b12 + m2 * b22;
                dest[out + 3] = (m0 * b03 + m1 * b13) + (m2 * b23 + m3);
            }
        }
    }

    @Override
    public int skinWidth() {
        return 1;
    }

    @Override
    public void skin(
            VertexBlocks mesh,
            float[] bind,
            float[] palette,
            float[] scratch,
            float[] positions,
            float @Nullable [] normals) {
        ScalarSkinning.skin(mesh, bind, palette, scratch, positions, normals);
    }
}
