package versor.play.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Quaternionfc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import versor.internal.Angles;
import versor.internal.kernel.Lanes;

/**
 * Cones that hold a joint's path through rotations. Angles are between quaternions, so half the turn. The path's signs are
 * continuous, and it lies mostly in the hemisphere of the joint's rest rotation.
 */
final class RotationCover {
    static final RotationCover EMPTY = new RotationCover(Cones.NONE, Cones.NONE);

    /** A little less than the right angle at which the short way between two rotations changes sides. */
    private static final double LIMIT = Math.toRadians(88);

    /** Two such cones fit between {@link #LIMIT} and a turn of 150°, which is as far apart as a humanoid's clips were seen to be. */
    private static final double SMALLEST_CONE = Math.toRadians(5);

    /** A path that needs more gets wider cones. */
    private static final int MOST_CONES = 64;

    /** One cone round the whole path. It fits a swing to and fro closely, but not a curve. */
    private final Cones enclosing;

    /** Small cones along the path. They follow a curve, but overhang its ends. */
    private final Cones along;

    private RotationCover(Cones enclosing, Cones along) {
        this.enclosing = enclosing;
        this.along = along;
    }

    /** Covers a path of unit quaternions, four floats each, and the arcs between them. It changes their signs. */
    static RotationCover of(float[] path, Quaternionfc rest) {
        double margin = alignSigns(path, rest) / 2;
        Cones enclosing = enclose(path, margin);
        for (double size = SMALLEST_CONE; size < enclosing.radius - margin; size *= 2) {
            Cones along = fit(path, size, margin);
            if (along != null) {
                return new RotationCover(enclosing, along);
            }
        }
        return new RotationCover(enclosing, enclosing);
    }

    /** Whether no rotation of this cover comes near a half-turn from any of the other. */
    boolean staysNear(RotationCover other) {
        return enclosing.stayNear(other.enclosing) || along.stayNear(other.along);
    }

    /** Returns the longest step. */
    private static double alignSigns(float[] path, Quaternionfc rest) {
        double leastCosine = 1;
        double towardsRest = 0;
        for (int at = 0; at < path.length; at += 4) {
            double cosine = at == 0 ? 1 : Lanes.keyDot(path, at - 4, at);
            if (cosine < 0) {
                negate(path, at, at + 4);
            }
            leastCosine = Math.min(leastCosine, Math.abs(cosine));
            towardsRest +=
                    path[at] * rest.x() + path[at + 1] * rest.y() + path[at + 2] * rest.z() + path[at + 3] * rest.w();
        }
        if (towardsRest < 0) {
            negate(path, 0, path.length);
        }
        return angle(leastCosine);
    }

    private static void negate(float[] path, int from, int to) {
        for (int i = from; i < to; i++) {
            path[i] = -path[i];
        }
    }

    /** Halfway between the path's extremes is nearer the best axis than its mean, which a long pause would pull aside. */
    private static Cones enclose(float[] path, double margin) {
        Vector4f end = furthest(path, point(path, 0, new Vector4f()));
        Vector4f middle = furthest(path, end).add(end);
        byte[] axes = new byte[4];
        // Extremes that are a whole turn apart have no middle, and no cone is of use then.
        Vector4f axis = put(middle.length() > 1 ? middle.normalize() : end, axes, 0);
        return new Cones(axes, angle(axis.dot(furthest(path, axis))) + margin);
    }

    private static Vector4f furthest(float[] path, Vector4f from) {
        Vector4f point = new Vector4f();
        Vector4f furthest = point(path, 0, new Vector4f());
        for (int at = 4; at < path.length; at += 4) {
            if (point(path, at, point).dot(from) < furthest.dot(from)) {
                furthest.set(point);
            }
        }
        return furthest;
    }

    /** Puts a cone at each point that no earlier cone holds. Returns null if that takes too many. */
    private static @Nullable Cones fit(float[] path, double size, double margin) {
        byte[] axes = new byte[4 * MOST_CONES];
        List<Vector4f> placed = new ArrayList<>();
        Vector4f point = new Vector4f();
        double inside = Angles.cos(size);
        double leastCosine = 1;
        for (int at = 0; at < path.length; at += 4) {
            point(path, at, point);
            double cosine = -1;
            for (int cone = placed.size() - 1; cone >= 0 && cosine < inside; cone--) {
                cosine = placed.get(cone).dot(point);
            }
            if (cosine < inside) {
                if (placed.size() == MOST_CONES) {
                    return null;
                }
                Vector4f axis = put(point, axes, placed.size());
                placed.add(axis);
                cosine = axis.dot(point);
            }
            leastCosine = Math.min(leastCosine, cosine);
        }
        return new Cones(Arrays.copyOf(axes, 4 * placed.size()), angle(leastCosine) + margin);
    }

    private static double angle(double cosine) {
        return StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
    }

    private static Vector4f point(float[] path, int at, Vector4f dest) {
        return dest.set(path[at], path[at + 1], path[at + 2], path[at + 3]);
    }

    /** Stores a cone's axis, and returns it as rounded. */
    private static Vector4f put(Vector4f axis, byte[] axes, int cone) {
        for (int k = 0; k < 4; k++) {
            axes[4 * cone + k] = (byte) Math.round(Byte.MAX_VALUE * axis.get(k));
        }
        return axis(axes, cone, new Vector4f());
    }

    private static Vector4f axis(byte[] axes, int cone, Vector4f dest) {
        return dest.set(axes[4 * cone], axes[4 * cone + 1], axes[4 * cone + 2], axes[4 * cone + 3])
                .normalize();
    }

    /** Cones of one size. */
    private static final class Cones {
        static final Cones NONE = new Cones(new byte[0], 0);

        /** Four to a cone. Bytes keep the cover smaller than a compressed clip, and the radius allows for their rounding. */
        private final byte[] axes;

        private final double radius;

        Cones(byte[] axes, double radius) {
            this.axes = axes;
            this.radius = radius;
        }

        boolean stayNear(Cones other) {
            double room = LIMIT - radius - other.radius;
            double leastCosine = room > 0 ? Angles.cos(room) : 2;
            Vector4f own = new Vector4f();
            Vector4f others = new Vector4f();
            for (int i = 0; i < axes.length / 4; i++) {
                axis(axes, i, own);
                for (int j = 0; j < other.axes.length / 4; j++) {
                    if (!(own.dot(axis(other.axes, j, others)) > leastCosine)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
