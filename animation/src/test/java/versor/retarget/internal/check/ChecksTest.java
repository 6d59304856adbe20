package versor.retarget.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import versor.clip.Clip;
import versor.edit.Clips;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.retarget.internal.Retargeting;
import versor.retarget.internal.contacts.Contacts;
import versor.retarget.internal.roles.Pairing;
import versor.retarget.internal.roles.Rig;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

class ChecksTest {
    /** 1.74 m high, with a belt whose top follows the spine. */
    private final Figure person =
            Figure.person().joint("belt", "hips", 0, 1, 0).bridge("spine", -0.1f, 1, -0.1f, 0.1f, 1.1f, 0.1f);

    private final Clip standing = Moves.clip(person, 1, key -> {});

    private List<String> edited(Consumer<Moves.Key> change) {
        return EditCheck.faults(person.meshes(), standing, Moves.clip(person, 1, change), false);
    }

    @Test
    void aHarmlessEditHasNoFaults() {
        assertThat(edited(key -> key.move(new Vector3f(3, 0, 0)).turn("hips", 'y', 90)))
                .isEmpty();
    }

    @Test
    void skinUnderOrAboveTheFloorIsNamedWithItsWorstMoment() {
        assertThat(edited(key -> key.move(new Vector3f(0, -0.174f * key.ease(0, 0.5), 0))))
                .singleElement()
                .asString()
                .matches("\"(foot|toe)_.\" is under the floor by 10% of the model's height at 0\\.5\\d s");
        assertThat(edited(key -> key.move(new Vector3f(0, 0.174f, 0))))
                .singleElement()
                .asString()
                .contains("floats above the floor by 10%");
    }

    @Test
    void aTornEdgeIsFound() {
        assertThat(edited(key ->
                        key.pose.setTranslation(person.skeleton().joint("spine"), new Vector3f(0, 0.1f + 0.522f, 0))))
                .singleElement()
                .asString()
                .matches("\"(belt|spine)\" stretches the skin by 30% .*");
    }

    @Test
    void leanAndKneesAreCompared() {
        assertThat(edited(key ->
                        key.turn("hips", 'x', 30).turn("thigh_#", 'x', -30).land()))
                .singleElement()
                .asString()
                .contains("\"chest\" leans 30°");
        assertThat(edited(key -> key.turn("shin_r", 'x', 40).turn("foot_r", 'x', -40)))
                .singleElement()
                .asString()
                .contains("\"shin_r\" bends 40°");
    }

    @Test
    void aMirrorIsComparedWithTheOtherSide() {
        Clip kick = Moves.clip(person, 1, key -> key.turn("shin_l", 'x', 80));
        assertThat(EditCheck.faults(List.of(), kick, Clips.mirror(kick), true)).isEmpty();
        assertThat(EditCheck.faults(List.of(), kick, kick, true))
                .hasSize(2)
                .anyMatch(fault -> fault.contains("misses the height of its twin by 41%"));
    }

    private static List<String> bones(Figure figure, Contacts.Kept bent, Consumer<Moves.Key> change) {
        Rig rig = Rig.of(figure.skeleton(), figure.meshes(), null);
        Pairing pairing = new Pairing(rig, rig, Map.of(), true);
        Faults faults = new Faults(rig.skeleton);
        BoneCheck.run(
                pairing,
                new Retargeting(pairing).live().alignment,
                Moves.clip(figure, 1, key -> {}),
                Moves.clip(figure, 1, change),
                bent,
                faults);
        return faults.sentences();
    }

    @Test
    void aLimbMayStrayOnlyAsFarAsItsContactsNeed() {
        assertThat(bones(person, Contacts.Kept.ALL, key -> key.turn("forearm_l", 'y', 30)))
                .isEmpty();
        assertThat(bones(person, Contacts.Kept.NONE, key -> key.turn("forearm_l", 'y', 30)))
                .singleElement()
                .asString()
                .contains("\"forearm_l\" points 30° away");
        assertThat(bones(person, Contacts.Kept.ALL, key -> key.turn("thigh_l", 'z', 30)))
                .singleElement()
                .asString()
                .contains("points 30° away");
        assertThat(bones(person, Contacts.Kept.ALL, key -> key.turn("upperarm_l", 'x', 90)))
                .singleElement()
                .asString()
                .contains("\"upperarm_l\" is twisted by 90°");
    }

    @Test
    void anAnimalsBonesAreComparedToo() {
        Figure snake = new Figure()
                .joint("a", null, 0, 0, 0)
                .joint("b", "a", 0, 0, 1)
                .box(0, 0, 1, 0.1f, 0.1f, 2)
                .joint("c", "b", 0, 0, 2);
        assertThat(bones(snake, Contacts.Kept.ALL, key -> key.turn("b", 'y', 50)))
                .singleElement()
                .asString()
                .contains("\"b\" points 50° away");
        assertThat(bones(snake, Contacts.Kept.ALL, key -> key.pose.setTranslation(2, new Vector3f(0, 0, 1.5f))))
                .singleElement()
                .asString()
                .contains("\"b\" is 50% off its length");
    }

    @Test
    void aModelOfRigidPartsIsCheckedButNotItsScenery() {
        Figure figure = Figure.person().joint("rock", null, 3, 0, 0).box(3, -1, 0, 4, 0, 1);
        Clip still = Moves.clip(figure, 1, key -> {});
        assertThat(EditCheck.faults(figure.rigidMeshes(), still, still, false)).isEmpty();
        assertThat(EditCheck.faults(
                        figure.rigidMeshes(),
                        still,
                        Moves.clip(figure, 1, key -> key.move(new Vector3f(0, -0.174f, 0))),
                        false))
                .singleElement()
                .asString()
                .contains("under the floor by 10%");
    }

    @Test
    void aHelmetCountsAgainstTheFloorAndACapeDoesNot() {
        for (String joint : List.of("head", "chest")) {
            Mesh spike =
                    Mesh.builder(new float[] {0, 0, 0, 0, 0, -3, 0, 0.01f, 0}).build();
            List<SkinnedMesh> meshes = List.of(
                    person.meshes().get(0),
                    new SkinnedMesh(
                            spike,
                            Skin.rigid(person.skeleton(), person.skeleton().joint(joint)),
                            0));
            Clip tipped = Moves.clip(person, 1, key -> key.turn(joint, 'x', -35));
            assertThat(EditCheck.faults(meshes, standing, tipped, false)
                            .toString()
                            .contains("under the floor"))
                    .isEqualTo(joint.equals("head"));
        }
    }

    @Test
    void aRigWithNoBodyIsCheckedOnItsSkin() {
        Figure worm = new Figure()
                .joint("a", null, 0, 0, 0)
                .box(0, 0, 0, 1, 1, 1)
                .joint("b", "a", 0, 0, 1)
                .box(0, 0, 1, 1, 1, 2);
        for (List<SkinnedMesh> meshes : List.of(worm.meshes(), worm.rigidMeshes())) {
            assertThat(EditCheck.faults(
                            meshes,
                            Moves.clip(worm, 0, key -> {}),
                            Moves.clip(worm, 0, key -> key.turn("b", 'x', 30)),
                            false))
                    .containsExactly("\"b\" is under the floor by 50% of the model's height at 0.00 s");
        }
    }
}
