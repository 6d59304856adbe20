package versor.internal;

import org.jspecify.annotations.Nullable;

/** Linear skinning, one vertex at a time. */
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
            int block = vertex / VertexBlocks.SIZE;
            int lane = vertex % VertexBlocks.SIZE;
            int whole = blend(mesh, block, lane, palette, scratch);
            transform(
                    whole < 0 ? scratch : palette,
                    Math.max(0, whole),
                    bind,
                    block * VertexBlocks.FLOATS + lane,
                    VertexBlocks.SIZE,
                    positions,
                    normals,
                    3 * vertex);
        }
    }

    /** Returns where the matrix is in the palette if one entry has all the weight; otherwise blends one into dest, and returns −1. */
    private static int blend(VertexBlocks mesh, int block, int lane, float[] palette, float[] dest) {
        boolean first = true;
        for (int k = mesh.firstEntries[block]; k < mesh.firstEntries[block + 1]; k++) {
            float weight = mesh.weights[k * VertexBlocks.SIZE + lane];
            int matrix = mesh.paletteOffsets[k];
            if (weight == 1) {
                return matrix;
            }
            if (weight != 0) {
                for (int i = 0; i < 12; i++) {
                    dest[i] = weight * palette[matrix + i] + (first ? 0 : dest[i]);
                }
                first = false;
            }
        }
        return -1;
    }

    /**
     * Moves the vertex at {@code i} of six rows by the 3×4 matrix at {@code m}. Its normal goes by the cofactors, with the
     * determinant's sign, which is right under uneven and mirrored scale; where the matrix leaves it no direction, it is zero.
     */
    public static void transform(
            float[] matrices,
            int m,
            float[] rows,
            int i,
            int row,
            float[] positions,
            float @Nullable [] normals,
            int out) {
        float m00 = matrices[m];
        float m01 = matrices[m + 1];
        float m02 = matrices[m + 2];
        float m10 = matrices[m + 4];
        float m11 = matrices[m + 5];
        float m12 = matrices[m + 6];
        float m20 = matrices[m + 8];
        float m21 = matrices[m + 9];
        float m22 = matrices[m + 10];
        float x = rows[i];
        float y = rows[row + i];
        float z = rows[2 * row + i];
        positions[out] = m00 * x + m01 * y + m02 * z + matrices[m + 3];
        positions[out + 1] = m10 * x + m11 * y + m12 * z + matrices[m + 7];
        positions[out + 2] = m20 * x + m21 * y + m22 * z + matrices[m + 11];
        if (normals == null) {
            return;
        }
        x = rows[3 * row + i];
        y = rows[4 * row + i];
        z = rows[5 * row + i];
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
        float inverse = (m00 * c0 + m01 * c1 + m02 * c2 < 0 ? -1 : 1)
                / (float) Math.sqrt(nx * nx + ny * ny + nz * nz + Float.MIN_NORMAL);
        normals[out] = nx * inverse;
        normals[out + 1] = ny * inverse;
        normals[out + 2] = nz * inverse;
    }
}
