package versor.rotation;

import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;

/**
 * One key interval of a squad spline, which passes through its keys with continuous angular velocity however unevenly
 * they are spaced. Immutable.
 */
public final class Squad {
    private final Quaterniondc from;
    private final Quaterniondc to;
    private final Quaterniondc fromControl;
    private final Quaterniondc toControl;

    /**
     * Prepares the interval between the unit quaternions {@code from} and {@code to}.
     *
     * @param secondsBefore time from {@code before} to {@code from}; 0 when there is no earlier key
     * @param seconds time from {@code from} to {@code to}; positive
     * @param secondsAfter time from {@code to} to {@code after}; 0 when there is no later key
     */
    public Squad(
            Quaterniondc before,
            Quaterniondc from,
            Quaterniondc to,
            Quaterniondc after,
            double secondsBefore,
            double seconds,
            double secondsAfter) {
        if (!(seconds > 0 && secondsBefore >= 0 && secondsAfter >= 0)) {
            throw new IllegalArgumentException("Squad keys must be in time order, with a positive middle interval");
        }
        this.from = new Quaterniond(from);
        this.to = from.dot(to) < 0 ? new Quaterniond(-to.x(), -to.y(), -to.z(), -to.w()) : new Quaterniond(to);
        fromControl = control(this.from, this.to, seconds, before, secondsBefore);
        toControl = control(this.to, this.from, seconds, after, secondsAfter);
    }

    /** Returns the rotation at the fraction {@code t} of the interval. */
    public Quaterniond at(double t, Quaterniond dest) {
        Quaterniond inner = arc(fromControl, toControl, t, new Quaterniond());
        return arc(arc(from, to, t, dest), inner, 2 * t * (1 - t), dest);
    }

    /** Slerp without the choice of sign, which would make the spline jump where a dot product crosses zero. */
    private static Quaterniond arc(Quaterniondc a, Quaterniondc b, double t, Quaterniond dest) {
        return Rotations.arc(a, b, a.dot(b), 1, t, dest);
    }

    /**
     * The control point that gives the spline at {@code key} the time-weighted mean of the angular velocities on its two
     * sides. Weighting each by the other's duration keeps a short interval from flinging a long one about.
     */
    private static Quaterniond control(
            Quaterniondc key, Quaterniondc inside, double insideSeconds, Quaterniondc outside, double outsideSeconds) {
        if (outsideSeconds == 0) {
            return new Quaterniond(key);
        }
        Vector3d inward = rotationVector(key, inside);
        Vector3d wanted = new Vector3d(inward)
                .sub(rotationVector(key, outside))
                .mul(insideSeconds / (insideSeconds + outsideSeconds));
        Vector3d offset = wanted.sub(inward).mul(0.5);
        double angle = offset.length();
        return angle == 0
                ? new Quaterniond(key)
                : Quaternions.fromAxisAngle(offset, angle, new Quaterniond()).premul(key);
    }

    /** Axis times angle of the shortest turn from one rotation to another, in the first one's frame. */
    private static Vector3d rotationVector(Quaterniondc from, Quaterniondc to) {
        Vector3d axis = new Vector3d();
        double angle = Quaternions.toAxisAngle(from.conjugate(new Quaterniond()).mul(to), axis);
        return axis.mul(angle);
    }
}
