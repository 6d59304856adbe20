package versor.locomotion.internal.body;

import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.kernel.PoseData;

/** Reads one leg of a pose in model space, and bends it to put the foot elsewhere. */
public final class LegPoser {
    /** A leg is stretched no further than this share of its length, unless it was already. A straighter knee snaps. */
    private static final float STRAIGHTEST = 0.985f;

    /** A knee whose bend has a smaller sine than this shows its plane poorly, and the rig's own hinge counts for more. */
    private static final float SLIGHT_BEND = 0.3f;

    public final JointFrame hip = new JointFrame();
    public final JointFrame ankle = new JointFrame();
    public final Vector3f heel = new Vector3f();
    public final Vector3f ball = new Vector3f();

    final JointFrame knee = new JointFrame();

    private final JointFrame other = new JointFrame();
    private final Vector3f thigh = new Vector3f();
    private final Vector3f shin = new Vector3f();
    private final Vector3f line = new Vector3f();
    private final Vector3f hinge = new Vector3f();
    private final Vector3f vector = new Vector3f();
    private final Quaternionf bend = new Quaternionf();
    private final Quaternionf swing = new Quaternionf();
    private final Quaternionf turn = new Quaternionf();

    private float length;

    /** {@code above} is the frame of one of the hip's ancestors. */
    void read(PoseData pose, JointFrame above, Leg leg) {
        knee.read(pose, hip.read(pose, above, leg.hip()), leg.knee());
        if (leg.hangsFromKnee()) {
            ankle.read(pose, knee, leg.ankle());
        } else {
            ankle.read(pose, leg.ankle());
        }
        length = hip.position.distance(knee.position) + knee.position.distance(ankle.position);
        ankle.point(leg.heel(), heel);
        ankle.point(leg.ball(), ball);
    }

    /** Returns the thigh's length plus the shin's. */
    public float length() {
        return length;
    }

    /** Returns how far from the hip the ankle may be put. */
    public float reach() {
        return Math.max(STRAIGHTEST * length, hip.position.distance(ankle.position));
    }

    /** Returns how far the hip could rise and still reach a place for the ankle; negative if it must sink. */
    public float headroom(Vector3fc target, float reach) {
        float x = target.x() - hip.position.x;
        float z = target.z() - hip.position.z;
        // The hips do not sink all the way to a foot that is hopelessly far.
        float height = (float) Math.sqrt(Math.max(reach * reach / 2, reach * reach - x * x - z * z));
        return target.y() + height - hip.position.y;
    }

    /** Notes that the whole body has risen since the leg was read. */
    void raise(float rise) {
        hip.position.y += rise;
        knee.position.y += rise;
        ankle.position.y += rise;
    }

    /**
     * Moves the ankle as near to a target as the leg reaches. The leg must be read again before any further use.
     *
     * @param footTurn what is to be added to the foot's rotation in model space
     * @param kneeTurn radians by which the knee swings to the left, about the line from the hip to the ankle
     */
    public void solve(PoseData pose, Leg leg, Vector3fc target, Quaternionfc footTurn, float kneeTurn) {
        knee.position.sub(hip.position, thigh);
        ankle.position.sub(knee.position, shin);
        float distance = target.sub(hip.position, line).length();
        if (!(distance > 0 && thigh.lengthSquared() * shin.lengthSquared() > 0)) {
            return;
        }
        findBend(leg, Math.min(distance, reach()));
        bend.transformUnit(shin).add(thigh);
        float reached = shin.length();
        line.div(distance);
        shin.cross(line, vector);
        swing.set(vector.x, vector.y, vector.z, reached + shin.dot(line));
        swing.premul(turn.set(-line.x * kneeTurn, -line.y * kneeTurn, -line.z * kneeTurn, 2));
        if (!(swing.lengthSquared() > 0)) {
            return;
        }
        hip.turnJoint(pose, swing.normalize());
        knee.turnJoint(pose, bend);
        if (leg.hangsFromKnee()) {
            ankle.turnJoint(pose, swing.mul(bend, turn).conjugate().mul(footTurn));
        } else {
            ankle.turnJoint(pose, footTurn);
            line.mul(reached).add(hip.position).sub(ankle.position);
            other.read(pose, pose.parents[leg.ankle()]).moveChild(pose, leg.ankle(), line);
        }
    }

    /** Finds the knee's turn that puts the ankle at a distance from the hip, by the law of cosines in the hinge's plane. */
    private void findBend(Leg leg, float distance) {
        float thighSquared = thigh.lengthSquared();
        float shinSquared = shin.lengthSquared();
        thigh.cross(shin, vector);
        // Capture kinks a straight knee any way, so the present bend counts only as far as it agrees with the hinge.
        float agreement = Math.max(0, vector.dot(hip.rotation.transformUnit(leg.hinge(), hinge)));
        hinge.mul(SLIGHT_BEND * SLIGHT_BEND * thighSquared * shinSquared).fma(agreement, vector);
        float oldSine = vector.dot(hinge.normalize());
        float along = thigh.dot(hinge) * shin.dot(hinge);
        float oldCosine = thigh.dot(shin) - along;
        float squared = oldSine * oldSine + oldCosine * oldCosine;
        float size = (float) Math.sqrt(squared);
        float cosine = Math.max(-size, Math.min(size, (distance * distance - thighSquared - shinSquared) / 2 - along));
        float sine = (float) Math.sqrt(Math.max(0, squared - cosine * cosine));
        hinge.mul((sine * oldCosine - cosine * oldSine) / squared);
        bend.set(hinge.x, hinge.y, hinge.z, 1 + (cosine * oldCosine + sine * oldSine) / squared);
        if (bend.lengthSquared() > 0) {
            bend.normalize();
        } else {
            bend.identity();
        }
    }

    /** Adds a turn in model space to the toes, if there are any. */
    public void turnToes(PoseData pose, Leg leg, Quaternionfc toeTurn) {
        if (leg.toe() >= 0) {
            other.read(pose, leg.toe()).turnJoint(pose, toeTurn);
        }
    }
}
