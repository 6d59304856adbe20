package versor.locomotion.internal.body;

import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import versor.internal.kernel.PoseData;
import versor.skeleton.Skeleton;

/** Moves a biped's whole body and twists its spine. It is only working space, so it serves any biped. */
public final class BodyPoser {
    private final LegPoser left = new LegPoser();
    private final LegPoser right = new LegPoser();
    private final JointFrame parent = new JointFrame();
    private final JointFrame frame = new JointFrame();
    private final Vector3f move = new Vector3f();
    private final Quaternionf twist = new Quaternionf();

    /** The left leg is side 0. */
    public LegPoser leg(int side) {
        return side == 0 ? left : right;
    }

    public void readLegs(PoseData pose, Biped biped) {
        left.read(pose, biped.legs.get(0));
        right.read(pose, biped.legs.get(1));
    }

    /** Raises the body, and the legs that have been read with it. */
    public void raise(PoseData pose, Biped biped, float rise) {
        for (int carrier : biped.carriers) {
            parent.read(pose, pose.parents[carrier]).moveChild(pose, carrier, move.set(0, rise, 0));
        }
        left.raise(rise);
        right.raise(rise);
    }

    /** Turns the body about the model's origin. */
    public void turn(PoseData pose, Biped biped, Quaternionfc turn) {
        for (int carrier : biped.carriers) {
            frame.read(pose, parent.read(pose, pose.parents[carrier]), carrier).turnJoint(pose, turn);
            parent.moveChild(
                    pose, carrier, turn.transformUnit(frame.position, move).sub(frame.position));
        }
    }

    /** Turns the head about +Y by some radians, in equal shares along the spine. */
    public void twist(PoseData pose, Biped biped, float angle) {
        Yaw.rotation(angle / Math.max(1, biped.spine.length), twist);
        int above = Skeleton.NO_PARENT;
        for (int joint : biped.spine) {
            // Turns about one axis commute, so a joint's frame from before its parent's turn serves as well.
            (above >= 0 && biped.carries(above, joint) ? frame.read(pose, frame, joint) : frame.read(pose, joint))
                    .turnJoint(pose, twist);
            above = joint;
        }
    }
}
