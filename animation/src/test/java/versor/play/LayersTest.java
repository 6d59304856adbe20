package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class LayersTest {
    private final Skeleton skeleton = Rigs.chain(4);
    private final Animator animator = new Animator(skeleton);
    private final LayerOptions all = LayerOptions.of(JointMask.all(skeleton));

    private Clip anyPose(Random random) {
        return Rigs.clip(
                skeleton,
                IntStream.range(0, 4)
                        .mapToObj(joint -> {
                            double[] rotation = Reference.randomRotation(random);
                            return Rigs.linear(Channel.ROTATION, joint, 1, Reference.floats(rotation, rotation));
                        })
                        .toArray(Track[]::new));
    }

    private Clip bent(int joint, double degrees) {
        return Rigs.clip(skeleton, Rigs.spin(joint, 1, degrees, degrees));
    }

    private static Quaternionf inModel(Pose pose, int joint) {
        return pose.modelRotation(joint, new Quaternionf());
    }

    private static void assertSame(Quaternionf actual, Quaternionf expected) {
        assertThat(Reference.angle(Reference.of(actual), Reference.of(expected)))
                .isLessThan(1e-5);
    }

    private void assertDegrees(int joint, double degrees) {
        assertThat(Rigs.degrees(animator.pose(), joint)).isCloseTo(degrees, within(1e-3));
    }

    @Property(seed = "231", tries = 50)
    void inModelSpaceTheMaskedJointsPointAsInTheirClip(@ForAll long seed) {
        Random random = new Random(seed);
        Clip strafe = anyPose(random);
        Clip aim = anyPose(random);
        Animator both = new Animator(skeleton).play(strafe);
        both.addLayer(LayerOptions.of(JointMask.none(skeleton).withJoint(2, 1)).inModelSpace())
                .play(aim);
        Pose below = strafe.sample(0, new Pose(skeleton));
        assertSame(inModel(both.pose(), 1), inModel(below, 1));
        assertSame(inModel(both.pose(), 2), inModel(aim.sample(0, new Pose(skeleton)), 2));
        assertSame(both.pose().rotation(3, new Quaternionf()), below.rotation(3, new Quaternionf()));
    }

    @Property(seed = "232", tries = 50)
    void anAdditiveLayerInModelSpaceTurnsAboutTheModelsAxes(@ForAll long seed) {
        Clip strafe = anyPose(new Random(seed));
        Animator both = new Animator(skeleton).play(strafe);
        both.addLayer(LayerOptions.of(JointMask.branch(skeleton, 2))
                        .additive(new Pose(skeleton))
                        .inModelSpace())
                .play(bent(2, 30));
        Quaternionf below = inModel(strafe.sample(0, new Pose(skeleton)), 3);
        assertSame(
                inModel(both.pose(), 3),
                new Quaternionf().rotationZ((float) (Math.PI / 6)).mul(below));
    }

    @Test
    void halfAWeightInModelSpaceGoesHalfWay() {
        animator.play(bent(0, 80))
                .addLayer(LayerOptions.of(JointMask.branch(skeleton, 2))
                        .inModelSpace()
                        .weight(0.5f))
                .play(bent(1, 20));
        assertDegrees(2, -30);
        assertDegrees(3, 0);
    }

    @Test
    void whatAClipDoesNotKeyIsLeftAloneThroughAFade() {
        animator.play(Rigs.clip(skeleton, Rigs.spin(0, 1, 10, 10), Rigs.spin(1, 1, 20, 20), Rigs.spin(2, 1, 40, 40)));
        Layer layer = animator.addLayer(all.keyedOnly()).play(bent(1, 60));
        assertDegrees(1, 60);
        assertDegrees(2, 40);
        for (boolean inertial : List.of(false, true)) {
            layer.play(bent(1, 60)).setInertial(inertial).fade(bent(2, 80), 1);
            animator.update(0.5);
            assertDegrees(0, 10);
            assertDegrees(1, 40);
            assertDegrees(2, 60);
        }
    }

    @Test
    void aBlinkLeavesASmile() {
        Skeleton.Builder builder = Skeleton.builder();
        int head = builder.addJoint("head", -1, Transform.IDENTITY);
        List.of("blink", "smile", "blink").forEach(name -> builder.addMorph(name, head, 0));
        Skeleton face = builder.build();
        Clip blink = Rigs.clip(
                face, Rigs.linear(Channel.MORPH_WEIGHT, 0, 1, 1, 1), Rigs.linear(Channel.MORPH_WEIGHT, 2, 1, 1, 1));
        for (LayerOptions options : List.of(
                LayerOptions.of(JointMask.none(face).withMorph("blink", 1)),
                LayerOptions.of(JointMask.all(face).withMorph(1, 0)),
                LayerOptions.of(JointMask.all(face)).keyedOnly())) {
            Animator both =
                    new Animator(face).play(Rigs.clip(face, Rigs.linear(Channel.MORPH_WEIGHT, 1, 1, 0.5f, 0.5f)));
            both.addLayer(options).play(blink);
            assertThat(IntStream.range(0, 3).mapToObj(both.pose()::morphWeight)).containsExactly(1f, 0.5f, 1f);
        }
    }

    @Test
    void aRemovedLayerIsGoneUntilASnapshotBringsItBack() {
        List<Player<?>> sources = new ArrayList<>();
        Layer lower = animator.addLayer(all).play(bent(1, 60));
        Layer upper = animator.addLayer(JointMask.branch(skeleton, 3))
                .play(bent(3, 30).withEvent("wave", 0.5));
        Snapshot before = animator.save(new Snapshot());
        animator.removeLayer(lower)
                .listen((event, clip, source) -> sources.add(source))
                .update(0.6);
        assertDegrees(1, 0);
        assertDegrees(3, 30);
        assertThat(sources).containsExactly(upper);
        assertThatThrownBy(() -> lower.play(bent(1, 5))).hasMessageContaining("has been removed");
        assertThatThrownBy(() -> new Animator(skeleton).removeLayer(upper)).hasMessageContaining("another animator");
        animator.restore(before);
        assertDegrees(1, 60);
        lower.play(bent(1, 5));
        assertDegrees(1, 5);
    }

    @Test
    void aFadeFromAPoseCoversTheLayersAndSurvivesASnapshot() {
        Pose fallen = bent(3, 90).sample(0, new Pose(skeleton)).setTranslation(0, new Vector3f(0, -1, 0));
        animator.addLayer(JointMask.branch(skeleton, 3)).play(bent(3, 30));
        animator.play(bent(1, 40)).fadeFrom(fallen, 1);
        fallen.reset();
        assertDegrees(1, 0);
        assertDegrees(3, 90);
        Animator other = new Animator(skeleton);
        other.addLayer(JointMask.branch(skeleton, 3));
        other.restore(animator.save(new Snapshot())).update(0.5);
        animator.update(0.5);
        assertDegrees(1, 20);
        assertDegrees(3, 60);
        Rigs.assertNear(other.pose().modelPosition(0, new Vector3f()), 0, -0.5, 0);
        animator.update(0.5);
        assertDegrees(3, 30);
    }

    @Test
    void aFadeFromAPoseCoversALayerThatComesLater() {
        animator.fadeFrom(bent(3, 90).sample(0, new Pose(skeleton)), 1)
                .addLayer(all)
                .play(bent(3, 30));
        assertDegrees(3, 90);
        animator.update(0.5);
        assertDegrees(3, 60);
    }

    @Test
    void nothingIsAllocated() {
        Clip aim = bent(2, 30);
        animator.play(bent(1, 40));
        Layer layer = animator.addLayer(all.inModelSpace().keyedOnly());
        Rigs.assertAllocatesNothing(() -> {
            layer.play(aim).setWeight(0.5f);
            animator.fadeFrom(animator.pose(), 0.1).update(0.2);
        });
    }
}
