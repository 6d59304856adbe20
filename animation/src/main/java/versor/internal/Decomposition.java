package versor.internal;

import org.joml.Quaternionf;

/** Splits the 3×3 part of a matrix into rotation times scale, also when it is mirrored or flattened. */
public final class Decomposition {
    private Decomposition() {}

    /**
     * Stores the rotation of the column-major 4×4 matrix at {@code offset}, with a mirror charged to the X axis. Returns
     * false, and stores nothing, when fewer than two independent axes are left.
     */
    public static boolean rotation(float[] m, int offset, Quaternionf dest) {
        double determinant = 0;
        for (int i = 0; i < 3; i++) {
            determinant += m[offset + i] * cross(m, offset + 4, offset + 8, i);
        }
        for (int first = 0; first < 3; first++) {
            if (fromAxes(m, offset, first, determinant < 0 ? -1 : 1, dest)) {
                return true;
            }
        }
        return false;
    }

    /** Keeps the direction of axis {@code first} and the plane that it spans with the next axis. */
    private static boolean fromAxes(float[] m, int offset, int first, double signOfX, Quaternionf dest) {
        int a = offset + 4 * first;
        int b = offset + 4 * ((first + 1) % 3);
        double nx = cross(m, a, b, 0);
        double ny = cross(m, a, b, 1);
        double nz = cross(m, a, b, 2);
        double area = length(nx, ny, nz);
        double lengthOfA = length(m[a], m[a + 1], m[a + 2]);
        if (!(area > 1e-6 * lengthOfA * length(m[b], m[b + 1], m[b + 2]))) {
            return false;
        }
        double toUnitA = (first == 0 ? signOfX : 1) / lengthOfA;
        double toUnitNormal = (first == 1 ? 1 : signOfX) / area;
        float ux = (float) (m[a] * toUnitA);
        float uy = (float) (m[a + 1] * toUnitA);
        float uz = (float) (m[a + 2] * toUnitA);
        float wx = (float) (nx * toUnitNormal);
        float wy = (float) (ny * toUnitNormal);
        float wz = (float) (nz * toUnitNormal);
        fromBasis(ux, uy, uz, wy * uz - wz * uy, wz * ux - wx * uz, wx * uy - wy * ux, wx, wy, wz, dest);
        for (int turn = 0; turn < first; turn++) {
            // A third of a turn about (1, 1, 1) renames the axes in a cycle.
            dest.mul(-0.5f, -0.5f, -0.5f, 0.5f);
        }
        return true;
    }

    /** The quaternion of three orthonormal columns, from its largest component so that half-turns work. */
    private static void fromBasis(
            float xx,
            float xy,
            float xz,
            float yx,
            float yy,
            float yz,
            float zx,
            float zy,
            float zz,
            Quaternionf dest) {
        float trace = xx + yy + zz;
        if (trace >= xx && trace >= yy && trace >= zz) {
            dest.set(yz - zy, zx - xz, xy - yx, 1 + trace);
        } else if (xx >= yy && xx >= zz) {
            dest.set(1 + xx - yy - zz, xy + yx, xz + zx, yz - zy);
        } else if (yy >= zz) {
            dest.set(xy + yx, 1 + yy - xx - zz, yz + zy, zx - xz);
        } else {
            dest.set(xz + zx, yz + zy, 1 + zz - xx - yy, xy - yx);
        }
        dest.normalize();
    }

    private static double cross(float[] m, int a, int b, int component) {
        int i = (component + 1) % 3;
        int j = (component + 2) % 3;
        return (double) m[a + i] * m[b + j] - (double) m[a + j] * m[b + i];
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
