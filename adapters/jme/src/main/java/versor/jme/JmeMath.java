package versor.jme;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.scene.Spatial;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.model.internal.adapter.MatrixParts;
import versor.skeleton.Transform;

/** Converts between jMonkeyEngine's numbers and Versor's. */
final class JmeMath {
    private JmeMath() {}

    static Transform transform(com.jme3.math.Transform transform) {
        var t = transform.getTranslation();
        var q = transform.getRotation();
        var s = transform.getScale();
        return new Transform(
                new Vector3f(t.x, t.y, t.z),
                new Quaternionf(q.getX(), q.getY(), q.getZ(), q.getW()),
                new Vector3f(s.x, s.y, s.z));
    }

    static Matrix4f matrix(com.jme3.math.Matrix4f matrix) {
        float[] columns = new float[16];
        matrix.get(columns, false);
        return new Matrix4f().set(columns);
    }

    static com.jme3.math.Transform set(
            com.jme3.math.Transform dest, Vector3fc translation, Quaternionfc rotation, Vector3fc scale) {
        dest.setTranslation(translation.x(), translation.y(), translation.z())
                .setScale(scale.x(), scale.y(), scale.z())
                .getRotation()
                .set(rotation.x(), rotation.y(), rotation.z(), rotation.w());
        return dest;
    }

    static com.jme3.math.Transform set(com.jme3.math.Transform dest, MatrixParts parts) {
        return set(dest, parts.translation, parts.rotation, parts.scale);
    }

    /** Sets the first three rows of a matrix from those that start at an index. */
    static void set(com.jme3.math.Matrix4f dest, float[] rows, int at) {
        dest.m00 = rows[at];
        dest.m01 = rows[at + 1];
        dest.m02 = rows[at + 2];
        dest.m03 = rows[at + 3];
        dest.m10 = rows[at + 4];
        dest.m11 = rows[at + 5];
        dest.m12 = rows[at + 6];
        dest.m13 = rows[at + 7];
        dest.m20 = rows[at + 8];
        dest.m21 = rows[at + 9];
        dest.m22 = rows[at + 10];
        dest.m23 = rows[at + 11];
    }

    /** Sets the first three rows of a matrix. */
    static void set(com.jme3.math.Matrix4f dest, com.jme3.math.Transform transform) {
        var scale = transform.getScale();
        transform.getRotation().toTransformMatrix(dest);
        dest.m00 *= scale.x;
        dest.m10 *= scale.x;
        dest.m20 *= scale.x;
        dest.m01 *= scale.y;
        dest.m11 *= scale.y;
        dest.m21 *= scale.y;
        dest.m02 *= scale.z;
        dest.m12 *= scale.z;
        dest.m22 *= scale.z;
        dest.setTranslation(transform.getTranslation());
    }

    /** Makes {@code dest} hold a box as an affine matrix moves it. */
    static void transform(BoundingBox box, com.jme3.math.Matrix4f m, BoundingBox dest) {
        float x = box.getXExtent();
        float y = box.getYExtent();
        float z = box.getZExtent();
        m.mult(box.getCenter(), dest.getCenter());
        dest.setXExtent(Math.abs(m.m00) * x + Math.abs(m.m01) * y + Math.abs(m.m02) * z);
        dest.setYExtent(Math.abs(m.m10) * x + Math.abs(m.m11) * y + Math.abs(m.m12) * z);
        dest.setZExtent(Math.abs(m.m20) * x + Math.abs(m.m21) * y + Math.abs(m.m22) * z);
    }

    static float largestScale(Spatial spatial) {
        var scale = spatial.getWorldScale();
        return Math.max(Math.abs(scale.x), Math.max(Math.abs(scale.y), Math.abs(scale.z)));
    }

    /** Returns how far a spatial's bounds extend from its origin, in its own units. */
    static float extent(Spatial spatial) {
        BoundingVolume bound = spatial.getWorldBound();
        float scale = largestScale(spatial);
        if (bound == null || scale == 0) {
            return 0;
        }
        var origin = spatial.getWorldTranslation();
        var centre = bound.getCenter();
        if (bound instanceof BoundingBox box) {
            return Vector3f.length(
                            Math.abs(centre.x - origin.x) + box.getXExtent(),
                            Math.abs(centre.y - origin.y) + box.getYExtent(),
                            Math.abs(centre.z - origin.z) + box.getZExtent())
                    / scale;
        }
        return (centre.distance(origin) + (bound instanceof BoundingSphere sphere ? sphere.getRadius() : 0)) / scale;
    }
}
