package versor.retarget.internal.roles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.Rigs;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.retarget.internal.rig.RestPoses;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

class RigTest {
    private final Figure wolf = BodyFinderTest.wolf(List.of("a", "b", "c"), List.of("d", "e", "f"));
    private final Figure person = Figure.person();

    private static Skeleton resting(Figure figure, Consumer<Moves.Key> pose) {
        return RestPoses.builder(Moves.pose(Moves.clip(figure, 0, pose), 0)).build();
    }

    private static Pose neutral(Figure figure, Consumer<Moves.Key> rest) {
        Skeleton skeleton = resting(figure, rest);
        return new Pose(Rig.of(skeleton, figure.meshes(skeleton), null).skeleton);
    }

    @Test
    void anAnimalKeepsALevelStanceButNotAStride() {
        assertThat(Moves.turned(neutral(wolf, key -> key.turn("poll", 'x', 30)), "poll"))
                .isCloseTo(30, within(0.01));
        assertThat(Moves.turned(neutral(wolf, key -> key.turn("a_l", 'x', 60)), "a_l"))
                .isCloseTo(0, within(0.01));
    }

    @Test
    void aPersonWhoRestsOnAllFoursOrLyingStandsInTheBindPose() {
        Pose crawling = neutral(
                person,
                key -> key.turn("hips", 'x', 90)
                        .turn("thigh_#", 'x', -90)
                        .turn("upperarm_#", 'y', -90)
                        .land());
        Rigs.assertNear(Moves.at(crawling, "head").mul(0, 1, 0), 0, 1.54, 0);
    }

    @Test
    void aModelWithItsOriginAtItsHipsKeepsItsFloorAndItsScaledHead() {
        Pose pose = neutral(person, key -> {
            key.turn("thigh_l", 'x', -60).pin("hips", new Vector3f());
            key.pose.setScale(person.skeleton().joint("head"), new Vector3f(2));
        });
        Rigs.assertNear(Moves.at(pose, "toe_l"), 0.09, -0.97, 0.14);
        Rigs.assertNear(pose.scale(person.skeleton().joint("head"), new Vector3f()), 2, 2, 2);
    }

    @Test
    void skinsThatCoverPartsOfTheBodyJoinByTheJointsThatTheyShare() {
        Skeleton posed = resting(person, key -> key.turn("thigh_l", 'x', -60).turn("upperarm_l", 'z', 60));
        List<SkinnedMesh> meshes = Stream.of(
                        "hips|spine|chest|neck|head|.*arm_.|hand_.|clavicle_.",
                        "foot_.|toe_.",
                        "hips|thigh_.|shin_.|foot_.")
                .map(names -> {
                    int[] joints = IntStream.range(0, posed.jointCount())
                            .filter(joint -> posed.name(joint).matches(names))
                            .toArray();
                    // Each mesh is modelled about an origin of its own.
                    Vector3f origin = person.rest(posed.name(joints[0]));
                    Skin skin = new Skin(
                            posed,
                            joints,
                            Arrays.stream(joints)
                                    .mapToObj(joint -> new Matrix4f()
                                            .translation(person.rest(posed.name(joint))
                                                    .negate()
                                                    .add(origin)))
                                    .toList());
                    return new SkinnedMesh(Mesh.builder(new float[9]).build(), skin, 0);
                })
                .toList();
        Pose pose = new Pose(Rig.of(posed, meshes, null).skeleton);
        Rigs.assertNear(Moves.at(pose, "hand_l").sub(Moves.at(pose, "toe_l")), 0.65, 1.42, -0.14);
    }
}
