package versor.ik.internal;

import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Angles;
import versor.skeleton.Pose;

/** Turns joints by model-space directions. It works in each parent's own space, so mirrored and scaled rigs behave. */
public final class Turner {
    private final Matrix4f toParent = new Matrix4f();
    private final Vector3f a = new Vector3f();
    private final Vector3f b = new Vector3f();
    private final Vector3f axis = new Vector3f();
    private final Quaternionf turn = new Quaternionf();
    private final Quaternionf rotation = new Quaternionf();

    /** Stores a unit vector across {@code direction}. */
    public static Vector3f anyPerpendicular(Vector3fc direction, Vector3f dest) {
        return (Math.abs(direction.x()) < Math.abs(direction.z())
                        ? direction.cross(1, 0, 0, dest)
                        : direction.cross(0, 0, 1, dest))
                .normalize();
    }

    /** Removes from {@code vector} its part along a unit axis. */
    public static Vector3f flatten(Vector3f vector, Vector3fc unitAxis) {
        return vector.fma(-vector.dot(unitAxis), unitAxis);
    }

    /** Turns a joint by {@code share} of the shortest arc between two directions. A direction of no length does nothing. */
    public void swing(Pose pose, int joint, Vector3fc from, Vector3fc to, float share) {
        if (toParentSpace(pose, joint, from, to)) {
            float sine = a.cross(b, axis).length();
            apply(
                    pose,
                    joint,
                    sine > 1e-7f ? axis.div(sine) : anyPerpendicular(a, axis),
                    share * StrictMath.atan2(sine, a.dot(b)));
        }
    }

    /** Turns a joint about {@code hinge} by {@code share} of what brings one direction as near as it can to another. */
    public void twist(Pose pose, int joint, Vector3fc hinge, Vector3fc from, Vector3fc to, float share) {
        if (toParentSpace(pose, joint, from, to)
                && toParent.transformDirection(hinge, axis).normalize().isFinite()) {
            float cosine = flatten(a, axis).dot(flatten(b, axis));
            apply(pose, joint, axis, share * StrictMath.atan2(a.cross(b).dot(axis), cosine));
        }
    }

    private boolean toParentSpace(Pose pose, int joint, Vector3fc from, Vector3fc to) {
        int parent = pose.skeleton().parent(joint);
        (parent < 0 ? toParent.identity() : pose.modelMatrix(parent, toParent)).invertAffine();
        return toParent.transformDirection(from, a).normalize().isFinite()
                && toParent.transformDirection(to, b).normalize().isFinite();
    }

    private void apply(Pose pose, int joint, Vector3fc unitAxis, double angle) {
        float sine = (float) Angles.sin(angle / 2);
        turn.set(unitAxis.x() * sine, unitAxis.y() * sine, unitAxis.z() * sine, (float) Angles.cos(angle / 2));
        pose.setRotation(joint, pose.rotation(joint, rotation).premul(turn));
    }
}
