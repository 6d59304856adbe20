package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Clip;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

class EqualSkeletonTest {
    private static Clip turned(double degrees) {
        return Rigs.clip(Rigs.chain(2), Rigs.spin(0, 1, degrees, degrees), Rigs.spin(1, 1, degrees, degrees));
    }

    @Test
    void clipsAndMasksOfEqualSkeletonsPlayTogether() {
        Animator animator = new Animator(Rigs.chain(2))
                .play(StateMachine.builder()
                        .state("other", turned(80))
                        .state(
                                "blend",
                                BlendSpace.along("x").with(turned(20), 0).with(turned(40), 1))
                        .build())
                .enter("blend", 0)
                .set("x", 0.5f);
        animator.addLayer(JointMask.branch(Rigs.chain(2), 1)).play(turned(70));
        assertThat(Rigs.degrees(animator.pose(), 0)).isCloseTo(30, within(1e-4));
        assertThat(Rigs.degrees(animator.pose(), 1)).isCloseTo(70, within(1e-4));
        Rigs.assertAllocatesNothing(() -> {
            animator.update(0.1);
            animator.pose();
        });
    }

    @Test
    void theSameNamesWithOtherBonesAreRefused() {
        Skeleton.Builder longer = Skeleton.builder();
        longer.addJoint("j1", longer.addJoint("j0", -1, Transform.IDENTITY), Transform.translation(0, 1.01f, 0));
        longer.addMorph("bulge", 0, 0);
        assertThatThrownBy(() -> new Animator(longer.build()).play(turned(10)))
                .hasMessageContaining("another skeleton");
    }
}
