package versor.retarget.internal.contacts;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.rig.Segment;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.transfer.ModelPose;
import versor.retarget.internal.transfer.PoseTransfer;
import versor.skeleton.Pose;

/**
 * A humanoid's soles, palms and bulk in its present pose: from its skin, or where it has none from its joints and a
 * person's usual thickness. Heights are over its floor.
 */
final class BodyShape {
    // A person's measures, as shares of the leg.
    private static final float TRUNK_RADIUS = 0.12f;
    private static final float HEAD_RADIUS = 0.11f;
    private static final float KNEE_RADIUS = 0.06f;
    private static final float HAND_RADIUS = 0.025f;
    private static final float ANKLE_TO_BALL = 0.16f;

    /** From the wrist to the middle of the palm, as a share of the arm. */
    private static final float WRIST_TO_PALM = 0.15f;

    /** The hand's skin starts this far along the forearm, which takes in vertices at the wrist itself. */
    private static final float HAND_START = 0.97f;

    /** The ball of a foot with no toes is this far from its ankle to the front of its skin. */
    private static final float BALL_SHARE = 0.7f;

    /** Of a foot or a hand: the ball or the palm, the joint that carries it, and the distance from it to the skin. */
    private record Pad(int joint, Vector3fc restPlace, float radius) {}

    final Humanoid body;
    final Stance stance;
    final SkinParts skin;
    final ModelPose pose;
    final Vector3fc up;
    final float leg;

    private final List<Pad> pads;
    private final float ankleHeight;

    BodyShape(Stance stance, SkinParts skin, ModelPose pose) {
        body = stance.body;
        this.stance = stance;
        this.skin = skin;
        this.pose = pose;
        up = stance.ground.up;
        leg = stance.ground.legLength;
        ankleHeight = height(stance.ground.origin);
        pads = IntStream.range(0, 4)
                .mapToObj(limb -> limb < 2 ? palm(limb) : ball(limb))
                .toList();
    }

    /** Returns where a direction of the reference body, which has Y up and faces Z, lies for a joint in the neutral pose. */
    private Vector3f restDirection(int joint, float x, float y, float z) {
        return stance.frame(new Pose(body.tree.skeleton), joint).transform(new Vector3f(x, y, z));
    }

    private Pad palm(int index) {
        Limb arm = body.limbs.get(index);
        Vector3f wrist = new Vector3f(pose.restPosition(arm.end()));
        Segment line = new Segment(pose.restPosition(arm.lower()), wrist);
        List<Surface.Point> hand = skin.limbs.get(index).stream()
                .filter(point -> line.share(point.position) > HAND_START)
                .toList();
        if (hand.isEmpty()) {
            float length = wrist.distance(line.start()) + line.start().distance(pose.restPosition(arm.upper()));
            return new Pad(
                    arm.end(),
                    wrist.fma(WRIST_TO_PALM * length, restDirection(arm.end(), arm.side(), 0, 0)),
                    HAND_RADIUS * leg);
        }
        Vector3f across = restDirection(arm.end(), 0, 1, 0);
        float thickness = Surface.extent(hand, across) + Surface.extent(hand, across.negate(new Vector3f()));
        // A thumb, or curled fingers, make a hand's box about half as thick again as its palm.
        return new Pad(arm.end(), Surface.centre(hand), thickness / 3);
    }

    private Pad ball(int index) {
        Limb limb = body.limbs.get(index);
        int toes = body.joint(limb.side(), "Toes");
        Vector3f ankle = new Vector3f(pose.restPosition(limb.end()));
        Vector3f down = restDirection(limb.end(), 0, -1, 0);
        if (toes != Tree.NONE) {
            Vector3fc place = pose.restPosition(toes);
            return new Pad(
                    limb.end(),
                    place,
                    ankleHeight - place.sub(ankle, new Vector3f()).dot(down));
        }
        Vector3f forward = restDirection(limb.end(), 0, 0, 1);
        List<Surface.Point> foot = skin.limbs.get(index);
        float ahead = foot.isEmpty()
                ? ANKLE_TO_BALL * leg
                : BALL_SHARE * (Surface.extent(foot, forward) - ankle.dot(forward));
        return new Pad(limb.end(), ankle.fma(ahead, forward).fma(ankleHeight, down), 0);
    }

    float height(Vector3fc point) {
        return point.dot(up) - stance.ground.floor;
    }

    /** Returns the middle of a palm, or the ball of a foot. Limbs are numbered as in {@link Humanoid#limbs}. */
    Vector3f pad(int limb) {
        return pose.carry(pads.get(limb).joint(), pads.get(limb).restPlace(), new Vector3f());
    }

    /** Returns half the thickness of a hand. */
    float handRadius(int arm) {
        return pads.get(arm).radius();
    }

    /** Returns points of which the lowest is the lowest of an arm or a foot. */
    List<Vector3f> underside(int limb) {
        List<Surface.Point> outline = skin.limbs.get(limb);
        if (!outline.isEmpty()) {
            return outline.stream()
                    .map(point -> pose.skin(point, new Vector3f()))
                    .toList();
        }
        float radius = pads.get(limb).radius();
        Vector3f joint = new Vector3f(pose.position(body.limbs.get(limb).end()));
        return List.of(
                joint.fma(limb < 2 ? -radius : -ankleHeight, up), pad(limb).fma(-radius, up));
    }

    /** Returns the height of an arm's or a foot's lowest point. */
    float limbHeight(int limb) {
        return (float) underside(limb).stream().mapToDouble(this::height).min().orElseThrow();
    }

    /** Returns the height of an ankle over where it is in a standing foot. */
    float heelLift(int limb) {
        return height(pose.position(body.limbs.get(limb).end())) - ankleHeight;
    }

    /** Returns the height of the ball of a foot over where it is in a standing foot. */
    float ballLift(int limb) {
        return height(pad(limb)) - pads.get(limb).radius();
    }

    /** Returns the height of the lowest point of the hips and the knees. */
    float hipsHeight() {
        return hasSkin()
                ? SkinParts.lowest(skin.hips, pose, up) - stance.ground.floor
                : Math.min(
                        height(PoseTransfer.pelvis(pose, body, new Vector3f())) - TRUNK_RADIUS * leg,
                        lowerOfPair(2, Limb::lower));
    }

    /** Returns the height of the lowest point of the chest and the shoulders; infinity if the hips carry their skin. */
    float chestHeight() {
        return hasSkin()
                ? SkinParts.lowest(skin.chest, pose, up) - stance.ground.floor
                : Math.min(height(pose.position(body.chest())) - TRUNK_RADIUS * leg, lowerOfPair(0, Limb::upper));
    }

    float trunkHeight() {
        return Math.min(hipsHeight(), chestHeight());
    }

    private boolean hasSkin() {
        return !skin.hips.isEmpty() || !skin.chest.isEmpty();
    }

    private float lowerOfPair(int left, ToIntFunction<Limb> joint) {
        return Math.min(
                        height(pose.position(joint.applyAsInt(body.limbs.get(left)))),
                        height(pose.position(joint.applyAsInt(body.limbs.get(left + 1)))))
                - KNEE_RADIUS * leg;
    }

    /** Returns the height of the head's lowest point; infinity if there is no head. */
    float headHeight() {
        if (!skin.head.isEmpty() || body.trunk.head == Tree.NONE) {
            return SkinParts.lowest(skin.head, pose, up) - stance.ground.floor;
        }
        Vector3f middle =
                restDirection(body.trunk.head, 0, HEAD_RADIUS * leg, 0).add(pose.restPosition(body.trunk.head));
        return height(pose.carry(body.trunk.head, middle, middle)) - HEAD_RADIUS * leg;
    }
}
