package versor.retarget.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import versor.retarget.Figure;
import versor.retarget.Moves;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

class HierarchyTest {
    private static Figure rooted() {
        return Figure.person().joint("root", null, 0, 0, 0).hang("hips", "root");
    }

    private static Hierarchy hierarchy(Figure figure) {
        return new Hierarchy(Rig.of(figure.skeleton(), figure.meshes(), null), true);
    }

    private static String parent(Figure figure, String joint) {
        int parent = hierarchy(figure).parent(figure.skeleton().joint(joint));
        return parent < 0 ? "" : figure.skeleton().name(parent);
    }

    @Test
    void limbsHangAsInABodyWhateverTheTreeSays() {
        Figure figure = rooted().hang("thigh_#", "spine").hang("foot_#", "root").hang("clavicle_#", "neck");
        assertThat(Stream.of("thigh_l", "foot_r", "clavicle_l", "hips").map(joint -> parent(figure, joint)))
                .containsExactly("hips", "shin_r", "chest", "");
    }

    @Test
    void markersFollowTheHandOrFootThatTheyRestAt() {
        Figure figure = rooted().joint("ik_hands", "root", 0, 0, 0)
                .joint("ik_gun", "ik_hands", -0.74f, 1.42f, 0)
                .joint("ik_hand_l", "ik_gun", 0.74f, 1.42f, 0)
                .joint("ik_heel_#", "root", 0.09f, 0.02f, -0.03f)
                .joint("pole_#", "root", 0.09f, 0.5f, 0.6f)
                .joint("weapon", "hips", -0.82f, 1.4f, 0.02f)
                .box(-0.84f, 1.38f, 0, -0.8f, 1.42f, 0.8f)
                .joint("holster", "hips", -0.2f, 0.9f, 0);
        assertThat(Stream.of("ik_hands", "ik_gun", "ik_hand_l", "ik_heel_r", "pole_l", "weapon", "holster")
                        .map(joint -> parent(figure, joint)))
                .containsExactly("root", "hand_r", "hand_l", "foot_r", "root", "hand_r", "hips");
    }

    @Test
    void copiesOfALimbFollowItButATipStays() {
        Figure figure = Figure.person()
                .joint("upperarm_ik_#", "chest", 0.18f, 1.42f, 0)
                .joint("forearm_ik_#", "upperarm_ik_#", 0.46f, 1.42f, 0)
                .joint("hand_ik_#", "forearm_ik_#", 0.74f, 1.42f, 0)
                .joint("shin_end_#", "shin_#", 0.09f, 0.08f, 0);
        assertThat(Stream.of("upperarm_ik_l", "forearm_ik_l", "hand_ik_l", "shin_end_l")
                        .map(joint -> parent(figure, joint)))
                .containsExactly("upperarm_l", "forearm_l", "hand_l", "shin_l");
    }

    @Test
    void skinThatHangsOutsideTheBodyGoesWithIt() {
        Figure figure = rooted().joint("foretwist_#", "upperarm_#", 0.46f, 1.42f, 0)
                .box(0.5f, 1.39f, -0.03f, 0.7f, 1.45f, 0.03f)
                .joint("belly", "root", 0, 1, 0.2f)
                .bridge("spine", -0.1f, 1, 0.1f, 0.1f, 1.2f, 0.25f)
                .joint("eyes", "root", 0, 1.65f, 0.1f)
                .box(-0.05f, 1.63f, 0.1f, 0.05f, 1.67f, 0.12f)
                .joint("chair", "root", 0, 0, -2)
                .box(-0.2f, 0, -2.2f, 0.2f, 0.5f, -1.8f);
        assertThat(Stream.of("foretwist_l", "belly", "eyes", "chair").map(joint -> parent(figure, joint)))
                .containsExactly("forearm_l", "spine", "head", "root");
    }

    @Test
    void anAnimalsLooseHoofHangsFromTheLegThatItsSkinIsJoinedTo() {
        Figure leg = new Figure()
                .joint("armature", null, 0, 0, 0)
                .joint("body", "armature", 0, 1, 0)
                .box(-0.3f, 0.8f, -0.5f, 0.3f, 1.2f, 0.5f)
                .joint("leg", "body", 0, 0.8f, 0)
                .box(-0.1f, 0.2f, -0.1f, 0.1f, 0.8f, 0.1f)
                .joint("hoof", "armature", 0, 0.1f, 0)
                .bridge("leg", -0.1f, 0, -0.1f, 0.1f, 0.2f, 0.1f);
        assertThat(parent(leg, "hoof")).isEqualTo("leg");
        assertThat(parent(leg, "body")).isEqualTo("armature");
    }

    @Test
    void theRootBoneIsFoundByNameOrByTheSkin() {
        for (String name : List.of("root", "Bone")) {
            Figure figure = rooted().renamed(own -> own.replace("root", name));
            assertThat(hierarchy(figure).rootBone).isEqualTo(figure.skeleton().joint(name));
        }
        assertThat(hierarchy(Figure.person()).rootBone).isEqualTo(Tree.NONE);
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 0.01f, -100})
    void aModelPoseIsWrittenRightUnderAScaledOrMirroredArmature(float scale) {
        Figure figure = rooted().hang("foot_#", "root");
        Skeleton skeleton = RestPoses.builder(new Pose(figure.skeleton())
                        .setScale(0, new Vector3f(scale, Math.abs(scale), Math.abs(scale)))
                        .setRotation(0, new Quaternionf().rotationY(0.7f)))
                .build();
        Rig rig = Rig.of(skeleton, List.of(), null);
        ModelPose pose = new ModelPose(rig, new Hierarchy(rig, true));
        Pose rest = new Pose(skeleton);
        Quaternionf turn = new Quaternionf().rotationXYZ(0.5f, 0.2f, -0.9f);
        pose.rotate(skeleton.joint("thigh_l"), turn);
        Pose written = pose.write(new Pose(skeleton));
        for (String joint : List.of("shin_l", "foot_l", "toe_l")) {
            Vector3f hip = Moves.at(rest, "thigh_l");
            assertThat(Moves.at(written, joint)
                            .distance(
                                    Moves.at(rest, joint).sub(hip).rotate(turn).add(hip)))
                    .isLessThan(1e-5f * Math.abs(scale));
        }
        assertThat(written.translation(skeleton.joint("shin_l"), new Vector3f()))
                .isEqualTo(skeleton.rest(skeleton.joint("shin_l")).translation());
    }

    @Test
    void aControlThatCarriesBothHipsAndLegsGoesWithTheHipsAndIsNoRootBone() {
        Figure figure =
                rooted().joint("body", "root", 0, 1, 0).hang("hips", "body").hang("thigh_#", "body");
        assertThat(parent(figure, "body")).isEqualTo("hips");
        assertThat(hierarchy(figure).rootBone).isEqualTo(figure.skeleton().joint("root"));
        Figure atHips = Figure.person()
                .joint("root", null, 0, 1, 0)
                .hang("hips", "root")
                .hang("thigh_#", "root");
        assertThat(hierarchy(atHips).rootBone).isEqualTo(Tree.NONE);
    }

    @Test
    void anUnnamedNodeThatNoSkinListsIsNoRootBone() {
        Figure figure = rooted().renamed(name -> name.replace("root", "Armature"));
        assertThat(new Hierarchy(Rig.of(figure.skeleton(), figure.rigidMeshes(), null), true).rootBone)
                .isEqualTo(Tree.NONE);
    }

    @Test
    void aPadAtTheTopOfALimbStaysWithTheTrunk() {
        Figure figure = Figure.person()
                .joint("pad_#", "clavicle_#", 0.18f, 1.42f, 0)
                .box(0.1f, 1.5f, -0.1f, 0.2f, 1.6f, 0.1f)
                .joint("spike_#", "pad_#", 0.18f, 1.6f, 0)
                .box(0.1f, 1.6f, -0.1f, 0.2f, 1.7f, 0.1f)
                .joint("skirt_#", "hips", 0.75f, 1.42f, 0.02f)
                .bridge("hips", 0.1f, 0.8f, 0, 0.2f, 1, 0.1f);
        assertThat(Stream.of("pad_l", "skirt_l").map(joint -> parent(figure, joint)))
                .containsExactly("clavicle_l", "hips");
    }
}
