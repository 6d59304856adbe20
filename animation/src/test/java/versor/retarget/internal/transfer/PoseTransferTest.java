package versor.retarget.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.Consumer;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.retarget.internal.Retargeting;
import versor.retarget.internal.roles.Pairing;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Pose;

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
}
