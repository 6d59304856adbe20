package versor.internal;

import org.jspecify.annotations.Nullable;

/** Linear skinning, one vertex at a time: with this kernel each of the {@link VertexBlocks} is one vertex. */
public final class ScalarSkinning {
    private ScalarSkinning() {}

    static void skin(
            VertexBlocks mesh,
            float[] bind,
            float[] palette,
            float[] scratch,
            float[] positions,
            float @Nullable [] normals) {
        for (int vertex = 0; vertex < mesh.vertexCount; vertex++) {
            blend(mesh, vertex, palette, scratch);
            transform(scratch, bind, 6 * vertex, positions, normals, 3 * vertex);
        }
    }

    /** The twelve sums are separate variables so that they stay in registers. */
    private static void blend(VertexBlocks mesh, int vertex, float[] palette, float[] dest) {
        float m00 = 0;
        float m01 = 0;
        float m02 = 0;
        float m03 = 0;
        float m10 = 0;
        float m11 = 0;
        float m12 = 0;
        float m13 = 0;
        float m20 = 0;
        float m21 = 0;
        float m22 = 0;
        float m23 = 0;
        int end = mesh.firstEntries[vertex + 1];
        for (int k = mesh.firstEntries[vertex]; k != end; k++) {
            float weight = mesh.weights[k];
            int m = mesh.paletteOffsets[k];
            m00 += weight * palette[m];
            m01 += weight * palette[m + 1];
            m02 += weight * palette[m + 2];
            m03 += weight * palette[m + 3];
            m10 += weight * palette[m + 4];
            m11 += weight * palette[m + 5];
            m12 += weight * palette[m + 6];
            m13 += weight * palette[m + 7];
            m20 += weight * palette[m + 8];
            m21 += weight * palette[m + 9];
            m22 += weight * palette[m + 10];
            m23 += weight * palette[m + 11];
        }
        dest[0] = m00;
        dest[1] = m01;
        dest[2] = m02;
        dest[3] = m03;
        dest[4] = m10;
        dest[5] = m11;
        dest[6] = m12;
        dest[7] = m13;
        dest[8] = m20;
        dest[9] = m21;
        dest[10] = m22;
        dest[11] = m23;
    }

    /**
     * Moves the position and normal at {@code i} by a 3×4 matrix. The normal goes by the cofactors, with the determinant's
     * sign, which is right under uneven and mirrored scale; where the matrix leaves it no direction, it is zero.
     */
    public static void transform(
            float[] m, float[] bind, int i, float[] positions, float @Nullable [] normals, int out) {
        float m00 = m[0];
        float m01 = m[1];
        float m02 = m[2];
        float m10 = m[4];
        float m11 = m[5];
        float m12 = m[6];
        float m20 = m[8];
        float m21 = m[9];
        float m22 = m[10];
        float x = bind[i];
        float y = bind[i + 1];
        float z = bind[i + 2];
        positions[out] = m00 * x + m01 * y + m02 * z + m[3];
        positions[out + 1] = m10 * x + m11 * y + m12 * z + m[7];
        positions[out + 2] = m20 * x + m21 * y + m22 * z + m[11];
        if (normals == null) {
            return;
        }
        x = bind[i + 3];
        y = bind[i + 4];
        z = bind[i + 5];
        float c0 = m11 * m22 - m12 * m21;
        float c1 = m12 * m20 - m10 * m22;
        float c2 = m10 * m21 - m11 * m20;
        // The other two rows of cofactors share the cross product of the normal with the first row.
        float ax = y * m02 - z * m01;
        float ay = z * m00 - x * m02;
        float az = x * m01 - y * m00;
        float nx = c0 * x + c1 * y + c2 * z;
        float ny = -(m20 * ax + m21 * ay + m22 * az);
        float nz = m10 * ax + m11 * ay + m12 * az;
        float inverse = (m00 * c0 + m01 * c1 + m02 * c2 < 0 ? -1f : 1f)
                / (float) Math.sqrt(nx * nx + ny * ny + nz * nz + Float.MIN_NORMAL);
        normals[out] = nx * inverse;
        normals[out + 1] = ny * inverse;
        normals[out + 2] = nz * inverse;
    }
}
