package versor.locomotion;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/**
 * A humanoid whose gaits are worked out exactly: a planted foot is flat on the floor and still. Its legs are 0.84 m long. All
 * of its arithmetic is the same on every processor.
 */
final class Hiker {
    static final float LEG = 0.84f;
    static final float ANKLE_HEIGHT = 0.08f;
    static final float TOE_HEIGHT = 0.02f;
    private static final float BONE = LEG / 2;

    /** A moment: the hips' height, each ankle's place ahead of them and its lift, and each arm's swing forwards in radians. */
    static final class Stance {
        final double height;
        final double[] ahead = new double[2];
        final double[] lift = new double[2];
        final double[] arms = new double[2];

        Stance(double height) {
            this.height = height;
        }
    }

    final Skeleton skeleton;
    private final boolean freeFeet;

    Hiker() {
        this(1, 0, false);
    }

    /** An armature above the root scales and turns the whole rig. Free feet hang from the root, as in a rig made for IK. */
    Hiker(float scale, double facing, boolean freeFeet) {
        this.freeFeet = freeFeet;
        Skeleton.Builder rig = Skeleton.builder();
        int armature =
                rig.addJoint("Armature", -1, new Transform(new Vector3f(), turn(1, facing), new Vector3f(scale)));
        int root = rig.addJoint("Root", armature, Transform.IDENTITY);
        int hips = rig.addJoint("Hips", root, Transform.translation(0, LEG + ANKLE_HEIGHT, 0));
        int chest = rig.addJoint("Chest", rig.addJoint("Spine", hips, up(0.15f)), up(0.2f));
        rig.addJoint("Head", rig.addJoint("Neck", chest, up(0.2f)), up(0.1f));
        for (int side = 0; side < 2; side++) {
            float x = side == 0 ? 1 : -1;
            int arm = rig.addJoint(sided(side, "Arm"), chest, Transform.translation(0.2f * x, 0.12f, 0));
            rig.addJoint(sided(side, "Hand"), rig.addJoint(sided(side, "ForeArm"), arm, up(-0.3f)), up(-0.27f));
            int knee = rig.addJoint(
                    sided(side, "Leg"),
                    rig.addJoint(sided(side, "UpLeg"), hips, Transform.translation(0.1f * x, 0, 0)),
                    up(-BONE));
            int foot = freeFeet
                    ? rig.addJoint(sided(side, "Foot"), root, Transform.translation(0.1f * x, ANKLE_HEIGHT, 0))
                    : rig.addJoint(sided(side, "Foot"), knee, up(-BONE));
            rig.addJoint(sided(side, "ToeBase"), foot, Transform.translation(0, TOE_HEIGHT - ANKLE_HEIGHT, 0.14f));
        }
        skeleton = rig.build();
    }

    private static Transform up(float y) {
        return Transform.translation(0, y, 0);
    }

    static String sided(int side, String part) {
        return (side == 0 ? "Left" : "Right") + part;
    }

    private static Quaternionf turn(int axis, double angle) {
        Vector3f along = new Vector3f().setComponent(axis, (float) StrictMath.sin(angle / 2));
        return new Quaternionf(along.x, along.y, along.z, (float) StrictMath.cos(angle / 2));
    }

    /** The left foot lands at phase 0, and is planted for the share {@code duty} of a cycle that covers {@code stride}. */
    static Stance gait(double phase, double stride, double duty, double height) {
        Stance stance = new Stance(height);
        for (int side = 0; side < 2; side++) {
            double own = (phase + side / 2.0) % 1;
            double swing = Math.max(0, (own - duty) / (1 - duty));
            stance.ahead[side] = stride * (duty / 2 - own + swing * swing * (3 - 2 * swing));
            stance.lift[side] = 0.1 * StrictMath.sin(Math.PI * swing);
            stance.arms[side] = -0.3 * StrictMath.cos(2 * Math.PI * own);
        }
        return stance;
    }

    static Stance stand(double height, double lift, double rightArm) {
        Stance stance = new Stance(height);
        Arrays.fill(stance.lift, lift);
        stance.arms[1] = rightArm;
        return stance;
    }

    /** Records a clip at 30 keys a second. {@code place} gives the root's x, z and heading at each time, as x, z and y. */
    Clip record(String name, double seconds, DoubleFunction<Stance> stances, DoubleFunction<Vector3f> place) {
        PoseRecorder recorder = new PoseRecorder(skeleton);
        for (int key = 0; key <= Math.round(30 * seconds); key++) {
            Vector3f root = place.apply(key / 30.0);
            Pose pose = pose(stances.apply(key / 30.0)).setRotation(1, turn(1, root.y));
            recorder.record(key / 30.0, pose.setTranslation(1, root.mul(1, 0, 1)));
        }
        return new Clip(name, skeleton, recorder.tracks(), seconds);
    }

    Pose pose(Stance stance) {
        Pose pose = new Pose(skeleton).setTranslation(2, new Vector3f(0, (float) stance.height, 0));
        for (int side = 0; side < 2; side++) {
            double drop = stance.height - ANKLE_HEIGHT - stance.lift[side];
            double fold = StrictMath.acos(StrictMath.hypot(drop, stance.ahead[side]) / LEG);
            double thigh = -StrictMath.atan2(stance.ahead[side], drop) - fold;
            pose.setRotation(skeleton.joint(sided(side, "UpLeg")), turn(0, thigh))
                    .setRotation(skeleton.joint(sided(side, "Leg")), turn(0, 2 * fold))
                    .setRotation(skeleton.joint(sided(side, "Arm")), turn(0, -stance.arms[side]));
            int foot = skeleton.joint(sided(side, "Foot"));
            if (freeFeet) {
                pose.setTranslation(
                        foot,
                        new Vector3f().set(0.1 - 0.2 * side, ANKLE_HEIGHT + stance.lift[side], stance.ahead[side]));
            } else {
                pose.setRotation(foot, turn(0, -thigh - 2 * fold));
            }
        }
        return pose;
    }

    Clip inPlace(String name, double seconds, DoubleFunction<Stance> stances) {
        return record(name, seconds, stances, time -> new Vector3f());
    }

    static Stance walking(double time) {
        return gait(time, 1, 0.6, 0.85);
    }

    /** In place, at 1 m/s. */
    Clip walk() {
        return inPlace("walk", 1, Hiker::walking);
    }

    /** Travelling, at 3 m/s. */
    Clip run() {
        return record(
                "run", 2 / 3.0, time -> gait(1.5 * time, 2, 0.3, 0.82), time -> new Vector3f(0, 0, 3 * (float) time));
    }

    Clip idle() {
        return inPlace("rest", 2, time -> stand(0.905 + 0.003 * StrictMath.sin(Math.PI * time), 0, 0));
    }

    /** A take that does not loop: 1 m/s, somewhere on a stage, and at an odd heading. */
    Clip take(double seconds, DoubleFunction<Stance> stances) {
        return record(
                "take",
                seconds,
                stances,
                time -> new Vector3f().set(5 + time * StrictMath.sin(2), 2, time * StrictMath.cos(2) - 3));
    }

    List<Clip> loops() {
        return List.of(idle(), walk(), run());
    }
}
