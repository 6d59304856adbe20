package versor.retarget.internal.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import versor.Rigs;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

class ReadingsTest {
    @ParameterizedTest
    @CsvSource({
        "mixamorig:LeftForeArm, false, 1, forearm, 1",
        "DEF-upper_arm.R.001, true, -1, upperarm, 0",
        "ORG-thigh.L, false, 1, thigh, 2",
        "MCH-shin.L, false, 1, shin, 2",
        "Bip01 R Calf, true, -1, calf, 1",
        "rfemur, false, -1, femur, 1",
        "hand_fk.L, false, 1, hand, 2",
        "handIK.l, false, 1, handik, 3",
        "handIK.l, true, 1, hand, 2",
        "lowerarm_twist_01_r, true, -1, lowerarmtwist, 3",
        "左ひじ, true, 1, ひじ, 1",
        "右ひざ, true, -1, ひざ, 1"
    })
    void aNameGivesItsSideStemAndRank(String name, boolean deforms, int side, String stem, int rank) {
        assertThat(JointName.of(name, deforms))
                .extracting(JointName::side, JointName::stem, JointName::rank)
                .containsExactly(side, stem, rank);
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 3, -2, 0, 5", "1, 0, 0, -2, 0, 0", "0, 1, 2, 0, -2, -4", "3, 1, 0, -3, -1, 0"})
    void anArcTakesOneDirectionToAnotherEvenIfOpposite(float x, float y, float z, float toX, float toY, float toZ) {
        Vector3f from = new Vector3f(x, y, z);
        Vector3f to = new Vector3f(toX, toY, toZ).normalize();
        Rigs.assertNear(
                Measures.arc(from, to, new Quaternionf()).transform(from).normalize(), to.x, to.y, to.z);
        assertThat(Measures.arc(new Vector3f(), to, new Quaternionf(1, 0, 0, 0)))
                .isEqualTo(new Quaternionf());
    }

    @Test
    void aStrayWeightMakesNoBoneAndLinesHaveNoEdgesToTear() {
        Skeleton skeleton = Rigs.chain(3);
        Mesh mesh = Mesh.builder(new float[6])
                .indices(Topology.LINES, new int[] {0, 1})
                .influences(new Influences(2, new int[] {0, 1, 0, 2}, new float[] {0.6f, 0.4f, 0.95f, 0.05f}))
                .build();
        Surface surface = new Surface(
                List.of(new SkinnedMesh(
                        mesh, new Skin(skeleton, new int[] {0, 1, 2}, Collections.nCopies(3, new Matrix4f())), 0)),
                new Pose(skeleton));
        assertThat(IntStream.range(0, 3).filter(surface::deforms)).containsExactly(0, 1);
        assertThat(surface.neighbour(1, joint -> true)).hasValue(0);
        assertThat(Edges.of(mesh)).isEmpty();
    }
}
