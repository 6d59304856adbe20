package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.play.internal.root.RootPath;
import versor.play.internal.root.RootSetup;
import versor.skeleton.Pose;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class RootMotionTest {
    private final Skeleton skeleton = Rigs.chain(2);
    private final Animator animator = new Animator(skeleton);
    private final RootMotion motion = animator.extractRootMotion("j0");
    private final Matrix4f world = new Matrix4f();

    private Clip walk(float seconds, float metres) {
        return Rigs.clip(
                skeleton, Rigs.linear(Channel.TRANSLATION, 0, seconds, 0, 0, 0, 0, 0.2f, metres / 2, 0, 0, metres));
    }

    /** In one second: two metres along +Z, and a quarter turn to the left. */
    private Clip corner() {
        return Rigs.clip(
                skeleton,
                Rigs.linear(Channel.TRANSLATION, 0, 1, 0, 0, 0, 0, 0, 2),
                Rigs.linear(Channel.ROTATION, 0, 1, 0, 0, 0, 1, 0, 1, 0, 1));
    }

    private Vector3f run(double seconds, double rate) {
        for (long step = Math.round(seconds * rate); step > 0; step--) {
            animator.update(1 / rate);
            motion.applyTo(world);
        }
        return world.getTranslation(new Vector3f());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 30, 144})
    void loopsWalkRoundASquareAndThePoseStaysPut(double rate) {
        animator.play(corner());
        assertThat(run(2.5, rate).distance(2, 0, 1)).isLessThan(1e-4f);
        assertThat(world.transformDirection(new Vector3f(0, 0, 1)).distance(new Vector3f(-1, 0, -1).normalize()))
                .isLessThan(1e-4f);
        assertThat(animator.pose().modelMatrix(0, new Matrix4f()).get(new float[16]))
                .containsExactly(new Matrix4f().get(new float[16]), within(1e-5f));
        animator.setSpeed(-1);
        assertThat(run(2.5, rate).length()).isLessThan(1e-4f);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 30, 144})
    void aFadeCoversTheMeanOfBothSpeeds(double rate) {
        animator.play(walk(1, 1)).fade(walk(0.7f, 2.1f), 1.25);
        assertThat(run(2, rate).distance(0, 0, 1.25f * 2 + 0.75f * 3)).isLessThan(1e-4f);
    }

    @Test
    void aCurvingBlendEndsInTheSamePlaceAtAnyRate() {
        BlendSpace space = BlendSpace.along("turn").with(walk(2, 1), 0).with(corner(), 1);
        animator.play(space).set("turn", 0.4f);
        Vector3f slow = run(3, 30);
        world.identity();
        animator.play(space);
        assertThat(run(3, 144).distance(slow)).isLessThan(1e-4f);
        // The blend lasts 1.6 s and turns 0.4 of a quarter turn in that time.
        assertThat(Math.atan2(world.m20(), world.m22())).isCloseTo(3 / 1.6 * 0.4 * Math.PI / 2, within(1e-4));
    }

    @Test
    void heightStaysInThePoseAndAScaledZUpParentIsUnderstood() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint(
                "hips",
                builder.addJoint(
                        "armature",
                        -1,
                        Transform.of(
                                new Matrix4f().rotationX((float) (-Math.PI / 2)).scale(0.01f))),
                Transform.translation(0, 0, 100));
        Skeleton exported = builder.build();
        Animator player = new Animator(exported)
                .play(Rigs.clip(exported, Rigs.linear(Channel.TRANSLATION, 1, 1, 0, 0, 100, 0, -200, 140)));
        RootMotion hips = player.extractRootMotion("hips");
        player.update(0.5);
        Rigs.assertNear(hips.translation(new Vector3f()), 0, 0, 1);
        Rigs.assertNear(player.pose().modelPosition(1, new Vector3f()), 0, 1.2, 0);
    }

    /** A whole turn about an axis that is horizontal but for a tilt, while travelling 2 m. */
    @Property(seed = "131", tries = 100)
    void aRollOrACartwheelKeepsItsHeading(@ForAll long seed) {
        Random random = new Random(seed);
        double bearing = random.nextDouble(2 * Math.PI);
        double tilt = Math.toRadians(random.nextDouble(-2, 2));
        int keys = random.nextInt(4, 40);
        float[] values = Reference.floats(IntStream.rangeClosed(0, keys)
                .mapToObj(key ->
                        Reference.axisAngle(Math.cos(bearing), Math.tan(tilt), Math.sin(bearing), 360.0 * key / keys))
                .toArray(double[][]::new));
        animator.play(Rigs.clip(
                skeleton,
                Rigs.linear(Channel.ROTATION, 0, 1, values),
                Rigs.linear(Channel.TRANSLATION, 0, 1, 0, 0, 0, 0, 0, 2)));
        world.identity();
        double heading = 0;
        for (int step = 0; step < 2000; step++) {
            run(0.001, 1000);
            heading += motion.yaw();
            assertThat(Math.abs(heading)).isLessThan(3 * Math.abs(tilt) + 1e-5);
        }
        assertThat(world.getTranslation(new Vector3f()).distance(0, 0, 4)).isLessThan(2e-3f);
    }

    @Property(seed = "132", tries = 200)
    void theMovedCharacterIsWhereItsClipPutsItUnderAnyParent(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Quaternionf> anyRotation = () -> new Quaternionf(Reference.joml(Reference.randomRotation(random)));
        Vector3f scale = random.nextBoolean()
                ? new Vector3f(1.5f)
                : new Vector3f(random.nextFloat(0.5f, 2), random.nextFloat(0.5f, 2), 1);
        scale.setComponent((int) (seed & 1), scale.get((int) (seed & 1)) * (random.nextBoolean() ? -1 : 1));
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("scene", -1, new Transform(new Vector3f(1, 0, 2), anyRotation.get(), new Vector3f(1)));
        builder.addJoint("armature", 0, new Transform(new Vector3f(0, 1, 0), anyRotation.get(), scale));
        builder.addJoint(
                "hips",
                1,
                Transform.translation(0.2f, 1, 0),
                List.of(ScaleInheritance.values()).get(random.nextInt(3)));
        builder.addJoint("hand", 2, Transform.translation(0.5f, 0.3f, 0.1f));
        Skeleton rig = builder.build();
        Clip clip = Rigs.clip(
                rig,
                Rigs.linear(Channel.TRANSLATION, 2, 1, 0.2f, 1, 0, 1, 2, 3),
                Rigs.linear(
                        Channel.ROTATION,
                        2,
                        1,
                        Reference.floats(
                                Reference.randomRotation(random),
                                Reference.randomRotation(random),
                                Reference.randomRotation(random))));
        Animator player = new Animator(rig).play(clip, Repeat.ONCE);
        RootMotion hips = player.extractRootMotion(2);
        // Hips that rest far off are brought over their parent, so the character starts as far the other way.
        Vector3f shift = clip.sample(0, new Pose(rig))
                .modelPosition(2, new Vector3f())
                .sub(player.pose().modelPosition(2, new Vector3f()));
        Matrix4f toWorld = new Matrix4f().translation(shift.x, 0, shift.z);
        for (int step = 1; step <= 10; step++) {
            player.update(0.1);
            assertThat(player.pose()
                            .modelPosition(3, new Vector3f())
                            .mulPosition(hips.applyTo(toWorld))
                            .distance(clip.sample(0.1 * step, new Pose(rig)).modelPosition(3, new Vector3f())))
                    .isLessThan(2e-4f);
        }
    }

    /** A Z-up armature in centimetres, whose root bone goes 2 m along +Z and turns left, while the hips sway 10 cm. */
    private static Clip cornerOnARootBone() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint(
                "armature",
                -1,
                Transform.of(new Matrix4f().rotationX((float) (-Math.PI / 2)).scale(0.01f)));
        builder.addJoint("root", 0, Transform.IDENTITY);
        builder.addJoint("hips", 1, Transform.translation(0, 0, 100));
        builder.addJoint("foot target", 1, Transform.translation(20, 0, 0));
        return Rigs.clip(
                builder.build(),
                Rigs.linear(Channel.TRANSLATION, 1, 1, 0, 0, 0, 0, -200, 0),
                Rigs.spin(1, 1, 0, 90),
                Rigs.linear(Channel.TRANSLATION, 2, 1, 0, 0, 100, 10, 0, 110, 0, 0, 100));
    }

    @Test
    void theHipsGiveTheMotionOfARootBoneAboveThem() {
        Clip clip = cornerOnARootBone();
        Animator player = new Animator(clip.skeleton()).play(clip);
        RootMotion hips = player.extractRootMotion("hips");
        for (int step = 1; step <= 10; step++) {
            player.update(0.05);
            hips.applyTo(world);
        }
        double half = Math.sqrt(0.5);
        Rigs.assertNear(world.getTranslation(new Vector3f()), 0.1 * half, 0, 1 - 0.1 * half);
        Rigs.assertNear(world.transformDirection(new Vector3f(0, 0, 1)), half, 0, half);
        Rigs.assertNear(player.pose().modelPosition(1, new Vector3f()), -0.1, 0, 0);
        Rigs.assertNear(player.pose().modelPosition(2, new Vector3f()), 0, 1.1, 0);
        Rigs.assertNear(player.pose().modelPosition(3, new Vector3f()), 0.1, 0, 0);
        player.update(1.5);
        Rigs.assertNear(hips.applyTo(world).getTranslation(new Vector3f()), 2, 0, 2);
    }

    @Test
    void followingARootBoneAllocatesNothing() {
        Clip clip = cornerOnARootBone();
        Animator player = new Animator(clip.skeleton()).play(clip);
        player.extractRootMotion("hips");
        Rigs.assertAllocatesNothing(() -> {
            player.update(0.016);
            player.pose();
        });
    }

    @Test
    void aRootBoneThatOnlyRisesIsLeftWhereItIs() {
        Animator player = new Animator(skeleton)
                .play(Rigs.clip(
                        skeleton,
                        Rigs.linear(Channel.TRANSLATION, 0, 1, 0, 0, 0, 0, 1, 0),
                        Rigs.linear(Channel.TRANSLATION, 1, 1, 0, 1, 0, 0, 1, 4)));
        RootMotion hips = player.extractRootMotion("j1");
        player.update(0.5);
        Rigs.assertNear(hips.translation(new Vector3f()), 0, 0, 2);
        Rigs.assertNear(player.pose().modelPosition(0, new Vector3f()), 0, 0.5, 0);
        Rigs.assertNear(player.pose().modelPosition(1, new Vector3f()), 0, 1.5, 0);
    }

    @Test
    void aMirroredCharacterTurnsTheOtherWay() {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("mirror", -1, Transform.of(new Matrix4f().scaling(-1, 1, 1)));
        builder.addJoint("hips", 0, Transform.IDENTITY);
        Skeleton rig = builder.build();
        Animator player =
                new Animator(rig).play(Rigs.clip(rig, Rigs.linear(Channel.ROTATION, 1, 1, 0, 0, 0, 1, 0, 1, 0, 1)));
        RootMotion hips = player.extractRootMotion("hips");
        player.update(1);
        assertThat((double) hips.yaw()).isCloseTo(-Math.PI / 2, within(1e-5));
    }

    @Test
    @Timeout(20)
    void aHugeStepIsFollowedAndLeavesTheAnimatorWorking() {
        animator.play(corner()).update(1001.5);
        assertThat(motion.translation(new Vector3f()).distance(1, 0, 2)).isLessThan(1e-3f);
        animator.play(walk(1, 3)).update(1.8e9);
        assertThat(motion.translation(new Vector3f()).z).isEqualTo(5.4e9f);
        animator.update(1e18);
        animator.setSpeed(1e9).update(Double.MAX_VALUE);
        animator.setSpeed(1).update(0.25);
        Rigs.assertNear(motion.translation(new Vector3f()), 0, 0, 0.75);
    }

    @Test
    void animatorsShareAClipsPath() {
        Clip clip = corner();
        IntFunction<RootPath> path = joint -> RootPath.of(clip, new RootSetup(skeleton, joint, RootSetup.groundAxes()));
        assertThat(path.apply(0)).isSameAs(path.apply(0)).isNotSameAs(path.apply(1));
    }

    @Test
    void aLayerThatTravelsPlaysInPlace() {
        animator.addLayer(JointMask.all(skeleton)).play(walk(1, 2));
        Rigs.assertNear(run(0.5, 30), 0, 0, 0);
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0, 0.2, 0);
    }
}
