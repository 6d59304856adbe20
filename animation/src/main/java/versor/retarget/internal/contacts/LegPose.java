package versor.retarget.internal.contacts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.rig.Segment;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.transfer.ModelPose;
import versor.retarget.internal.transfer.PoseTransfer;

/** One of the target's legs as it was transferred, and what a set of corrections makes of it. */
final class LegPose {
    // The corrections of one leg, in radians but for the stretch, which is a share of its length.
    static final int FORWARD = 0;
    static final int SIDEWAYS = 1;
    static final int KNEE = 2;
    static final int STRETCH = 3;
    static final int FOOT_PITCH = 4;
    static final int FOOT_YAW = 5;
    static final int COUNT = 6;

    /** One for the toes, and one for each of three pitches of the foot. */
    static final int SOLE_POINTS = 4;

    /** The model-space changes: of the whole leg, of the shin within that, and of the foot and the toes in all. The ankle's
     * place is from the top of the leg, and the sole's heights are over the ankle. */
    record Change(
            Quaternionfc leg,
            Quaternionfc knee,
            Quaternionfc foot,
            Quaternionfc toes,
            float stretch,
            Vector3fc ankle,
            List<Float> soleHeights) {}

    /** The sole's lowest points are sought with the foot pitched by this many radians each way, since it may be. */
    private static final float PITCH_RANGE = 0.25f;

    final Hinge hinge;

    /** From the pelvis to the top of the leg, and from the ankle to the ball of the foot. */
    final Vector3fc hip;

    final Vector3fc ball;

    /** From the ankle to the points that may touch the floor. The first is of the toes, and hangs from the ball. */
    private final List<Vector3fc> sole = new ArrayList<>();

    private final Vector3fc up;
    private final Vector3fc pitchAxis;
    private final boolean hasKnee;
    private final boolean hasFoot;
    private final boolean hasToes;

    /** Measures a leg in the shape's present pose. {@code restAxes} are its knee's and its foot's axes in the neutral one. */
    LegPose(BodyShape shape, int index, List<Vector3f> restAxes, boolean turnsToes) {
        Limb leg = shape.body.limbs.get(index);
        ModelPose pose = shape.pose;
        Vector3fc ankle = pose.position(leg.end());
        up = shape.up;
        hasKnee = shape.body.bends(leg);
        hasFoot = shape.body.turnsEnd(leg);
        hasToes = turnsToes;
        hinge = new Hinge(pose, leg, restAxes.get(0));
        pitchAxis = pose.turn(leg.end()).transform(restAxes.get(1), new Vector3f());
        hip = PoseTransfer.pelvis(pose, shape.body, new Vector3f()).negate().add(pose.position(leg.upper()));
        ball = shape.pad(index).sub(ankle);
        List<Vector3f> points = shape.underside(index);
        points.forEach(point -> point.sub(ankle));
        Segment foot = new Segment(new Vector3f(), ball);
        Map<Boolean, List<Vector3f>> ofToes =
                points.stream().collect(Collectors.partitioningBy(point -> hasToes && foot.share(point) > 1));
        List<Vector3f> front = ofToes.getOrDefault(true, List.of());
        List<Vector3f> rear = ofToes.getOrDefault(false, List.of());
        sole.add(lowest(front.isEmpty() ? points : front, 0));
        for (int side = -1; side <= 1; side++) {
            sole.add(lowest(rear.isEmpty() ? points : rear, side * PITCH_RANGE));
        }
    }

    private Vector3f lowest(List<Vector3f> points, float pitch) {
        Vector3f down = Hinge.about(pitchAxis, pitch).transform(up, new Vector3f());
        return Collections.min(points, Comparator.comparingDouble(down::dot));
    }

    /** Returns the changes for the corrections from index {@code first} on. */
    Change change(double[] corrections, int first) {
        double bending = hasKnee ? corrections[first + KNEE] : 0;
        Quaternionf leg = hinge.swing(corrections[first + FORWARD], corrections[first + SIDEWAYS], 0, bending);
        Quaternionf knee = hinge.bending(bending);
        Quaternionf yaw = Hinge.about(up, corrections[first + FOOT_YAW]);
        Quaternionf foot = hasFoot
                ? new Quaternionf(yaw).mul(Hinge.about(pitchAxis, corrections[first + FOOT_PITCH]))
                : new Quaternionf(leg).mul(knee);
        float stretch = hasKnee && hasFoot ? (float) corrections[first + STRETCH] : 0;
        Vector3f ankle = knee.transform(hinge.lower, new Vector3f())
                .add(hinge.upper)
                .rotate(leg)
                .mul(1 + stretch);
        Quaternionf toes = hasFoot && hasToes ? yaw : foot;
        Vector3f upInFoot = foot.transformInverse(up, new Vector3f());
        List<Float> heights = new ArrayList<>(SOLE_POINTS);
        heights.add(sole.get(0).sub(ball, new Vector3f()).rotate(toes).dot(up) + ball.dot(upInFoot));
        sole.subList(1, SOLE_POINTS).forEach(point -> heights.add(point.dot(upInFoot)));
        return new Change(leg, knee, foot, toes, stretch, ankle, heights);
    }
}
