package versor.skin;

import org.joml.Vector3d;

/** Normals for a mesh that has none: the area-weighted mean of each vertex's triangles, or up where it has none. */
final class SmoothNormals {
    private SmoothNormals() {}

    static float[] of(float[] positions, int[] triangles) {
        double[] sums = new double[positions.length];
        Vector3d corner = new Vector3d();
        Vector3d normal = new Vector3d();
        Vector3d edge = new Vector3d();
        for (int i = 0; i < triangles.length; i += 3) {
            read(positions, triangles[i], corner);
            read(positions, triangles[i + 1], normal)
                    .sub(corner)
                    .cross(read(positions, triangles[i + 2], edge).sub(corner));
            for (int k = 0; k < 9; k++) {
                sums[3 * triangles[i + k / 3] + k % 3] += normal.get(k % 3);
            }
        }
        float[] normals = new float[positions.length];
        for (int i = 0; i < normals.length; i += 3) {
            double length = normal.set(sums[i], sums[i + 1], sums[i + 2]).length();
            for (int k = 0; k < 3; k++) {
                normals[i + k] = length > 0 ? (float) (sums[i + k] / length) : k == 1 ? 1 : 0;
            }
        }
        return normals;
    }

    private static Vector3d read(float[] positions, int vertex, Vector3d dest) {
        return dest.set(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }
}
