package versor.retarget.internal.rig;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.ik.internal.Turner;
import versor.skeleton.Pose;

/** Positions and directions in a pose's model space, as new vectors. */
public final class Measures {
    private Measures() {}

    public static Vector3f position(Pose pose, int joint) {
        return pose.modelPosition(joint, new Vector3f());
    }

    public static Quaternionf rotation(Pose pose, int joint) {
        return pose.modelRotation(joint, new Quaternionf());
    }

    public static Vector3f between(Pose pose, int first, int second) {
        return position(pose, first).lerp(position(pose, second), 0.5f);
    }

    public static Vector3f offset(Pose pose, int from, int to) {
        return position(pose, to).sub(position(pose, from));
    }

    public static Vector3f direction(Pose pose, int from, int to) {
        return unit(offset(pose, from, to));
    }

    /** Normalises in place; a vector of no length stays so. */
    public static Vector3f unit(Vector3f vector) {
        return vector.lengthSquared() > 1e-30f ? vector.normalize() : vector.zero();
    }

    /** Stores the shortest rotation from one vector's direction to another's; none if either has no length. Allocates nothing. */
    public static Quaternionf arc(Vector3fc from, Vector3fc to, Quaternionf dest) {
        double lengths = (double) from.length() * to.length();
        if (!(lengths > 0)) {
            return dest.identity();
        }
        dest.set(
                (float) (((double) from.y() * to.z() - (double) from.z() * to.y()) / lengths),
                (float) (((double) from.z() * to.x() - (double) from.x() * to.z()) / lengths),
                (float) (((double) from.x() * to.y() - (double) from.y() * to.x()) / lengths),
                (float) (1 + from.dot(to) / lengths));
        if (dest.lengthSquared() < 1e-8f) {
            // Opposite directions are half a turn apart about any axis across them.
            boolean nearX = Math.abs(from.x()) > Math.abs(from.z());
            dest.set(nearX ? -from.y() : 0, nearX ? from.x() : -from.z(), nearX ? 0 : from.y(), 0);
        }
        return dest.normalize();
    }

    /** Rises smoothly from 0 at {@code from} to 1 at {@code to}, which may be the lower of the two. */
    public static float smoothStep(double from, double to, double value) {
        double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return (float) (t * t * (3 - 2 * t));
    }

    public static Vector3f nearestAxis(Vector3fc vector) {
        int axis = vector.maxComponent();
        return new Vector3f().setComponent(axis, vector.get(axis) < 0 ? -1 : 1);
    }

    /** Returns the rotation that takes one direction exactly to another, and a second as near as it can to its own. */
    public static Quaternionf aligning(Vector3fc first, Vector3fc second, Vector3fc toFirst, Vector3fc toSecond) {
        return basis(toFirst, toSecond).mul(basis(first, second).conjugate());
    }

    private static Quaternionf basis(Vector3fc first, Vector3fc second) {
        Vector3f x = first.lengthSquared() > 0 ? unit(new Vector3f(first)) : new Vector3f(1, 0, 0);
        Vector3f y = Turner.flatten(unit(new Vector3f(second)), x);
        y = y.lengthSquared() > 1e-8f ? y.normalize() : Turner.anyPerpendicular(x, y);
        return new Quaternionf()
                .setFromNormalized(new Matrix3f(x, y, x.cross(y, new Vector3f())))
                .normalize();
    }

    /** Returns poses spread evenly through a clip. */
    public static List<Pose> poses(Clip clip, int most) {
        int count = (int) Math.min(most, 1 + Math.ceil(30 * clip.duration()));
        return IntStream.range(0, count)
                .mapToObj(i -> clip.sample(clip.duration() * i / Math.max(1, count - 1), new Pose(clip.skeleton())))
                .toList();
    }

    public static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
    }
}
