package versor.locomotion.internal.body;

import org.joml.Matrix4fc;
import org.joml.Vector3f;

/** An upright character's place in the world, from its model-to-world matrix. */
public final class Placement {
    /** The cosine of 45°. A character that leans further has no heading to speak of. */
    private static final float LEAST_UPRIGHT = 0.707f;

    private Placement() {}

    /** Returns the world's units to one of the model's. */
    public static float scale(Matrix4fc toWorld) {
        return Vector3f.length(toWorld.m10(), toWorld.m11(), toWorld.m12());
    }

    /** Returns the {@link #scale}. */
    public static float requireUpright(Matrix4fc toWorld) {
        float scale = scale(toWorld);
        if (!(toWorld.m11() > LEAST_UPRIGHT * scale
                && toWorld.determinant3x3() > 0
                && Float.isFinite(toWorld.m30() + toWorld.m31() + toWorld.m32()))) {
            throw new IllegalArgumentException(
                    "A character's matrix must be finite, not mirrored, and upright with +Y up");
        }
        return scale;
    }
}
