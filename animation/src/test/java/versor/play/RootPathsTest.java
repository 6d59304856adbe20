package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.play.RootMotion.Axis;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** Where root motion stands a character, and which of a clip's movements it takes for travel. */
class RootPathsTest {
    private static final int KEYS = 40;

    private final Skeleton skeleton = body(0, 0);
    private final Matrix4f world = new Matrix4f();

    private static Skeleton body(float hipsZ, float reachZ) {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("hips", -1, Transform.translation(0, 1, hipsZ));
        builder.addJoint("foot", 0, Transform.translation(0, -1, 0));
        builder.addJoint("other foot", 0, Transform.translation(0, -0.95f, reachZ));
        builder.addJoint("arm", 0, Transform.translation(0, 0.5f, -0.7f));
        return builder.build();
    }

    private static Track keys(Channel channel, int joint, DoubleFunction<double[]> value) {
        double[][] values = IntStream.rangeClosed(0, KEYS)
                .mapToObj(key -> value.apply((double) key / KEYS))
                .toArray(double[][]::new);
        return Rigs.linear(channel, joint, 1, Reference.floats(values));
    }

    private static Track place(int joint, DoubleFunction<double[]> position) {
        return keys(Channel.TRANSLATION, joint, position);
    }

    private static Track heading(DoubleUnaryOperator degrees) {
        return keys(Channel.ROTATION, 0, t -> Reference.axisAngle(0, 1, 0, degrees.applyAsDouble(t)));
    }

    private Vector3f drive(Animator animator, double seconds, Axis... axes) {
        RootMotion motion = axes.length == 0 ? animator.extractRootMotion(0) : animator.extractRootMotion(0, axes);
        for (long frame = Math.round(50 * seconds); frame > 0; frame--) {
            animator.update(0.02);
            motion.applyTo(world);
        }
        return world.getTranslation(new Vector3f());
    }

    private double degreesTurned() {
        return Math.toDegrees(Math.atan2(world.m20(), world.m22()));
    }

    private Clip run(double mismatch, double sway) {
        return Rigs.clip(
                skeleton,
                place(0, t -> new double[] {sway * Math.cos(2 * Math.PI * t), 1, 2 * t}),
                heading(t -> mismatch * t + 400 * sway * Math.sin(2 * Math.PI * t)));
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "-8, 0", "3, 0.03", "-3, 0.03", "15, 0.03", "-15, 0.03", "30, 0.03"})
    void aStraightRunWhoseEndsDifferGoesStraight(double mismatch, double sway) {
        assertThat(drive(new Animator(skeleton).play(run(mismatch, sway)), 10).distance(0, 0, 20))
                .isLessThan(1e-3f);
        assertThat(degreesTurned()).isCloseTo(0, within(0.01));
    }

    @Test
    void playedOnceItEndsAsItWasMade() {
        drive(new Animator(skeleton).play(run(8, 0.03), Repeat.ONCE), 2);
        assertThat(degreesTurned()).isCloseTo(8, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "-5, 0", "30, 0.02", "-30, 0.02", "60, 0.02"})
    void anArcStaysAnArc(double degrees, double sway) {
        double turn = Math.toRadians(degrees);
        Clip arc = Rigs.clip(
                skeleton,
                place(0, t -> new double[] {
                    2 / turn * (1 - Math.cos(turn * t)) + sway * Math.sin(2 * Math.PI * t),
                    1,
                    2 / turn * Math.sin(turn * t)
                }),
                heading(t -> degrees * t + 400 * sway * Math.sin(2 * Math.PI * t)));
        assertThat(drive(new Animator(skeleton).play(arc), 360 / Math.abs(degrees))
                        .length())
                .isLessThan(0.01f);
    }

    @Test
    void anIdleDoesNotSpinButATurnOnTheSpotDoes() {
        drive(
                new Animator(skeleton).play(Rigs.clip(skeleton, heading(t -> 2 * t + 3 * Math.sin(2 * Math.PI * t)))),
                10);
        assertThat(degreesTurned()).isCloseTo(0, within(0.01));
        drive(new Animator(skeleton).play(Rigs.clip(skeleton, heading(t -> 2 * t))), 10);
        assertThat(degreesTurned()).isCloseTo(20, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, -7})
    void aBodyThatRestsFarOffStandsAtItsPlaceWhateverItPlays(double start) {
        Skeleton far = body(3, 0);
        Animator animator = new Animator(far);
        animator.extractRootMotion(0);
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0, 1, 0);
        animator.play(Rigs.clip(far, heading(t -> 90 * t)));
        assertThat(drive(animator, 0.5).length()).isLessThan(1e-5f);
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0, 1, 0);
        animator.play(Rigs.clip(far, place(0, t -> new double[] {0, 1, start + t})));
        assertThat(drive(animator, 0.5).length()).isCloseTo(0.5f, within(1e-5f));
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0, 1, 0);
    }

    @Test
    void anOutstretchedArmDoesNotCountAsStandingThere() {
        Animator animator = new Animator(body(0.4f, 0));
        animator.extractRootMotion(0);
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0, 1, 0);
    }

    @Test
    void anAnimalKeepsItsHipsBehindItsPlace() {
        Skeleton horse = body(-0.6f, 1.2f);
        Animator animator = new Animator(horse).play(Rigs.clip(horse, place(0, t -> new double[] {0, 1, t - 0.6})));
        drive(animator, 0.5);
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0, 1, -0.6);
    }

    @Test
    void whatIsNotChosenStaysInThePose() {
        Animator animator = new Animator(skeleton)
                .play(Rigs.clip(skeleton, place(0, t -> new double[] {t, 1 + t, 2 * t}), heading(t -> 90 * t)));
        Rigs.assertNear(drive(animator, 0.5, Axis.Z), 0, 0, 1);
        assertThat(degreesTurned()).isZero();
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0.5, 1.5, 0);
    }

    /** The hips crouch by 0.3 m on the way, while the foot goes evenly from one height to another. */
    private Clip climb(double from, double to) {
        return Rigs.clip(
                skeleton,
                place(0, t -> new double[] {0, from + (to - from) * t + 1 - 0.3 * Math.sin(Math.PI * t), t}),
                place(1, t -> new double[] {0, -1 + 0.3 * Math.sin(Math.PI * t), 0}),
                place(2, t -> new double[] {0, -0.95 + 0.3 * Math.sin(Math.PI * t), 0}));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0", "0, -1"})
    void heightFollowsTheFeet(double from, double to) {
        Animator animator = new Animator(skeleton).play(climb(from, to), Repeat.ONCE);
        Rigs.assertNear(drive(animator, 0.5, Axis.values()), 0, (to - from) / 2, 0.5);
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0, 0.7, 0);
        Rigs.assertNear(drive(animator, 1, Axis.values()), 0, to - from, 1);
        Rigs.assertNear(animator.pose().modelPosition(1, new Vector3f()), 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aClimbIsFoundWhetherOrNotTheRootBoneRises(int risingJoint) {
        Skeleton.Builder builder = Skeleton.builder();
        builder.addJoint("root", -1, Transform.IDENTITY);
        builder.addJoint("foot target", 0, Transform.translation(0.2f, 0.02f, 0));
        builder.addJoint("hips", 0, Transform.translation(0, 1, 0));
        builder.addJoint("foot", 2, Transform.translation(0.1f, -0.95f, 0));
        Skeleton rig = builder.build();
        Track rise = place(risingJoint, t -> new double[] {0, risingJoint / 2.0 + t, 0});
        Animator animator = new Animator(rig).play(Rigs.clip(rig, rise), Repeat.ONCE);
        Rigs.assertNear(drive(animator, 1, Axis.values()), 0, 1, 0);
        Rigs.assertNear(animator.pose().modelPosition(2, new Vector3f()), 0, 1, 0);
    }

    @Test
    void stairsAddUpAndALevelLoopDoesNot() {
        Rigs.assertNear(drive(new Animator(skeleton).play(climb(0, 0.25)), 2.5, Axis.Y), 0, 0.625, 0);
        world.identity();
        Rigs.assertNear(drive(new Animator(skeleton).play(climb(0, 0.06)), 2.5, Axis.Y), 0, 0, 0);
    }

    @Test
    void aJumpOnLevelGroundStaysInThePoseSoThatAFadeLeavesNoHeight() {
        Clip jump = Rigs.clip(skeleton, place(0, t -> new double[] {0, 1 + 2 * t * (1 - t), t}));
        Animator animator = new Animator(skeleton).fade(jump, Repeat.ONCE, 0.3);
        assertThat(drive(animator, 0.5, Axis.values()).y).isZero();
        Rigs.assertNear(animator.pose().modelPosition(0, new Vector3f()), 0, 1.5, 0);
        assertThat(drive(animator, 1, Axis.values()).y).isZero();
    }
}
