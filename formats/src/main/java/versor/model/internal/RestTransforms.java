package versor.model.internal;

import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import versor.skeleton.Transform;

/** Turns a file's node matrices into rest transforms. */
public final class RestTransforms {
    private static final float SHEAR_TOLERANCE = 1e-3f;

    private RestTransforms() {}

    /** Splits a matrix, and warns if that loses shear. */
    public static Transform of(Matrix4fc matrix, String node, Source source) {
        Transform transform = Transform.of(matrix);
        float size = Math.abs(transform.scale().get(transform.scale().maxComponent()));
        if (!new Matrix3f(transform.toMatrix(new Matrix4f())).equals(new Matrix3f(matrix), SHEAR_TOLERANCE * size)) {
            source.warn("Node \"" + node + "\" has a sheared matrix; the shear was left out");
        }
        return transform;
    }
}
