package versor.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Models;

class GameRolesTest {
    private static final Model SCOUT = Models.load(Path.of("../models/scout.glb"));

    /** Every clip is Scout's walk on the spot, which moves the hips and not the root bone. */
    private static Model withClipsNamed(String names) {
        return SCOUT.withClips(
                Stream.of(names.split(" ")).map(SCOUT.clip("walk")::withName).toList());
    }

    private static String choice(Model model) {
        return GameRoles.choose(model, Map.of()).describe();
    }

    @Test
    void theBundledModelUsesTheGaitsThatTravel() {
        assertThat(choice(SCOUT))
                .isEqualTo("Game character: idle=idle,walk=walk_forward,run=run_forward,"
                        + "action1=jump,action2=tumble,layer=wave,mask=chest,root=root");
    }

    @Test
    void thePlainestNameThatFitsIsChosen() {
        assertThat(choice(withClipsNamed("Drunk Sit_Idle Idle Walking_Backwards Walking_A fastRunning "
                        + "Dodge_Left Dodge_Forward Attack_Spinning Attack_Spin Attack_Chop")))
                .contains("idle=Idle,walk=Walking_A,run=fastRunning,"
                        + "action1=Dodge_Forward,action2=Attack_Spin,layer=Attack_Chop");
    }

    @Test
    void clipsWithOtherNamesFillTheRolesThatAreLeft() {
        assertThat(choice(withClipsNamed("run a b c d e")))
                .contains("idle=a,walk=b,run=run,action1=c,action2=d,layer=e");
    }

    @Test
    void theHipsCarryRootMotionIfTheRootBoneIsStill() {
        assertThat(choice(withClipsNamed("a b c d e f"))).endsWith("root=hips");
    }

    @Test
    void aModelWithTooFewClipsIsExplainedAndCanReuseThem() {
        Model few = withClipsNamed("idle walk run jump");
        assertThat(GameRoles.choose(few, Map.of()).isComplete()).isFalse();
        assertThat(choice(few)).contains("too few clips", "action2, layer", "--game");

        GameRoles reused = GameRoles.choose(few, Map.of("action1", "jump", "action2", "3", "layer", "jump"));
        assertThat(reused.describe()).contains("action1=jump,action2=jump,layer=jump");
    }

    @Test
    void aModelWithNoUsualJointNamesIsExplained() {
        assertThat(choice(Models.load(Path.of("../models/octopus.glb"))))
                .contains("no joint with a usual name", "mask");
    }

    @Test
    void anotherJvmGetsTheSameChoice() {
        GameRoles roles = GameRoles.choose(SCOUT, Map.of("run", "run", "root", "hips"));
        assertThat(GameRoles.decode(SCOUT, roles.encode()).describe())
                .isEqualTo(roles.describe())
                .contains("run=run,", "root=hips");
        assertThat(GameRoles.decode(SCOUT, "").isComplete()).isFalse();
    }

    @Test
    void wrongNamesAndSinglePosesAreRefused() {
        Model posed = SCOUT.withClips(List.of(new Clip("still", SCOUT.skeleton(), List.of())));
        Map.of(
                        Map.of("wlak", "walk"), "No role is named \"wlak\"; nearest: \"walk\"",
                        Map.of("walk", "99"), "No clip is named \"99\"",
                        Map.of("mask", "chets"), "No joint is named \"chets\"",
                        Map.of("idle", "still"), "single pose")
                .forEach((named, message) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> GameRoles.choose(posed, named))
                        .withMessageContaining(message));
    }
}
