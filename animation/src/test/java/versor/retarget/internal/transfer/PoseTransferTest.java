package versor.retarget.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.retarget.Figure;
import versor.retarget.JointMap;
import versor.retarget.Moves;
import versor.retarget.Retargeter;
import versor.retarget.internal.Retargeting;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.roles.Pairing;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class PoseTransferTest {
    private final Figure person = Figure.person();

    private static Pose transfer(Figure source, Figure target, Consumer<Moves.Key> motion) {
        PoseTransfer transfer = new Retargeting(new Pairing(
                        Rig.of(source.skeleton(), source.meshes(), null),
                        Rig.of(target.skeleton(), target.meshes(), null),
                        Map.of(),
                        true))
                .live();
        Pose from = Moves.pose(Moves.clip(source, 0, motion), 0);
        transfer.follow(from);
        return transfer.finish(from, new Pose(target.skeleton()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hand_l", "forearm_l"})
    void aForearmsTwistJointTakesItsShareOfARollWhereverTheSourceHasIt(String rolled) {
        Figure target = Figure.person()
                .joint("forearm_twist_#", "forearm_#", 0.6f, 1.42f, 0)
                .box(0.6f, 1.4f, 0, 0.7f, 1.44f, 0.03f);
        Pose pose = transfer(person, target, key -> key.turn(rolled, 'x', 120));
        assertThat(Moves.turned(pose, "forearm_l")).isCloseTo(0, within(0.01));
        assertThat(Moves.turned(pose, "forearm_twist_l")).isCloseTo(60, within(0.01));
        assertThat(Moves.turned(pose, "hand_l")).isCloseTo(120, within(0.01));
    }

    @Test
    void anUpperArmsTwistJointHoldsTheShouldersSkinBack() {
        Figure target = Figure.person().joint("upperarm_twist_#", "upperarm_#", 0.25f, 1.42f, 0);
        Pose pose = transfer(person, target, key -> key.turn("upperarm_l", 'x', 80));
        assertThat(Moves.turned(pose, "upperarm_twist_l")).isCloseTo(20, within(0.01));
        assertThat(Moves.turned(pose, "upperarm_l")).isCloseTo(80, within(0.01));
    }

    @Test
    void aBoneInPiecesSharesItsRollAndStaysStraight() {
        Figure target = Figure.person()
                .joint("bicep_#", "upperarm_#", 0.32f, 1.42f, 0)
                .box(0.32f, 1.4f, -0.02f, 0.46f, 1.44f, 0.02f)
                .hang("forearm_#", "bicep_#")
                .renamed(name -> name.replace("upperarm", "shoulder"));
        Pose pose =
                transfer(person, target, key -> key.turn("upperarm_l", 'x', 80).turn("forearm_l", 'y', -90));
        assertThat(Moves.turned(pose, "shoulder_l")).isCloseTo(40, within(0.01));
        assertThat(Moves.turned(pose, "bicep_l")).isCloseTo(80, within(0.01));
        double roll = Math.toRadians(80);
        Rigs.assertNear(Moves.at(pose, "hand_l"), 0.46, 1.42 - 0.28 * Math.sin(roll), 0.28 * Math.cos(roll));
    }

    @Test
    void aTwistJointDoesNotFlipAsARollPassesAHalfTurn() {
        Figure target = Figure.person().joint("forearm_twist_#", "forearm_#", 0.6f, 1.42f, 0);
        assertThat(Moves.turned(transfer(person, target, key -> key.turn("hand_l", 'x', 179.5)), "forearm_twist_l"))
                .isLessThan(1);
    }

    @Test
    void anArmOfOneBonePointsAtTheSourcesWrist() {
        Figure target = Figure.person().without("hand_#", "forearm_#");
        Pose pose = transfer(person, target, key -> key.turn("forearm_l", 'y', -90));
        Vector3f along = new Vector3f(1, 0, 0)
                .rotate(pose.modelRotation(target.skeleton().joint("upperarm_l"), new Quaternionf()));
        Rigs.assertNear(along, Math.sqrt(0.5), 0, Math.sqrt(0.5));
    }

    @Test
    void aSourceWithShortLimbsDrivesWholeOnes() {
        Pose pose = transfer(
                Figure.person().without("hand_#", "forearm_#"), person, key -> key.turn("upperarm_l", 'y', -90));
        assertThat(Moves.at(pose, "hand_l").distance(0.18f, 1.42f, 0.56f)).isLessThan(1e-4f);
    }

    @Test
    void aBipedsPelvisAndTheMarkersGoWithTheBody() {
        Figure target = Figure.person()
                .joint("root", null, 0, 0, 0)
                .hang("hips", "root")
                .hang("thigh_#", "spine")
                .joint("ik_hand_#", "root", 0.74f, 1.42f, 0);
        Pose pose = transfer(
                person,
                target,
                key -> key.move(new Vector3f(0, 0, 3)).turn("spine", 'x', 40).turn("upperarm_l", 'z', -60));
        Rigs.assertNear(Moves.at(pose, "hips"), 0, 0.97, 3);
        Rigs.assertNear(Moves.at(pose, "foot_r"), -0.09, 0.08, 3);
        assertThat(Moves.at(pose, "ik_hand_l").distance(Moves.at(pose, "hand_l")))
                .isLessThan(1e-5f);
    }

    private static Figure animal(float size, float tailDrop) {
        return new Figure()
                .joint("armature", null, 0, 0, 0)
                .joint("body", "armature", 0, size, 0)
                .box(-0.1f, size, -0.3f, 0.1f, 1.2f * size, 0.3f)
                .joint("tail", "body", 0, size, -size)
                .box(-0.1f, size, -size, 0.1f, size, -size)
                .joint(
                        "tip",
                        "tail",
                        0,
                        size - size * (float) Math.sin(tailDrop),
                        -size - size * (float) Math.cos(tailDrop))
                .box(0, 0, 0, 0, 0, 0);
    }

    @Test
    void anAnimalKeepsItsOwnStanceAndTravelsByItsOwnSize() {
        Figure small = animal(0.5f, 0);
        Pose pose = transfer(
                animal(1, 1), small, key -> key.move(new Vector3f(0, 0, 4)).turn("tail", 'y', 90));
        Rigs.assertNear(Moves.at(pose, "body"), 0, 0.5, 2);
        Rigs.assertNear(Moves.at(pose, "tip"), -0.5, 0.5, 1.5);
    }

    @Test
    void aSpineOfOneBoneIsSwungToLeanAsACurvedOneDoes() {
        Figure target = Figure.person()
                .hang("neck", "spine")
                .hang("clavicle_#", "spine")
                .without("chest");
        Consumer<Moves.Key> bow = key -> key.turn("spine", 'x', -20).turn("chest", 'x', 100);
        Function<Pose, Double> lean = pose -> Math.toDegrees(Moves.at(pose, "upperarm_l")
                .sub(Moves.at(pose, "thigh_l"))
                .mul(0, 1, 1)
                .angle(new Vector3f(0, 1, 0)));
        Pose pose = transfer(person, target, bow);
        assertThat(lean.apply(pose)).isCloseTo(lean.apply(Moves.pose(Moves.clip(person, 0, bow), 0)), within(20.0));
        assertThat(Moves.turned(pose, "head")).isCloseTo(80, within(0.01));
    }

    @Test
    void otherJointsWithTheSameNameTurnSlideAndScaleAsTheirSourcesDo() {
        Function<Float, Figure> withJaw = leg -> Figure.person(build -> build.thigh = build.shin = leg)
                .joint("root", null, 0, 0, 0)
                .hang("hips", "root")
                .joint("jaw", "head", 0, 2 * leg + 0.7f, 0.05f)
                .box(0, 2 * leg + 0.7f, 0.05f, 0.01f, 2 * leg + 0.71f, 0.1f)
                .joint("ik_hand_#", "root", 0.74f, 2 * leg + 0.58f, 0);
        Figure source = withJaw.apply(0.4f);
        Figure target = withJaw.apply(0.2f);
        int jaw = source.skeleton().joint("jaw");
        Pose pose = transfer(source, target, key -> {
            key.turn("jaw", 'x', 25).turn("upperarm_l", 'z', -40);
            key.pose.setTranslation(jaw, new Vector3f(0, 0, 0.09f)).setScale(jaw, new Vector3f(2));
        });
        assertThat(Moves.turned(pose, "jaw")).isCloseTo(25, within(0.01));
        Rigs.assertNear(pose.translation(jaw, new Vector3f()), 0, 0, 0.07);
        Rigs.assertNear(pose.scale(jaw, new Vector3f()), 2, 2, 2);
        assertThat(Moves.at(pose, "ik_hand_l").distance(Moves.at(pose, "hand_l")))
                .isLessThan(1e-5f);
    }

    @Test
    void aMappedTailPointsAsItsSourceDoesAndMorphsGoByName() {
        Figure source = Figure.person().joint("a", "hips", 0, 1, -0.1f).joint("b", "a", 0, 1, -0.5f);
        Figure target = Figure.person().joint("c", "hips", 0, 1, -0.1f).joint("d", "c", 0, 0.6f, -0.1f);
        Skeleton.Builder from = RestPoses.builder(new Pose(source.skeleton()));
        from.addMorph("blink", 0, 0);
        from.addMorph("smile", 0, 0);
        Skeleton.Builder to = RestPoses.builder(new Pose(target.skeleton()));
        to.addMorph("Smile", 0, 0);
        Pose given = new Pose(from.build()).setMorphWeight(1, 0.7f);
        Pose pose = new Pose(to.build());
        new Retargeter(JointMap.between(given.skeleton(), pose.skeleton())
                        .with("a", "c")
                        .with("b", "d"))
                .apply(given, pose);
        Rigs.assertNear(Moves.at(pose, "d"), 0, 1, -0.5);
        assertThat(pose.morphWeight(0)).isEqualTo(0.7f);
    }

    @Test
    void aFewMappedJointsOfAnyRigCarryItsTravel() {
        Skeleton source = Rigs.chain(3);
        Figure target =
                new Figure().joint("x", null, 0, 0, 0).joint("y", "x", 2, 0, 0).joint("z", "y", 4, 0, 0);
        Pose given = new Pose(source).setTranslation(0, new Vector3f(0, 0, 3));
        Pose pose = new Retargeter(JointMap.between(source, target.skeleton())
                        .with(0, 0)
                        .with(1, 1)
                        .with(2, 2))
                .apply(given, new Pose(target.skeleton()));
        Rigs.assertNear(Moves.at(pose, "z"), 0, 4, 6);
    }
}
