package versor.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static versor.Rigs.assertNear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.Reference;
import versor.Rigs;
import versor.skin.Skin;

class PoseTest {
    private static final Quaternionfc QUARTER_TURN = new Quaternionf().rotationZ((float) (Math.PI / 2));

    private static Transform randomTransform(Random random) {
        float[] scales = {1, 1, 0.5f, 1.3f, -1, 0};
        Supplier<Float> scale = () -> scales[random.nextInt(scales.length)];
        return new Transform(
                new Vector3f(random.nextFloat(), random.nextFloat(), -random.nextFloat()),
                new Quaternionf(Reference.joml(Reference.randomRotation(random))),
                new Vector3f(scale.get(), scale.get(), scale.get()));
    }

    @Property(seed = "21", tries = 200)
    void composesAndMakesPalettesLikeDoubleMatricesUnderAnyScale(@ForAll long seed) {
        Random random = new Random(seed);
        Skeleton.Builder builder = Skeleton.builder();
        List<double[][]> expected = new ArrayList<>();
        int joints = random.nextInt(1, 40);
        for (int joint = 0; joint < joints; joint++) {
            Transform rest = randomTransform(random);
            int parent = random.nextInt(-1, joint);
            builder.addJoint("", parent, rest);
            expected.add(parent < 0 ? matrix(rest) : Reference.multiply4(expected.get(parent), matrix(rest)));
        }
        Pose pose = new Pose(builder.build());
        Transform bind = randomTransform(random);
        for (int joint = 0; joint < joints; joint++) {
            float[] palette = new float[14];
            new Skin(pose.skeleton(), new int[] {joint}, List.of(bind.toMatrix(new Matrix4f())))
                    .palette(pose, palette, 2);
            double[][] skinning = Reference.multiply4(expected.get(joint), matrix(bind));
            assertThat(pose.modelMatrix(joint, new Matrix4f()).transpose().get(new float[16]))
                    .containsExactly(Reference.floats(expected.get(joint)), within(1e-5f));
            assertThat(Arrays.copyOfRange(palette, 2, 14))
                    .containsExactly(Reference.floats(skinning[0], skinning[1], skinning[2]), within(1e-5f));
            assertThat(pose.modelRotation(joint, new Quaternionf()).lengthSquared())
                    .isCloseTo(1, within(1e-5f));
        }
    }

    private static double[][] matrix(Transform transform) {
        return Reference.matrix(transform.translation(), Reference.of(transform.rotation()), transform.scale());
    }

    @Property(seed = "22")
    void splittingAMatrixKeepsMirrorsAndZeroScales(@ForAll long seed) {
        Matrix4f matrix = randomTransform(new Random(seed)).toMatrix(new Matrix4f());
        assertThat(Transform.of(matrix).toMatrix(new Matrix4f()).get(new float[16]))
                .containsExactly(matrix.get(new float[16]), within(2e-5f));
    }

    @Test
    void aChangeReachesTheChildren() {
        Pose pose = new Pose(Rigs.chain(3));
        assertNear(pose.modelPosition(2, new Vector3f()), 0, 2, 0);
        pose.setRotation(0, QUARTER_TURN).setRotation(1, QUARTER_TURN);
        assertNear(pose.modelPosition(2, new Vector3f()), -1, -1, 0);
        assertThat(Reference.angle(
                        Reference.of(pose.modelRotation(2, new Quaternionf())), Reference.axisAngle(0, 0, 1, 180)))
                .isLessThan(1e-6);
        assertNear(pose.reset().modelPosition(2, new Vector3f()), 0, 2, 0);
    }

    /** The parent is scaled by (2, 3, 1); the child, one unit up and turned a quarter, holds a tip one unit along its Y. */
    @ParameterizedTest
    @CsvSource({"FULL, -2", "PER_AXIS, -3", "IGNORE_PARENT, -1"})
    void scaleInheritance(ScaleInheritance rule, double tipX) {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("parent", -1, new Transform(new Vector3f(), new Quaternionf(), new Vector3f(2, 3, 1)));
        builder.addJoint("child", 0, new Transform(new Vector3f(0, 1, 0), QUARTER_TURN, new Vector3f(1)), rule);
        builder.addJoint("tip", 1, Transform.translation(0, 1, 0));
        assertNear(new Pose(builder.build()).modelPosition(2, new Vector3f()), tipX, 3, 0);
    }

    @Test
    void mistakesFailAtOnce() {
        Skeleton skeleton = Rigs.chain(3);
        assertThatThrownBy(() -> skeleton.joint("J2"))
                .hasMessageStartingWith("No joint is named \"J2\"; nearest: \"j2\"");
        assertThatThrownBy(() -> new Pose(skeleton).set(new Pose(Rigs.chain(5))))
                .hasMessageContaining("another skeleton");
        assertThatThrownBy(() -> new Pose(skeleton).rotation(3, new Quaternionf()))
                .hasMessage("There is no joint 3 among 3");
        assertThatThrownBy(() -> Skeleton.builder().addJoint("a", 0, Transform.IDENTITY))
                .hasMessageContaining("before it");
    }

    @Test
    void transformsAreValues() {
        Transform turned = new Transform(new Vector3f(1, 0, 3), new Quaternionf(0, 1, 0, 0), new Vector3f(2));
        assertThat(turned)
                .isEqualTo(new Transform(new Vector3f(1, -0f, 3), new Quaternionf(0, -5, 0, 0), new Vector3f(2)))
                .hasSameHashCodeAs(
                        new Transform(new Vector3f(1, -0f, 3), new Quaternionf(0, -1, 0, 0), new Vector3f(2)))
                .isNotEqualTo(new Transform(new Vector3f(1, 0, 3), new Quaternionf(1, 0, 0, 0), new Vector3f(2)))
                .hasToString(
                        "Transform[translation=[1.0, 0.0, 3.0], rotation=[0.0, 1.0, 0.0, 0.0], scale=[2.0, 2.0, 2.0]]");
    }
}
