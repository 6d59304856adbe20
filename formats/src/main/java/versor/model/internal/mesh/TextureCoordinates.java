package versor.model.internal.mesh;

import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/** Converts the texture coordinates of formats whose v starts at the image's bottom. */
public final class TextureCoordinates {
    private TextureCoordinates() {}

    /** Transforms u, v pairs in place, and then makes v start at the top. */
    public static float[] fromBottom(float[] uv, Matrix3x2dc transform) {
        Vector2d point = new Vector2d();
        for (int i = 0; i + 1 < uv.length; i += 2) {
            transform.transformPosition(uv[i], uv[i + 1], point);
            uv[i] = (float) point.x;
            uv[i + 1] = (float) (1 - point.y);
        }
        return uv;
    }
}
