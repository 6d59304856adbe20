package versor.model.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** Normals for polygons that came without: smooth across gentle edges, and sharp across the others. */
final class CreasedNormals {
    private static final double CREASE_COSINE = Math.cos(Math.toRadians(66));

    /** Bounds the work at a point that very many faces meet in. */
    private static final int MOST_NEIGHBOURS = 64;

    private CreasedNormals() {}

    static Attribute of(Polygons polygons, float[] positions) {
        int corners = polygons.points.length;
        Vector3f[] faceNormals = new Vector3f[corners];
        Vector3d area = new Vector3d();
        for (int face = 0; face < polygons.faceCount(); face++) {
            double length = polygons.normal(face, positions, area).length();
            Arrays.fill(
                    faceNormals,
                    polygons.starts[face],
                    polygons.starts[face + 1],
                    length > 0 ? new Vector3f(area.div(length)) : new Vector3f());
        }
        // The corners at each point form a list, whose links count from 1.
        int[] first = new int[positions.length / 3];
        int[] next = new int[corners];
        for (int corner = 0; corner < corners; corner++) {
            next[corner] = first[polygons.points[corner]];
            first[polygons.points[corner]] = corner + 1;
        }
        float[] normals = new float[3 * corners];
        Vector3f sum = new Vector3f();
        for (int corner = 0; corner < corners; corner++) {
            sum.zero();
            int link = first[polygons.points[corner]];
            for (int seen = 0; link > 0 && seen < MOST_NEIGHBOURS; link = next[link - 1], seen++) {
                if (faceNormals[link - 1].dot(faceNormals[corner]) > CREASE_COSINE) {
                    sum.add(faceNormals[link - 1]);
                }
            }
            Vector3f normal = sum.lengthSquared() > 0 ? sum.normalize() : faceNormals[corner];
            normals[3 * corner] = normal.x;
            normals[3 * corner + 1] = normal.y;
            normals[3 * corner + 2] = normal.z;
        }
        return new Attribute(normals, 3, IntStream.range(0, corners).toArray());
    }
}
