package versor.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Track;
import versor.internal.Checks;

/**
 * Free-form deformation: points inside a grid of control points follow them smoothly. An unmoved lattice changes nothing,
 * and points outside it stay put, so a mesh that sticks out of one tears where its boundary moves.
 *
 * <p>Places in the grid that coincide at rest are welded into one control point.
 */
public final class Lattice extends Deformer {
    private final int[] counts;
    private final int[] grid;
    private final Vector3d[] rest;
    private final Vector3d[] offsets;
    private final List<Track> tracks = new ArrayList<>();
    final Volume volume;

    private final Vector3d coordinates = new Vector3d();
    private final Vector3d shift = new Vector3d();
    private final Matrix3d byPoint = new Matrix3d();
    private final float[] value = new float[3];

    private Lattice(int rCount, int sCount, int tCount, boolean ring, Function<Vector3d, Vector3dc> restAt) {
        counts = new int[] {rCount, sCount, tCount};
        if (Math.min(rCount, Math.min(sCount, tCount)) < 2 || (double) rCount * sCount * tCount > 1e7) {
            throw new IllegalArgumentException(
                    "A lattice needs at least 2 points each way, and at most ten million, but has "
                            + Arrays.toString(counts));
        }
        Map<Vector3f, Integer> welded = new LinkedHashMap<>();
        grid = new int[rCount * sCount * tCount];
        for (int place = 0; place < grid.length; place++) {
            int s = place / rCount % sCount;
            int t = place / rCount / sCount;
            // Adding zero turns −0 into 0, so that they weld.
            Vector3f at = new Vector3f()
                    .set(restAt.apply(new Vector3d(place % rCount, s, t)))
                    .add(0, 0, 0);
            if (!at.isFinite()) {
                throw new IllegalArgumentException("A lattice's rest points must be finite");
            }
            welded.putIfAbsent(at, welded.size());
            grid[place] = Objects.requireNonNull(welded.get(at));
        }
        rest = welded.keySet().stream().map(Vector3d::new).toArray(Vector3d[]::new);
        offsets = Stream.generate(Vector3d::new).limit(rest.length).toArray(Vector3d[]::new);
        volume = new Volume(
                new Basis[] {new Basis(rCount, false), new Basis(sCount, ring), new Basis(tCount, false)}, grid, rest);
    }

    /**
     * Returns Sederberg and Parry's lattice, filling an axis-aligned box with this many points along X, Y and Z.
     *
     * @throws IllegalArgumentException if the box is flat, or a count is below 2
     */
    public static Lattice box(Vector3fc min, Vector3fc max, int xCount, int yCount, int zCount) {
        return new Lattice(
                xCount,
                yCount,
                zCount,
                false,
                place -> place.div(xCount - 1, yCount - 1, zCount - 1)
                        .mul(max.sub(min, new Vector3f()))
                        .add(min));
    }

    /**
     * Returns Coquillart's extended lattice, of any rest shape, a slanted box included. The points are listed with r
     * changing fastest, then s, then t.
     *
     * @throws IllegalArgumentException if the shape is flat or folds over itself
     */
    public static Lattice of(int rCount, int sCount, int tCount, List<? extends Vector3fc> restPoints) {
        if (restPoints.size() != (long) rCount * sCount * tCount) {
            throw new IllegalArgumentException("A lattice of " + rCount + " × " + sCount + " × " + tCount
                    + " cannot have " + restPoints.size() + " points");
        }
        return new Lattice(
                rCount,
                sCount,
                tCount,
                false,
                place -> new Vector3d(restPoints.get((int) (place.x + rCount * (place.y + sCount * place.z)))));
    }

    /**
     * Returns a cylinder that holds every point within {@code radius} of its axis. Here r is 0 on the axis and 1 on the
     * outside, s goes round through {@code sides} points, and t goes from base to top through {@code rings}.
     */
    public static Lattice cylinder(Vector3fc base, Vector3fc top, float radius, int sides, int rings) {
        if (sides < 4 || !(radius > 0 && base.distance(top) > 0)) {
            throw new IllegalArgumentException(
                    "A cylinder needs at least 4 sides, a radius, and a top apart from its base");
        }
        Vector3d axis = new Vector3d(top).sub(base);
        Quaterniond upright = new Quaterniond().rotationTo(new Vector3d(0, 1, 0), axis);
        // The surface is nearest to the axis midway between two points, where the spline's weights are 23/48 and 1/48.
        double half = Math.PI / sides;
        double reach = radius * 24 / (23 * Math.cos(half) + Math.cos(3 * half));
        return new Lattice(
                2,
                sides,
                rings,
                true,
                place -> new Vector3d(reach * place.x, 0, 0)
                        .rotateY(2 * half * place.y)
                        .rotate(upright)
                        .fma(place.z / (rings - 1), axis)
                        .add(base));
    }

    /** Returns how many places the grid has along r, s or t, for direction 0, 1 or 2. */
    public int size(int direction) {
        return counts[Checks.index(direction, 3, "direction")];
    }

    /** Returns the number of control points, after welding. */
    public int pointCount() {
        return rest.length;
    }

    /** Returns the control point at a place in the grid. */
    public int pointAt(int r, int s, int t) {
        return grid[
                Checks.index(r, counts[0], "row")
                        + counts[0]
                                * (Checks.index(s, counts[1], "row") + counts[1] * Checks.index(t, counts[2], "row"))];
    }

    public Vector3f restPosition(int point, Vector3f dest) {
        return dest.set(rest[checked(point)]);
    }

    public Vector3f position(int point, Vector3f dest) {
        return dest.set(rest[checked(point)].add(offsets[point], shift));
    }

    public Lattice setPosition(int point, Vector3fc position) {
        if (!position.isFinite()) {
            throw new IllegalArgumentException("A control point's position must be finite");
        }
        offsets[checked(point)].set(position).sub(rest[point]);
        return this;
    }

    /** Puts every control point back at rest. */
    public Lattice reset() {
        for (Vector3d offset : offsets) {
            offset.zero();
        }
        return this;
    }

    /** Keyframes a position with a translation track whose target is the control point; {@link #seek} applies it. */
    public Lattice animate(Track keys) {
        if (keys.channel() != Channel.TRANSLATION) {
            throw new IllegalArgumentException(
                    "A control point is keyframed by a TRANSLATION track, not " + keys.channel());
        }
        checked(keys.target());
        tracks.add(keys);
        return this;
    }

    @Override
    public void seek(double seconds) {
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            offsets[track.target()].set(track.sample(seconds, value)).sub(rest[track.target()]);
        }
    }

    @Override
    public void deform(Vector3d point, Matrix3d jacobian) {
        if (volume.locate(point, coordinates, byPoint)) {
            displace(coordinates, byPoint, point, jacobian);
        } else {
            jacobian.identity();
        }
    }

    /** Finds, once, where the vertices of a mesh that does not otherwise move lie in the lattice. {@code normals} may be null. */
    public BoundLattice bind(float[] positions, float @Nullable [] normals) {
        return new BoundLattice(this, positions, normals);
    }

    /** Adds the weighted offsets, rather than summing positions, so that an unmoved lattice is exactly the identity. */
    void displace(Vector3dc at, Matrix3dc coordinatesByPoint, Vector3d point, Matrix3d jacobian) {
        point.add(volume.evaluate(at, offsets, shift, jacobian));
        jacobian.mul(coordinatesByPoint)
                .m00(jacobian.m00 + 1)
                .m11(jacobian.m11 + 1)
                .m22(jacobian.m22 + 1);
    }

    private int checked(int point) {
        return Checks.index(point, rest.length, "control point");
    }
}
