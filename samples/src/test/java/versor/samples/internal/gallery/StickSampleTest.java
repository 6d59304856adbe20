package versor.samples.internal.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Q;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class StickSampleTest {
    @Test
    void axisAngleAndMatrixGiveTheSamePicture() {
        try (Bench bench = new Bench("stick")) {
            int[] before = bench.view();
            bench.input
                    .type(" ")
                    .drag(500, 200, 380, 290)
                    .key(GLFW_KEY_Q, true)
                    .pass(0.5)
                    .key(GLFW_KEY_Q, false);
            int[] axisAngle = bench.view();
            bench.input.type("x");
            assertThat(Bench.differing(before, axisAngle)).isGreaterThan(500);
            assertThat(Bench.differing(axisAngle, bench.view())).isZero();
        }
    }

    @Test
    void theDemonstrationLocksTheAnglesButNotTheQuaternion() {
        try (Bench bench = new Bench("stick")) {
            StickSample stick = (StickSample) bench.sample();
            bench.input.type("d").pass(4.5);
            assertThat(stick.attitude.isLocked()).isTrue();
            assertThat(stick.attitude
                            .rotation()
                            .transform(new Vector3d(0, 0, 1))
                            .distance(0, 1, 0))
                    .isLessThan(1e-9);
            bench.input.pass(6);
            assertThat(stick.attitude.isEuler()).isFalse();
            assertThat(stick.attitude.rotation().transform(new Vector3d(0, 0, 1)).x)
                    .isLessThan(-0.6);
        }
    }

    @Test
    void theSphereKeepsItsDistanceFromTheStickAndItsPlaceAlongIt() {
        try (Bench bench = new Bench("stick")) {
            StickSample stick = (StickSample) bench.sample();
            bench.input.drag(500, 200, 420, 310).pass(0.7);
            Vector3d offset = new Vector3d(stick.spherePosition()).sub(0, 1.9, 0);
            Vector3d along = stick.attitude.rotation().transform(new Vector3d(0, 0, 1));
            assertThat(offset.dot(along)).isCloseTo(0.45, within(1e-5));
            assertThat(offset.cross(along).length()).isCloseTo(0.4, within(1e-5));
        }
    }
}
