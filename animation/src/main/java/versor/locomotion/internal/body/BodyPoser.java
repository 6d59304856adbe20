package versor.locomotion.internal.body;

import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Angles;
import versor.internal.kernel.PoseData;

/** Moves a biped's whole body and twists its spine. It is only working space, so it serves any biped. */
public final class BodyPoser {
    /** A rise of less than this share of a leg cannot be seen, and is skipped. */
    private static final float UNSEEN = 1e-4f;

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
        frame.read(pose, biped.pelvis);
        left.read(pose, frame, biped.legs.get(0));
        right.read(pose, frame, biped.legs.get(1));
    }

    /** Raises the body, and the legs that have been read with it. */
    public void raise(PoseData pose, Biped biped, float rise) {
        if (Math.abs(rise) < UNSEEN * biped.legLength) {
            return;
        }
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

    /** Turns the head to the left by some radians, in equal shares about the length of the spine. */
    public void twist(PoseData pose, Biped biped, float angle) {
        float sine = (float) Angles.sin(angle / Math.max(2, 2 * biped.spine.length));
        float cosine = (float) Math.sqrt(1 - sine * sine);
        for (int i = 0; i < biped.spine.length; i++) {
            Vector3fc axis = biped.spineAxes.get(i);
            pose.rotation(biped.spine[i], twist).mul(sine * axis.x(), sine * axis.y(), sine * axis.z(), cosine);
            pose.setRotation(biped.spine[i], twist.x, twist.y, twist.z, twist.w);
        }
    }
}
