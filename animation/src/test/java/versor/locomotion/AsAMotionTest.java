package versor.locomotion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.clip.Clip;
import versor.play.JointMask;
import versor.play.Snapshot;
import versor.play.SnapshotFormat;
import versor.play.StateMachine;
import versor.play.Transition;

/** A locomotion in the places where any motion can be. */
class AsAMotionTest {
    private static final Hiker HIKER = new Hiker();
    private static final Locomotion MOVES =
            Locomotion.of(List.of(HIKER.idle(), HIKER.walk().withEvent("dust", 0.25), HIKER.run()));

    private final Steered game = new Steered(MOVES);

    @Test
    void footstepsAlternateAtTheCadenceAndAClipsOwnEventsComeToo() {
        game.hold(0, 1, 2.1);
        game.events.clear();
        game.hold(0, 1, 5);
        assertThat(game.events).filteredOn("dust"::equals).hasSize(5);
        game.events.removeIf("dust"::equals);
        assertThat(game.events).hasSize(10);
        IntStream.range(1, 10)
                .forEach(i -> assertThat(game.events.get(i)).endsWith(" foot").isNotEqualTo(game.events.get(i - 1)));
    }

    @Test
    void theFrameRateChangesNothing() {
        Steered slow = new Steered(MOVES);
        slow.frameSeconds = 0.2;
        game.frameSeconds = 1 / 145.0;
        for (Steered each : List.of(game, slow)) {
            each.hold(1, 0, 1.2);
            each.hold(0, -3, 1.4);
            each.hold(0, 0, 1.6);
        }
        assertThat(slow.position().distance(game.position())).isLessThan(2e-3f);
        assertThat(slow.events).isEqualTo(game.events).isNotEmpty();
    }

    @Test
    void isAStateThatIsEnteredAtSpeedAndTakesALayer() {
        Clip point = HIKER.inPlace("point", 1, time -> Hiker.stand(0.9, 0, Math.PI / 2));
        StateMachine machine = StateMachine.builder()
                .trigger("go")
                .state("wait", point)
                .state("move", MOVES)
                .transition(Transition.between("wait", "move", 0.2).on("go"))
                .build();
        Steered played = new Steered(MOVES, machine);
        played.animator.addLayer(JointMask.branch(HIKER.skeleton, "RightArm")).play(point);
        assertThat(played.hold(0, 3, 1).length()).isZero();
        assertThat(played.steering.clip()).isNull();
        played.animator.trigger("go");
        assertThat(played.hold(0, 3, 0.2).z).isCloseTo(1.5f, within(0.1f));
        assertThat(played.hold(0, 3, 0.5).z).isCloseTo(3, within(0.02f));
        assertThat(played.joint("RightHand").sub(played.joint("RightArm")).z).isCloseTo(0.57f, within(0.01f));
        played.animator.fade(point, 0.4);
        assertThat(played.hold(0, 3, 0.4).z).isCloseTo(1.5f, within(0.1f));
    }

    @Test
    void aSnapshotInMidTurnGoesOnExactlyInAnotherAnimator() {
        Steered game = inMidTurn(MOVES);
        SnapshotFormat format = new SnapshotFormat(HIKER.skeleton, List.of(MOVES));
        Steered other = new Steered(MOVES);
        other.hold(1, 1, 0.7);
        other.animator.restore(format.read(format.write(game.animator.save(new Snapshot()))));
        other.toWorld.set(game.toWorld);
        for (Steered each : List.of(game, other)) {
            each.events.clear();
            each.feet.reset();
            each.hold(-3, 0, 0.1);
            each.hold(0.5f, 0, 1);
        }
        assertThat(other.toWorld).isEqualTo(game.toWorld);
        assertThat(other.events).isEqualTo(game.events);
        assertThat(other.joint("LeftToeBase")).isEqualTo(game.joint("LeftToeBase"));
    }

    /** Goes to the moment that is stored in {@code locomotion-1.bin}. */
    static Steered inMidTurn(Locomotion moves) {
        Steered game = new Steered(moves);
        game.hold(0, 1, 1);
        game.hold(-3, 0, 0.15);
        return game;
    }

    @Test
    void bytesOfVersion1PlayOnEvenIfAClipHasBeenAdded() throws IOException {
        Locomotion more =
                Locomotion.of(List.of(HIKER.take(3.4, Hiker::walking), HIKER.idle(), HIKER.walk(), HIKER.run()));
        Steered restored = new Steered(more);
        try (InputStream in = getClass().getResourceAsStream("locomotion-1.bin")) {
            restored.animator.restore(new SnapshotFormat(HIKER.skeleton, List.of(more)).read(in.readAllBytes()));
        }
        assertThat(restored.steering.clip().name()).isEqualTo("run");
        restored.toWorld.set(inMidTurn(MOVES).toWorld);
        restored.hold(-3, 0, 2);
        assertThat(restored.hold(-3, 0, 1).distance(-3, 0, 0)).isLessThan(0.03f);
    }

    @Test
    void aFrameAllocatesNothing() {
        int[] frame = {0};
        game.animator.onEvent(event -> {});
        game.feet.setGround((x, y, z) -> (float) Math.floor(x) % 2 / 10);
        Rigs.assertAllocatesNothing(() -> {
            int turn = frame[0]++ / 50;
            game.stick.set(turn % 3 * (turn % 2 == 0 ? 1.4f : -1.4f), 0, 0);
            game.frame();
        });
    }
}
