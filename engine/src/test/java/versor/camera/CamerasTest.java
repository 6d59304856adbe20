package versor.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import versor.rotation.Quaternions;

class CamerasTest {
    private static final double QUARTER = Math.PI / 2;

    static Stream<FlightCamera> flyers() {
        return Stream.of(new AnglesCamera(), new BasisCamera(), new QuaternionCamera());
    }

    private static double skew(FlightCamera camera) {
        Matrix3d m = camera.attitude(new Matrix3d());
        return Arrays.stream(
                        m.transpose(new Matrix3d()).mul(m).sub(new Matrix3d()).get(new double[9]))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("flyers")
    void fromLevelFlightAllThreeAnswerTheControlsAlike(FlightCamera camera) {
        camera.turn(0, QUARTER, 0);
        camera.turn(Math.PI / 6, 0, 0);
        camera.turn(0, 0, QUARTER);
        camera.advance(2);
        assertThat(camera.position().distance(-Math.sqrt(3), 1, 0)).isLessThan(1e-6);
        // Heading along −X and rolled left, the craft's up is +Z.
        assertThat(camera.view(new Matrix4f())
                        .transformDirection(new Vector3f(0, 0, 1))
                        .distance(0, 1, 0))
                .isLessThan(1e-6f);
    }

    @ParameterizedTest
    @MethodSource("flyers")
    void withTheNoseStraightUpStoredAnglesLoseADegreeOfFreedom(FlightCamera camera) {
        Matrix3d response = new Matrix3d();
        for (int control = 0; control < 3; control++) {
            camera.setAttitude(new Quaterniond().rotationX(QUARTER));
            Matrix3d before = camera.attitude(new Matrix3d());
            camera.turn(control == 0 ? 0.01 : 0, control == 1 ? 0.01 : 0, control == 2 ? 0.01 : 0);
            Vector3d axis = new Vector3d();
            Quaternions.toAxisAngle(
                    new Quaterniond().setFromNormalized(before.transpose().mul(camera.attitude(new Matrix3d()))), axis);
            response.setColumn(control, axis);
        }
        assertThat(response.determinant())
                .as("the volume that the three controls' axes span")
                .isCloseTo(camera instanceof AnglesCamera ? 0 : 1, within(1e-4));
    }

    @Test
    void overAMillionStepsOnlyUnmendedVectorsDrift() {
        List<FlightCamera> cameras =
                List.of(new QuaternionCamera(), new BasisCamera(), new BasisCamera().setMending(false));
        Random random = new Random(8);
        for (int step = 0; step < 1_000_000; step++) {
            double yaw = 0.02 * random.nextGaussian();
            cameras.forEach(camera -> camera.turn(0.013, yaw, 0.007));
        }
        assertThat(skew(cameras.get(0))).isLessThan(1e-14);
        assertThat(skew(cameras.get(1))).isLessThan(1e-6);
        assertThat(skew(cameras.get(2))).isGreaterThan(1e-3);
    }

    @Test
    void anOrbitLooksAtItsTargetInPerspectiveOrParallel() {
        OrbitCamera camera = new OrbitCamera()
                .setTarget(new Vector3f(1, 2, 3))
                .setAngles((float) QUARTER, (float) (Math.PI / 6))
                .setDistance(2);
        assertThat(camera.view(new Matrix4f()).origin(new Vector3f()).distance(1 + (float) Math.sqrt(3), 3, 3))
                .isLessThan(1e-5f);
        Function<Float, Float> screenX =
                depth -> camera.projection(1, new Matrix4f()).transformProject(new Vector3f(0.1f, 0, -depth)).x;
        float atTarget = screenX.apply(2f);
        assertThat(screenX.apply(4f)).isCloseTo(atTarget / 2, within(1e-6f));
        camera.setParallel(true);
        assertThat(screenX.apply(4f)).isCloseTo(atTarget, within(1e-6f));
    }

    @Test
    void aMoveSlerpsRoundTheTarget() {
        OrbitCamera camera =
                new OrbitCamera().setTarget(new Vector3f()).setAngles(0, 0).setDistance(2);
        CameraMove move = new CameraMove(camera, camera, 2);
        camera.setAngles((float) Math.toRadians(240), 0).setDistance(4);
        move.update(1);
        // The short way round is −120°.
        assertThat(move.view(new Matrix4f()).origin(new Vector3f()).distance(-1.5f * (float) Math.sqrt(3), 0, 1.5f))
                .isLessThan(1e-5f);
        move.update(1);
        assertThat(move.view(new Matrix4f())).isEqualTo(camera.view(new Matrix4f()));
    }

    @Test
    void aNumberThatWouldBlankTheViewIsRefused() {
        for (FlightCamera camera : List.of(new AnglesCamera(), new BasisCamera(), new QuaternionCamera())) {
            assertThatThrownBy(() -> camera.turn(0, Double.NaN, 0)).hasMessageContaining("yaw");
            assertThatThrownBy(() -> camera.advance(Double.POSITIVE_INFINITY)).hasMessageContaining("distance");
            assertThat(camera.view(new Matrix4f()).isFinite()).isTrue();
        }
        assertThatThrownBy(() -> new OrbitCamera().frame(List.of(new Vector3f()), 0))
                .hasMessageContaining("aspect");
    }
}
