package versor.rotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import versor.Reference;

class RotationsTest {
    private static final Quaterniondc START = Reference.joml(Reference.axisAngle(3, -1, 2, 40));

    private static Quaterniond turnedBy(double degrees) {
        return Reference.joml(Reference.multiply(Reference.of(START), Reference.axisAngle(1, 2, 2, degrees)));
    }

    @ParameterizedTest
    @CsvSource({"90, 0.5", "120, 0.25", "180, 0"})
    void halfwayMatrixLosesVolume(double degrees, double volume) {
        assertThat(Rotations.lerpMatrices(START, turnedBy(degrees), 0.5, new Matrix3d())
                        .determinant())
                .isCloseTo(volume, within(1e-14));
    }

    @Property(seed = "11")
    void anAverageOfTwoRotationsIsNeverARotation(@ForAll long seed) {
        Random random = new Random(seed);
        double degrees = random.nextDouble(1, 180);
        double t = random.nextDouble(0.01, 0.99);
        double k = 2 * t * (1 - t) * (1 - Math.cos(Math.toRadians(degrees)));
        Matrix3d m = Rotations.lerpMatrices(START, turnedBy(degrees), t, new Matrix3d());
        double[] error = m.transpose(new Matrix3d()).mul(m).sub(new Matrix3d()).get(new double[9]);
        assertThat(m.determinant()).isCloseTo(1 - k, within(1e-13)).isLessThan(1);
        assertThat(Math.sqrt(Arrays.stream(error).map(e -> e * e).sum())).isCloseTo(Math.sqrt(2) * k, within(1e-13));
    }

    @Property(seed = "12")
    void slerpIsUnitAndKeepsAConstantSpeedWhateverTheSigns(@ForAll long seed, @ForAll boolean negated) {
        Random random = new Random(seed);
        double degrees = 179.999 * Math.pow(random.nextDouble(), random.nextInt(1, 12));
        double t = random.nextDouble();
        Quaterniond end = turnedBy(degrees).mul(negated ? -1 : 1);
        Quaterniond q = Rotations.slerp(START, end, t, new Quaterniond());
        assertThat(q.lengthSquared()).isCloseTo(1, within(1e-14));
        assertThat(Reference.angle(Reference.of(q), Reference.of(turnedBy(t * degrees))))
                .isLessThan(1e-12);
        Quaternionf single = Rotations.slerp(new Quaternionf(START), new Quaternionf(end), t, new Quaternionf());
        assertThat(Reference.angle(Reference.of(single), Reference.of(turnedBy(t * degrees))))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void equalAndOppositeKeysHoldStill(int sign) {
        Quaterniond same = new Quaterniond(START).mul(sign);
        assertThat(List.of(
                        Rotations.slerp(START, same, 0.5, new Quaterniond()),
                        Rotations.nlerp(START, same, 0.5, new Quaterniond()),
                        Rotations.lerpEuler(START, same, EulerOrder.ZYX, 0.5, new Quaterniond()),
                        new Squad(same, START, same, START, 1, 1, 1).at(0.5, new Quaterniond())))
                .allSatisfy(q -> assertThat(Reference.angle(Reference.of(q), Reference.of(START)))
                        .isLessThan(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"30, 0.0331", "90, 0.9188", "120, 2.2340", "180, 8.1491"})
    void nlerpsLargestAngleFromSlerp(double degrees, double expected) {
        Quaterniond end = turnedBy(degrees - 1e-9);
        double worst = IntStream.rangeClosed(0, 10_000)
                .mapToDouble(i -> Reference.angle(
                        Reference.of(Rotations.nlerp(START, end, i / 1e4, new Quaterniond())),
                        Reference.of(turnedBy(degrees * i / 1e4))))
                .max()
                .orElseThrow();
        assertThat(Math.toDegrees(worst)).isCloseTo(expected, within(5e-5));
    }

    @Test
    void eulerAnglesLeaveThePath() {
        Quaterniond end = new Quaterniond(0.5, 0.5, 0.5, 0.5);
        double[] halfway =
                Reference.of(Rotations.lerpEuler(new Quaterniond(), end, EulerOrder.ZYX, 0.5, new Quaterniond()));
        // The end is Rz(90°) Rx(90°).
        assertThat(Reference.angle(
                        halfway,
                        Reference.multiply(Reference.axisAngle(0, 0, 1, 45), Reference.axisAngle(1, 0, 0, 45))))
                .isLessThan(1e-12);
        assertThat(Math.toDegrees(Reference.angle(halfway, Reference.axisAngle(1, 1, 1, 60))))
                .isGreaterThan(19);
    }

    @Property(seed = "13", tries = 300)
    void squadPassesThroughUnevenKeysWithContinuousVelocity(@ForAll long seed) {
        Random random = new Random(seed);
        List<Quaterniond> keys = Stream.generate(() -> Reference.joml(Reference.randomRotation(random)))
                .limit(5)
                .toList();
        double[] spans = random.doubles(4, 0.2, 2).toArray();
        Squad before = new Squad(keys.get(0), keys.get(1), keys.get(2), keys.get(3), spans[0], spans[1], spans[2]);
        Squad after = new Squad(keys.get(1), keys.get(2), keys.get(3), keys.get(4), spans[1], spans[2], spans[3]);
        assertThat(Quaternions.angleBetween(before.at(1, new Quaterniond()), keys.get(2)))
                .isLessThan(1e-12);
        assertThat(Quaternions.angleBetween(after.at(0, new Quaterniond()), keys.get(2)))
                .isLessThan(1e-12);
        double step = 1e-7;
        Vector3d arriving = velocity(before.at(1 - step / spans[1], new Quaterniond()), keys.get(2), step);
        Vector3d leaving = velocity(keys.get(2), after.at(step / spans[2], new Quaterniond()), step);
        assertThat(arriving.distance(leaving)).isLessThan(1e-4);
    }

    @Test
    void squadKeepsASteadySpinOverUnevenKeys() {
        Squad squad = new Squad(turnedBy(0), turnedBy(10), turnedBy(100), turnedBy(130), 1, 9, 3);
        assertThat(Quaternions.angleBetween(squad.at(0.3, new Quaterniond()), turnedBy(37)))
                .isLessThan(1e-12);
    }

    private static Vector3d velocity(Quaterniond from, Quaterniond to, double seconds) {
        Quaterniond change = from.conjugate(new Quaterniond()).mul(to);
        return new Vector3d(change.x, change.y, change.z).mul(2 * Math.signum(change.w) / seconds);
    }
}
