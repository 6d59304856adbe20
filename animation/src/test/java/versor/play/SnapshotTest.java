package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

class SnapshotTest {
    private final Skeleton skeleton = Rigs.chain(3);

    /** An animator that uses everything, and a record of all that can be seen of it. */
    private final class Game {
        final Animator animator = new Animator(skeleton);
        final Layer layer = animator.addLayer(JointMask.all(skeleton));
        final RootMotion motion = animator.extractRootMotion(0);
        final List<Object> seen = new ArrayList<>();

        Game() {
            animator.listen((event, clip, source) -> seen.add(List.of(event, clip, source == layer)));
        }

        List<Object> play(long seed, int frames) {
            Random random = new Random(seed);
            seen.clear();
            for (int frame = 0; frame < frames; frame++) {
                look();
                animator.update(random.nextDouble(0.05));
                direct(random, random.nextBoolean() ? animator : layer);
            }
            return List.copyOf(seen);
        }

        private void direct(Random random, Player<?> player) {
            Clip clip = clips.get(random.nextInt(clips.size()));
            boolean declared = animator.parameterNames().contains("x");
            switch (random.nextInt(40)) {
                case 0 -> player.fade(clip, 0.6);
                case 1 ->
                    player.fade(clip, Repeat.ONCE, 0.3)
                            .queue(clips.get(0), Repeat.PING_PONG, 0.4)
                            .queueStop(0.2);
                case 2, 3 -> player.fade(machine, 0.5);
                case 4 -> player.setInertial(random.nextBoolean());
                case 5 -> player.setSpeed(random.nextDouble(-2, 2));
                case 6 -> layer.setWeight(random.nextFloat());
                case 7 -> animator.setTimeScale(random.nextDouble(0.5, 2));
                case 8 -> player.queue(clip, Repeat.LOOP, 0.1);
                case 9, 10 -> seen.add(declared && animator.trigger("go", 0.3).isTriggered("go"));
                default ->
                    seen.add(
                            declared
                                    ? animator.parameter("x")
                                            + animator.set("x", random.nextFloat())
                                                    .time()
                                    : 0);
            }
        }

        private void look() {
            seen.add(animator.pose().modelMatrix(2, new Matrix4f()));
            seen.add(motion.applyTo(new Matrix4f()));
            seen.add(Arrays.asList(
                    animator.clip(), animator.fadeProgress(), layer.machine() == null ? "" : layer.state()));
        }
    }

    private final List<Clip> clips = IntStream.range(0, 3)
            .mapToObj(i -> new Performance(skeleton, i)
                    .spinning()
                    .withEvent("L", 0.1 * i)
                    .withEvent("R", 0.7)
                    .withEvent("puff", 0.8 + 0.05 * i))
            .toList();
    private final StateMachine machine = StateMachine.builder()
            .trigger("go")
            .state(
                    "move",
                    BlendSpace.along("x")
                            .with(clips.get(0), 0)
                            .with(clips.get(1), 1)
                            .inStep("L", "R"))
            .state("act", clips.get(2), Repeat.ONCE)
            .transition(Transition.between("move", "act", 0.3).on("go").at(0.2).inertial())
            .transition(Transition.between("act", "move", 0.4).at(0.7))
            .build();

    @Property(seed = "137", tries = 300)
    void aReplayIsTheSameToTheLastBitInThisAnimatorOrAnother(@ForAll long seed) {
        Game game = new Game();
        game.play(seed, (int) (seed & 127));
        Snapshot snapshot = game.animator.save(new Snapshot());
        List<Object> first = game.play(seed + 1, 100);
        game.animator.restore(snapshot);
        assertThat(game.play(seed + 1, 100)).isEqualTo(first);
        Game other = new Game();
        other.animator.restore(snapshot);
        assertThat(other.play(seed + 1, 100)).isEqualTo(first);
    }

    @Test
    void nothingIsAllocated() {
        Animator animator = new Animator(skeleton).play(machine).trigger("go");
        animator.addLayer(JointMask.all(skeleton)).fade(clips.get(0), 0.5).queueStop(0.1);
        animator.update(0.3);
        Snapshot snapshot = new Snapshot();
        Rigs.assertAllocatesNothing(() -> {
            animator.save(snapshot);
            animator.update(0.4);
            animator.restore(snapshot);
        });
    }

    @Test
    void aSnapshotThatDoesNotFitIsRefusedAndALaterLayerStops() {
        Animator animator = new Animator(skeleton);
        assertThatThrownBy(() -> animator.restore(new Snapshot())).hasMessageContaining("Nothing has been saved");
        Snapshot before = animator.save(new Snapshot());
        Layer layer = animator.addLayer(JointMask.all(skeleton)).play(clips.get(0));
        assertThatThrownBy(() -> new Animator(skeleton).restore(animator.save(new Snapshot())))
                .hasMessageContaining("1 layers");
        assertThatThrownBy(() -> new Animator(Rigs.chain(5)).restore(before)).hasMessageContaining("another skeleton");
        Animator other = new Animator(skeleton);
        other.addLayer(JointMask.branch(skeleton, 1));
        assertThatThrownBy(() -> other.restore(animator.save(new Snapshot()))).hasMessageContaining("another mask");
        animator.restore(before);
        assertThat(layer.clip()).isNull();
    }
}
