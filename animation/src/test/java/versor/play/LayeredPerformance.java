package versor.play;

import java.util.Random;
import versor.clip.Clip;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** A {@link Performance} with a second layer of any kind, which plays machines of partial clips, and with fades from a held pose. */
final class LayeredPerformance {
    final Animator animator;

    private final Performance performance;
    private final Random random;
    private final Layer layer;
    private final StateMachine machine;

    LayeredPerformance(Skeleton skeleton, long seed) {
        performance = new Performance(skeleton, seed);
        animator = performance.animator;
        random = new Random(~seed);
        LayerOptions options =
                LayerOptions.of(JointMask.branch(skeleton, 1).withJoint(1, random.nextBoolean() ? 1 : 0.6f));
        options = random.nextBoolean() ? options.inModelSpace() : options;
        options = random.nextBoolean() ? options.keyedOnly() : options;
        options = random.nextInt(4) == 0
                ? options.additive(performance.spinning().sample(0, new Pose(skeleton)))
                : options;
        layer = animator.addLayer(options.weight(random.nextBoolean() ? 1 : 0.7f));
        machine = cycle(MachineState.of(
                "nested", cycle(MachineState.of("slow", partial()).speed(0.5).startAt(0.3))));
        layer.play(machine);
    }

    private Clip partial() {
        Clip whole = performance.spinning();
        return new Clip(
                "partial",
                whole.skeleton(),
                whole.tracks().stream().filter(track -> random.nextBoolean()).toList(),
                1);
    }

    private StateMachine cycle(MachineState third) {
        Transition onward = Transition.between("partial", third.name, random.nextDouble(Performance.SHORTEST_FADE, 1));
        return StateMachine.builder()
                .trigger("next")
                .state(MachineState.empty("empty"))
                .state("partial", partial())
                .state(third)
                .transition(sometimesInertial(Transition.between("empty", "partial", Performance.SHORTEST_FADE)
                        .on("next")))
                .transition(sometimesInertial(onward.at(0.4).keepPhase()))
                .transition(sometimesInertial(
                        Transition.between(third.name, "empty", 0.4).on("next").at(0.6)))
                .build();
    }

    private Transition sometimesInertial(Transition transition) {
        return random.nextInt(3) == 0 ? transition.inertial() : transition;
    }

    void direct() {
        performance.direct();
        double seconds = random.nextDouble(Performance.SHORTEST_FADE, 1.5);
        switch (random.nextInt(8)) {
            case 0 -> animator.fadeFrom(animator.pose(), seconds);
            case 1 ->
                layer.setInertial(random.nextBoolean()).fade(partial(), seconds).queue(machine, Repeat.LOOP, 0.3);
            case 2, 3, 4 -> animator.trigger("next");
            default -> {}
        }
    }
}
