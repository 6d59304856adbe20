package versor.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold of any way of playing {@link ActionGame}. */
class ActionGameTest {
    @Property(seed = "235", tries = 300)
    void anotherProcessPlaysOnFromTheBytesToTheLastBit(@ForAll long seed) {
        ActionGame first = new ActionGame(seed).play(seed, (int) (seed & 127));
        first.direct(new Random(seed));
        byte[] bytes = new SnapshotFormat(first.skeleton, first.motions)
                .write(first.animator.save(new Snapshot(), first.springs));
        ActionGame second = new ActionGame(seed).play(~seed, 30);
        second.animator.restore(new SnapshotFormat(second.skeleton, second.motions).read(bytes), second.springs);
        second.world.set(first.world);
        assertThat(second.play(seed + 1, 100).logic).isEqualTo(first.play(seed + 1, 100).logic);
        assertThat(second.poses).isEqualTo(first.poses);
    }

    @Property(seed = "236", tries = 300)
    void whateverIsEnteredIsLeftOnce(@ForAll long seed) {
        ActionGame game = new ActionGame(seed).play(seed, 300);
        game.animator.stop(0).update(0);
        game.animator.removeLayer(game.extra);
        game.step(0);
        List<String> open = new ArrayList<>();
        for (String line : game.logic) {
            if (line.startsWith("enter ")) {
                open.add(line.substring(6));
            } else if (line.startsWith("leave ")) {
                assertThat(open.remove(line.substring(6))).as(line).isTrue();
            }
        }
        assertThat(game.logic).contains("enter on foot");
        assertThat(open).isEmpty();
    }

    @Property(seed = "237", tries = 200)
    void theFrameRateDoesNotMatter(@ForAll long seed) {
        List<ActionGame> games = List.of(new ActionGame(seed), new ActionGame(seed));
        for (int beat = 0; beat < 30; beat++) {
            for (int game = 0; game < 2; game++) {
                games.get(game).direct(new Random(31 * seed + 7919L * beat));
                int frames = game == 0 ? 2 : 17;
                for (int frame = 0; frame < frames; frame++) {
                    games.get(game).step(0.21 / frames);
                }
            }
            Animator slow = games.get(0).animator;
            Animator fast = games.get(1).animator;
            assertThat(slow.time()).isCloseTo(fast.time(), within(1e-5));
            assertThat(slow.isOpen("active")).isEqualTo(fast.isOpen("active"));
            assertThat(slow.curve("grip 0")).isCloseTo(fast.curve("grip 0"), within(1e-4f));
            assertThat(Performance.angle(slow.pose(), fast.pose())).isLessThan(2e-3);
            assertThat(games.get(0).world.get(new float[16]))
                    .containsExactly(games.get(1).world.get(new float[16]), within(0.01f));
        }
    }
}
