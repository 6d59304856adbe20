package versor.retarget.internal.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Rigs;
import versor.retarget.Figure;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.SkinnedMesh;

class BodyFinderTest {
    private static Optional<Humanoid> find(Skeleton skeleton, List<SkinnedMesh> meshes) {
        return BodyFinder.find(skeleton, new Surface(meshes, new Pose(skeleton)), null, Map.of());
    }

    private static Optional<Humanoid> find(Figure figure) {
        return find(figure.skeleton(), figure.meshes());
    }

    private static Map<String, String> roles(Figure figure) {
        Humanoid body = find(figure).orElseThrow();
        Map<String, String> names = new HashMap<>();
        body.roles().forEach((role, joint) -> names.put(role, body.tree.skeleton.name(joint)));
        return names;
    }

    private static String nameless(String name) {
        return "n" + Integer.toUnsignedString(name.hashCode());
    }

    @Test
    void aBipedsPelvisAndHeadAreToldByTheirSkin() {
        Figure biped = Figure.person()
                .hang("thigh_#", "spine")
                .hang("clavicle_#", "neck")
                .joint("brow", "head", 0, 1.66f, 0.02f)
                .box(-0.02f, 1.64f, 0.02f, 0.02f, 1.68f, 0.12f)
                .joint("lip_#", "brow", 0.02f, 1.6f, 0.12f)
                .renamed(BodyFinderTest::nameless);
        assertThat(roles(biped))
                .containsEntry("hips", nameless("hips"))
                .containsEntry("head", nameless("head"))
                .containsEntry("leftUpperArm", nameless("upperarm_l"));
    }

    @Test
    void aCharactersNameIsDroppedEvenWithNoSeparator() {
        Figure figure =
                Figure.person().renamed(name -> "Bob" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
        assertThat(new Tree(new Pose(figure.skeleton()), Surface.NONE).named(1, "hand"))
                .containsExactly(figure.skeleton().joint("BobHand_l"));
    }

    @Test
    void aRollJointInMidArmIsNotTheUpperArm() {
        Figure figure = Figure.person()
                .joint("bicep_#", "upperarm_#", 0.32f, 1.42f, 0)
                .hang("forearm_#", "bicep_#")
                .renamed(name -> name.replace("upperarm", "shoulder"));
        assertThat(roles(figure))
                .containsEntry("leftUpperArm", "shoulder_l")
                .containsEntry("leftShoulder", "clavicle_l");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMetacarpalIsNotAFingersFirstJoint(boolean named) {
        Figure figure = Figure.person();
        List<String> fingers = List.of("thumb", "index", "middle", "ring", "pinky");
        for (int finger = 0; finger < 5; finger++) {
            float[] along = finger == 0 ? new float[] {0.02f, 0.05f, 0.07f} : new float[] {0.03f, 0.1f, 0.13f, 0.15f};
            for (int i = 0; i < along.length; i++) {
                String stem = named ? fingers.get(finger) : "digit" + finger + "x";
                figure.joint(
                        stem + i + "_#",
                        i == 0 ? "hand_#" : stem + (i - 1) + "_#",
                        0.74f + along[i],
                        1.42f,
                        0.03f - 0.012f * finger);
            }
        }
        assertThat(roles(figure))
                .containsEntry("leftIndexProximal", named ? "index1_l" : "digit1x1_l")
                .containsEntry("rightLittleDistal", named ? "pinky3_r" : "digit4x3_r")
                .containsEntry("leftThumbMetacarpal", named ? "thumb0_l" : "digit0x0_l");
    }

    @ParameterizedTest
    @CsvSource({"'', _fk", "_fk, ''", "_ik, ''", "_ik, _fk"})
    void ofSeveralCopiesOfALimbTheOneWithTheSkinIsFound(String skinned, String bare) {
        Figure figure = new Figure().joint("hips", null, 0, 1, 0).joint("chest", "hips", 0, 1.3f, 0);
        for (String copy : List.of(bare, skinned)) {
            String parent = "chest";
            float x = 0.2f;
            for (String bone : List.of("upperarm", "forearm", "hand")) {
                figure.joint(bone + copy + "_#", parent, x, 1.4f, 0);
                if (copy.equals(skinned)) {
                    figure.box(x, 1.38f, 0, x + 0.2f, 1.42f, 0.04f);
                }
                parent = bone + copy + "_#";
                x += 0.25f;
            }
        }
        figure.joint("thigh_#", "hips", 0.1f, 1, 0)
                .joint("shin_#", "thigh_#", 0.1f, 0.5f, 0)
                .joint("foot_#", "shin_#", 0.1f, 0.1f, 0);
        assertThat(roles(figure))
                .containsEntry("leftUpperArm", "upperarm" + skinned + "_l")
                .containsEntry("rightHand", "hand" + skinned + "_r");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void limbsOfOneOrTwoBonesEndWithinTheirSkin(int bones) {
        Figure figure = Figure.person().without("hand_#", "toe_#", "foot_#");
        Humanoid body = find(bones == 1 ? figure.without("forearm_#", "shin_#") : figure)
                .orElseThrow();
        assertThat(body.limbs).allMatch(limb -> body.bends(limb) == (bones == 2) && !body.turnsEnd(limb));
        Vector3f wrist = body.tree.position(body.limbs.get(1).end());
        Vector3f ankle = body.tree.position(body.limbs.get(2).end());
        assertThat(wrist.distance(figure.rest("upperarm_r").add(-0.63f, 0, 0))).isLessThan(0.05f);
        assertThat(ankle.distance(0.09f, 0.1f, 0)).isLessThan(0.05f);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void shortLimbsNeedNoSkin(int bones) {
        Figure figure = Figure.person().without("hand_#", "toe_#", "foot_#");
        Humanoid body = find((bones == 1 ? figure.without("forearm_#", "shin_#") : figure).skeleton(), List.of())
                .orElseThrow();
        assertThat(body.tree.position(body.limbs.get(0).end()).x).isGreaterThan(0.7f);
        assertThat(body.tree.position(body.limbs.get(3).end()).y).isBetween(0f, 0.15f);
    }

    @Test
    void aFootStraightBelowTheHipMakesALegWithNoKnee() {
        Humanoid body = find(Figure.person()
                        .hang("foot_#", "thigh_#")
                        .without("shin_#")
                        .renamed(name -> name.replace("thigh", "leg")))
                .orElseThrow();
        assertThat(body.bends(body.limbs.get(2))).isFalse();
        assertThat(body.tree.skeleton.name(body.limbs.get(2).end())).isEqualTo("foot_l");
    }

    @Test
    void theSkinOfAFootWithNoToesOverturnsSwappedSides() {
        Figure figure =
                Figure.person(build -> build.foot = 0.2f).without("toe_#").renamed(JointName::mirrored);
        assertThat(roles(figure)).containsEntry("leftHand", "hand_r");
    }

    static Figure wolf(List<String> front, List<String> hind) {
        Figure wolf = new Figure().joint("back", null, 0, 1, -0.5f).box(-0.2f, 0.8f, -0.6f, 0.2f, 1.1f, 0);
        wolf.joint("withers", "back", 0, 1, 0.4f).joint("poll", "withers", 0, 1.5f, 0.6f);
        for (int i = 0; i < 3; i++) {
            wolf.joint(front.get(i) + "_#", i == 0 ? "withers" : front.get(i - 1) + "_#", 0.15f, 0.9f - 0.42f * i, 0.4f)
                    .box(0.1f, 0.85f - 0.42f * i, 0.35f, 0.2f, 0.9f - 0.42f * i, 0.45f)
                    .joint(hind.get(i) + "_#", i == 0 ? "back" : hind.get(i - 1) + "_#", 0.15f, 0.9f - 0.42f * i, -0.5f)
                    .box(0.1f, 0.85f - 0.42f * i, -0.55f, 0.2f, 0.9f - 0.42f * i, -0.45f)
                    .joint(
                            "ear" + i + "_#",
                            i == 0 ? "poll" : "ear" + (i - 1) + "_#",
                            0.12f + 0.05f * i,
                            1.6f + 0.17f * i,
                            0.6f)
                    .box(0.1f, 1.6f, 0.58f, 0.2f, 1.9f, 0.62f);
        }
        return wolf;
    }

    @Test
    void aFourLeggedAnimalIsNoHumanoidByShapeOrByName() {
        assertThat(find(wolf(List.of("a", "b", "c"), List.of("d", "e", "f")).renamed(BodyFinderTest::nameless)))
                .isEmpty();
        Figure named = wolf(List.of("upperarm", "forearm", "hand"), List.of("thigh", "shin", "foot"));
        assertThat(find(named)).isEmpty();
        assertThat(BodyFinder.lack(named.skeleton(), Surface.NONE)).isEqualTo("stands on all fours");
    }

    @Test
    void wingsAreNoArms() {
        Figure figure = Figure.person();
        assertThat(find(figure.renamed(BodyFinderTest::nameless))).isPresent();
        assertThat(find(figure.renamed(name -> name.replaceAll("upperarm|forearm|hand", "wing" + name.length()))))
                .isEmpty();
    }

    private static Figure renamed(Figure figure, String... names) {
        Map<String, String> table = new HashMap<>();
        for (String pair : names) {
            String[] parts = pair.split("=", 2);
            table.put(parts[0].replace("#", "l"), parts[1].replace("#", "L").replace("§", "左"));
            table.put(parts[0].replace("#", "r"), parts[1].replace("#", "R").replace("§", "右"));
        }
        return figure.renamed(name -> table.getOrDefault(name, name));
    }

    @Test
    void rigifysDeformBonesAreFoundInPiecesAndApartFromTheirControls() {
        Figure figure = Figure.person()
                .joint("ORG-spine", "hips", 0, 0.97f, 0)
                .joint("ORG-spine.003", "ORG-spine", 0, 1.22f, 0)
                .joint("ORG-shoulder.#", "ORG-spine.003", 0.03f, 1.42f, 0)
                .joint("upperarm2_#", "upperarm_#", 0.32f, 1.42f, 0)
                .joint("forearm2_#", "forearm_#", 0.6f, 1.42f, 0)
                .hang("forearm_#", "upperarm2_#")
                .hang("hand_#", "forearm2_#")
                .hang("clavicle_#", "ORG-spine.003")
                .hang("upperarm_#", "ORG-shoulder.#");
        assertThat(roles(renamed(
                        figure,
                        "head=DEF-spine.006",
                        "neck=DEF-spine.004",
                        "clavicle_#=DEF-shoulder.#",
                        "upperarm_#=DEF-upper_arm.#",
                        "upperarm2_#=DEF-upper_arm.#.001",
                        "forearm_#=DEF-forearm.#",
                        "forearm2_#=DEF-forearm.#.001",
                        "hand_#=DEF-palm.#")))
                .containsEntry("head", "DEF-spine.006")
                .containsEntry("neck", "DEF-spine.004")
                .containsEntry("leftUpperArm", "DEF-upper_arm.L")
                .containsEntry("leftLowerArm", "DEF-forearm.L")
                .containsEntry("rightHand", "DEF-palm.R");
    }

    @Test
    void aCaptureRigsLinkToTheLegIsNotItsThigh() {
        Figure figure = Figure.person().joint("link_#", "hips", 0, 0.97f, 0).hang("thigh_#", "link_#");
        assertThat(roles(renamed(figure, "link_#=#HipJoint", "thigh_#=#_Hip", "shin_#=#_Knee")))
                .containsEntry("leftUpperLeg", "L_Hip");
    }

    @Test
    void japaneseNamesAndFeetThatAreIkControlsAreFound() {
        Figure figure = Figure.person()
                .joint("root", null, 0, 0, 0)
                .hang("hips", "root")
                .hang("foot_#", "root")
                .joint("twist_#", "shin_#", 0.09f, 0.3f, 0);
        assertThat(roles(renamed(
                        figure,
                        "thigh_#=§足",
                        "shin_#=§ひざ",
                        "foot_#=§足首",
                        "upperarm_#=§腕",
                        "forearm_#=§ひじ",
                        "hand_#=§手首")))
                .containsEntry("leftFoot", "左足首")
                .containsEntry("rightUpperArm", "右腕");
    }

    @Test
    void aBipedsFingersAreNumberedFromItsThumb() {
        Figure figure = Figure.person()
                .withFingers()
                .renamed(name -> name.replaceAll("thumb0", "finger0")
                        .replaceAll("thumb", "finger0")
                        .replace("index0", "finger1")
                        .replace("index", "finger1"));
        assertThat(roles(figure))
                .containsEntry("leftThumbMetacarpal", "finger0_l")
                .containsEntry("leftIndexDistal", "finger12_l");
    }

    @Test
    void aTrunkOfOneBoneWithAPelvisBelowItIsTheSpine() {
        Figure figure = Figure.person()
                .hang("neck", "hips")
                .hang("clavicle_#", "hips")
                .without("chest", "spine")
                .joint("seat", "hips", 0, 0.95f, 0)
                .hang("thigh_#", "seat");
        assertThat(roles(renamed(figure, "hips=body")))
                .containsEntry("hips", "seat")
                .containsEntry("spine", "body");
    }

    @Test
    void declaredRolesWinOverNames() {
        Figure figure = Figure.person();
        Skeleton.Builder builder = RestPoses.builder(new Pose(figure.skeleton()));
        Humanoid named = find(figure).orElseThrow();
        named.roles().forEach((role, joint) -> builder.setRole(JointName.mirrored(role), joint));
        assertThat(find(builder.build(), List.of()).orElseThrow().roles())
                .containsEntry("leftHand", figure.skeleton().joint("hand_r"));
    }

    @Test
    void limbsThatDoNotMatchMakeNoBody() {
        Figure lopsided = Figure.person().joint("hand_r", "forearm_r", -1.3f, 1.42f, 0);
        assertThat(find(lopsided)).isEmpty();
        assertThat(BodyFinder.lack(lopsided.skeleton(), Surface.NONE))
                .isEqualTo("has limbs that do not make a human body");
        Figure armless = Figure.person().without("hand_#", "forearm_#", "upperarm_#", "clavicle_#");
        assertThat(find(armless)).isEmpty();
        assertThat(BodyFinder.lack(armless.skeleton(), Surface.NONE)).startsWith("has no left arm, right arm like");
    }

    @Test
    void withNoSkinAHeadIsToldByItsFaceOrItsTip() {
        Figure tipped = Figure.person().hang("head", "chest").without("neck").joint("skullcap_end", "head", 0, 1.7f, 0);
        Figure faced = Figure.person().joint("eye_#", "head", 0.03f, 1.6f, 0.1f);
        for (Figure figure : List.of(tipped, faced)) {
            Figure renamed = renamed(figure, "head=noggin");
            assertThat(find(renamed.skeleton(), List.of()).orElseThrow().roles())
                    .containsEntry("head", renamed.skeleton().joint("noggin"));
        }
    }

    @Test
    void aShortLimbWithNoSkinEndsAtItsTip() {
        Figure figure = renamed(
                Figure.person().without("hand_#", "toe_#", "foot_#"), "forearm_#=arm_end.#", "shin_#=leg_end.#");
        Humanoid body = find(figure.skeleton(), List.of()).orElseThrow();
        Rigs.assertNear(body.tree.position(body.limbs.get(0).end()), 0.46, 1.42, 0);
    }

    /** A nameless figure with a pair of braids that are shaped like arms. */
    static Figure bearded() {
        return Figure.person()
                .joint("braid_#", "head", 0.08f, 1.5f, 0.1f)
                .box(0.07f, 1.3f, 0.1f, 0.09f, 1.5f, 0.12f)
                .joint("braid1_#", "braid_#", 0.1f, 1.32f, 0.12f)
                .joint("braid2_#", "braid1_#", 0.12f, 1.15f, 0.14f)
                .joint("braid3_#", "braid2_#", 0.13f, 1.1f, 0.15f);
    }

    @Test
    void armsAreTwinsThoughOneHoldsAWeapon() {
        Figure dwarf = bearded().joint("axe", "hand_r", -0.8f, 1.42f, 0).joint("blade", "axe", -0.8f, 1.42f, 0.9f);
        assertThat(roles(dwarf.renamed(BodyFinderTest::nameless)))
                .containsEntry("rightUpperArm", nameless("upperarm_r"));
    }

    @Test
    void makeHumansLinksAreNoBones() {
        Figure figure = Figure.person().joint("link_#", "hips", 0, 0.92f, 0).hang("thigh_#", "link_#");
        assertThat(roles(renamed(
                        figure,
                        "link_#=__UpLeg_#",
                        "thigh_#=UpLeg_#",
                        "shin_#=LoLeg_#",
                        "upperarm_#=UpArm_#",
                        "forearm_#=LoArm_#")))
                .containsEntry("leftUpperLeg", "UpLeg_L")
                .containsEntry("rightLowerArm", "LoArm_R");
    }
}
