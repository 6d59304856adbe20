package versor.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static versor.Rigs.assertNear;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.Reference;
import versor.Rigs;
import versor.skeleton.Attachment;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class SolversTest {
    private static final Vector3fc POLE = new Vector3f(0, 0, 5);

    private final Skeleton skeleton = Rigs.chain(6);
    private final Pose pose = new Pose(skeleton);
    private final TwoBoneIk arm = new TwoBoneIk(skeleton, "j0", "j1", "j2");
    private final ChainIk tail = new ChainIk(skeleton, "j0", "j5");

    private Vector3f at(int joint) {
        return pose.modelPosition(joint, new Vector3f());
    }

    @Test
    void theElbowIsWhereTheTriangleAndThePolePutIt() {
        assertThat(arm.solve(pose, new Vector3f(1.2f, 0, 0), POLE, 1)).isTrue();
        assertNear(at(1), 0.6, 0, 0.8);
        assertNear(at(2), 1.2, 0, 0);
    }

    @Test
    void halfTheWeightIsHalfTheTurnAndAFarTargetStraightensTheLimb() {
        assertThat(arm.solve(pose, new Vector3f(9, 0, 0), POLE, 0.5f)).isFalse();
        assertNear(at(2), Math.sqrt(2), Math.sqrt(2), 0);
        assertThat(arm.solve(pose, new Vector3f(0, -9, 0), POLE, 1)).isFalse();
        assertNear(at(2), 0, -2, 0);
    }

    @Property(seed = "61", tries = 300)
    void anyReachableTargetIsReachedFromAnyPoseOfAMirroredScaledRig(@ForAll long seed) {
        Random random = new Random(seed);
        pose.reset().setScale(0, new Vector3f(random.nextBoolean() ? -0.5f : 0.5f, 0.5f, 0.5f));
        IntStream.range(0, 6)
                .forEach(joint ->
                        pose.setRotation(joint, new Quaternionf(Reference.joml(Reference.randomRotation(random)))));
        Vector3f direction =
                new Vector3f(1, 0, 0).rotate(new Quaternionf(Reference.joml(Reference.randomRotation(random))));
        Vector3f near = at(1).fma(random.nextFloat(0.02f, 0.99f), direction);
        assertThat(new TwoBoneIk(skeleton, "j1", "j2", "j3").solve(pose, near, POLE, 1))
                .isTrue();
        assertThat(at(3).distance(near)).isLessThan(1e-4f);
        Vector3f far = direction.mul(random.nextFloat(2.4f));
        assertThat(tail.solve(pose, far, 1)).isTrue();
        assertThat(at(5).distance(far)).isLessThan(3e-4f);
    }

    @Test
    void aStraightChainBendsToATargetOnItsOwnLine() {
        assertThat(tail.solve(pose, new Vector3f(0, 3.5f, 0), 1)).isTrue();
        assertThat(tail.solve(pose, new Vector3f(0, 0, 50), 1)).isFalse();
        assertNear(at(5), 0, 0, 5);
    }

    @Test
    void aimIsSharedAlongTheChainAndStopsAtItsLimit() {
        AimIk look = new AimIk(skeleton, "j0", "j2", new Vector3f(0, 0, 1), (float) Math.toRadians(60));
        assertThat(look.solve(pose, new Vector3f(1, 2, 1), 1)).isTrue();
        assertThat(Reference.angle(Reference.of(pose.rotation(0, new Quaternionf())), Reference.axisAngle(0, 1, 0, 15)))
                .isLessThan(1e-5);
        assertThat(look.solve(pose.reset(), new Vector3f(-1, 2, -1), 1)).isFalse();
        assertThat(Reference.angle(
                        Reference.of(pose.modelRotation(2, new Quaternionf())), Reference.axisAngle(0, 1, 0, -60)))
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0, 1, 0", "0, -1, 0", "1e20, 0, 0"})
    void bonesOfNoLengthAndAwkwardTargetsStayFinite(float x, float y, float z) {
        Vector3f target = new Vector3f(x, y, z);
        for (int collapsed = 0; collapsed < 6; collapsed++) {
            pose.setTranslation(collapsed, new Vector3f());
            arm.solve(pose, target, target, 1);
            tail.solve(pose, target, 1);
            new AimIk(skeleton, "j0", "j2", new Vector3f(0, 1, 0), 1).solve(pose, target, 1);
            assertThat(pose.modelMatrix(5, new Matrix4f()).determinant()).isCloseTo(1, within(1e-4f));
        }
    }

    @Test
    void anAttachmentFollowsAndNothingAllocates() {
        Attachment grip = new Attachment(skeleton, "j2", Transform.translation(0, 0.5f, 0));
        AimIk look = new AimIk(skeleton, "j3", "j5", POLE, 1);
        Vector3f target = new Vector3f(3, 0, 0);
        Matrix4f matrix = new Matrix4f();
        Rigs.assertAllocatesNothing(() -> {
            tail.solve(pose.reset(), target, 0.5f);
            look.solve(pose, target, 1);
            arm.solve(pose.reset(), target, POLE, 1);
            grip.matrix(pose, matrix);
        });
        assertNear(matrix.getTranslation(new Vector3f()), 2.5, 0, 0);
        assertThatThrownBy(() -> new ChainIk(skeleton, "j3", "j1")).hasMessage("Joint \"j1\" is not below \"j3\"");
    }
}
