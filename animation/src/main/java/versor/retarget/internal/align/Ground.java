package versor.retarget.internal.align;

import java.util.List;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.skeleton.Pose;

/**
 * Where up, forward and the floor are in a body's model space. The loaders' convention, Y up, and a rest pose that stands
 * win over anything that the motion suggests; the motion decides only what they leave open.
 */
public final class Ground {
    private static final Vector3fc Y = new Vector3f(0, 1, 0);

    // Heights of a standing ankle over the floor, as shares of the leg: the usual one, and the range that is believed.
    private static final float USUAL_ANKLE = 0.08f;
    private static final float LOWEST_ANKLE = -0.02f;
    private static final float HIGHEST_ANKLE = 0.3f;

    /** A foot is on the ground in at least this share of a clip, even in a run. */
    private static final double STANDING_SHARE = 0.15;

    /** A body points along an axis if the cosine between them is above this: within about 50°. */
    private static final float ALONG = 0.6f;

    /** A trunk within this many radians of an axis is meant to be upright. */
    private static final float UPRIGHT = 0.35f;

    /** A joint touches a floor if it is within this share of a leg from it. */
    private static final float TOUCHING = 0.2f;

    /** Feet this share of a leg below the rest pose's are in a space whose origin is not the floor. */
    private static final float FAR_BELOW = 0.4f;

    /** A foot that keeps within this share of a leg from one height, for the second share of a clip, is standing there. */
    private static final float LEVEL = 0.03f;

    private static final float LEVEL_SHARE = 0.4f;

    public final Vector3fc up;

    /** Whether only the motion showed that up is not Y. */
    public final boolean upIsGuessed;

    /** The rotation from a world with Y up and Z forward to this one. */
    public final Quaternionfc facing;

    /** On the floor's vertical through the body, at the height of its ankles when it stands. */
    public final Vector3fc origin;

    /** The floor's height along {@link #up}. */
    public final float floor;

    public final float legLength;

    /** The rotation from the reference body to the rest pose's trunk. */
    final Quaternionfc restFacing;

    private final Humanoid body;
    private final List<Pose> motion;

    /** {@code clip} holds poses spread through a clip, or none if there is no clip. */
    Ground(Humanoid body, List<Pose> clip) {
        Pose rest = new Pose(body.tree.skeleton);
        this.body = body;
        motion = clip.isEmpty() ? List.of(rest) : clip;
        legLength = (float) Measures.quantile(motion.stream().mapToDouble(body::legLength), 0.5);
        Vector3f trunk = trunk(rest);
        Vector3f restUp = Measures.nearestAxis(trunk);
        restFacing = Measures.aligning(
                Y, new Vector3f(1, 0, 0), trunk.angle(restUp) < UPRIGHT ? restUp : trunk, body.left(rest));

        float restAnkle = ankle(rest, restUp);
        boolean hasSole = !body.tree.surface.isEmpty();
        boolean restsOnFloor = body.stands() && (hasSole || isAnkleHeight(restAnkle));
        Vector3fc stated = body.stands() ? restUp : Y;
        up = clip.isEmpty() || (restsOnFloor && restUp.equals(Y, 0)) ? stated : findUp(stated);
        upIsGuessed = !up.equals(stated, 0) && !up.equals(Y, 0);
        boolean restCounts = body.stands() && up.equals(restUp, 0);

        Vector3f left = new Vector3f();
        // The first frame of motion capture is often a reference pose that faces anywhere.
        motion.stream().limit(1 + motion.size() / 4).forEach(pose -> left.add(body.left(pose)));
        facing = Measures.aligning(
                Y,
                new Vector3f(1, 0, 0),
                up,
                restCounts ? body.left(rest) : Measures.nearestAxis(Turner.flatten(left, up)));

        float standing = standingAnkle(up);
        // Some files rest on the floor and move about the hips' own origin.
        boolean trustsRest = restCounts && restsOnFloor && standing > restAnkle - FAR_BELOW * legLength;
        float height =
                trustsRest ? restAnkle : showsFloor(standing, clip.isEmpty()) ? standing : USUAL_ANKLE * legLength;
        origin = Turner.flatten(restCounts || clip.isEmpty() ? body.pelvis(rest) : new Vector3f(), up)
                .fma(height, up);
        floor = body.stands() && hasSole
                ? height - (restAnkle - body.sole(body.tree, restUp))
                : isAnkleHeight(height) ? 0 : height - USUAL_ANKLE * legLength;
    }

    private boolean isAnkleHeight(float height) {
        return height >= LOWEST_ANKLE * legLength && height < HIGHEST_ANKLE * legLength;
    }

    /** Returns the direction from the feet to the shoulders. */
    private Vector3f trunk(Pose pose) {
        return Measures.unit(body.shoulders(pose)
                .sub(Measures.between(
                        pose, body.limbs.get(2).end(), body.limbs.get(3).end())));
    }

    private float ankle(Pose pose, Vector3fc axis) {
        return Math.min(
                Measures.position(pose, body.limbs.get(2).end()).dot(axis),
                Measures.position(pose, body.limbs.get(3).end()).dot(axis));
    }

    private float standingAnkle(Vector3fc axis) {
        return (float) Measures.quantile(motion.stream().mapToDouble(pose -> ankle(pose, axis)), STANDING_SHARE);
    }

    /** Another axis is up only if the body keeps to it throughout, and neither stands nor lies on the stated floor. */
    private Vector3fc findUp(Vector3fc stated) {
        Vector3f mean = new Vector3f();
        motion.forEach(pose -> mean.add(trunk(pose)));
        Vector3f axis = Measures.nearestAxis(mean);
        // The first pose may be a reference one.
        if (mean.dot(axis) < ALONG * motion.size()
                || motion.stream().skip(1).anyMatch(pose -> trunk(pose).dot(stated) > ALONG)) {
            return stated;
        }
        if (axis.equals(Y, 0)) {
            return Y;
        }
        double pelvis = Measures.quantile(
                motion.stream().mapToDouble(pose -> body.pelvis(pose).dot(stated)), STANDING_SHARE);
        boolean liesOnFloor = motion.stream().skip(1).allMatch(pose -> {
            float height = body.pelvis(pose).dot(stated);
            return height > LEVEL * legLength
                    && height < HIGHEST_ANKLE * legLength
                    && Math.abs(ankle(pose, stated)) < TOUCHING * legLength;
        });
        boolean standsOnOther = Math.abs(standingAnkle(axis) - USUAL_ANKLE * legLength) < TOUCHING * legLength;
        return !liesOnFloor && (standsOnOther || pelvis < LEVEL * legLength) ? axis : stated;
    }

    /** Whether the lower foot's usual height is that of the floor, and not of a swimmer or of a rig that hangs from its hips. */
    private boolean showsFloor(float height, boolean atRest) {
        if (atRest) {
            return body.stands() && height > -FAR_BELOW * legLength;
        }
        return height < HIGHEST_ANKLE * legLength
                || motion.stream()
                                .filter(pose -> Math.abs(ankle(pose, up) - height) < LEVEL * legLength)
                                .count()
                        > LEVEL_SHARE * motion.size();
    }
}
