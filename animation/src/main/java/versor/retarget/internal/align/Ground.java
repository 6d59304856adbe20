package versor.retarget.internal.align;

import java.util.List;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.skeleton.Pose;

/** Where up, forward and the floor are in a body's model space: from its rest pose if that stands, and else from its motion. */
public final class Ground {
    /** An ankle's usual height, and the most that is believed, as shares of the leg. */
    private static final float USUAL_ANKLE = 0.08f;

    private static final float HIGHEST_ANKLE = 0.7f;

    public final Vector3fc up;

    /** The rotation from a world with Y up and Z forward to this one. */
    public final Quaternionfc facing;

    /** On the floor's vertical through the body, at the height of its ankles when it stands. */
    public final Vector3fc origin;

    public final float legLength;

    /** The rotation from the reference body to the rest pose's trunk. */
    final Quaternionfc restFacing;

    Ground(Humanoid body, Pose rest, boolean stands, List<Pose> clip) {
        List<Pose> motion = clip.isEmpty() ? List.of(rest) : clip;
        legLength = (float) Measures.quantile(motion.stream().mapToDouble(body::legLength), 0.5);
        Vector3f trunk = trunk(body, rest);
        Vector3f restUp = Measures.nearestAxis(trunk);
        restFacing = Measures.aligning(
                new Vector3f(0, 1, 0),
                new Vector3f(1, 0, 0),
                trunk.angle(restUp) < 0.35f ? restUp : trunk,
                body.left(rest));
        float restAnkle = ankle(body, rest, restUp);
        boolean onFloor = stands && restAnkle >= -0.02f * legLength && restAnkle < HIGHEST_ANKLE * legLength;
        up = findUp(body, motion, stands ? restUp : new Vector3f(0, 1, 0));
        boolean restCounts = stands && up.equals(restUp);

        Vector3f left = new Vector3f();
        // The first frame of motion capture is often a reference pose that faces anywhere.
        motion.stream().limit(1 + motion.size() / 4).forEach(pose -> left.add(body.left(pose)));
        facing = Measures.aligning(
                new Vector3f(0, 1, 0),
                new Vector3f(1, 0, 0),
                up,
                restCounts ? body.left(rest) : Measures.nearestAxis(Turner.flatten(left, up)));

        float lowest = (float) Measures.quantile(motion.stream().mapToDouble(pose -> ankle(body, pose, up)), 0.15);
        // Some files rest on the floor and move about the hips' own origin.
        boolean trustsRest = restCounts && onFloor && lowest > restAnkle - 0.4f * legLength;
        // A motion capture rig rests with its hips at the origin, not its feet on the floor.
        boolean believed = clip.isEmpty()
                ? lowest > -0.5f * legLength
                : lowest < 0.3f * legLength || standsStill(body, motion, lowest);
        float height = trustsRest ? restAnkle : believed ? lowest : USUAL_ANKLE * legLength;
        origin = Turner.flatten(restCounts || clip.isEmpty() ? body.pelvis(rest) : new Vector3f(), up)
                .fma(height, up);
    }

    private static Vector3f trunk(Humanoid body, Pose pose) {
        return Measures.unit(body.shoulders(pose)
                .sub(Measures.between(
                        pose, body.limbs.get(2).end(), body.limbs.get(3).end())));
    }

    private static float ankle(Humanoid body, Pose pose, Vector3fc up) {
        return Math.min(
                Measures.position(pose, body.limbs.get(2).end()).dot(up),
                Measures.position(pose, body.limbs.get(3).end()).dot(up));
    }

    /** A body that mostly points along another axis stands on it, unless it lies on the floor or floats above it. */
    private Vector3fc findUp(Humanoid body, List<Pose> motion, Vector3fc expected) {
        Vector3f mean = new Vector3f();
        motion.forEach(pose -> mean.add(trunk(body, pose)));
        Vector3f axis = Measures.nearestAxis(mean);
        if (mean.dot(axis) < 0.6f * motion.size()) {
            return expected;
        }
        double feet = Measures.quantile(motion.stream().mapToDouble(pose -> ankle(body, pose, axis)), 0.15) / legLength;
        double pelvis = Measures.quantile(
                        motion.stream().mapToDouble(pose -> body.pelvis(pose).dot(expected)), 0.15)
                / legLength;
        boolean feetOnFloor = feet > -0.2 && feet < 0.4;
        return motion.size() == 1 || feetOnFloor || Math.abs(pelvis) < 0.02 || pelvis < 0 ? axis : expected;
    }

    /** Whether the lower foot keeps one height for long, as on a floor that is not at zero. */
    private boolean standsStill(Humanoid body, List<Pose> motion, float height) {
        return motion.stream()
                        .filter(pose -> Math.abs(ankle(body, pose, up) - height) < 0.03f * legLength)
                        .count()
                > 0.4 * motion.size();
    }
}
