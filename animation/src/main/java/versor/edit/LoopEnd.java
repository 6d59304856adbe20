package versor.edit;

import java.util.BitSet;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.retarget.internal.rig.Measures;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** The pose that a clip must end in to loop: its first, moved and turned over the ground as the clip does. */
final class LoopEnd {
    /**
     * A smaller change of heading is closed like any other difference. The hips of a straight walk swing by up to this
     * much within a stride, and a turn that is meant is larger.
     */
    private static final double SMALLEST_TURN = Math.toRadians(10);

    /** The squared cosine of half a right angle. A joint that ends tilted by more has fallen over, and has no heading. */
    private static final float UPRIGHT = 0.5f;

    private final Skeleton skeleton;
    private final ClipTravel travel;
    private final Body body;
    private final Pose first;
    private final Pose last;
    private final Pose goal;

    private LoopEnd(Clip clip) {
        skeleton = clip.skeleton();
        travel = new ClipTravel(clip);
        body = travel.body;
        first = clip.sample(0, new Pose(skeleton));
        last = clip.sample(clip.duration(), new Pose(skeleton));
        goal = new Pose(skeleton).set(first);
    }

    static Pose of(Clip clip) {
        LoopEnd end = new LoopEnd(clip);
        end.placeBody();
        end.placeOthers();
        return end.goal;
    }

    /** The travel and the turn stay on the joints that have them, so that root motion finds them there. */
    private void placeBody() {
        boolean turns = Math.abs(turn(first, last, body.hips())) > SMALLEST_TURN;
        for (int joint = 0; joint <= body.hips(); joint++) {
            if (!Joints.isUnder(skeleton, body.hips(), joint)) {
                continue;
            }
            Vector3f step = body.step(goal, last, joint);
            // Below the carrier, what is left is sway unless it is longer than a leg.
            if ((turns || !travel.isStill()) && (travel.isCarrier(joint) || step.length() > body.legLength())) {
                Joints.move(goal, joint, step);
            }
            float turn = turn(goal, last, joint);
            if (turns && Math.abs(turn) > SMALLEST_TURN) {
                Joints.turn(goal, joint, body.up(), turn);
            }
        }
    }

    /** A joint beside the body goes with it if that is nearer to where it ends: an IK target does, and scenery does not. */
    private void placeOthers() {
        float turn = turn(first, goal, body.hips());
        Quaternionf rotation = new Quaternionf().rotationAxis(turn, body.up());
        BitSet placed = new BitSet();
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            int parent = skeleton.parent(joint);
            if (joint == body.hips() || (parent >= 0 && placed.get(parent))) {
                placed.set(joint);
            } else if (!Joints.isUnder(skeleton, body.hips(), joint)) {
                Vector3f step = Measures.offset(first, body.hips(), joint)
                        .rotate(rotation)
                        .add(Measures.position(goal, body.hips()))
                        .sub(Measures.position(goal, joint));
                float ownTurn = turn - turn(first, goal, joint);
                if (travel.isCarrier(joint) || miss(joint, step, ownTurn) < miss(joint, new Vector3f(), 0)) {
                    Joints.move(goal, joint, step);
                    Joints.turn(goal, joint, body.up(), ownTurn);
                    placed.set(joint);
                }
            }
        }
    }

    /** Returns how far from its last pose a joint would be after a step and a turn. A radian counts as a leg's length. */
    private double miss(int joint, Vector3f step, float turn) {
        return body.step(goal, last, joint).distance(step)
                + body.legLength() * Math.abs(Math.IEEEremainder(turn(goal, last, joint) - turn, 2 * Math.PI));
    }

    /** Returns a joint's twist about the vertical from one pose to another, in radians from −π to π. */
    private float turn(Pose from, Pose to, int joint) {
        Quaternionf change =
                Measures.rotation(to, joint).mul(Measures.rotation(from, joint).conjugate());
        float sine = body.up().dot(change.x, change.y, change.z);
        return sine * sine + change.w * change.w < UPRIGHT
                ? 0
                : (float) Math.IEEEremainder(2 * Math.atan2(sine, change.w), 2 * Math.PI);
    }
}
