package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class BlendingTest {
    private final Skeleton skeleton = Rigs.chain(3);
    private final Animator animator = new Animator(skeleton);

    /** The morph weight runs from {@code from} to {@code to}, which shows blend weights exactly. */
    private Clip ramp(float seconds, float from, float to) {
        return Rigs.clip(skeleton, Rigs.linear(Channel.MORPH_WEIGHT, 0, seconds, from, to));
    }

    private float after(double seconds, int rate) {
        for (long step = Math.round(seconds * rate); step > 0; step--) {
            animator.update(1.0 / rate);
        }
        return animator.pose().morphWeight(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 30, 144})
    void theOutgoingClipKeepsPlayingAndAnInterruptionDoesNotPop(int rate) {
        animator.play(ramp(10, 0, 10)).fade(ramp(1, 100, 100), 2);
        assertThat(after(0.5, rate)).isCloseTo(0.75f * 0.5f + 0.25f * 100, within(1e-4f));
        animator.fade(ramp(1, -8, -8), 1);
        assertThat(after(0, rate)).isCloseTo(25.375f, within(1e-4f));
        assertThat(after(0.5, rate)).isCloseTo(0.5f * (0.75f * 1 + 0.25f * 100) + 0.5f * -8, within(1e-4f));
        assertThat(after(1, rate)).isEqualTo(-8);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 144})
    void theQueueCarriesLeftOverTimeAndFadesSoAsToEndWithTheClip(int rate) {
        animator.play(ramp(0.37f, 0, 0), Repeat.ONCE)
                .queue(ramp(0.2f, 0, 0), Repeat.LOOP, 0)
                .queue(ramp(10, 0, 10), Repeat.ONCE, 0.1);
        assertThat(after(1, rate)).isCloseTo(1 - 0.37f - 0.1f, within(1e-5f));
    }

    @Test
    void missingWeightGoesToTheRestPose() {
        animator.fade(ramp(1, 8, 8), 2);
        assertThat(after(0.5, 30)).isCloseTo(2, within(1e-5f));
        animator.stop(1);
        assertThat(after(0.5, 30)).isCloseTo(1, within(1e-5f));
    }

    @Test
    void rotationsMixTheShortWay() {
        Pose pose = Rigs.clip(skeleton, Rigs.spin(0, 1, 160)).sample(0, new Pose(skeleton));
        Poses.mix(pose, Rigs.clip(skeleton, Rigs.spin(0, 1, -140)).sample(0, new Pose(skeleton)), 0.5f);
        assertThat(Rigs.degrees(pose, 0)).isCloseTo(-170, within(1e-4));
    }

    @Property(seed = "52", tries = 50)
    void aMaskScalesEachJointsWeightAndLeavesTheOthersExactly(@ForAll long seed) {
        Random random = new Random(seed);
        Skeleton rig = Rigs.chain(21);
        Pose from = randomPose(rig, random);
        Pose to = randomPose(rig, random);
        float[] weights = new float[rig.jointCount()];
        JointMask mask = JointMask.none(rig);
        for (int i = random.nextInt(8); i > 0; i--) {
            int joint = random.nextInt(weights.length);
            weights[joint] = random.nextFloat();
            mask = mask.withJoint(joint, weights[joint]);
        }
        Pose mixed = Poses.mix(new Pose(rig).set(from), to, 0.8f, mask);
        for (int joint = 0; joint < weights.length; joint++) {
            float share = 0.8f * weights[joint];
            float tolerance = share == 0 ? 0 : 1e-6f;
            Quaternionf start = from.rotation(joint, new Quaternionf());
            Quaternionf rotation = share == 0 ? start : start.nlerp(to.rotation(joint, new Quaternionf()), share);
            Vector3f place = from.translation(joint, new Vector3f()).lerp(to.translation(joint, new Vector3f()), share);
            Vector3f scale = from.scale(joint, new Vector3f()).lerp(to.scale(joint, new Vector3f()), share);
            assertThat(mixed.rotation(joint, new Quaternionf()).equals(rotation, tolerance))
                    .isTrue();
            assertThat(mixed.translation(joint, new Vector3f()).distance(place)).isLessThanOrEqualTo(tolerance);
            assertThat(mixed.scale(joint, new Vector3f()).distance(scale)).isLessThanOrEqualTo(tolerance);
        }
    }

    private static Pose randomPose(Skeleton rig, Random random) {
        Pose pose = new Pose(rig);
        for (int joint = 0; joint < rig.jointCount(); joint++) {
            pose.setRotation(joint, new Quaternionf(Reference.joml(Reference.randomRotation(random))))
                    .setTranslation(joint, new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat()))
                    .setScale(joint, new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat()));
        }
        return pose;
    }

    @Property(seed = "51", tries = 300)
    void aWeightedBlendIgnoresOrderAndSign(@ForAll long seed) {
        Random random = new Random(seed);
        List<double[]> inputs = new ArrayList<>(Stream.generate(() -> Reference.randomRotation(random))
                .limit(random.nextInt(2, 7))
                .toList());
        ToDoubleFunction<double[]> weight = q -> 0.1 + Math.abs(q[0]);
        Supplier<double[]> blend = () -> {
            PoseBlender blender = new PoseBlender(skeleton);
            Collections.shuffle(inputs, random);
            inputs.forEach(q -> blender.add(
                    new Pose(skeleton)
                            .setRotation(1, new Quaternionf(Reference.joml(q).mul(random.nextBoolean() ? 1 : -1))),
                    (float) weight.applyAsDouble(q)));
            return Reference.of(blender.blend(new Pose(skeleton)).rotation(1, new Quaternionf()));
        };
        assertThat(Reference.angle(blend.get(), blend.get())).isLessThan(1e-5);
    }

    @Test
    void threeRotationsRoundAHalfTurnAverageToIt() {
        PoseBlender blender = new PoseBlender(skeleton);
        DoubleStream.of(110, -110, 180)
                .forEach(degrees -> blender.add(
                        Rigs.clip(skeleton, Rigs.spin(0, 1, degrees)).sample(0, new Pose(skeleton)), 2));
        Rigs.assertNear(blender.blend(new Pose(skeleton)).modelPosition(1, new Vector3f()), 0, -1, 0);
    }

    @Test
    void aLayerOverridesOnlyItsMaskAndFadesAway() {
        animator.play(Rigs.clip(skeleton, Rigs.spin(0, 1, 10), Rigs.spin(1, 1, 10), Rigs.spin(2, 1, 10)));
        Clip wave = Rigs.clip(skeleton, Rigs.spin(0, 1, 70, 70), Rigs.spin(1, 1, 70, 70), Rigs.spin(2, 1, 70, 70));
        animator.addLayer(JointMask.branch(skeleton, "j1").withJoint("j1", 0.5f))
                .play(wave, Repeat.ONCE)
                .queueStop(0.2);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(joint -> Rigs.degrees(animator.pose(), joint))
                        .toArray())
                .containsExactly(new double[] {10, 40, 70}, within(1e-4));
        animator.update(0.9);
        assertThat(Rigs.degrees(animator.pose(), 2)).isCloseTo(40, within(1e-3));
        animator.update(0.2);
        assertThat(Rigs.degrees(animator.pose(), 2)).isCloseTo(10, within(1e-4));
    }

    @Test
    void anAdditiveLayerAddsItsDifferenceAboutTheJointsOwnAxes() {
        Quaternionf aboutY = new Quaternionf().rotationY((float) (Math.PI / 2));
        animator.play(Rigs.clip(
                skeleton,
                Rigs.linear(Channel.ROTATION, 0, 1, aboutY.x, aboutY.y, aboutY.z, aboutY.w),
                Rigs.linear(Channel.SCALE, 0, 1, 2, 2, 2)));
        Clip lean = Rigs.clip(
                skeleton,
                Rigs.spin(0, 1, 20, 110),
                Rigs.linear(Channel.SCALE, 0, 1, 2, 2, 2, 3, 3, 3),
                Rigs.linear(Channel.TRANSLATION, 0, 1, 0, 5, 0, 0, 6, 0));
        animator.addAdditiveLayer(JointMask.all(skeleton), lean.sample(0, new Pose(skeleton)))
                .play(lean, Repeat.ONCE);
        animator.update(1);
        // Scale 2 × 3/2; (0, 3, 0) turns a quarter about Z to −X, then about Y to +Z; and the root rises by 1.
        Rigs.assertNear(animator.pose().modelPosition(1, new Vector3f()), 0, 1, 3);
    }

    @ParameterizedTest
    @CsvSource({"-5, 1, 0, 0", "0.25, 0.75, 0.25, 0", "2.5, 0, 0.25, 0.75", "9, 0, 0, 1"})
    void aLineInterpolatesBetweenNeighbours(float x, float a, float b, float c) {
        Clip clip = ramp(1, 0, 0);
        assertThat(BlendSpace.along("x")
                        .with(clip, 0)
                        .with(clip, 1)
                        .with(clip, 3)
                        .weights(x, 0, new float[3]))
                .containsExactly(new float[] {a, b, c}, within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 10", "0.5, 0, 5", "0.5, 0.5, 27.5", "7, 7, 80"})
    void aPlaneIsExactAtItsClipsAndEvenBetweenThem(float x, float y, float expected) {
        animator.play(BlendSpace.across("x", "y")
                .with(ramp(1, 0, 0), 0, 0)
                .with(ramp(1, 10, 10), 1, 0)
                .with(ramp(1, 20, 20), 0, 1)
                .with(ramp(1, 80, 80), 1, 1));
        assertThat(animator.set("x", x).set("y", y).pose().morphWeight(0)).isCloseTo(expected, within(1e-4f));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 144})
    void clipsOfDifferentLengthsStayInPhase(int rate) {
        animator.play(BlendSpace.along("speed").with(ramp(3, 0, 1), 0).with(ramp(1, 0, 1), 1))
                .set("speed", 0.5f);
        assertThat(after(2.5, rate)).isCloseTo(0.25f, within(1e-5f));
        assertThat(animator.set("speed", 1).pose().morphWeight(0)).isCloseTo(0.25f, within(1e-5f));
        assertThatThrownBy(() -> animator.set("sped", 1)).hasMessageContaining("nearest: \"speed\"");
    }

    @Test
    void aBusyFrameAllocatesNothing() {
        Clip clip = Rigs.clip(
                        skeleton, Rigs.spin(0, 1, 0, 80), Rigs.linear(Channel.TRANSLATION, 0, 1, 0, 0, 0, 0, 0, 1))
                .withEvent("step", 0.5);
        animator.play(StateMachine.builder()
                .state("a", BlendSpace.along("x").with(clip, -1).with(ramp(2, 0, 1), 1))
                .state("b", clip, Repeat.ONCE)
                .transition(Transition.between("a", "b", 0.4).at(0.9))
                .transition(Transition.between("b", "a", 0.4).at(0.8))
                .build());
        animator.addLayer(JointMask.branch(skeleton, "j1")).play(clip);
        animator.addAdditiveLayer(JointMask.all(skeleton), new Pose(skeleton)).play(clip, Repeat.PING_PONG);
        animator.onEvent(event -> animator.set("x", 0.1f)).extractRootMotion("j0");
        Rigs.assertAllocatesNothing(() -> {
            animator.update(0.016);
            animator.pose();
        });
    }
}
