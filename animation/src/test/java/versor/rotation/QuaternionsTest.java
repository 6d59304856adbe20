package versor.rotation;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import versor.Reference;

class QuaternionsTest {
    private static Quaterniond quat(double w, double x, double y, double z) {
        return new Quaterniond(x, y, z, w);
    }

    private static Quaterniond about(double x, double y, double z, double degrees) {
        return Quaternions.fromAxisAngle(new Vector3d(x, y, z), Math.toRadians(degrees), new Quaterniond());
    }

    private static void assertQuaternion(Quaterniondc q, double w, double x, double y, double z) {
        assertThat(Reference.of(q)).containsExactly(new double[] {x, y, z, w}, within(1e-14));
    }

    private static void assertMatrix(Quaterniondc q, double scale, double... rows) {
        assertThat(q.get(new Matrix3d()).transpose().get(new double[9]))
                .containsExactly(Arrays.stream(rows).map(v -> v * scale).toArray(), within(1e-14));
    }

    private static Quaterniond euler(EulerOrder order, double a, double b, double c) {
        return order.toQuaternion(new Vector3d(a, b, c).mul(Math.PI / 180), new Quaterniond());
    }

    @Test
    void arithmetic() {
        assertQuaternion(quat(1, 2, 3, 4).mul(quat(2, 0, 1, 1)), -5, 3, 5, 11);
        assertQuaternion(quat(1, 2, 3, 4).add(quat(2, 0, 1, 1)), 3, 2, 4, 5);
        assertQuaternion(Quaternions.subtract(quat(1, 2, 3, 4), quat(2, 0, 1, 1), new Quaterniond()), -1, 2, 2, 3);
        assertQuaternion(quat(1, 2, 3, 4).mul(2), 2, 4, 6, 8);
        assertQuaternion(quat(1, 2, 3, 4).conjugate(), 1, -2, -3, -4);
        assertThat(Quaternions.norm(quat(1, 1, 2, 3))).isCloseTo(sqrt(15), within(1e-15));
        assertQuaternion(
                Quaternions.inverse(quat(1, 1, 2, 3), new Quaterniond()), 1 / 15.0, -1 / 15.0, -2 / 15.0, -1 / 5.0);
        Quaterniond product = quat(-5, 3, 5, 11);
        assertQuaternion(Quaternions.divide(product, quat(2, 0, 1, 1), product), 1, 2, 3, 4);
        assertQuaternion(Quaternions.normalize(quat(3e-200, 0, 4e-200, 0), new Quaterniond()), 0.6, 0, 0.8, 0);
    }

    @Test
    void zeroIsRefused() {
        Quaterniond zero = quat(0, 0, 0, 0);
        assertThatThrownBy(() -> Quaternions.inverse(zero, new Quaterniond()))
                .hasMessage("The zero quaternion has no inverse");
        assertThatThrownBy(() -> Quaternions.divide(quat(1, 0, 0, 0), zero, new Quaterniond()))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Quaternions.normalize(zero, new Quaterniond()))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> about(0, 0, 0, 10)).hasMessageContaining("axis");
    }

    @Test
    void thirtyDegreesAboutADiagonal() {
        Quaterniond q = about(1, 0, 1, 30);
        assertQuaternion(q, (sqrt(6) + sqrt(2)) / 4, (sqrt(3) - 1) / 4, 0, (sqrt(3) - 1) / 4);
        assertMatrix(
                q,
                0.25,
                2 + sqrt(3),
                -sqrt(2),
                2 - sqrt(3),
                sqrt(2),
                2 * sqrt(3),
                -sqrt(2),
                2 - sqrt(3),
                sqrt(2),
                2 + sqrt(3));
    }

    @Test
    void eulerProducts() {
        assertMatrix(
                euler(EulerOrder.ZXZ, 60, 90, 45),
                0.25,
                sqrt(2),
                -sqrt(2),
                2 * sqrt(3),
                sqrt(6),
                -sqrt(6),
                -2,
                2 * sqrt(2),
                2 * sqrt(2),
                0);
        assertMatrix(euler(EulerOrder.ZYX, 180, 90, 45), 0.5, 0, -sqrt(2), -sqrt(2), 0, -sqrt(2), sqrt(2), -2, 0, 0);
    }

    @Test
    void rotatesVectors() {
        assertThat(quat(0.5, 0.5, 0.5, 0.5).transform(new Vector3d(2, 3, 5)).distance(5, 2, 3))
                .isLessThan(1e-14);
        assertThat(about(0, -1, 1, 180).transform(new Vector3d(1, 1, 1)).distance(-1, -1, -1))
                .isLessThan(1e-14);
    }

    @Test
    void orderOfCompositionMatters() {
        assertQuaternion(about(0, 1, 0, 180).mul(about(1, -1, -1, 120)), 0.5, -0.5, 0.5, -0.5);
        assertQuaternion(about(1, -1, -1, 120).mul(about(0, 1, 0, 180)), 0.5, 0.5, 0.5, 0.5);
    }

    @Test
    void halfTurnMatrix() {
        Quaterniond q = new Quaterniond().setFromNormalized(new Matrix3d().scaling(1, -1, -1));
        assertQuaternion(q.mul(Math.signum(q.x)), 0, 1, 0, 0);
    }

    @Test
    void tinyAnglesAreResolved() {
        assertThat(Quaternions.angle(about(1, 2, 3, 1e-9))).isCloseTo(Math.toRadians(1e-9), within(1e-20));
        assertThat(Quaternions.angleBetween(new Quaternionf(), new Quaternionf(-5e-7f, 0, 0, -1)))
                .isCloseTo(1e-6, within(1e-12));
    }

    @Test
    void gibbsVectorIsAxisTimesTangentAndHasNoHalfTurn() {
        assertThat(Gibbs.fromQuaternion(about(0, 0, 1, 120), new Vector3d()).distance(0, 0, sqrt(3)))
                .isLessThan(1e-14);
        assertThatThrownBy(() -> Gibbs.fromQuaternion(about(0, 1, 0, 180), new Vector3d()))
                .hasMessage("A half-turn has no Gibbs vector");
        assertThatThrownBy(() -> Gibbs.compose(new Vector3d(1, 0, 0), new Vector3d(1, 0, 0), new Vector3d()))
                .isInstanceOf(ArithmeticException.class);
    }

    @Property(seed = "1")
    void conversionsRoundTrip(@ForAll long seed, @ForAll boolean halfTurn) {
        double[] rotation = Reference.randomRotation(new Random(seed));
        rotation[3] = halfTurn ? 0 : rotation[3];
        Quaterniond q = Reference.joml(Reference.unit(rotation));
        Vector3d axis = new Vector3d();
        double angle = Quaternions.toAxisAngle(q, axis);
        assertThat(Reference.angle(rotation, Reference.of(Quaternions.fromAxisAngle(axis, angle, new Quaterniond()))))
                .isLessThan(1e-12);
        assertThat(Reference.angle(rotation, Reference.of(new Quaterniond().setFromNormalized(q.get(new Matrix3d())))))
                .isLessThan(1e-12);
    }

    @Property(seed = "2")
    void gibbsVectorsComposeLikeQuaternions(@ForAll long seed) {
        Random random = new Random(seed);
        double[] first = Reference.randomRotation(random);
        double[] second = Reference.randomRotation(random);
        Vector3d gibbs = Gibbs.fromQuaternion(Reference.joml(first), new Vector3d());
        Gibbs.compose(gibbs, Gibbs.fromQuaternion(Reference.joml(second), new Vector3d()), gibbs);
        assertThat(Reference.angle(
                        Reference.multiply(second, first), Reference.of(Gibbs.toQuaternion(gibbs, new Quaterniond()))))
                .isLessThan(1e-11);
    }

    @Property(seed = "3")
    void eulerAnglesAwayFromLockComeBack(@ForAll long seed, @ForAll EulerOrder order) {
        Random random = new Random(seed);
        Vector3d degrees = new Vector3d(
                random.nextDouble(-179, 179),
                lowestMiddle(order) + random.nextDouble(1, 179),
                random.nextDouble(-179, 179));
        double[] expected = product(order, degrees);
        assertThat(Reference.angle(expected, Reference.of(euler(order, degrees.x, degrees.y, degrees.z))))
                .isLessThan(1e-13);
        assertThat(order.toAngles(Reference.joml(expected).mul(-1), new Vector3d())
                        .mul(180 / Math.PI)
                        .distance(degrees))
                .isLessThan(1e-9);
    }

    @Property(seed = "4")
    void eulerAnglesAtAndNearGimbalLockGiveTheSameRotation(
            @ForAll long seed, @ForAll EulerOrder order, @ForAll boolean upper) {
        Random random = new Random(seed);
        double offset = random.nextBoolean() ? 0 : Math.pow(10, -random.nextInt(14));
        double[] expected = product(
                order,
                new Vector3d(
                        random.nextDouble(360),
                        lowestMiddle(order) + (upper ? 180 - offset : offset),
                        random.nextDouble(360)));
        Vector3d angles = order.toAngles(Reference.joml(expected), new Vector3d());
        assertThat(Reference.angle(expected, product(order, angles.mul(180 / Math.PI))))
                .isLessThan(1e-8);
        assertThat(offset > 0 || angles.z == 0)
                .as("the last angle is 0 at lock")
                .isTrue();
    }

    private static double lowestMiddle(EulerOrder order) {
        return order.name().charAt(0) == order.name().charAt(2) ? 0 : -90;
    }

    private static double[] product(EulerOrder order, Vector3dc degrees) {
        double[] q = {0, 0, 0, 1};
        for (int i = 0; i < 3; i++) {
            char axis = order.name().charAt(i);
            q = Reference.multiply(
                    q,
                    Reference.axisAngle(axis == 'X' ? 1 : 0, axis == 'Y' ? 1 : 0, axis == 'Z' ? 1 : 0, degrees.get(i)));
        }
        return q;
    }
}
