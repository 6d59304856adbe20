package versor.retarget.internal.contacts;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.transfer.ModelPose;
import versor.retarget.internal.transfer.PoseTransfer;
import versor.skeleton.Pose;

/**
 * Rests the target on what the source rests on, and keeps its planted feet in place. Hips, legs and heels are solved
 * together, each within a limit; where the limits and the ground disagree, the pose wins and the foot slides.
 */
final class Footing implements Correction, SmoothFit.Goals {
    // The corrections of the trunk: a shift in legs along three axes, then three turns in radians. Each leg's follow.
    private static final int RISE = 0;
    private static final int SHIFT_X = 1;
    private static final int SHIFT_Z = 2;
    private static final int PELVIS_ROLL = 3;
    private static final int PELVIS_YAW = 4;

    /** Raises the spine of a body that lies, so that both its hips and its chest can rest on the floor. */
    private static final int SIT_UP = 5;

    private static final int LEGS = 6;

    /** What each correction costs as much as a noticeable error at. Moving the hips shows least, and stretching most. */
    private static final double[] HIPS_TOLERANCES = {0.2, 0.06, 0.06, 0.07, 0.07, 0.07};

    private static final double[] LEG_TOLERANCES = {0.1, 0.1, 0.14, 0.004, 0.1, 0.08};

    /** No thigh or shin turns further than this from the source's. */
    private static final double MOST_TURN = Math.toRadians(20);

    /** The most that each correction may be. The knee's keeps it within 15° of the source's. */
    private static final double[] HIPS_LIMITS = {
        Double.MAX_VALUE, 0.3, 0.3, Math.toRadians(8), Math.toRadians(10), Math.toRadians(10)
    };

    private static final double[] LEG_LIMITS = {
        MOST_TURN, Math.toRadians(12), Math.toRadians(14), 0.02, Math.toRadians(25), Math.toRadians(20)
    };

    /** A correction beyond its limit costs this many times as much. */
    private static final double LIMIT_STIFFNESS = 40;

    /** Noticeable errors, in legs: a gap under what should touch the floor, and skin below it. */
    private static final double GAP = 0.008;

    private static final double SINKING = 0.004;

    /** A noticeable slide of a planted foot, in legs a second. */
    private static final double SLIDE = 0.015;

    /** A heel or a ball this far above the other, in legs, is off the ground; it keeps the second share of its hold. */
    private static final double ROLLED = 0.05;

    private static final double ROLLED_HOLD = 0.3;

    /** The share of their hold that feet keep while the trunk is on the floor, where they bear no weight. */
    private static final double LYING_HOLD = 0.2;

    private static final double EASE_SECONDS = 0.04;

    /** Horizontal places of each foot's ankle and ball. */
    private static final int HELD = 8;

    /** The errors of a frame: the limits, the trunk's and the hands' heights, each leg's turn and sole, and the held values. */
    private static final int ERRORS = LEGS + 2 * LegPose.COUNT + 6 + 2 * (2 + LegPose.SOLE_POINTS) + HELD;

    /** The heights of the target's parts over the floor, and how much a radian of sitting up raises its chest and its head. */
    private record Heights(float hips, float chest, float head, float hands, float chestLever, float headLever) {}

    /** The target's pelvis and legs in one frame, before correction. */
    private record Body(Vector3fc pelvis, Vector3fc forward, Vector3fc spine, List<LegPose> legs) {}

    private final Frames frames;
    private final BodyShape shape;
    private final SourceContacts source;
    private final boolean plantsFeet;
    private final IntPredicate isDriven;
    private final Quaternionfc facing;
    private final Quaternionfc hipsAxes;
    private final List<List<Vector3f>> restAxes = new ArrayList<>();
    private final Body[] bodies;
    private final Heights[] heights;
    private final double[][] solution;

    /** Unless it {@code plantsFeet}, only the body's height changes. {@code show} puts the target in the pose of a time. */
    Footing(
            Frames frames,
            BodyShape shape,
            SourceContacts source,
            boolean plantsFeet,
            IntPredicate isDriven,
            DoubleConsumer show) {
        this.frames = frames;
        this.shape = shape;
        this.source = source;
        this.plantsFeet = plantsFeet;
        this.isDriven = isDriven;
        Pose rest = new Pose(shape.body.tree.skeleton);
        facing = shape.stance.ground.facing;
        hipsAxes = shape.stance.frame(rest, shape.body.hips);
        for (Limb leg : shape.body.limbs.subList(2, 4)) {
            restAxes.add(List.of(
                    Hinge.restAxis(shape.stance, leg),
                    shape.stance.frame(rest, leg.end()).transform(new Vector3f(1, 0, 0))));
        }
        bodies = new Body[frames.count()];
        heights = new Heights[frames.count()];
        for (int frame = 0; frame < bodies.length; frame++) {
            show.accept(frames.time(frame));
            bodies[frame] = measure();
            heights[frame] = measureHeights();
        }
        solution = SmoothFit.solve(frames, EASE_SECONDS, this);
    }

    private Heights measureHeights() {
        Humanoid own = shape.body;
        Vector3f toChest = toChest();
        Vector3fc head = shape.pose.position(own.trunk.head == Tree.NONE ? own.chest() : own.trunk.head);
        Vector3fc base = shape.pose.position(own.column().get(Math.min(1, own.trunk.spine.size())));
        Vector3f axis = toChest.cross(shape.up, new Vector3f());
        return new Heights(
                shape.hipsHeight(),
                shape.chestHeight(),
                shape.headHeight(),
                Math.min(shape.limbHeight(0), shape.limbHeight(1)),
                axis.cross(
                                shape.pose
                                        .position(own.limbs.get(0).upper())
                                        .lerp(
                                                shape.pose.position(
                                                        own.limbs.get(1).upper()),
                                                0.5f,
                                                new Vector3f())
                                        .sub(base),
                                new Vector3f())
                        .dot(shape.up),
                axis.cross(head.sub(base, new Vector3f()), new Vector3f()).dot(shape.up));
    }

    /** Returns the direction from the hips to the chest; zero if there is no spine to bend. */
    private Vector3f toChest() {
        return Measures.unit(shape.pose.offset(shape.body.hips, shape.body.chest()));
    }

    private Body measure() {
        Quaternionf axes = new Quaternionf(shape.pose.turn(shape.body.hips)).mul(hipsAxes);
        List<LegPose> legs = IntStream.range(0, 2)
                .mapToObj(side -> new LegPose(shape, 2 + side, restAxes.get(side), toes(side) != Tree.NONE))
                .toList();
        return new Body(
                PoseTransfer.pelvis(shape.pose, shape.body, new Vector3f()),
                axes.transform(new Vector3f(0, 0, 1)),
                axes.transform(new Vector3f(0, 1, 0)),
                legs);
    }

    /** Returns the joint of the toes, if the source turns them. */
    private int toes(int side) {
        int toes = shape.body.joint(shape.body.limbs.get(2 + side).side(), "Toes");
        return toes != Tree.NONE && isDriven.test(toes) ? toes : Tree.NONE;
    }

    @Override
    public double[] tolerances() {
        return plantsFeet
                ? Stream.of(HIPS_TOLERANCES, LEG_TOLERANCES, LEG_TOLERANCES)
                        .flatMapToDouble(Arrays::stream)
                        .toArray()
                : new double[] {HIPS_TOLERANCES[RISE]};
    }

    private static double[] complete(double[] corrections) {
        return Arrays.copyOf(corrections, LEGS + 2 * LegPose.COUNT);
    }

    /** Returns a correction, brought within its limit. A knee never bends backward. */
    private static double limited(Body body, double[] corrections, int i) {
        double most = i < LEGS ? HIPS_LIMITS[i] : LEG_LIMITS[(i - LEGS) % LegPose.COUNT];
        boolean isKnee = i >= LEGS && (i - LEGS) % LegPose.COUNT == LegPose.KNEE;
        double least = isKnee ? -Math.min(most, body.legs().get((i - LEGS) / LegPose.COUNT).hinge.bend) : -most;
        return Math.max(least, Math.min(most, corrections[i]));
    }

    private Vector3f shift(double[] x) {
        return new Vector3f()
                .set(x[SHIFT_X], x[RISE], x[SHIFT_Z])
                .rotate(facing)
                .mul(shape.leg);
    }

    private static Quaternionf tilt(Body body, double[] x) {
        return Hinge.about(body.forward(), x[PELVIS_ROLL]).mul(Hinge.about(body.spine(), x[PELVIS_YAW]));
    }

    @Override
    public double[] errors(int frame, double[] corrections) {
        Body body = bodies[frame];
        double[] x = complete(corrections);
        DoubleBuffer errors = DoubleBuffer.allocate(ERRORS);
        for (int i = 0; i < x.length; i++) {
            double tolerance = i < LEGS ? HIPS_TOLERANCES[i] : LEG_TOLERANCES[(i - LEGS) % LegPose.COUNT];
            errors.put(LIMIT_STIFFNESS * (x[i] - limited(body, x, i)) / tolerance);
        }
        restTrunk(frame, x, errors);
        double[] held = new double[HELD];
        Quaternionf tilt = tilt(body, x);
        for (int side = 0; side < 2; side++) {
            int first = LEGS + side * LegPose.COUNT;
            LegPose leg = body.legs().get(side);
            LegPose.Change change = leg.change(x, first);
            // Bending the knee turns the thigh and the shin by half as much each, in opposite ways.
            double forward = Math.abs(x[first + LegPose.FORWARD]) + Math.abs(x[first + LegPose.KNEE]) / 2;
            double turn = Math.sqrt(forward * forward + x[first + LegPose.SIDEWAYS] * x[first + LegPose.SIDEWAYS]);
            errors.put(LIMIT_STIFFNESS * Math.max(0, turn - MOST_TURN) / LEG_TOLERANCES[LegPose.FORWARD]);
            // From the pelvis, since a place far from the origin has too few digits to take slopes from.
            Vector3f ankle =
                    tilt.transform(leg.hip, new Vector3f()).add(change.ankle()).add(shift(x));
            double lowest = Double.MAX_VALUE;
            for (float overAnkle : change.soleHeights()) {
                double height = (double) shape.height(body.pelvis()) + ankle.dot(shape.up) + overAnkle;
                // Several points of a sole sink together, so each counts for less.
                errors.put(sinking(frame, height) / 2);
                lowest = Math.min(lowest, height);
            }
            float goal = source.goal(frame, source.heights[2 + side][frame], source.firmness[2 + side][frame]);
            errors.put(bearing(frame) * standing(frame, 2 + side) * (lowest - goal) / (GAP * shape.leg));
            place(held, 4 * side, body, source.ends[2 + side][frame], ankle);
            place(
                    held,
                    4 * side + 2,
                    body,
                    source.pads[2 + side][frame],
                    change.foot().transform(leg.ball, new Vector3f()).add(ankle));
        }
        return errors.put(held).array();
    }

    private void restTrunk(int frame, double[] x, DoubleBuffer errors) {
        Heights own = heights[frame];
        double rise = x[RISE] * shape.leg;
        double hips = own.hips() + rise;
        double chest = own.chest() + rise + x[SIT_UP] * own.chestLever();
        double head = own.head() + rise + x[SIT_UP] * own.headLever();
        errors.put(sinking(frame, hips)).put(sinking(frame, chest)).put(sinking(frame, head));
        float givenUpper = Math.min(source.chestHeights[frame], source.headHeights[frame]);
        // Where one bone carries the whole trunk's skin, it stands in for the other half.
        errors.put(gap(frame, source.hipsHeights[frame], Double.isFinite(hips) ? hips : chest));
        errors.put(gap(frame, givenUpper, Math.min(Double.isFinite(chest) ? chest : hips, head)));
        // Hands bear the body only while nothing else does, as in a cartwheel; otherwise the arms adapt to it.
        double alone = (1 - source.onTrunk(frame)) * (1 - Math.max(standing(frame, 2), standing(frame, 3)));
        errors.put(
                alone * gap(frame, Math.min(source.heights[0][frame], source.heights[1][frame]), own.hands() + rise));
    }

    private double sinking(int frame, double height) {
        return Math.min(0, height - source.floors[frame]) / (SINKING * shape.leg);
    }

    /** Returns the error of a part's height, as far as the source's touches the floor. */
    private double gap(int frame, float given, double height) {
        float touch = source.touch(frame, given);
        return touch == 0 ? 0 : touch * (height - source.goal(frame, given, 1)) / (GAP * shape.leg);
    }

    /** Stores how far over the ground, in legs, a point of the foot is from the source's. */
    private void place(double[] held, int at, Body body, Vector3fc given, Vector3fc fromPelvis) {
        Vector3f pelvis = facing.transformInverse(body.pelvis().sub(given, new Vector3f()));
        Vector3f point = facing.transformInverse(fromPelvis, new Vector3f());
        held[at] = ((double) pelvis.x + point.x) / shape.leg;
        held[at + 1] = ((double) pelvis.z + point.z) / shape.leg;
    }

    /** Returns from 0 to 1 how much a foot's height matters: it is planted, or brushes the floor. */
    private float standing(int frame, int limb) {
        float touch = source.touch(frame, source.heights[limb][frame]);
        return Math.max(source.firmness[limb][frame], touch * touch / 2);
    }

    private double bearing(int frame) {
        return 1 - (1 - LYING_HOLD) * source.onTrunk(frame);
    }

    @Override
    public int heldCount() {
        return HELD;
    }

    @Override
    public double hold(int frame, int value) {
        int limb = 2 + value / 4;
        boolean isBall = value % 4 >= 2;
        boolean[] planted = (isBall ? source.padPlanted : source.endPlanted)[limb];
        if (!plantsFeet
                || !planted[frame]
                || !planted[frame + 1]
                || (isBall && !shape.body.turnsEnd(shape.body.limbs.get(limb)))) {
            return 0;
        }
        // A longer foot cannot keep both ends in place as it rolls, so the end that is down wins.
        float raised = (isBall ? -1 : 1) * source.heelRise[limb][frame] / shape.leg;
        double share = 1 - (1 - ROLLED_HOLD) * Measures.smoothStep(ROLLED / 4, ROLLED, raised);
        return bearing(frame) * bearing(frame) * share / (SLIDE * frames.step());
    }

    /** The axis is as long as the trunk is level, so a body that stands is not bent. The arms keep their directions. */
    private void sitUp(double angle) {
        Vector3f axis = toChest().cross(shape.up);
        Quaternionf turn = Hinge.about(Measures.unit(new Vector3f(axis)), angle * axis.length());
        shape.pose.rotate(shape.body.trunk.spine.get(0), turn);
        turn.conjugate();
        shape.body.limbs.subList(0, 2).forEach(arm -> shape.pose.rotate(arm.upper(), turn));
    }

    @Override
    public void apply(double seconds) {
        Body body = measure();
        double[] found = complete(IntStream.range(0, solution[0].length)
                .mapToDouble(i -> frames.at(seconds, frame -> solution[frame][i]))
                .toArray());
        double[] x = IntStream.range(0, found.length)
                .mapToDouble(i -> limited(body, found, i))
                .toArray();
        ModelPose pose = shape.pose;
        Humanoid own = shape.body;
        Quaternionf tilt = tilt(body, x);
        Quaternionf back = tilt.conjugate(new Quaternionf());
        pose.rotate(own.hips, tilt, body.pelvis());
        pose.move(own.hips, shift(x));
        if (!own.trunk.spine.isEmpty()) {
            pose.rotate(own.trunk.spine.get(0), back);
            sitUp(x[SIT_UP]);
        }
        for (int side = 0; side < 2; side++) {
            Limb leg = own.limbs.get(2 + side);
            LegPose.Change change = body.legs().get(side).change(x, LEGS + side * LegPose.COUNT);
            pose.rotate(leg.upper(), back);
            Quaternionf foot = change.foot().mul(pose.turn(leg.end()), new Quaternionf());
            Quaternionf toes =
                    toes(side) == Tree.NONE ? null : change.toes().mul(pose.turn(toes(side)), new Quaternionf());
            pose.rotate(leg.lower(), change.knee());
            pose.rotate(leg.upper(), change.leg());
            pose.move(leg.end(), pose.offset(leg.lower(), leg.end()).mul(change.stretch()));
            pose.move(leg.lower(), pose.offset(leg.upper(), leg.lower()).mul(change.stretch()));
            pose.turnTo(leg.end(), foot);
            if (toes != null) {
                pose.turnTo(toes(side), toes);
            }
        }
    }
}
