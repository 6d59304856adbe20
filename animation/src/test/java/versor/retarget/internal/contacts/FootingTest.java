package versor.retarget.internal.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static versor.retarget.Moves.at;
import static versor.retarget.Moves.bend;
import static versor.retarget.Moves.pose;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.clip.Clip;
import versor.retarget.Figure;
import versor.retarget.JointMap;
import versor.retarget.Moves;
import versor.retarget.Retargeter;
import versor.retarget.internal.rig.RestPoses;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class FootingTest {
    private final Figure person = Figure.person();
    private final List<String> warnings = new ArrayList<>();

    /** Short legs on wide hips, with big feet and a big head. */
    private static Figure stocky() {
        return Figure.person(build -> {
            build.thigh = 0.24f;
            build.shin = 0.15f;
            build.ankle = 0.14f;
            build.hips = 0.17f;
            build.foot = 0.2f;
            build.trunk = 0.22f;
            build.shoulders = 0.28f;
            build.head = 0.25f;
        });
    }

    private Clip bring(Clip clip, Figure target) {
        return Moves.retargeter(person, target).apply(clip, warnings::add);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "180, true", "90, false"})
    void aWalkKeepsItsFootPlantedAndItsKneesWhicheverWayTheModelFaces(int degrees, boolean skinned) {
        Figure target = stocky();
        Skeleton turned = RestPoses.builder(new Pose(target.skeleton())
                        .setRotation(0, new Quaternionf().rotationY((float) Math.toRadians(degrees))))
                .build();
        Clip walk = Moves.walk(person);
        Clip result = new Retargeter(JointMap.between(
                        person.skeleton(), List.of(), turned, skinned ? target.meshes(turned) : List.of()))
                .apply(walk, warnings::add);
        for (double time = 0.1; time < 0.95; time += 0.1) {
            Pose pose = pose(result, time);
            assertThat(at(pose, "toe_l").distance(at(pose(result, 0.5), "toe_l")))
                    .isLessThan(0.004f);
            assertThat(target.lowest(pose)).isCloseTo(0, within(0.004f));
            assertThat(bend(pose, "thigh_r", "shin_r", "foot_r"))
                    .isCloseTo(bend(pose(walk, time), "thigh_r", "shin_r", "foot_r"), within(15.0));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLoopStillLoops() {
        Clip result = bring(Moves.walk(person), stocky());
        for (String joint : List.of("foot_l", "toe_r", "head")) {
            Vector3f first = at(pose(result, 0), joint).sub(at(pose(result, 0), "hips"));
            assertThat(at(pose(result, 2), joint)
                            .sub(at(pose(result, 2), "hips"))
                            .distance(first))
                    .isLessThan(1e-4f);
        }
    }

    @Test
    void aWalkInPlaceKeepsTheGroundsSpeedUnderItsFeet() {
        Clip walk = Moves.walk(person);
        float speed = at(pose(walk, 2), "hips").sub(at(pose(walk, 0), "hips")).z / 2;
        Clip inPlace = Moves.clip(person, 2, key -> {
            walk.sample(key.time, key.pose);
            key.move(new Vector3f(0, 0, -speed * key.time));
        });
        Clip result = bring(inPlace, stocky());
        assertThat(at(pose(result, 0.2), "foot_l").z - at(pose(result, 0.8), "foot_l").z)
                .isCloseTo(0.6f * speed * 0.39f / 0.84f, within(0.003f));
    }

    @Test
    void aBigFootOnTiptoeRaisesTheBodyAndLeavesTheKneeStraight() {
        Clip tiptoe = Moves.clip(
                person,
                2,
                key -> key.turn("foot_#", 'x', 40 * key.ease(0.3, 1))
                        .turn("toe_#", 'x', -40 * key.ease(0.3, 1))
                        .pin("toe_l", person.rest("toe_l")));
        Figure target = Figure.person(build -> build.foot = 0.3f);
        Pose pose = pose(bring(tiptoe, target), 2);
        double rise = 0.3 * Math.sin(Math.toRadians(40)) - 0.08 * (1 - Math.cos(Math.toRadians(40)));
        assertThat((double) at(pose, "hips").y - target.rest("hips").y).isCloseTo(rise, within(0.04));
        assertThat(bend(pose, "thigh_l", "shin_l", "foot_l")).isLessThan(5);
        assertThat(target.lowest(pose)).isCloseTo(0, within(0.005f));
    }

    @Test
    void freeFeetLeaveTheLegsAsTheSourcesAndStillStandOnTheFloor() {
        Clip walk = Moves.walk(person);
        Figure target = stocky();
        Pose pose = pose(Moves.retargeter(person, target).withFreeFeet(true).apply(walk), 0.2);
        assertThat(Moves.turned(pose, "thigh_l")).isCloseTo(Moves.turned(pose(walk, 0.2), "thigh_l"), within(0.01));
        assertThat(target.lowest(pose)).isCloseTo(0, within(0.005f));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aThickBodyLiesOnTheFloorAndAThinOneDoesNotFloat(boolean ontoThick) {
        Figure source = ontoThick ? person : stocky();
        Figure target = ontoThick ? stocky() : person;
        Clip result = Moves.retargeter(source, target).apply(Moves.fall(source));
        for (double time = 0; time <= 2; time += 0.1) {
            assertThat(target.lowest(pose(result, time))).as("at %s s", time).isBetween(-0.01f * 1.74f, 0.06f);
        }
        assertThat(at(pose(result, 2), "chest").y).isCloseTo(ontoThick ? 0.22f : 0.09f, within(0.04f));
    }

    @Test
    void aBigHeadNodsSoThatTheBackStillReachesTheFloor() {
        Figure target = Figure.person(build -> build.head = 0.12f);
        Pose pose = pose(bring(Moves.fall(person), target), 2);
        assertThat(Moves.turned(pose, "head")).isBetween(58.0, 88.0);
        assertThat(target.lowest(pose)).isCloseTo(0, within(0.015f));
    }

    @Test
    void aTailSwingsOutOfTheFloorAndDoesNotHoldTheBodyUp() {
        Figure target = Figure.person()
                .joint("tail1", "hips", 0, 0.95f, -0.1f)
                .box(-0.02f, 0.8f, -0.3f, 0.02f, 0.84f, -0.26f)
                .joint("tail2", "tail1", 0, 0.8f, -0.3f)
                .box(-0.02f, 0.6f, -0.6f, 0.02f, 0.64f, -0.56f);
        Clip sit = Moves.clip(person, 1, key -> key.turn("thigh_#", 'x', -90).land());
        Pose pose = pose(bring(sit, target), 0.5);
        assertThat(at(pose, "thigh_l").y).isCloseTo(0.05f, within(0.01f));
        assertThat(target.lowest(pose)).isCloseTo(0, within(0.01f));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aJumpKeepsItsHeightAndStairsGoDown() {
        Clip jump = Moves.clip(
                person,
                2,
                key -> key.move(new Vector3f(0, Math.max(0, 0.45f - 5 * (key.time - 1) * (key.time - 1)), 0)));
        Figure target = stocky();
        assertThat(target.lowest(pose(bring(jump, target), 1))).isCloseTo(0.45f * 0.39f / 0.84f, within(0.01f));
        Clip down = Moves.clip(person, 2, key -> key.move(new Vector3f(0, -0.3f * key.ease(0.8, 1.2), 0)));
        assertThat(target.lowest(pose(bring(down, target), 2))).isCloseTo(-0.3f * 0.39f / 0.84f, within(0.01f));
        assertThat(warnings).singleElement().asString().contains("follows the source under the floor by 8%");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void legsOfOneOrTwoBonesWalkOnTheFloor(int bones) {
        Figure target = Figure.person().without("toe_#", "foot_#", "hand_#");
        Clip result = bring(Moves.walk(person), bones == 1 ? target.without("shin_#", "forearm_#") : target);
        for (double time = 0; time <= 2; time += 0.1) {
            assertThat(target.lowest(pose(result, time))).isBetween(-0.015f, 0.03f);
        }
        assertThat(at(pose(result, 2), "hips").z - at(pose(result, 0), "hips").z)
                .isCloseTo(1.1f, within(0.15f));
    }

    private static Figure centipede(float leg) {
        Figure figure = new Figure().joint("back0", null, 0, 1, 0).box(-0.2f, 0.9f, -0.1f, 0.2f, 1.1f, 0.1f);
        for (int i = 1; i < 5; i++) {
            figure.joint("back" + i, "back" + (i - 1), 0, 1, 0.3f * i)
                    .box(-0.2f, 0.9f, 0.3f * i, 0.2f, 1.1f, 0.3f * i + 0.1f);
        }
        return figure.joint("strut", "back0", 0, leg, 0).box(-0.01f, 0, 0, 0.01f, leg, 0);
    }

    @Test
    void anAnimalOfOtherProportionsStaysOnItsFloor() {
        Figure source = centipede(0.9f);
        Figure target = centipede(0.4f);
        Clip result = Moves.retargeter(source, target)
                .apply(Moves.clip(source, 1, key -> key.turn("strut", 'x', 60).land()), warnings::add);
        assertThat(at(pose(result, 0.5), "back0").y).isCloseTo(1 - 0.4f / 2, within(1e-4f));
        assertThat(warnings).isEmpty();
    }

    @Test
    void longHairDoesNotFlipAsItPassesThroughHangingStraightDown() {
        Figure target = Figure.person(build -> build.foot = 0.2f)
                .joint("hair1", "head", 0, 1.7f, -0.1f)
                .box(-0.02f, 1.3f, -0.12f, 0.02f, 1.34f, -0.1f)
                .joint("hair2", "hair1", 0, 1.2f, -0.1f)
                .box(-0.02f, 0.7f, -0.12f, 0.02f, 0.74f, -0.1f);
        Clip nod = Moves.clip(
                person,
                2,
                key -> key.turn("thigh_#", 'x', -90)
                        .turn("head", 'x', 30 * (key.time - 1))
                        .land());
        Clip result = bring(nod, target);
        for (double time = 0; time < 2; time += 1 / 30.0) {
            assertThat(at(pose(result, time), "hair2").distance(at(pose(result, time + 1 / 30.0), "hair2")))
                    .isLessThan(0.08f);
            assertThat(target.lowest(pose(result, time))).isGreaterThan(-0.015f);
        }
    }
}
