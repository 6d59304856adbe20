package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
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
}
