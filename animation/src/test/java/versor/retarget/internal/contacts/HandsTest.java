package versor.retarget.internal.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static versor.retarget.Moves.at;
import static versor.retarget.Moves.pose;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.clip.Clip;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.skeleton.Pose;

class HandsTest {
    private final Figure person = Figure.person();
    private final Figure wide = Figure.person(build -> {
        build.shoulders = 0.3f;
        build.trunk = 0.32f;
        build.head = 0.3f;
    });

    private static float apart(Clip clip, double time) {
        return at(pose(clip, time), "hand_l").distance(at(pose(clip, time), "hand_r"));
    }

    @Test
    void aClapMeetsOnWideShouldersAndEasesIn() {
        Clip clap = Moves.clap(person);
        Clip result = Moves.retargeter(person, wide).apply(clap);
        assertThat(apart(result, 2)).isCloseTo(0.1f, within(0.01f));
        assertThat(apart(result, 0)).isCloseTo(2 * 0.86f, within(0.001f));
        // The source's hands close by at most 0.1 m in a frame; a snap would add all of the 0.24 m that these are
        // wider.
        for (double time = 0; time < 1.5; time += 1 / 30.0) {
            assertThat(apart(result, time) - apart(result, time + 1 / 30.0)).isBetween(-0.002f, 0.1f + 0.24f / 3);
        }
    }

    @Test
    void freeHandsKeepTheSourcesDirections() {
        assertThat(apart(Moves.retargeter(person, wide).withFreeHands(true).apply(Moves.clap(person)), 2))
                .isCloseTo(0.1f + 2 * 0.12f, within(1e-4f));
    }

    @Test
    void handsKeepHoldOfABox() {
        Clip carry = Moves.clip(person, 1, key -> key.turn("upperarm_#", 'y', -80));
        assertThat(apart(Moves.retargeter(person, wide).apply(carry), 0.5))
                .isCloseTo(apart(carry, 0.5), within(0.015f));
    }

    @Test
    void hangingHandsStayOutOfAWideTrunk() {
        Figure stout = Figure.person(build -> {
            build.trunk = 0.3f;
            build.arm = 0.2f;
        });
        Clip hanging = Moves.clip(person, 1, key -> key.turn("upperarm_#", 'z', -90));
        Pose pose = pose(Moves.retargeter(person, stout).apply(hanging), 0.5);
        assertThat(at(pose, "hand_l").x).isBetween(0.295f, 0.36f);
        assertThat(at(pose, "hand_r").x).isCloseTo(-at(pose, "hand_l").x, within(0.01f));
    }

    @Test
    void raisedHandsStayOutOfABigHead() {
        Figure target = Figure.person(build -> build.head = 0.33f);
        Pose pose = pose(
                Moves.retargeter(person, target).apply(Moves.clip(person, 1, key -> key.turn("upperarm_#", 'z', 80))),
                0.5);
        assertThat(at(pose, "hand_l").x).isBetween(0.325f, 0.4f);
    }

    @Test
    void aHandThatCannotGetOutIsReported() {
        Figure target = Figure.person(build -> build.head = 0.9f);
        List<String> warnings = new ArrayList<>();
        Moves.retargeter(person, target)
                .apply(Moves.clip(person, 1, key -> key.turn("upperarm_#", 'z', 85)), warnings::add);
        assertThat(warnings)
                .anyMatch(warning ->
                        warning.matches("in clip \"move\", \"hand_.\" is inside the body by \\d+% of an arm at .* s"));
    }

    @Test
    void longArmsStayAboveTheFloorWhenTheBodySits() {
        Figure ape = Figure.person(build -> build.arm = 0.3f);
        Clip sit = Moves.clip(
                person,
                1,
                key -> key.turn("thigh_#", 'x', -90)
                        .turn("upperarm_#", 'z', -48)
                        .pin("thigh_l", new Vector3f(0.09f, 0.05f, 0)));
        Pose pose = pose(Moves.retargeter(person, ape).apply(sit), 0.5);
        assertThat(ape.lowest(pose)).isCloseTo(0, within(0.005f));
        assertThat(at(pose, "thigh_l").y).isCloseTo(0.05f, within(0.005f));
    }

    @Test
    void aSwordTurnsOutOfTheFloorAndDoesNotHoldTheBodyUp() {
        Figure armed = Figure.person(build -> build.foot = 0.2f)
                .joint("sword", "hand_r", -0.8f, 1.42f, 0)
                .box(-2, 1.4f, 0, -0.8f, 1.44f, 0.04f);
        Pose pose = pose(
                Moves.retargeter(person, armed).apply(Moves.clip(person, 1, key -> key.turn("upperarm_#", 'z', -65))),
                0.5);
        assertThat(armed.lowest(pose)).isCloseTo(0, within(0.005f));
        assertThat(at(pose, "hips").y).isCloseTo(0.97f, within(0.005f));
    }

    @Test
    void stubsDoNotCrossTheChestToClap() {
        Figure stubby = Figure.person(build -> build.arm = 0.08f).without("hand_#", "forearm_#");
        Clip clap = Moves.clap(person);
        double extra = Moves.turned(pose(Moves.retargeter(person, stubby).apply(clap), 2), "upperarm_l")
                - Moves.turned(pose(clap, 2), "upperarm_l");
        assertThat(extra).isBetween(5.0, 17.0);
    }
}
