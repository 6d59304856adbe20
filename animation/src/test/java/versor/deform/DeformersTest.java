package versor.deform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static versor.Rigs.assertNear;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3i;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import versor.Reference;
import versor.Rigs;
import versor.clip.Channel;

class DeformersTest {
    private static final Vector3fc ORIGIN = new Vector3f();
    private static final Vector3fc UP = new Vector3f(0, 2, 0);
    private static final Vector3fc FROM = new Vector3f(-0.2f, -0.5f, 0.1f);
    private static final Vector3fc TO = new Vector3f(0.3f, 0.4f, -0.2f);

    private static Vector3f moved(Deformer deformer, double x, double y, double z) {
        float[] position = {(float) x, (float) y, (float) z};
        deformer.apply(position, null);
        return new Vector3f(position);
    }

    /** Each holds the cube from −0.7 to 0.7. */
    static Stream<Lattice> lattices() {
        List<Vector3f> barrel = IntStream.range(0, 27)
                .mapToObj(i -> new Vector3i(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1))
                .map(p -> new Vector3f(p.x, p.y, p.z).mul(p.y == 0 ? 1.8f : 1, 1, p.y == 0 ? 1.5f : 1))
                .toList();
        return Stream.of(
                Lattice.box(new Vector3f(-1), new Vector3f(1), 2, 7, 4),
                Lattice.of(3, 3, 3, barrel),
                Lattice.cylinder(new Vector3f(0, -1, 0), new Vector3f(0, 1, 0), 1, 8, 3),
                Lattice.cylinder(new Vector3f(-1, -1, 0), new Vector3f(1, 1, 0), 1.3f, 5, 2));
    }

    private static Lattice shaken(Lattice lattice) {
        Random random = new Random(9);
        IntStream.range(0, lattice.pointCount())
                .forEach(point -> lattice.setPosition(
                        point,
                        lattice.restPosition(point, new Vector3f())
                                .add(0.2f * random.nextFloat(), 0.2f * random.nextFloat(), 0.2f * random.nextFloat())));
        return lattice;
    }

    static Stream<Deformer> deformers() {
        Deformer[] barr = {
            new Taper(FROM, TO).setAmount(-0.6),
            new Twist(FROM, TO).setAmount(2.5),
            new Bend(FROM, TO, new Vector3f(0, 0, 1)).setAmount(0.6)
        };
        return Stream.of(Stream.of(barr), lattices().map(DeformersTest::shaken), Stream.of(Deformer.stack(barr)))
                .flatMap(kind -> kind);
    }

    @ParameterizedTest
    @MethodSource("deformers")
    void normalsAgreeWithFiniteDifferences(Deformer deformer) {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Vector3d point =
                    new Vector3d(Reference.floats(random.doubles(3, -0.7, 0.7).toArray()));
            Quaterniond frame = Reference.joml(Reference.randomRotation(random));
            Function<Vector3d, Vector3d> tangent = direction -> {
                Vector3d ahead = new Vector3d(point).fma(1e-5, direction.rotate(frame));
                Vector3d behind = new Vector3d(point).fma(-1e-5, direction);
                deformer.deform(ahead, new Matrix3d());
                deformer.deform(behind, new Matrix3d());
                return ahead.sub(behind);
            };
            Vector3d expected = tangent.apply(new Vector3d(1, 0, 0))
                    .cross(tangent.apply(new Vector3d(0, 1, 0)))
                    .normalize();
            Vector3d normal = new Vector3d(0, 0, 1).rotate(frame);
            float[] normals = Reference.floats(new double[] {normal.x, normal.y, normal.z});
            deformer.apply(Reference.floats(new double[] {point.x, point.y, point.z}), normals);
            assertThat(expected.distance(new Vector3d(normals))).isLessThan(1e-3);
        }
    }

    @Test
    void barrsDeformersMovePointsAsDefined() {
        assertNear(moved(new Taper(ORIGIN, UP).setAmount(1), 2, 1, 4), 3, 1, 6);
        assertNear(moved(new Twist(ORIGIN, UP).setAmount(Math.PI), 1, 1, 0), 0, 1, -1);
        Deformer quarterCircle = new Bend(ORIGIN, UP, new Vector3f(1, 0, 0)).setAmount(Math.PI / 2);
        assertNear(moved(quarterCircle, 0, 3, 0), 4 / Math.PI + 1, 4 / Math.PI, 0);
        assertNear(moved(quarterCircle, 5, -1, 0), 5, -1, 0);
    }

    @Test
    void aTwistKeepsVolumeAndHasBarrsNormalMatrix() {
        Matrix3d jacobian = new Matrix3d();
        new Twist(ORIGIN, new Vector3f(0, 0, 2)).setAmount(3).deform(new Vector3d(0.3, 0.7, 0.5), jacobian);
        assertThat(jacobian.determinant()).isCloseTo(1, within(1e-12));
        double cosine = Math.cos(0.75);
        double sine = Math.sin(0.75);
        assertThat(jacobian.cofactor().transpose().get(new double[9]))
                .containsExactly(
                        new double[] {cosine, -sine, 0, sine, cosine, 0, 1.5 * 0.7, -1.5 * 0.3, 1}, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("lattices")
    void aLatticeIsTheIdentityUnmovedFollowsAnAffineMapAndLeavesTheOutsideAlone(Lattice lattice) {
        float[] points = Reference.floats(new Random(2).doubles(900, -0.7, 0.7).toArray());
        // On a cylinder's axis, and on its seam.
        System.arraycopy(new float[] {0, 0, 0, 0.5f, 0.1f, 0}, 0, points, 0, 6);
        float[] deformed = points.clone();
        lattice.apply(deformed, null);
        assertThat(deformed).isEqualTo(points);

        BoundLattice bound = lattice.bind(points, null);
        Matrix4f affine = new Matrix4f().translation(1, 2, 3).rotateX(1).scale(2, 1, 0.5f);
        IntStream.range(0, lattice.pointCount())
                .forEach(point -> lattice.setPosition(
                        point, lattice.restPosition(point, new Vector3f()).mulPosition(affine)));
        bound.write(deformed, null);
        for (int i = 0; i < points.length; i += 3) {
            Vector3f expected = affine.transformPosition(new Vector3f(points[i], points[i + 1], points[i + 2]));
            assertNear(moved(lattice, points[i], points[i + 1], points[i + 2]), expected.x, expected.y, expected.z);
            assertThat(expected.distance(deformed[i], deformed[i + 1], deformed[i + 2]))
                    .isLessThan(1e-5f);
        }
        assertThat(moved(lattice, 1.05, 0.98, 1.05).distance(1.05f, 0.98f, 1.05f))
                .isZero();
        assertThat(moved(lattice, 0, 9, 0).distance(0, 9, 0)).isZero();
    }

    @Test
    void oneControlPointPullsByItsBernsteinWeightAndCanBeKeyframed() {
        Lattice lattice = Lattice.box(ORIGIN, new Vector3f(1), 4, 3, 2);
        lattice.animate(
                Rigs.linear(Channel.TRANSLATION, lattice.pointAt(1, 1, 1), 2, 1 / 3f, 0.5f, 1, 1 / 3f, 0.5f, 33));
        Deformer stack =
                Deformer.stack(lattice, new Taper(ORIGIN, UP).animate(Rigs.linear(Channel.MORPH_WEIGHT, 0, 2, 0, 8)));
        stack.seek(1);
        // The weights at the middle are 3/8, 1/2 and 1/2, and the point has risen by 16; the taper there doubles
        // widths.
        assertNear(moved(stack, 0.5, 0.5, 0.5), 1, 0.5, 2 * (0.5 + 16 * 3 / 32.0));
        float[] vertex = new float[3];
        Rigs.assertAllocatesNothing(() -> stack.apply(vertex, null));
    }

    @Test
    void aCylindersAxisIsWeldedAndDegenerateShapesAreRefused() {
        assertThat(Lattice.cylinder(ORIGIN, UP, 1, 8, 3).pointCount()).isEqualTo(3 * (8 + 1));
        assertThatThrownBy(() -> Lattice.box(ORIGIN, new Vector3f(1, 0, 1), 2, 2, 2))
                .hasMessageContaining("degenerate", "flat");
        assertThatThrownBy(() -> Lattice.box(ORIGIN, new Vector3f(1), 1, 2, 2)).hasMessageContaining("at least 2");
        List<Vector3f> crossed = IntStream.range(0, 8)
                .mapToObj(i -> new Vector3f((i ^ i >> 2) & 1, i >> 1 & 1, i >> 2))
                .toList();
        assertThatThrownBy(() -> Lattice.of(2, 2, 2, crossed)).hasMessageContaining("folds over itself");
        assertThatThrownBy(() -> new Bend(ORIGIN, UP, UP)).hasMessageContaining("along its axis");
    }
}
