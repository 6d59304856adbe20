package versor.locomotion.internal.body;

import org.joml.Quaternionfc;
import org.joml.Vector3fc;
import versor.skeleton.Skeleton;

/**
 * A leg's joints and measures. Lengths are in model units, and the foot's points lie along the ankle's axes. Immutable.
 *
 * @param toe {@link Skeleton#NO_PARENT} if the foot has none
 * @param hangsFromKnee false if the foot is a control that hangs elsewhere, as in rigs that were made for IK
 * @param hinge the knee's axis along the hip's axes, pointing to the body's left unless the knee bends backwards
 * @param flat the ankle's rotation in model space when the foot is flat and the body faces its front
 * @param across the direction to the body's left, along the ankle's axes
 * @param heel the point of the sole that a step lands on
 * @param ball the point that the foot turns about as the heel lifts
 * @param ballHeight the height of that point above the sole
 */
public record Leg(
        int hip,
        int knee,
        int ankle,
        int toe,
        boolean hangsFromKnee,
        Vector3fc hinge,
        Quaternionfc flat,
        Vector3fc across,
        Vector3fc heel,
        Vector3fc ball,
        float ballHeight) {}
