package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.junit.jupiter.api.Test;
import versor.benchmarks.internal.GameCharacter.Activity;
import versor.benchmarks.internal.GameCharacter.Graph;
import versor.model.Model;
import versor.model.Models;

class GameCharacterTest {
    private static final Model SCOUT = Models.load(Path.of("../models/scout.glb"));

    private static Graph graph(Map<String, String> named) {
        return Graph.of(GameRoles.choose(SCOUT, named), clip -> clip);
    }

    @Test
    void itChangesStateOnceASecondHearsEventsAndTravels() {
        Activity activity = GameCharacter.observe(graph(Map.of()));
        assertThat(activity.seconds()).isCloseTo(20, within(1e-3));
        assertThat(activity.stateChanges()).isEqualTo(20);
        assertThat(activity.events()).isGreaterThan(20);
        assertThat(activity.metres()).isGreaterThan(10);
    }

    @Test
    void gaitsThatPlayInPlaceAreSeenNotToTravel() {
        Graph inPlace =
                graph(Map.of("walk", "walk", "run", "run", "action2", "jump", "action1", "jump", "root", "root"));
        assertThat(GameCharacter.observe(inPlace).metres()).isCloseTo(0, within(1e-3));
    }

    @Test
    void everyClipLeadsOrIsHeardAndAFifthOfTheFramesFade() {
        GameCharacter character = new GameCharacter(graph(Map.of()), 0);
        Set<String> leaders = new HashSet<>();
        Set<String> heard = new HashSet<>();
        character.animator.listen((event, clip, source) -> heard.add(clip.name()));
        int frames = 5 * GameCharacter.CYCLE_FRAMES;
        int fading = 0;
        for (int frame = 0; frame < frames; frame++) {
            character.update(Workload.FRAME_SECONDS);
            leaders.add(Objects.requireNonNull(character.animator.clip()).name());
            fading += character.animator.fadeProgress() < 1 ? 1 : 0;
        }
        assertThat(leaders).containsExactlyInAnyOrder("idle", "walk_forward", "run_forward", "jump", "tumble");
        assertThat(heard).contains("walk_forward", "run_forward", "jump", "tumble", "wave");
        assertThat((double) fading / frames).isCloseTo(0.2, within(0.03));
    }

    @Test
    void theLayerMovesTheArmsAndNotTheLegs() {
        List<GameCharacter> pair = new ArrayList<>();
        for (String layer : List.of("wave", "walk")) {
            GameCharacter character = new GameCharacter(graph(Map.of("layer", layer)), 0);
            IntStream.range(0, 60).forEach(frame -> character.update(Workload.FRAME_SECONDS));
            pair.add(character);
        }
        assertThat(rotation(pair.get(0), "upper_arm.R").equals(rotation(pair.get(1), "upper_arm.R"), 0.1f))
                .isFalse();
        assertThat(rotation(pair.get(0), "thigh.R")).isEqualTo(rotation(pair.get(1), "thigh.R"));
    }

    private static Quaternionf rotation(GameCharacter character, String joint) {
        return character.animator.pose().rotation(SCOUT.skeleton().joint(joint), new Quaternionf());
    }

    @Test
    void compressedClipsGiveNearlyButNotExactlyTheSamePalettes() {
        Workload work = new Workload(SCOUT, SCOUT.clip("run"));
        int characters = 8;
        Map.of(
                        Contender.GAME, Contender.GAME_COMPRESSED,
                        Contender.ONE_CLIP, Contender.ONE_CLIP_COMPRESSED)
                .forEach((plain, compressed) -> {
                    Poser exact = plain.poser(work, characters);
                    Poser near = compressed.poser(work, characters);
                    exact.pose(Workload.FRAME_SECONDS);
                    near.pose(Workload.FRAME_SECONDS);
                    int head = 5;
                    for (int character = 0; character < characters; character++) {
                        assertThat(near.matrix(character, head)).isNotEqualTo(exact.matrix(character, head));
                        assertThat(near.matrix(character, head).equals(exact.matrix(character, head), 0.01f))
                                .isTrue();
                    }
                    assertThat(exact.matrix(0, head).equals(exact.matrix(1, head), 0.01f))
                            .isFalse();
                });
    }
}
