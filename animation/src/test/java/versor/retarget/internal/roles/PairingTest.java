package versor.retarget.internal.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import versor.clip.Clip;
import versor.retarget.Figure;
import versor.retarget.JointMap;
import versor.retarget.Moves;
import versor.retarget.Retargeter;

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

    @Test
    void handsThatNoArmMovesAreReportedAndAPairCorrectsTheGuess() {
        Figure person = Figure.person();
        // The real arms are too unequal to be found by their shape, so the braids are taken for them.
        Figure dwarf = BodyFinderTest.bearded()
                .joint("forearm_#", "upperarm_#", 0.23f, 1.42f, 0)
                .renamed(name -> name.startsWith("hand") ? name : "n" + Integer.toUnsignedString(name.hashCode()));
        Function<String, String> named = name -> "n" + Integer.toUnsignedString(name.hashCode());
        JointMap map = JointMap.between(person.skeleton(), List.of(), dwarf.skeleton(), dwarf.meshes());
        Clip clap = Moves.clap(person);
        List<String> warnings = new ArrayList<>();
        new Retargeter(map).apply(clap, warnings::add);
        assertThat(warnings)
                .anyMatch(warning -> warning.endsWith("neither of the arms that were found: \"hand_l\", \"hand_r\""));

        map = map.with("upperarm_l", named.apply("upperarm_l")).with("upperarm_r", named.apply("upperarm_r"));
        assertThat(map.sourceOf(dwarf.skeleton().joint("hand_l")))
                .hasValue(person.skeleton().joint("hand_l"));
        assertThat(map.sourceOf(dwarf.skeleton().joint(named.apply("braid_l")))).isEmpty();
    }
}
