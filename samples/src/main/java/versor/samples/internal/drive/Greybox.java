package versor.samples.internal.drive;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.joml.GeometryUtils;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import versor.model.Material;
import versor.model.Model;
import versor.model.Part;
import versor.model.Texture;
import versor.render.Figure;
import versor.samples.internal.props.Surfaces;
import versor.skeleton.Pose;
import versor.skin.Mesh;
import versor.skin.Skinner;
import versor.skin.Topology;

/** Dresses a ground model as a level designer would. Plain surfaces get a one-metre grid, which shows speed and sliding. */
public final class Greybox {
    /** White and light grey would drown the marks on the ground, so they become this linear colour. */
    private static final Vector4fc SLATE = new Vector4f(0.13f, 0.16f, 0.22f, 1);

    /** The light alone hardly tells a ramp from a floor, so slopes are multiplied by this, in full from this sine of their tilt. */
    private static final Vector3fc SLOPE = new Vector3f(0.5f, 0.8f, 0.8f);

    private static final float SLOPE_TILT = 0.35f;

    /** The image covers two metres each way, to hold a chequer. */
    private static final int PIXELS_PER_METRE = 256;

    private Greybox() {}

    /** Returns the model as scenery, seen from both sides. */
    public static List<Figure> figures(Model ground) {
        Texture grid = grid();
        Pose rest = new Pose(ground.skeleton());
        List<Part> painted = new ArrayList<>();
        List<Map.Entry<Mesh, Material>> plain = new ArrayList<>();
        for (Part part : ground.parts()) {
            Mesh mesh = part.geometry().mesh();
            Material material = part.material().withDoubleSided(true);
            Vector4fc color = material.baseColor();
            if (material.texture() != null || mesh.colors().hasRemaining() || mesh.topology() != Topology.TRIANGLES) {
                painted.add(new Part(part.name(), part.joint(), part.geometry(), material));
            } else {
                boolean grey = color.x() == color.y() && color.y() == color.z();
                plain.add(Map.entry(
                        projected(part, rest),
                        Material.DEFAULT
                                .withDoubleSided(true)
                                .withRoughness(1)
                                .withTexture(grid)
                                .withBaseColor(grey ? SLATE : color)));
            }
        }
        // A figure with no parts would be drawn as bones.
        return Stream.of(new Model(ground.skeleton(), painted, List.of(), List.of()), Surfaces.model(plain))
                .filter(model -> !model.parts().isEmpty())
                .map(model -> new Figure(model, new Pose(model.skeleton())).setCastsShadow(false))
                .toList();
    }

    /** Returns a part in the world, with each triangle mapped along the axis that it most nearly faces. */
    private static Mesh projected(Part part, Pose rest) {
        Mesh mesh = part.geometry().mesh();
        float[] points = new float[3 * mesh.vertexCount()];
        float[] directions = new float[points.length];
        new Skinner(part.geometry()).skin(rest, points, directions);
        IntBuffer indices = mesh.indices();
        FloatBuffer positions = FloatBuffer.allocate(3 * indices.remaining());
        FloatBuffer normals = FloatBuffer.allocate(3 * indices.remaining());
        FloatBuffer coordinates = FloatBuffer.allocate(2 * indices.remaining());
        FloatBuffer colors = FloatBuffer.allocate(4 * indices.remaining());
        Vector3f[] corners = {new Vector3f(), new Vector3f(), new Vector3f()};
        Vector3f normal = new Vector3f();
        while (indices.hasRemaining()) {
            for (Vector3f corner : corners) {
                int at = 3 * indices.get();
                corner.set(points[at], points[at + 1], points[at + 2]);
                positions.put(points, at, 3);
                normals.put(directions, at, 3);
            }
            GeometryUtils.normal(corners[0], corners[1], corners[2], normal);
            int axis = normal.maxComponent();
            float tilt = normal.isFinite() ? (float) Math.hypot(normal.x, normal.z) : 0;
            for (Vector3f corner : corners) {
                Vector3f shade = new Vector3f(1).lerp(SLOPE, Math.min(1, tilt / SLOPE_TILT));
                colors.put(shade.x).put(shade.y).put(shade.z).put(1);
                coordinates.put(corner.get((axis + 1) % 3) / 2).put(corner.get((axis + 2) % 3) / 2);
            }
        }
        return Mesh.builder(positions.array())
                .normals(mesh.isFaceted() ? new float[0] : normals.array())
                .textureCoordinates(coordinates.array())
                .colors(colors.array())
                .build();
    }

    private static Texture grid() {
        int size = 2 * PIXELS_PER_METRE;
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                boolean metreLine = (x + 1) % PIXELS_PER_METRE < 2 || (y + 1) % PIXELS_PER_METRE < 2;
                boolean quarterLine = x % (PIXELS_PER_METRE / 4) == 0 || y % (PIXELS_PER_METRE / 4) == 0;
                int square = (x / PIXELS_PER_METRE + y / PIXELS_PER_METRE) % 2 == 0 ? 0xCC : 0xC0;
                image.setRGB(x, y, 0x010101 * (metreLine ? 0xFF : quarterLine ? square + 0x1C : square));
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Texture(png.toByteArray(), Texture.Wrap.REPEAT, Texture.Wrap.REPEAT, false);
    }
}
