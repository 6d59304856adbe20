package versor.internal.kernel;

import org.jspecify.annotations.Nullable;

/** The kernel for any JVM: one joint at a time, with everything in registers. */
final class ScalarKernel implements Kernel {
    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void slerp(float[] keys, int from, int to, int pitch, int count, int degree, float[] work) {
        int out = PoseData.padded(count);
        for (int i = 0; i < count; i++) {
            float ax = keys[from + i];
            float ay = keys[from + pitch + i];
            float az = keys[from + 2 * pitch + i];
            float aw = keys[from + 3 * pitch + i];
            float bx = keys[to + i];
            float by = keys[to + pitch + i];
            float bz = keys[to + 2 * pitch + i];
            float bw = keys[to + 3 * pitch + i];
            slerpOne(ax, ay, az, aw, bx, by, bz, bw, degree, work, i, out);
        }
    }

    /** Writes rotation {@code i} of the results, whose rows are {@code out} apart. */
    private static void slerpOne(
            float ax,
            float ay,
            float az,
            float aw,
            float bx,
            float by,
            float bz,
            float bw,
            int degree,
            float[] work,
            int i,
            int out) {
        float y = 1 - ((ax * bx + ay * by) + (az * bz + aw * bw));
        float a = work[Scratch.START + 2 * degree];
        float b = work[Scratch.START + 2 * degree + 1];
        for (int k = 2 * degree - 2; k >= 0; k -= 2) {
            a = Fused.add(a, y, work[Scratch.START + k]);
            b = Fused.add(b, y, work[Scratch.START + k + 1]);
        }
        work[Scratch.TEMPORARY + i] = Fused.add(a, ax, b * bx);
        work[Scratch.TEMPORARY + out + i] = Fused.add(a, ay, b * by);
        work[Scratch.TEMPORARY + 2 * out + i] = Fused.add(a, az, b * bz);
        work[Scratch.TEMPORARY + 3 * out + i] = Fused.add(a, aw, b * bw);
    }

    @Override
    public void lerp(float[] keys, int from, int to, int count, float t, float[] work) {
        for (int i = 0; i < count; i++) {
            work[Scratch.TEMPORARY + i] = keys[from + i] * (1 - t) + keys[to + i] * t;
        }
    }

    @Override
    public void decode(Segments segments, int start, int span, int frame, float[] dest, int at) {
        ScalarDecoding.decode(segments, start, span, frame, dest, at);
    }

    @Override
    public void unproject(float[] work, int from, int to, int count, int dest) {
        int pitch = PoseData.padded(count);
        for (int i = 0; i < count; i++) {
            float ax = work[from + i];
            float ay = work[from + count + i];
            float az = work[from + 2 * count + i];
            float bx = work[to + i];
            float by = work[to + count + i];
            float bz = work[to + 2 * count + i];
            float a = 2 / (1 + ax * ax + ay * ay + az * az);
            float b = 2 / (1 + bx * bx + by * by + bz * bz);
            float cosine = a * b * (ax * bx + ay * by + az * bz) + (a - 1) * (b - 1);
            float side = cosine < 0 ? -1 : 1;
            work[dest + i] = a * ax;
            work[dest + pitch + i] = a * ay;
            work[dest + 2 * pitch + i] = a * az;
            work[dest + 3 * pitch + i] = a - 1;
            work[dest + 4 * pitch + i] = side * b * bx;
            work[dest + 5 * pitch + i] = side * b * by;
            work[dest + 6 * pitch + i] = side * b * bz;
            work[dest + 7 * pitch + i] = side * (b - 1);
        }
    }

    /** One loop keeps the quaternions in registers, which saves about a twentieth of posing a compressed clip. */
    @Override
    public void slerpProjections(float[] work, int from, int to, int count, int degree, int spare) {
        int out = PoseData.padded(count);
        for (int i = 0; i < count; i++) {
            float ax = work[from + i];
            float ay = work[from + count + i];
            float az = work[from + 2 * count + i];
            float bx = work[to + i];
            float by = work[to + count + i];
            float bz = work[to + 2 * count + i];
            float a = 2 / (1 + ax * ax + ay * ay + az * az);
            float b = 2 / (1 + bx * bx + by * by + bz * bz);
            float cosine = a * b * (ax * bx + ay * by + az * bz) + (a - 1) * (b - 1);
            float side = cosine < 0 ? -1 : 1;
            slerpOne(
                    a * ax,
                    a * ay,
                    a * az,
                    a - 1,
                    side * b * bx,
                    side * b * by,
                    side * b * bz,
                    side * (b - 1),
                    degree,
                    work,
                    i,
                    out);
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
    public void mixJoints(PoseData pose, float[] other, float t, int[] joints, float[] weights) {
        float[] local = pose.local;
        int stride = pose.stride;
        for (int joint : joints) {
            float share = t * weights[joint];
            lerpVector(local, other, PoseData.TRANSLATION_ROW * stride + joint, stride, share);
            Lanes.nlerp(local, other, PoseData.ROTATION_ROW * stride + joint, stride, share);
            lerpVector(local, other, PoseData.SCALE_ROW * stride + joint, stride, share);
        }
    }

    private static void lerpVector(float[] from, float[] to, int x, int stride, float t) {
        from[x] = from[x] * (1 - t) + to[x] * t;
        from[x + stride] = from[x + stride] * (1 - t) + to[x + stride] * t;
        from[x + 2 * stride] = from[x + 2 * stride] * (1 - t) + to[x + 2 * stride] * t;
    }

    @Override
    public void compose(
            SkeletonData skeleton, int[] joints, float[] local, int at, float[] model, int modelAt, float[] work) {
        int[] parents = skeleton.parents;
        int stride = skeleton.stride;
        for (int joint : joints) {
            int j = at + joint;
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
            int parent = modelAt + PoseData.matrixOffset(parents[joint]);
            int child = modelAt + PoseData.matrixOffset(joint);
            for (int row = 0; row < 3; row++) {
                float p0 = model[parent + row];
                float p1 = model[parent + 4 + row];
                float p2 = model[parent + 8 + row];
                float p3 = model[parent + 12 + row];
                model[child + row] = Fused.add(p0, l00, Fused.add(p1, l01, p2 * l02));
                model[child + 4 + row] = Fused.add(p0, l10, Fused.add(p1, l11, p2 * l12));
                model[child + 8 + row] = Fused.add(p0, l20, Fused.add(p1, l21, p2 * l22));
                model[child + 12 + row] = Fused.add(p0, tx, Fused.add(p1, ty, Fused.add(p2, tz, p3)));
            }
        }
    }

    @Override
    public void palette(float[] model, int modelAt, int[] joints, float[] inverseBinds, float[] dest, int offset) {
        for (int i = 0; i < joints.length; i++) {
            int matrix = modelAt + PoseData.matrixOffset(joints[i]);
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
                dest[out] = Fused.add(m0, b00, Fused.add(m1, b10, m2 * b20));
                dest[out + 1] = Fused.add(m0, b01, Fused.add(m1, b11, m2 * b21));
                dest[out + 2] = Fused.add(m0, b02, Fused.add(m1, b12, m2 * b22));
                dest[out + 3] = Fused.add(m0, b03, Fused.add(m1, b13, Fused.add(m2, b23, m3)));
            }
        }
    }

    @Override
    public int crowdWidth() {
        return 1;
    }

    @Override
    public void palettes(SkinData skin, float[] work, int at, int dest) {
        skin.palette(work, at, work, work, dest);
    }

    @Override
    public void copyPalette(float[] work, int palettes, int lane, float[] dest, int offset, int floats) {
        System.arraycopy(work, palettes, dest, offset, floats);
    }

    @Override
    public int skinWidth() {
        return 1;
    }

    @Override
    public void skin(VertexBlocks mesh, float[] bind, float[] palette, float[] positions, float @Nullable [] normals) {
        ScalarSkinning.skin(mesh, bind, palette, positions, normals);
    }
}
