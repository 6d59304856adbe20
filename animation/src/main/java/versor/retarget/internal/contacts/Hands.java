package versor.retarget.internal.contacts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Segment;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.transfer.PoseTransfer;
import versor.skeleton.Pose;

/**
 * Brings the target's hands together where the source's meet or hold something, rests them on the floor where the source's
 * do, and keeps them out of the floor, the trunk and the head. The arms stay within a limit of the source's directions.
 */
final class Hands implements Correction, SmoothFit.Goals {
    // The corrections of one arm, in radians; the other's follow.
    private static final int FORWARD = 0;
    private static final int SIDEWAYS = 1;
    private static final int SWIVEL = 2;
    private static final int ELBOW = 3;
    private static final int COUNT = 4;

    /** What each correction costs as much as a noticeable error at. */
    private static final double[] TOLERANCES = {0.2, 0.2, 0.2, 0.25};

    /** No bone turns further than this from the source's. Going one of the second beyond it is a noticeable error. */
    private static final double MOST_TURN = Math.toRadians(35);

    private static final double OVER_LIMIT = 0.004;

    /** Noticeable errors, in arms: between hands that should meet, of a hand in the body or the floor, and of one above it. */
    private static final double MISS = 0.03;

    private static final double SINKING = 0.025;
    private static final double GAP = 0.06;

    /** A buried hand is pushed out hardest at this many times the noticeable depth. */
    private static final double FULL_PUSH = 3;

    /** Palms meet if they are within the first share of the arm, and not at all beyond the second. */
    private static final double MEETING = 0.55;

    private static final double APART = 0.8;

    /** From the spine's line to the front of a person, as a share of the arm. */
    private static final double BODY_DEPTH = 0.25;

    /** Palms hold something between them if both are this share of the arm in front of the body, and no wider apart than the next. */
    private static final double IN_FRONT = 0.5;

    private static final double HOLDING = 1.3;

    /** Those two fade over this share of the arm. */
    private static final double FADE = 0.3;

    /** Arms with no elbows close by at most this share of their length; stubs that cross the chest look wrong. */
    private static final double RIGID_CLOSING = 0.5;

    private static final double EASE_SECONDS = 0.06;

    /** A hand that misses its goal by more than this percent of the arm is worth a warning. */
    private static final double NOTICED_PERCENT = 20;

    /** One arm in one frame, before correction. Its points are from the wrist, and the rest is from the pelvis. */
    private record Arm(Hinge hinge, Vector3fc shoulder, Vector3fc palm, Vector3fc lowest, float elbowRadius) {}

    /** The target in one frame. The matrices take a place, from the pelvis, into each hull's space. */
    private record Body(float height, List<Arm> arms, List<Matrix4f> toHulls, float meeting, Vector3fc wantedGap) {}

    /** Where corrections put an arm: the turns of all of it, of its forearm within that, and of its hand in all. */
    private record Change(Quaternionf arm, Quaternionf elbow, Quaternionf hand) {}

    /** An arm's points after correction, from the pelvis. */
    private record Placed(Vector3fc elbow, Vector3fc wrist, Vector3fc palm, Vector3fc lowest) {}

    private final Frames frames;
    private final BodyShape shape;
    private final SourceContacts source;
    private final List<Hull> hulls;
    private final List<Vector3f> restAxes;
    private final float length;
    private final Body[] bodies;
    private final double[][] solution;

    /** {@code show} puts both rigs in the pose of a time. */
    Hands(
            Frames frames,
            Alignment alignment,
            BodyShape given,
            BodyShape shape,
            SourceContacts source,
            DoubleConsumer show) {
        this.frames = frames;
        this.shape = shape;
        this.source = source;
        hulls = Hull.around(shape);
        restAxes = shape.body.limbs.subList(0, 2).stream()
                .map(arm -> Hinge.restAxis(shape.stance, arm))
                .toList();
        length = reach(shape);
        bodies = new Body[frames.count()];
        Quaternionf chestAxes = given.stance.frame(new Pose(given.body.tree.skeleton), given.body.chest());
        for (int frame = 0; frame < bodies.length; frame++) {
            show.accept(frames.time(frame));
            Vector3f pelvis = PoseTransfer.pelvis(shape.pose, shape.body, new Vector3f());
            bodies[frame] = new Body(
                    shape.height(pelvis),
                    List.of(arm(0, pelvis), arm(1, pelvis)),
                    hulls.stream().map(hull -> toHull(hull, pelvis)).toList(),
                    meeting(given, chestAxes),
                    wantedGap(given).rotate(alignment.frame));
        }
        solution = SmoothFit.solve(frames, EASE_SECONDS, this);
    }

    private static float reach(BodyShape shape) {
        return shape.body.limbs.get(0).length(shape.body.tree);
    }

    private Arm arm(int side, Vector3fc pelvis) {
        Limb limb = shape.body.limbs.get(side);
        Vector3fc wrist = shape.pose.position(limb.end());
        Vector3fc elbow = shape.pose.position(limb.lower());
        Map<Boolean, List<Vector3f>> ofHand = shape.underside(side).stream()
                .collect(Collectors.partitioningBy(point -> point.distance(wrist) < point.distance(elbow)));
        Comparator<Vector3f> byHeight = Comparator.comparingDouble(shape::height);
        return new Arm(
                new Hinge(shape.pose, limb, restAxes.get(side)),
                shape.pose.position(limb.upper()).sub(pelvis, new Vector3f()),
                shape.pad(side).sub(wrist),
                ofHand.getOrDefault(true, List.of()).stream()
                        .min(byHeight)
                        .orElse(new Vector3f(wrist))
                        .sub(wrist),
                shape.height(elbow)
                        - shape.height(ofHand.getOrDefault(false, List.of()).stream()
                                .min(byHeight)
                                .orElse(new Vector3f(elbow))));
    }

    private Matrix4f toHull(Hull hull, Vector3fc pelvis) {
        return new Matrix4f()
                .translation(shape.pose.restPosition(hull.joint))
                .rotate(shape.pose.turn(hull.joint).conjugate(new Quaternionf()))
                .translate(pelvis.sub(shape.pose.position(hull.joint), new Vector3f()));
    }

    /** Returns from 0 to 1 how surely the source's hands are together, or on the two sides of something. */
    private static float meeting(BodyShape given, Quaternionfc chestAxes) {
        float arm = reach(given);
        float gap = given.pad(0).distance(given.pad(1)) / arm;
        Vector3f forward = chestAxes.transform(new Vector3f(0, 0, 1)).rotate(given.pose.turn(given.body.chest()));
        Vector3fc chest = given.pose.position(given.body.chest());
        float ahead = Math.min(
                        given.pad(0).sub(chest).dot(forward),
                        given.pad(1).sub(chest).dot(forward))
                / arm;
        // Hands that hang at a slim body's sides are near each other too, but have the body between them.
        Vector3f pelvis = PoseTransfer.pelvis(given.pose, given.body, new Vector3f());
        Segment trunk = new Segment(pelvis.lerp(chest, -1, new Vector3f()), chest);
        float parted = Measures.smoothStep(
                        BODY_DEPTH, BODY_DEPTH / 2, trunk.distance(given.pad(0).lerp(given.pad(1), 0.5f)) / arm)
                * Measures.smoothStep(BODY_DEPTH, 2 * BODY_DEPTH, gap);
        return Math.max(
                Measures.smoothStep(APART, MEETING, gap) * (1 - parted),
                Measures.smoothStep(HOLDING + FADE, HOLDING, gap)
                        * Measures.smoothStep(IN_FRONT - FADE, IN_FRONT, ahead));
    }

    /** Returns the source's vector from palm to palm, scaled by the arms, with room for thicker hands. */
    private Vector3f wantedGap(BodyShape given) {
        float ratio = length / reach(given);
        Vector3f gap = given.pad(0).sub(given.pad(1)).mul(ratio);
        float thickness = ratio * (given.handRadius(0) + given.handRadius(1));
        float extra = Math.max(0, shape.handRadius(0) + shape.handRadius(1) - thickness);
        return extra > 0 ? gap.mul(1 + extra / Math.max(gap.length(), thickness)) : gap;
    }

    @Override
    public double[] tolerances() {
        return DoubleStream.concat(Arrays.stream(TOLERANCES), Arrays.stream(TOLERANCES))
                .toArray();
    }

    /** A hand that meets the other, or rests on the floor, keeps its turn; a free one goes with its forearm. */
    private Change change(int side, Hinge hinge, double[] x, float holding) {
        Limb limb = shape.body.limbs.get(side);
        int first = side * COUNT;
        double bending = shape.body.bends(limb) ? x[first + ELBOW] : 0;
        Quaternionf arm = hinge.swing(x[first + FORWARD], x[first + SIDEWAYS], x[first + SWIVEL], bending);
        Quaternionf elbow = hinge.bending(bending);
        return new Change(
                arm,
                elbow,
                new Quaternionf(arm).mul(elbow).nlerp(new Quaternionf(), shape.body.turnsEnd(limb) ? holding : 0));
    }

    private float holding(int frame, int side) {
        return Math.max(bodies[frame].meeting(), source.touch(frame, source.heights[side][frame]));
    }

    private Placed place(int frame, int side, double[] x) {
        Arm arm = bodies[frame].arms().get(side);
        Change change = change(side, arm.hinge(), x, holding(frame, side));
        Vector3f elbow =
                change.arm().transform(arm.hinge().upper, new Vector3f()).add(arm.shoulder());
        Vector3f wrist = change.elbow()
                .transform(arm.hinge().lower, new Vector3f())
                .rotate(change.arm())
                .add(elbow);
        return new Placed(
                elbow,
                wrist,
                change.hand().transform(arm.palm(), new Vector3f()).add(wrist),
                change.hand().transform(arm.lowest(), new Vector3f()).add(wrist));
    }

    @Override
    public double[] errors(int frame, double[] x) {
        Body body = bodies[frame];
        DoubleStream.Builder errors = DoubleStream.builder();
        Vector3f gap = new Vector3f();
        Vector3f freeGap = new Vector3f();
        for (int side = 0; side < 2; side++) {
            Arm arm = body.arms().get(side);
            Hinge hinge = arm.hinge();
            Placed at = place(frame, side, x);
            errors.add(Math.max(
                            0, at.elbow().sub(arm.shoulder(), new Vector3f()).angle(hinge.upper) - MOST_TURN)
                    / OVER_LIMIT);
            errors.add(Math.max(0, at.wrist().sub(at.elbow(), new Vector3f()).angle(hinge.lower) - MOST_TURN)
                    / OVER_LIMIT);
            errors.add(Math.min(0, hinge.bend + x[side * COUNT + ELBOW]) / OVER_LIMIT);

            // The nearer the shoulder, the more of an arm is in a wide trunk whatever it does.
            errors.add(buried(body, at.palm(), shape.handRadius(side)));
            errors.add(buried(body, at.wrist(), shape.handRadius(side)) / 2);
            errors.add(buried(body, at.elbow().lerp(at.wrist(), 0.5f, new Vector3f()), 0) / 4);

            float floor = source.floors[frame];
            float hand = body.height() + at.lowest().dot(shape.up);
            float elbow = body.height() + at.elbow().dot(shape.up) - arm.elbowRadius();
            float given = source.heights[side][frame];
            errors.add(Math.min(0, hand - floor) / (SINKING / 2 * length));
            errors.add(Math.min(0, elbow - floor) / (SINKING / 2 * length));
            errors.add(source.touch(frame, given)
                    * Math.max(0, Math.min(hand, elbow) - source.goal(frame, given, 1))
                    / (GAP * length));

            gap.fma(1 - 2 * side, at.palm());
            freeGap.fma(
                    1 - 2 * side,
                    new Vector3f(arm.shoulder())
                            .add(hinge.upper)
                            .add(hinge.lower)
                            .add(arm.palm()));
        }
        // The goal itself eases from where the hands would be, so that they close as smoothly as the source's.
        Vector3f closing = body.wantedGap().sub(freeGap, new Vector3f()).mul(body.meeting());
        if (!shape.body.bends(shape.body.limbs.get(0)) && closing.length() > RIGID_CLOSING * length) {
            closing.normalize((float) RIGID_CLOSING * length);
        }
        gap.sub(freeGap).sub(closing).mul((float) (Math.sqrt(body.meeting()) / (MISS * length)));
        return errors.add(gap.x).add(gap.y).add(gap.z).build().toArray();
    }

    /** Returns, for each frame, how deep a palm's middle still is in the body, and how far apart hands that should meet are. */
    List<Contacts.Miss> misses() {
        List<Contacts.Miss> misses = new ArrayList<>();
        for (int frame = 0; frame < bodies.length; frame++) {
            Body body = bodies[frame];
            Vector3f gap = new Vector3f();
            for (int side = 0; side < 2; side++) {
                Vector3fc palm = place(frame, side, solution[frame]).palm();
                gap.fma(1 - 2 * side, palm);
                misses.add(miss("is inside the body by %.0f%% of an arm", depth(body, palm, 0), side, frame));
            }
            if (body.meeting() == 1
                    && shape.body.bends(shape.body.limbs.get(0))
                    && body.wantedGap().length() < MEETING * length) {
                misses.add(miss(
                        "misses the other hand by %.0f%% of an arm",
                        gap.length() - body.wantedGap().length(), 0, frame));
            }
        }
        return misses;
    }

    private Contacts.Miss miss(String format, float distance, int side, int frame) {
        int joint = shape.body.lastJoint(shape.body.limbs.get(side));
        return new Contacts.Miss(format, 100 * distance / length, NOTICED_PERCENT, joint, frames.time(frame));
    }

    /** Beyond some depth the push stops growing (Huber's loss), so that a hand which cannot get out does not thrash. */
    private double buried(Body body, Vector3fc centre, float radius) {
        double error = depth(body, centre, radius) / (SINKING * length);
        return error <= FULL_PUSH ? error : Math.sqrt(FULL_PUSH * (2 * error - FULL_PUSH));
    }

    private float depth(Body body, Vector3fc centre, float radius) {
        float deepest = 0;
        for (int i = 0; i < hulls.size(); i++) {
            deepest = Math.max(
                    deepest,
                    hulls.get(i).depth(body.toHulls().get(i).transformPosition(centre, new Vector3f()), radius));
        }
        return deepest;
    }

    @Override
    public void apply(double seconds) {
        double[] x = IntStream.range(0, 2 * COUNT)
                .mapToDouble(i -> frames.at(seconds, frame -> solution[frame][i]))
                .toArray();
        for (int side = 0; side < 2; side++) {
            int own = side;
            Limb limb = shape.body.limbs.get(side);
            Change change = change(side, new Hinge(shape.pose, limb, restAxes.get(side)), x, (float)
                    frames.at(seconds, frame -> holding(frame, own)));
            Quaternionf hand = change.hand().mul(shape.pose.turn(limb.end()));
            shape.pose.rotate(limb.lower(), change.elbow());
            shape.pose.rotate(limb.upper(), change.arm());
            shape.pose.turnTo(limb.end(), hand);
        }
    }
}
