package versor.samples.internal.props;

import java.util.SplittableRandom;
import org.joml.Vector2f;
import org.joml.Vector3f;
import versor.render.Figure;

/** Rolling ground that fades into the dark. */
public final class Hills {
    /** How far from the middle a character may go. */
    public static final float RADIUS = 17;

    private static final float HALF_SIZE = 24;
    private static final int CELLS = 150;

    private Hills() {}

    public static float height(float x, float z) {
        return (float) (0.45 * Math.sin(0.55 * x) * Math.cos(0.43 * z)
                + 0.13 * Math.sin(1.3 * x + 0.9 * z + 1)
                + 0.05 * Math.sin(2.3 * z - 1.1 * x));
    }

    public static Figure figure() {
        return Surfaces.scenery(
                Surfaces.grid(CELLS, CELLS, Hills::point, Hills::color).build());
    }

    private static Vector3f point(float u, float v) {
        float x = HALF_SIZE * (2 * u - 1);
        float z = HALF_SIZE * (1 - 2 * v);
        return new Vector3f(x, height(x, z), z);
    }

    /** Darker in the hollows and mottled, so that both slope and speed can be read. */
    private static Vector3f color(float u, float v) {
        Vector3f at = point(u, v);
        float mottle = 0.9f
                + 0.2f
                        * new SplittableRandom(Float.floatToIntBits(at.x) * 31L + Float.floatToIntBits(at.z))
                                .nextFloat();
        float dusk = Math.max(0, Math.min(1, (HALF_SIZE - Vector2f.length(at.x, at.z)) / 9));
        return new Vector3f(0.04f, 0.15f, 0.08f)
                .lerp(new Vector3f(0.26f, 0.36f, 0.1f), 0.5f + 0.75f * at.y)
                .mul(mottle)
                .lerp(new Vector3f(0.02f, 0.025f, 0.04f), 1 - dusk * dusk);
    }
}
