package versor.deform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The smooth solid that a grid of control points spans, as a map from coordinates (r, s, t) in the unit cube. */
final class Volume {
    private static final int SEEDS_PER_SIDE = 6;
    private static final int NEWTON_STEPS = 20;

    /** Newton's method starts from up to this many seeds, since a curved solid can put the nearest on the wrong side of a gap. */
    private static final int ATTEMPTS = 3;

    /** Coordinates keep this far inside the cube, where a collapsed face still has a Jacobian. */
    private static final double INSET = 1e-9;

    private final Basis[] bases;

    /** For each place in the grid, with r fastest, its control point. */
    private final int[] grid;

    private final Vector3d[] rest;
    private final Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
    private final Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
    private final double tolerance;
    private final List<Vector3dc> seeds = new ArrayList<>();
    private final List<Vector3dc> seedPoints = new ArrayList<>();

    /** For a parallelepiped, the map from a point to its coordinates; otherwise null. */
    private final @Nullable Matrix4dc affineInverse;

    private final Vector3d reached = new Vector3d();
    private final Vector3d along = new Vector3d();
    private final Vector3d alongSlope = new Vector3d();

    /** The last point located. A mesh's next vertex is usually beside it, which makes a better start than any seed. */
    private final Vector3d lastPoint = new Vector3d(Double.POSITIVE_INFINITY);

    private final Vector3d lastCoordinates = new Vector3d();
    private final double nearby;

    Volume(Basis[] bases, int[] grid, Vector3d[] rest) {
        this.bases = bases;
        this.grid = grid;
        this.rest = rest;
        for (Vector3d point : rest) {
            low.min(point);
            high.max(point);
        }
        double size = low.distance(high);
        tolerance = 1e-6 * size;
        nearby = 0.03 * size;
        Matrix3d jacobian = new Matrix3d();
        Set<Double> orientations = new HashSet<>();
        for (int i = 0; i < SEEDS_PER_SIDE * SEEDS_PER_SIDE * SEEDS_PER_SIDE; i++) {
            int s = i / SEEDS_PER_SIDE % SEEDS_PER_SIDE;
            int t = i / SEEDS_PER_SIDE / SEEDS_PER_SIDE;
            seeds.add(new Vector3d(i % SEEDS_PER_SIDE, s, t).add(0.5, 0.5, 0.5).div(SEEDS_PER_SIDE));
            seedPoints.add(evaluate(seeds.get(i), rest, new Vector3d(), jacobian));
            if (!(Math.abs(jacobian.determinant()) > 1e-9 * size * size * size)) {
                throw new IllegalArgumentException("The lattice is degenerate: its rest shape is flat, or has no size");
            }
            orientations.add(Math.signum(jacobian.determinant()));
        }
        if (orientations.size() > 1) {
            throw new IllegalArgumentException("The lattice is degenerate: its rest shape folds over itself");
        }
        Matrix4d affine = new Matrix4d(jacobian)
                .setTranslation(seedPoints.get(seeds.size() - 1))
                .translate(seeds.get(seeds.size() - 1).negate(new Vector3d()));
        boolean straight = IntStream.range(0, seeds.size())
                .allMatch(i -> affine.transformPosition(seeds.get(i), reached).distance(seedPoints.get(i)) < tolerance);
        affineInverse = straight ? affine.invertAffine() : null;
    }

    /** Returns the sum of {@code points} weighted for some coordinates, and stores its derivative by them. */
    Vector3d evaluate(Vector3dc coordinates, Vector3d[] points, Vector3d dest, Matrix3d derivative) {
        for (int axis = 0; axis < 3; axis++) {
            bases[axis].evaluate(coordinates.get(axis));
        }
        dest.zero();
        derivative.zero();
        int rows = bases[0].weights.length;
        int columns = bases[1].weights.length;
        for (int s = 0; s < columns; s++) {
            boolean reaches = bases[1].weights[s] != 0 || bases[1].slopes[s] != 0;
            for (int r = 0; r < rows && reaches; r++) {
                along.zero();
                alongSlope.zero();
                for (int t = 0; t < bases[2].weights.length; t++) {
                    Vector3d point = points[grid[(t * columns + s) * rows + r]];
                    along.fma(bases[2].weights[t], point);
                    alongSlope.fma(bases[2].slopes[t], point);
                }
                double weight = bases[0].weights[r] * bases[1].weights[s];
                dest.fma(weight, along);
                addOuterProduct(
                        along,
                        bases[0].slopes[r] * bases[1].weights[s],
                        bases[0].weights[r] * bases[1].slopes[s],
                        0,
                        derivative);
                addOuterProduct(alongSlope, 0, 0, weight, derivative);
            }
        }
        return dest;
    }

    private static void addOuterProduct(Vector3d point, double r, double s, double t, Matrix3d m) {
        m.set(
                m.m00 + r * point.x,
                m.m01 + r * point.y,
                m.m02 + r * point.z,
                m.m10 + s * point.x,
                m.m11 + s * point.y,
                m.m12 + s * point.z,
                m.m20 + t * point.x,
                m.m21 + t * point.y,
                m.m22 + t * point.z);
    }

    /** Finds a point's coordinates in the rest shape and their derivative by the point. Returns false if it is outside. */
    boolean locate(Vector3dc point, Vector3d coordinates, Matrix3d derivative) {
        if (affineInverse != null) {
            affineInverse.transformPosition(point, coordinates);
            derivative.set(affineInverse);
            return reached.set(coordinates).sub(0.5, 0.5, 0.5).absolute().get(reached.maxComponent()) <= 0.5 + 1e-6;
        }
        if (reached.set(point).max(low).min(high).distance(point) > tolerance) {
            return false;
        }
        if (lastPoint.distance(point) < nearby && solve(point, coordinates.set(lastCoordinates), derivative)) {
            return true;
        }
        double tried = -1;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < seeds.size(); i++) {
                double distance = seedPoints.get(i).distanceSquared(point);
                if (distance > tried && distance < nearest) {
                    nearest = distance;
                    coordinates.set(seeds.get(i));
                }
            }
            if (solve(point, coordinates, derivative)) {
                return true;
            }
            tried = nearest;
        }
        return false;
    }

    private boolean solve(Vector3dc point, Vector3d coordinates, Matrix3d derivative) {
        for (int step = 0, againstWall = 0; step < NEWTON_STEPS && againstWall < 5; step++) {
            double miss =
                    evaluate(coordinates, rest, reached, derivative).sub(point).length();
            if (!derivative.invert().isFinite()) {
                return false;
            }
            reached.mul(derivative);
            for (int axis = 0; axis < 3; axis++) {
                // Near a collapsed face a step round it can be huge; limiting each coordinate keeps the others' steps
                // whole.
                double wanted = coordinates.get(axis) - Math.max(-0.2, Math.min(0.2, reached.get(axis)));
                againstWall += !bases[axis].closed && wanted > 1 ? 1 : 0;
                coordinates.setComponent(axis, Math.max(INSET, Math.min(1 - INSET, bases[axis].confine(wanted))));
            }
            // The last step is taken too, which squares the miss, so that neighbouring points move smoothly.
            if (miss <= tolerance) {
                lastPoint.set(point);
                lastCoordinates.set(coordinates);
                return true;
            }
        }
        return false;
    }
}
