package versor.samples.internal.characters;

import org.joml.Matrix3f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Poses the scout in an animator's terms. Angles are in degrees and lengths in metres. Set the hips before the feet. */
final class Puppet {
    private static final float UPPER_ARM = 0.22f;
    private static final float FOREARM = 0.2f;

    /** From the shoulder to the wrist of an arm that is straight but not locked. */
    static final float ARM_REACH = 0.998f * (UPPER_ARM + FOREARM);

    private static final float LEG_BONE = 0.33f;
    private static final double KNEE_FOLLOWS_HIPS = 0.25;
    private static final Vector3fc ANKLE_FROM_BALL = new Vector3f(0, 0.1f, -0.1f);
    private static final Vector3fc ANKLE_FROM_HEEL = new Vector3f(0, 0.1f, 0.045f);
    private static final Vector3fc ANKLE_FROM_TOE = new Vector3f(0, 0.075f, -0.1f);

    private final Pose pose;
    private final Skeleton skeleton;

    Puppet(Pose pose) {
        this.pose = pose;
        skeleton = pose.skeleton();
    }

    Puppet turn(String joint, double pitch, double yaw, double roll) {
        return set(joint, Motion.turn(pitch, yaw, roll));
    }

    Puppet set(String joint, Quaternionfc rotation) {
        pose.setRotation(skeleton.joint(joint), rotation);
        return this;
    }

    /** Moves a joint away from its rest position. */
    Puppet shift(String name, double x, double y, double z) {
        int joint = skeleton.joint(name);
        pose.setTranslation(
                joint, new Vector3f().set(x, y, z).add(skeleton.rest(joint).translation()));
        return this;
    }

    /** Blends every joint's rotation towards another pose's. */
    Puppet easeInto(Pose other, double weight) {
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            Quaternionf target = other.rotation(joint, new Quaternionf());
            pose.setRotation(joint, pose.rotation(joint, new Quaternionf()).slerp(target, (float) weight));
        }
        return this;
    }

    /** Shares a bend between the spine and the chest. */
    Puppet torso(double pitch, double yaw, double roll) {
        return turn("spine", pitch / 2, yaw / 2, roll / 2).turn("chest", pitch / 2, yaw / 2, roll / 2);
    }

    Puppet look(double pitch, double yaw, double roll) {
        return turn("neck", 0.4 * pitch, 0.4 * yaw, 0.4 * roll).turn("head", 0.6 * pitch, 0.6 * yaw, 0.6 * roll);
    }

    /** Turns the head to these angles in model space, whatever the torso does. Set the torso first. */
    Puppet gaze(double pitch, double yaw, double roll) {
        Quaternionf whole = modelRotation("chest").conjugate().mul(Motion.turn(pitch, yaw, roll));
        Quaternionf neck = new Quaternionf().slerp(whole, 0.4f);
        return set("neck", neck).set("head", neck.conjugate().mul(whole));
    }

    Puppet hair(double lift, double sway) {
        return turn("ponytail", lift, sway, 0).turn("ponytail_tip", lift, 0, -sway);
    }

    Puppet face(double blink, double smile) {
        pose.setMorphWeight(skeleton.morph("blink"), (float) blink)
                .setMorphWeight(skeleton.morph("smile"), (float) smile);
        return this;
    }

    /** From an arm that hangs straight down: swung forward, raised sideways, twisted outward, and bent at the elbow. */
    Puppet arm(Side side, double forward, double raise, double twist, double elbow) {
        double shrug = 0.22 * Math.max(0, raise - 50);
        Quaternionf hang = Motion.turn(0, 0, -side.sign * Scout.ARM_DEGREES);
        shoulder(side, 0.08 * forward, shrug);
        set(
                side.name("upper_arm"),
                Motion.turn(-forward, 0, side.sign * (raise - shrug))
                        .mul(Motion.turn(0, side.sign * twist, 0))
                        .mul(hang));
        return hanging(side, "forearm", Motion.turn(-elbow, 0, 0));
    }

    /**
     * Bends an arm so that its wrist is at an offset from the shoulder, along the model's axes. The elbow points down, or
     * {@code flare} degrees outward and {@code back} degrees backward of that. Set the torso first.
     */
    Puppet reach(Side side, Vector3fc wrist, double flare, double back) {
        double length = Math.min(ARM_REACH, wrist.length());
        double atShoulder = angleOpposite(FOREARM, UPPER_ARM, length);
        double elbow = 180 - angleOpposite(length, UPPER_ARM, FOREARM);
        Vector3f pole = modelRotation("chest")
                .mul(Motion.turn(back, 0, side.sign * flare))
                .transform(new Vector3f(0, -1, 0));
        // A hanging arm has its wrist towards −Y and its elbow towards −Z.
        Vector3f y = wrist.negate(new Vector3f()).normalize();
        Vector3f x = pole.cross(y).normalize();
        Quaternionf upperArm = new Quaternionf()
                .setFromNormalized(new Matrix3f(x, y, x.cross(y, new Vector3f())))
                .mul(Motion.turn(atShoulder, 0, 0))
                .mul(Motion.turn(0, 0, -side.sign * Scout.ARM_DEGREES));
        set(
                side.name("upper_arm"),
                modelRotation(side.name("shoulder")).conjugate().mul(upperArm));
        return hanging(side, "forearm", Motion.turn(-elbow, 0, 0));
    }

    /** Returns the angle of a triangle that is opposite its first side. */
    private static double angleOpposite(double opposite, double a, double b) {
        return Math.toDegrees(Math.acos((a * a + b * b - opposite * opposite) / (2 * a * b)));
    }

    /** Turns an offset along the chest's axes into one along the model's. */
    Vector3f fromChest(double x, double y, double z) {
        return modelRotation("chest").transform(new Vector3f().set(x, y, z));
    }

    private Quaternionf modelRotation(String joint) {
        return pose.modelRotation(skeleton.joint(joint), new Quaternionf());
    }

    /** Rolls a shoulder forward and lifts it. */
    Puppet shoulder(Side side, double forward, double shrug) {
        return turn(side.name("shoulder"), 0, -side.sign * forward, side.sign * shrug);
    }

    /** Turns the palm about the forearm, and tips the hand towards the thumb. */
    Puppet hand(Side side, double twist, double tip) {
        return hanging(side, "hand", Motion.turn(0, side.sign * twist, 0).mul(Motion.turn(-tip, 0, 0)));
    }

    /** Sets an arm joint's rotation from one given about the axes of a hanging arm. */
    private Puppet hanging(Side side, String joint, Quaternionf rotation) {
        Quaternionf hang = Motion.turn(0, 0, -side.sign * Scout.ARM_DEGREES);
        return set(
                side.name(joint),
                hang.conjugate(new Quaternionf()).mul(rotation).mul(hang));
    }

    /**
     * Puts a foot {@code forward} of its rest place and {@code lift} above the ground, and bends the leg to reach it. A positive
     * pitch raises the heel about the toe; a negative one raises the toe about the heel.
     */
    Puppet foot(Side side, double outward, double lift, double forward, double pitch) {
        Vector3f ankle = heelToToe(pitch)
                .add(new Vector3f().set(side.sign * (0.095 + outward), 0.1 + lift, forward))
                .add(pose.modelPosition(skeleton.joint("root"), new Vector3f()));
        return bendLeg(side, ankle, lift, pitch, side.sign * 5, side.sign * 5);
    }

    /**
     * Like {@link #foot}, but puts the ball of the foot at a place in model space, which stays put as the root travels. The
     * foot pivots about the ball by {@code yaw}, and the knee points between the toes and the way the hips face.
     */
    Puppet plant(Side side, double x, double lift, double z, double pitch, double yaw) {
        Vector3f ankle = Motion.turn(0, yaw, 0)
                .transform(heelToToe(pitch).add(ANKLE_FROM_BALL))
                .add(new Vector3f().set(x, lift, z));
        Vector3f facing = modelRotation("hips").transform(new Vector3f(0, 0, 1));
        double hipsYaw = Math.toDegrees(Math.atan2(facing.x, facing.z));
        return bendLeg(side, ankle, lift, pitch, yaw, yaw + KNEE_FOLLOWS_HIPS * (hipsYaw - yaw));
    }

    /** Returns how far the ankle moves as a flat foot rolls onto its heel or its toe. */
    private static Vector3f heelToToe(double pitch) {
        Vector3fc lever = pitch > 0 ? ANKLE_FROM_TOE : ANKLE_FROM_HEEL;
        return Motion.turn(pitch, 0, 0).transform(lever, new Vector3f()).sub(lever);
    }

    private Puppet bendLeg(Side side, Vector3f ankle, double lift, double pitch, double footYaw, double kneeYaw) {
        Quaternionf footRotation = Motion.turn(pitch, footYaw, 0);
        Vector3f reach = ankle.sub(pose.modelPosition(skeleton.joint(side.name("thigh")), new Vector3f()));
        double knee = 2 * Math.toDegrees(Math.acos(Math.min(0.999, reach.length() / (2 * LEG_BONE))));
        Quaternionf thigh = new Quaternionf()
                .rotationTo(0, -1, 0, reach.x, reach.y, reach.z)
                .mul(Motion.turn(0, kneeYaw, 0))
                .mul(Motion.turn(-knee / 2, 0, 0));
        set(side.name("thigh"), modelRotation("hips").conjugate().mul(thigh));
        turn(side.name("shin"), knee, 0, 0);
        set(side.name("foot"), thigh.mul(Motion.turn(knee, 0, 0)).conjugate().mul(footRotation));
        return turn(side.name("toe"), -Math.max(0, pitch) * Motion.curve(lift, 0, 1, 0.08, 0), 0, 0);
    }

    /** Bends a leg without regard to the ground. */
    Puppet leg(Side side, double forward, double outward, double knee) {
        return turn(side.name("thigh"), -forward, 0, side.sign * outward)
                .turn(side.name("shin"), knee, 0, 0)
                .turn(side.name("foot"), 20, 0, 0);
    }
}
