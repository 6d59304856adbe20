package versor.retarget.internal.contacts;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.transfer.ModelPose;
import versor.skeleton.Pose;

/** An arm or a leg in one pose, as two bones and the axis that they bend about, in model space. */
final class Hinge {
    /** The sine of the bend from which the bones themselves show the axis. In a straighter limb it comes from the rig. */
    private static final float CLEAR_BEND = 0.3f;

    final Vector3fc upper;
    final Vector3fc lower;

    /** A turn of the lower bone about this axis bends the limb further. */
    final Vector3fc axis;

    /** The radians that the limb can straighten by. */
    final float bend;

    /** {@code restAxis} is the axis in the neutral pose. */
    Hinge(ModelPose pose, Limb limb, Vector3fc restAxis) {
        upper = pose.offset(limb.upper(), limb.lower());
        lower = pose.offset(limb.lower(), limb.end());
        Vector3f along = Measures.unit(new Vector3f(upper));
        Vector3f shown = along.cross(Measures.unit(new Vector3f(lower)), new Vector3f());
        Vector3f own = pose.turn(limb.upper()).transform(restAxis, new Vector3f());
        float agreement = shown.dot(own);
        // A limb that is bent a little backward must not have its axis reversed.
        float fromRig = Math.max(0, CLEAR_BEND - shown.length())
                + (shown.length() < 2 * CLEAR_BEND ? 2 * Math.max(0, -agreement) : 0);
        axis = Measures.unit(Turner.flatten(new Vector3f(shown).fma(fromRig, own), along));
        bend = (float) Math.max(0, Math.atan2(shown.dot(axis), along.dot(Measures.unit(new Vector3f(lower)))));
    }

    /** Returns a limb's axis in the neutral pose. */
    static Vector3f restAxis(Stance stance, Limb limb) {
        return stance.frame(new Pose(stance.body.tree.skeleton), limb.upper())
                .transform(limb.isArm() ? new Vector3f(0, -limb.side(), 0) : new Vector3f(1, 0, 0));
    }

    /** Returns the turn of the lower bone that bends the limb further by an angle. */
    Quaternionf bending(double radians) {
        return about(axis, radians);
    }

    /**
     * Returns the turn of the whole limb for three angles: about the axis, across it, and about the limb itself. It also
     * takes back half of {@code bending}, so that bending alone shortens the limb without swinging it.
     */
    Quaternionf swing(double forward, double sideways, double swivel, double bending) {
        Vector3f along = Measures.unit(upper.add(lower, new Vector3f()));
        return about(along.cross(axis, new Vector3f()), sideways)
                .mul(about(along, swivel))
                .mul(about(axis, forward - bending / 2));
    }

    /** Returns a rotation about a unit axis; none if that has no length. */
    static Quaternionf about(Vector3fc unitAxis, double radians) {
        float sine = (float) Math.sin(radians / 2);
        return new Quaternionf(
                        sine * unitAxis.x(), sine * unitAxis.y(), sine * unitAxis.z(), (float) Math.cos(radians / 2))
                .normalize();
    }
}
