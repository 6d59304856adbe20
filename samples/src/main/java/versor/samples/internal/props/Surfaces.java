package versor.samples.internal.props;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.model.Material;
import versor.model.Model;
import versor.model.Part;
import versor.render.Figure;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

/** Meshes made from a formula. */
public final class Surfaces {
    /** Gives a vector for u and v from 0 to 1. */
    public interface Field {
        Vector3fc at(float u, float v);
    }

    private Surfaces() {}

    /** Returns a grid of quads. Vertex i is at column {@code i % (columns + 1)}; its front is where u then v turn anticlockwise. */
    public static Mesh.Builder grid(int columns, int rows, Field position, Field linearColor) {
        int count = (columns + 1) * (rows + 1);
        FloatBuffer positions = FloatBuffer.allocate(3 * count);
        FloatBuffer normals = FloatBuffer.allocate(3 * count);
        FloatBuffer colors = FloatBuffer.allocate(4 * count);
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                float u = (float) column / columns;
                float v = (float) row / rows;
                Vector3f alongU = position.at(u + 1e-3f, v).sub(position.at(u - 1e-3f, v), new Vector3f());
                Vector3f normal = alongU.cross(position.at(u, v + 1e-3f).sub(position.at(u, v - 1e-3f), new Vector3f()))
                        .normalize();
                put(positions, position.at(u, v));
                put(normals, normal.isFinite() ? normal : new Vector3f(0, 1, 0));
                put(colors, linearColor.at(u, v)).put(1);
            }
        }
        int[] corners = {0, 1, columns + 2, 0, columns + 2, columns + 1};
        int[] indices = IntStream.range(0, 6 * columns * rows)
                .map(i -> i / 6 + i / 6 / columns + corners[i % 6])
                .toArray();
        return Mesh.builder(positions.array())
                .normals(normals.array())
                .colors(colors.array())
                .indices(Topology.TRIANGLES, indices);
    }

    private static FloatBuffer put(FloatBuffer buffer, Vector3fc value) {
        return buffer.put(value.x()).put(value.y()).put(value.z());
    }

    /** Returns a figure that only stands there, and receives shadows without casting any. */
    public static Figure scenery(Mesh mesh) {
        Model model = model(List.of(Map.entry(mesh, Material.DEFAULT)));
        return new Figure(model, new Pose(model.skeleton())).setCastsShadow(false);
    }

    /** Returns a model of meshes that do not move, each with its material. */
    public static Model model(List<Map.Entry<Mesh, Material>> meshes) {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("scenery", Skeleton.NO_PARENT, Transform.IDENTITY);
        Skeleton skeleton = builder.build();
        Skin skin = Skin.rigid(skeleton, 0);
        List<Part> parts = meshes.stream()
                .map(each -> new Part("scenery", 0, new SkinnedMesh(each.getKey(), skin, 0), each.getValue()))
                .toList();
        return new Model(skeleton, parts, List.of(), List.of());
    }
}
