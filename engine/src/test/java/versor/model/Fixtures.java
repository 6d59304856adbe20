package versor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.MorphTarget;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Skinner;

/** Models made in code, and ways to look at them. */
public final class Fixtures {
    private Fixtures() {}

    /** Every vertex of the model at a time in its first clip, or at rest if it has none. */
    public static float[] vertices(Model model, double time) {
        Pose pose = new Pose(model.skeleton());
        return vertices(
                model, model.clips().isEmpty() ? pose : model.clips().get(0).sample(time, pose));
    }

    public static float[] vertices(Model model, Pose pose) {
        FloatBuffer all = FloatBuffer.allocate(3
                * model.parts().stream()
                        .mapToInt(part -> part.geometry().mesh().vertexCount())
                        .sum());
        model.parts().forEach(part -> all.put(new Skinner(part.geometry()).positions(pose)));
        return all.array();
    }

    public static void assertVertices(Model model, double time, float... expected) {
        assertThat(vertices(model, time)).containsExactly(expected, within(1e-5f));
    }

    /** An image one pixel high, from 0xAARRGGBB pixels. */
    public static byte[] image(String format, int... pixels) {
        BufferedImage image = new BufferedImage(
                pixels.length, 1, format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, pixels.length, 1, pixels, 0, pixels.length);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    /** A random tree with uneven and mirrored scales, a mesh with two morphs and many weights, a prop, and a clip. */
    public static Model tangle(int joints, int weightsPerVertex) {
        Random random = new Random(joints);
        Skeleton.Builder builder = Skeleton.builder();
        List<Track> tracks = new ArrayList<>();
        for (int joint = 0; joint < joints; joint++) {
            Vector3f scale = new Vector3f(joint == joints - 1 ? -1 : 1, 1 + 0.1f * (joint % 3), 1);
            builder.addJoint(
                    "j" + joint,
                    joint == 0 ? -1 : random.nextInt(joint),
                    new Transform(new Vector3f(numbers(random, 3)), new Quaternionf(), scale));
            tracks.add(new Track(Channel.ROTATION, joint, Interpolation.LINEAR, new float[] {0, 1}, new float[] {
                0, 0, 0, 1, 0.2f * random.nextFloat(), 0.1f, 0, 1
            }));
        }
        builder.addMorph("a", 0, 0.25f);
        builder.addMorph("b", 0, 0);
        tracks.add(new Track(Channel.MORPH_WEIGHT, 1, Interpolation.LINEAR, new float[] {0, 1}, new float[] {0, 1}));
        Skeleton skeleton = builder.build();
        int vertices = 90;
        float[] weights = numbers(random, vertices * weightsPerVertex);
        Mesh mesh = Mesh.builder(numbers(random, 3 * vertices))
                .normals(numbers(random, 3 * vertices))
                .influences(new Influences(
                        weightsPerVertex, random.ints(weights.length, 0, joints).toArray(), weights))
                .addMorphTarget(new MorphTarget(numbers(random, 3 * vertices), numbers(random, 3 * vertices)))
                .addMorphTarget(new MorphTarget(numbers(random, 3 * vertices), new float[0]))
                .build();
        Skin skin = new Skin(
                skeleton,
                IntStream.range(0, joints).toArray(),
                Stream.generate(() -> new Matrix4f().translation(new Vector3f(numbers(random, 3))))
                        .limit(joints)
                        .toList());
        SkinnedMesh prop =
                new SkinnedMesh(Mesh.builder(numbers(random, 9)).build(), Skin.rigid(skeleton, joints - 1), 0);
        return new Model(
                skeleton,
                List.of(
                        new Part("body", 0, new SkinnedMesh(mesh, skin, 0), Material.DEFAULT),
                        new Part("prop", joints - 1, prop, Material.DEFAULT)),
                List.of(new Clip("twist", skeleton, tracks)),
                List.of());
    }

    private static float[] numbers(Random random, int count) {
        float[] numbers = new float[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = random.nextFloat();
        }
        return numbers;
    }
}
