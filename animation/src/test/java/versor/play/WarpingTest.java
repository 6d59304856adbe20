package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.skeleton.Skeleton;

class WarpingTest {
    private final Skeleton skeleton = Rigs.chain(2);

    /** In 2 s it goes evenly along +Z, and rises 0.5 m within its window. */
    private final Clip jump = Rigs.clip(
                    skeleton,
                    Rigs.linear(Channel.TRANSLATION, 0, 2, 0, 0, 0, 0, 0, 0.5f, 0, 0.25f, 1, 0, 0.5f, 1.5f, 0, 0.5f, 2))
            .withWindow("flight", 0.5, 1.5);

    private final Animator animator = new Animator(skeleton);
    private final RootMotion motion = animator.extractRootMotion(0, RootMotion.Axis.values());
    private final Matrix4f world = new Matrix4f();

    private Vector3f run(double seconds, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            animator.update(seconds / frames);
            motion.applyTo(world);
        }
        return world.getTranslation(new Vector3f());
    }

    @Property(seed = "234", tries = 200)
    void theCharacterArrivesAsTheWindowCloses(@ForAll long seed) {
        Random random = new Random(seed);
        float scale = random.nextFloat(0.5f, 2);
        world.translation(3, 1, -2).rotateY(random.nextFloat(6)).scale(scale);
        Vector3f place = world.transformPosition(
                new Vector3f(random.nextFloat(-1, 1), random.nextFloat(0.3f, 0.9f), random.nextFloat(1, 3)));
        float heading = random.nextFloat(-3, 3);
        Motion nested = StateMachine.builder()
                .state(
                        "outer",
                        StateMachine.builder()
                                .state(MachineState.of("jump", jump).speed(2))
                                .build())
                .build();
        boolean plain = random.nextBoolean();
        animator.play(jump.withName("before"))
                .setInertial(random.nextBoolean())
                .fade(plain ? jump : nested, random.nextDouble(1.2));
        motion.warpTo("flight", world, place, heading);
        assertThat(run(plain ? 1.5 : 0.75, random.nextInt(1, 200)).distance(place))
                .isLessThan(1e-4f);
        assertThat(Math.atan2(world.m20(), world.m22())).isCloseTo(heading, within(1e-4));
        assertThat(motion.hasWarp("flight")).isFalse();
    }

    @Test
    void theCorrectionIsASmoothstepOverTheWindowAlone() {
        animator.play(jump, Repeat.ONCE);
        motion.warpTo("flight", world, new Vector3f(1, 0.9f, 1.5f));
        Rigs.assertNear(run(0.5, 3), 0, 0, 0.5);
        for (int step = 1; step <= 10; step++) {
            double u = step / 10.0;
            double share = u * u * (3 - 2 * u);
            Rigs.assertNear(run(0.1, 1), share, 0.5 * u + 0.4 * share, 0.5 + u);
        }
        Rigs.assertNear(run(1, 7), 1, 0.9, 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClipThatGivesWayWithinItsWindowStillArrives(boolean nested) {
        StateMachine machine = StateMachine.builder()
                .state("jump", jump, Repeat.ONCE)
                .state("after", jump.withWindow("flight", 0, 2))
                .transition(Transition.between("jump", "after", 0.6).at(0.6))
                .build();
        animator.play(nested ? StateMachine.builder().state("outer", machine).build() : machine);
        motion.warpTo("flight", world, new Vector3f(1, 0.9f, 1.5f));
        Rigs.assertNear(run(1.5, 4), 1, 0.9, 1.5);
    }

    @Test
    void aMovingTargetIsReached() {
        animator.play(jump, Repeat.ONCE);
        for (int frame = 1; frame <= 90; frame++) {
            motion.warpTo("flight", world, new Vector3f(frame / 90f, 0.3f, 2));
            run(1 / 60.0, 1);
        }
        Rigs.assertNear(run(0, 1), 1, 0.3, 2);
    }

    @Test
    void aListenerMaySetTheTarget() {
        animator.play(jump, Repeat.ONCE)
                .onWindowStart((window, source) -> motion.warpTo(window.name(), world, new Vector3f(1, 1, 1), 1));
        Rigs.assertNear(run(1.5, 5), 1, 1, 1);
    }

    @Test
    void anInterruptionDropsTheTargetAndASnapshotKeepsIt() {
        animator.play(jump, Repeat.ONCE);
        motion.warpTo("flight", world, new Vector3f(1, 0.5f, 1.5f));
        run(1, 1);
        Snapshot halfWay = animator.save(new Snapshot());
        animator.fade(jump, 0.1).update(0.01);
        assertThat(motion.hasWarp("flight")).isFalse();
        animator.restore(halfWay);
        Rigs.assertNear(run(0.5, 1), 1, 0.5, 1.5);
    }

    @Test
    void nothingIsAllocated() {
        Vector3f place = new Vector3f(1, 1, 1);
        animator.play(jump);
        Rigs.assertAllocatesNothing(() -> {
            motion.warpTo("flight", world, place, 1);
            animator.update(0.1);
        });
    }
}
