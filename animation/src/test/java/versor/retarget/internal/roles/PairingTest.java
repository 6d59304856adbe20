package versor.retarget.internal.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import versor.retarget.Figure;

class PairingTest {
    private static Map<String, String> pairs(Figure source, Figure target, Map<Integer, Integer> explicit) {
        Pairing pairing = new Pairing(
                Rig.of(source.skeleton(), source.meshes(), null),
                Rig.of(target.skeleton(), target.meshes(), null),
                explicit,
                false);
        Map<String, String> names = new HashMap<>();
        pairing.pairs.forEach(
                (driven, driver) -> names.put(target.skeleton().name(driven), pairing.source.skeleton.name(driver)));
        return names;
    }

    @Test
    void animalsThatShareTheirTreeArePairedByName() {
        Figure wolf = BodyFinderTest.wolf(List.of("a", "b", "c"), List.of("d", "e", "f"));
        assertThat(pairs(wolf, wolf, Map.of()))
                .hasSize(wolf.skeleton().jointCount())
                .allSatisfy((driven, driver) -> assertThat(driver).isEqualTo(driven));
        assertThat(pairs(wolf, wolf.renamed(name -> "x" + name), Map.of())).isEmpty();
    }

    @Test
    void spineBonesPairByHowFarUpTheyAre() {
        Figure longSpine = Figure.person()
                .joint("spine1", "spine", 0, 1.09f, 0)
                .joint("spine2", "spine1", 0, 1.11f, 0)
                .joint("spine3", "spine2", 0, 1.19f, 0)
                .hang("chest", "spine3")
                .renamed(name -> name.replace("forearm", "elbow"));
        assertThat(pairs(longSpine, Figure.person(), Map.of()))
                .containsEntry("spine", "spine1")
                .containsEntry("chest", "chest");
    }

    @Test
    void aTrunkOfOneBoneLeansAsTheSpineDoes() {
        Figure blocky =
                Figure.person().hang("neck", "hips").hang("clavicle_#", "hips").without("chest", "spine", "hand_#");
        assertThat(pairs(Figure.person(), blocky, Map.of()))
                .containsEntry("hips", "spine")
                .containsEntry("forearm_l", "forearm_l");
    }

    @Test
    void aGivenPairPassesOnItsRole() {
        Figure person = Figure.person();
        Figure odd = Figure.person()
                .without("hand_#", "forearm_#")
                .renamed(name -> name.replace("upperarm", "flipper").replace("clavicle", "stub"));
        assertThat(pairs(person, odd, Map.of())).doesNotContainKey("flipper_l");
        Map<Integer, Integer> arms = Map.of(
                odd.skeleton().joint("flipper_l"), person.skeleton().joint("upperarm_l"),
                odd.skeleton().joint("flipper_r"), person.skeleton().joint("upperarm_r"));
        assertThat(pairs(person, odd, arms))
                .containsEntry("stub_l", "clavicle_l")
                .containsEntry("head", "head");
    }

    @Test
    void aRigThatSharesItsTreeWithAHumanoidTakesItsRoles() {
        Figure person = Figure.person().withFingers().renamed(name -> "n" + Integer.toUnsignedString(name.hashCode()));
        Figure stubby = Figure.person(build -> build.arm = 0.05f)
                .withFingers()
                .renamed(name -> "n" + Integer.toUnsignedString(name.hashCode()));
        Rig odd = Rig.of(stubby.skeleton(), stubby.meshes(), null);
        Rig plain = Rig.of(person.skeleton(), person.meshes(), null);
        assertThat(odd.body).isNull();
        assertThat(new Pairing(plain, odd, Map.of(), false).isHumanoid()).isTrue();
        assertThat(new Pairing(odd, plain, Map.of(), false).isHumanoid()).isTrue();
    }
}
