package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

class DampingTest {
    private final Skeleton skeleton = Rigs.chain(2);
    private final BlendSpace gait =
            BlendSpace.along("speed").with(walk(1, 1), 0).with(walk(0.6f, 3), 4);
    private final StateMachine machine = StateMachine.builder()
            .parameter("speed", 0, 0.25)
            .state("idle", walk(1, 0))
            .state("move", gait)
            .transition(Transition.between("idle", "move", 0.2).whenAbove("speed", 1))
            .build();

    private Clip walk(float seconds, float metres) {
        return Rigs.clip(skeleton, Rigs.linear(Channel.TRANSLATION, 0, seconds, 0, 0, 0, 0, 0, metres));
    }

    @Test
    void aParameterIsHalfWayAfterItsHalfLifeAndArrivesWithNoOvershoot() {
        Animator animator = new Animator(skeleton).play(machine).set("speed", 4);
        assertThat(animator.parameter("speed")).isZero();
        animator.update(0.25);
        assertThat(animator.parameter("speed")).isCloseTo(2, within(1e-6f));
        for (int frame = 0; frame < 30; frame++) {
            float before = animator.parameter("speed");
            animator.update(0.1);
            assertThat(animator.parameter("speed")).isBetween(before, 4f);
        }
        assertThat(animator.parameter("speed")).isEqualTo(4);
    }

    private float distanceAt(int rate) {
        Animator animator = new Animator(skeleton).play(machine);
        RootMotion motion = animator.extractRootMotion(0);
        Matrix4f world = new Matrix4f();
        for (int frame = 0; frame < 2 * rate; frame++) {
            animator.set("speed", frame < rate ? 4 : 1.5f).update(1.0 / rate);
            motion.applyTo(world);
        }
        return world.m32();
    }

    @Test
    void theFrameRateDoesNotMatter() {
        assertThat(distanceAt(1)).isGreaterThan(2).isCloseTo(distanceAt(144), within(1e-4f));
    }

    @Test
    void theGameCanDampWithNoMachineAndOverrideOne() {
        Animator animator = new Animator(skeleton).play(gait).set("speed", 0).setDamping("speed", 0.1);
        animator.set("speed", 4).update(0.1);
        assertThat(animator.weights().get(1).weight()).isCloseTo(0.5f, within(1e-6f));
        assertThat(animator.setDamping("speed", 0).parameter("speed")).isEqualTo(4);
        assertThat(animator.play(machine).set("speed", 1).parameter("speed")).isEqualTo(1);
    }
}
