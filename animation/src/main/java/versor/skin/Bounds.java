package versor.skin;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An axis-aligned box that grows to hold what is added to it. It starts empty, and the caller owns it. */
public final class Bounds {
    private final Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
    private final Vector3f max = new Vector3f(Float.NEGATIVE_INFINITY);

    public Bounds clear() {
        min.set(Float.POSITIVE_INFINITY);
        max.set(Float.NEGATIVE_INFINITY);
        return this;
    }

    public boolean isEmpty() {
        return min.x > max.x;
    }

    public Vector3fc min() {
        return min;
    }

    public Vector3fc max() {
        return max;
    }

    /** Returns the middle, or the origin if the box is empty. */
    public Vector3f centre(Vector3f dest) {
        return isEmpty() ? dest.zero() : min.lerp(max, 0.5f, dest);
    }

    /** Returns half the diagonal, or 0 if the box is empty. */
    public float radius() {
        return isEmpty() ? 0 : min.distance(max) / 2;
    }

    public Bounds add(Vector3fc point) {
        return add(point.x(), point.y(), point.z());
    }

    /** Adds a point, unless it is not finite. */
    public Bounds add(float x, float y, float z) {
        if (Float.isFinite(x + y + z)) {
            min.set(Math.min(min.x, x), Math.min(min.y, y), Math.min(min.z, z));
            max.set(Math.max(max.x, x), Math.max(max.y, y), Math.max(max.z, z));
        }
        return this;
    }

    public Bounds add(Bounds other) {
        return add(other.min).add(other.max);
    }

    /** Grows to hold another box as an affine matrix moves it. */
    public Bounds add(Bounds other, Matrix4fc m) {
        float x = (other.min.x + other.max.x) / 2;
        float y = (other.min.y + other.max.y) / 2;
        float z = (other.min.z + other.max.z) / 2;
        float halfX = other.max.x - x;
        float halfY = other.max.y - y;
        float halfZ = other.max.z - z;
        float centreX = m.m00() * x + m.m10() * y + m.m20() * z + m.m30();
        float centreY = m.m01() * x + m.m11() * y + m.m21() * z + m.m31();
        float centreZ = m.m02() * x + m.m12() * y + m.m22() * z + m.m32();
        float reachX = Math.abs(m.m00()) * halfX + Math.abs(m.m10()) * halfY + Math.abs(m.m20()) * halfZ;
        float reachY = Math.abs(m.m01()) * halfX + Math.abs(m.m11()) * halfY + Math.abs(m.m21()) * halfZ;
        float reachZ = Math.abs(m.m02()) * halfX + Math.abs(m.m12()) * halfY + Math.abs(m.m22()) * halfZ;
        return add(centreX - reachX, centreY - reachY, centreZ - reachZ)
                .add(centreX + reachX, centreY + reachY, centreZ + reachZ);
    }

    /** Returns the eight corners, or none if the box is empty. */
    public List<Vector3fc> corners() {
        return IntStream.range(0, isEmpty() ? 0 : 8)
                .<Vector3fc>mapToObj(i -> new Vector3f(
                        (i & 1) == 0 ? min.x : max.x, (i & 2) == 0 ? min.y : max.y, (i & 4) == 0 ? min.z : max.z))
                .toList();
    }
}
