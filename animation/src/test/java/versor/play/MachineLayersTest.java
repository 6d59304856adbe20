package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

class MachineLayersTest {
    private final Skeleton skeleton = Rigs.chain(3);
    private final LayerOptions arms = LayerOptions.of(JointMask.branch(skeleton, 2));
    private final StateMachine waving = StateMachine.builder()
            .trigger("hit")
            .state("wave", bent(80))
            .state("flinch", bent(60))
            .transition(Transition.between("wave", "flinch", 0).on("hit"))
            .build();
    private final StateMachine machine = StateMachine.builder()
            .state("run", bent(20))
            .state("stumble", bent(40))
            .transition(Transition.between("run", "stumble", 0).on("hit"))
            .transition(Transition.between("stumble", "run", 0).on("hit"))
            .layer("arms", arms, waving)
            .build();
    private final Animator animator = new Animator(skeleton).play(machine);

    private Clip bent(double degrees) {
        return Rigs.clip(skeleton, Rigs.spin(1, 1, degrees, degrees), Rigs.spin(2, 1, degrees, degrees));
    }

    private static void assertDegrees(Animator animator, double legs, double arms) {
        assertThat(Rigs.degrees(animator.pose(), 1)).isCloseTo(legs, within(1e-3));
        assertThat(Rigs.degrees(animator.pose(), 2)).isCloseTo(arms, within(1e-3));
    }

    @Test
    void layersComeAndGoWithTheirMachine() {
        assertDegrees(animator, 20, 80);
        Layer layer = animator.layer("arms");
        animator.fade(bent(20), 1).queue(machine, Repeat.LOOP, 0).update(0.5);
        assertDegrees(animator, 20, 50);
        assertThat(layer.machine()).isNull();
        animator.update(0.6);
        assertDegrees(animator, 20, 80);
        assertThat(animator.layer("arms")).isSameAs(layer);
        assertThat(layer.state()).isEqualTo("wave");
    }

    @Test
    void aTriggerReachesEachMachineOnce() {
        Layer own = animator.addLayer(JointMask.none(skeleton)).play(waving);
        animator.trigger("hit").update(0.1);
        assertThat(List.of(animator.state(), animator.layer("arms").state(), own.state()))
                .containsExactly("stumble", "flinch", "flinch");
        assertThat(animator.isTriggered("hit")).isFalse();
    }

    @Test
    void aSnapshotBringsThemToAnotherAnimator() {
        animator.layer("arms").setWeight(0.5f);
        assertDegrees(new Animator(skeleton).restore(animator.save(new Snapshot())), 20, 50);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> animator.layer("arm")).hasMessageContaining("nearest: \"arms\"");
        assertThatThrownBy(() -> animator.addLayer(arms).play(machine)).hasMessageContaining("has layers");
        assertThatThrownBy(() -> StateMachine.builder().state("inner", machine)).hasMessageContaining("has layers");
    }
}
