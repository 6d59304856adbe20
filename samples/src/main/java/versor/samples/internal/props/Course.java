package versor.samples.internal.props;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.joml.Vector4f;
import versor.model.Material;
import versor.model.Model;
import versor.skin.Mesh;

/** A walled yard with a ramp up to a terrace, stairs down from it, and mounds. Lengths are in metres. */
public final class Course {
    private static final float HALF_SIZE = 18;
    private static final float TERRACE = 1.2f;
    private static final int STAIRS = 8;
    private static final float TREAD = 0.36f;

    private static final Material FLOOR = Material.DEFAULT;
    private static final Material STONE = colored(0.2f, 0.25f, 0.34f);
    private static final Material RAMP = colored(0.17f, 0.29f, 0.36f);
    private static final Material GRASS = colored(0.2f, 0.29f, 0.17f);

    private final List<Map.Entry<Mesh, Material>> parts = new ArrayList<>();

    private Course() {
        block(FLOOR, -HALF_SIZE, HALF_SIZE, -HALF_SIZE, HALF_SIZE, 0, 0);
        for (float edge : new float[] {-HALF_SIZE - 0.4f, HALF_SIZE}) {
            block(STONE, edge, edge + 0.4f, -HALF_SIZE, HALF_SIZE, 0.7f, 0.7f);
            block(STONE, -HALF_SIZE - 0.4f, HALF_SIZE + 0.4f, edge, edge + 0.4f, 0.7f, 0.7f);
        }
        block(RAMP, -1.5f, 1.5f, 3, 7, 0, TERRACE);
        block(STONE, -4.5f, 1.5f, 7, 10, TERRACE, TERRACE);
        for (int stair = 1; stair < STAIRS; stair++) {
            float top = TERRACE * (STAIRS - stair) / STAIRS;
            block(STONE, -4.5f, -1.5f, 7 - TREAD * stair, 7 - TREAD * (stair - 1), top, top);
            block(STONE, -1.5f, 1.5f, 10 + TREAD * (stair - 1), 10 + TREAD * stair, top, top);
        }
        mound(-8.5f, 2, 3.5f, 0.8f);
        mound(7.5f, 6, 5, 1.3f);
        mound(4, -7, 3, 0.5f);
        mound(-7, -9, 5.5f, 1.1f);
    }

    public static Model model() {
        return Surfaces.model(new Course().parts);
    }

    private static Material colored(float red, float green, float blue) {
        return Material.DEFAULT.withBaseColor(new Vector4f(red, green, blue, 1));
    }

    /** Adds a box on the floor, whose top may slope along Z. */
    private void block(
            Material material, float leastX, float mostX, float leastZ, float mostZ, float nearTop, float farTop) {
        // A corner's number has a bit for each axis. Each face lists its corners anticlockwise from outside.
        int[][] faces = {{1, 3, 7, 5}, {0, 4, 6, 2}, {2, 6, 7, 3}, {4, 5, 7, 6}, {0, 2, 3, 1}};
        FloatBuffer positions = FloatBuffer.allocate(18 * faces.length);
        for (int[] face : faces) {
            for (int corner : new int[] {0, 1, 2, 0, 2, 3}) {
                int bits = face[corner];
                positions
                        .put((bits & 1) == 0 ? leastX : mostX)
                        .put((bits & 2) == 0 ? 0 : (bits & 4) == 0 ? nearTop : farTop)
                        .put((bits & 4) == 0 ? leastZ : mostZ);
            }
        }
        parts.add(Map.entry(Mesh.builder(positions.array()).build(), material));
    }

    /** Its rim dips under the floor, so that the two do not flicker. */
    private void mound(float x, float z, float radius, float height) {
        Surfaces.Field point = (u, v) -> new Vector3f()
                .set(
                        x + radius * v * Math.cos(2 * Math.PI * u),
                        height * (0.48 + 0.52 * Math.cos(Math.PI * v)),
                        z + radius * v * Math.sin(2 * Math.PI * u));
        parts.add(Map.entry(
                Surfaces.grid(64, 24, point, (u, v) -> new Vector3f())
                        .colors(new float[0])
                        .build(),
                GRASS));
    }
}
