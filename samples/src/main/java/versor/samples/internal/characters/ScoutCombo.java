package versor.samples.internal.characters;

import static versor.samples.internal.characters.Motion.curve;
import static versor.samples.internal.characters.Side.LEFT;
import static versor.samples.internal.characters.Side.RIGHT;

import java.util.List;
import java.util.function.BiConsumer;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

/**
 * The scout's three-hit combo. Each hit starts and ends in the same guard, left foot forward, and steps along +Z on the root.
 * The curves are keyed in seconds, and their values are offsets from the guard.
 */
final class ScoutCombo {
    /**
     * A hit's timing, in seconds. It is dangerous from {@code activeFrom} to {@code activeTo}, and a fade to the
     * next hit looks good if it starts from {@code chainFrom} to {@code chainTo}.
     */
    private record Hit(
            String clip, double seconds, double activeFrom, double activeTo, double chainFrom, double chainTo) {
        Clip record(Skeleton skeleton, BiConsumer<Double, Puppet> move) {
            return Motion.recordFast(clip, skeleton, seconds, (t, pose) -> move.accept(t * seconds, new Puppet(pose)))
                    .withWindow("hit", activeFrom, activeTo)
                    .withWindow("chain", chainFrom, chainTo);
        }
    }

    private static final Hit JAB = new Hit("jab", 0.6, 0.17, 0.27, 0.38, 0.55);
    private static final Hit CROSS = new Hit("cross", 0.7, 0.22, 0.34, 0.49, 0.65);
    private static final Hit KICK = new Hit("kick", 0.95, 0.35, 0.48, 0.78, 0.92);

    /** How far each hit carries the root, in metres. */
    private static final double STEP = 0.12;

    private static final double GUARD_CROUCH = 0.055;
    private static final double GUARD_HIPS_YAW = -20;
    private static final double GUARD_TORSO_YAW = -6;
    private static final double GUARD_LEAN = 7;
    private static final double GUARD_ELBOW_FLARE = 14;
    private static final double GUARD_HEEL_LIFT = 10;

    // The balls of the feet in the guard are at these offsets from the root, and the toes point at these angles.
    private static final Vector3fc LEAD_FOOT = new Vector3f(0.105f, 0, 0.22f);
    private static final Vector3fc REAR_FOOT = new Vector3f(-0.155f, 0, -0.04f);
    private static final double LEAD_FOOT_YAW = -4;
    private static final double REAR_FOOT_YAW = -28;

    // The wrists in the guard are at these offsets from their shoulders, along the chest's axes.
    private static final Vector3fc LEAD_HAND = new Vector3f(0.02f, 0.03f, 0.25f);
    private static final Vector3fc REAR_HAND = new Vector3f(0.06f, 0.03f, 0.19f);

    // The lead wrist moves to these during the cross and the kick.
    private static final Vector3fc COVERING_HAND = new Vector3f(-0.075f, 0.025f, 0.185f);
    private static final Vector3fc LOW_HAND = new Vector3f(-0.03f, -0.09f, 0.25f);

    private static final double PUNCH_ELBOW_FLARE = 60;
    private static final double PUNCH_WRIST_TWIST = -45;

    // A punch goes this far up and towards the centre line for each metre forward.
    private static final double PUNCH_RISE = 0.14;
    private static final double PUNCH_INWARD = 0.1;

    private ScoutCombo() {}

    static List<Clip> all(Skeleton skeleton) {
        return List.of(
                JAB.record(skeleton, ScoutCombo::jab),
                CROSS.record(skeleton, ScoutCombo::cross),
                KICK.record(skeleton, ScoutCombo::kick));
    }

    private static void jab(double t, Puppet scout) {
        // The hips lead the chest, and the chest leads the hand.
        double hips = curve(t, 0, 0, 0.09, -0.4, 0.18, 1, 0.26, 0.95, 0.46, -0.05, 0.6, 0);
        double chest = curve(t, 0, 0, 0.1, -0.5, 0.195, 1, 0.26, 0.95, 0.46, -0.08, 0.6, 0);
        double punch = curve(t, 0, 0, 0.11, -0.25, 0.2, 1, 0.26, 1, 0.42, -0.08, 0.6, 0);
        scout.shift("root", 0, 0, STEP * curve(t, 0.08, 0, 0.21, 0.6, 0.4, 1))
                .shift(
                        "hips",
                        0,
                        -GUARD_CROUCH - curve(t, 0, 0, 0.09, 0.025, 0.16, 0.012, 0.24, 0.035, 0.38, 0.005, 0.6, 0),
                        0.05 * hips);
        body(scout, 3 * hips, -16 * hips, 6 * chest, -24 * chest);
        scout.hair(
                        curve(t, 0, 0, 0.1, 6, 0.19, -8, 0.3, 22, 0.45, -6, 0.6, 0),
                        curve(t, 0, 0, 0.14, -6, 0.28, 14, 0.45, -7, 0.6, 0))
                .face(0.35 * Math.max(0, punch), 0);
        punch(scout, LEFT, punch);
        guard(scout, RIGHT, REAR_HAND, 0);
        leadFoot(scout, progress(t, 0.07, 0.2), 0, 0);
        rearFoot(scout, progress(t, 0.26, 0.4), curve(t, 0.06, 0, 0.22, 22, 0.3, 22, 0.48, 0), 0);
    }

    private static void cross(double t, Puppet scout) {
        double hips = curve(t, 0, 0, 0.12, -0.25, 0.23, 1, 0.33, 1, 0.55, -0.04, 0.7, 0);
        double chest = curve(t, 0, 0, 0.14, -0.45, 0.25, 1, 0.33, 1.05, 0.56, -0.08, 0.7, 0);
        double punch = curve(t, 0, 0, 0.15, -0.12, 0.255, 1, 0.33, 1, 0.52, -0.04, 0.7, 0);
        scout.shift("root", 0, 0, STEP * curve(t, 0.1, 0, 0.26, 0.6, 0.5, 1))
                .shift(
                        "hips",
                        0.03 * hips,
                        -GUARD_CROUCH - curve(t, 0, 0, 0.12, 0.04, 0.2, 0.02, 0.3, 0.04, 0.48, 0.005, 0.7, 0),
                        0.08 * hips);
        body(scout, 6 * hips, 42 * hips, 7 * chest, 28 * chest);
        scout.hair(
                        curve(t, 0, 0, 0.13, 8, 0.24, -8, 0.36, 26, 0.54, -7, 0.7, 0),
                        curve(t, 0, 0, 0.18, 10, 0.34, -22, 0.54, 10, 0.7, 0))
                .face(0.35 * Math.max(0, punch), 0);
        punch(scout, RIGHT, punch);
        // The lead hand reaches out during the wind-up, then pulls back to cover the chin.
        guard(scout, LEFT, COVERING_HAND, curve(t, 0, 0, 0.11, -0.6, 0.24, 1, 0.38, 1, 0.62, 0));
        leadFoot(scout, progress(t, 0.08, 0.22), 0, 0);
        double pivot = curve(t, 0.12, 0, 0.25, 1, 0.35, 1, 0.56, 0);
        rearFoot(scout, progress(t, 0.35, 0.5), 32 * pivot, 36 * pivot);
    }

    private static void kick(double t, Puppet scout) {
        double hips = curve(t, 0, 0, 0.14, -0.25, 0.3, 0.6, 0.39, 1, 0.47, 1, 0.76, -0.04, 0.95, 0);
        double lean = curve(t, 0, 0, 0.15, -0.4, 0.3, 0.3, 0.4, 1, 0.47, 1, 0.62, 0.35, 0.79, -0.2, 0.95, 0);
        double onOneLeg = curve(t, 0.08, 0, 0.3, 1, 0.55, 1, 0.82, 0);
        scout.shift("root", 0, 0, STEP * curve(t, 0.03, 0, 0.26, 1))
                .shift(
                        "hips",
                        0.07 * onOneLeg,
                        -GUARD_CROUCH
                                + curve(
                                        t, 0, 0, 0.16, -0.05, 0.36, 0.03, 0.5, 0.025, 0.66, 0.005, 0.79, -0.035, 0.95,
                                        0),
                        curve(t, 0, 0, 0.16, 0.02, 0.3, 0.11, 0.4, 0.19, 0.47, 0.18, 0.78, -0.01, 0.95, 0));
        body(scout, -26 * lean, 42 * hips, 2 * lean, -30 * hips);
        scout.hair(
                        curve(t, 0, 0, 0.17, 10, 0.32, -10, 0.5, 28, 0.7, 4, 0.83, -10, 0.95, 0),
                        curve(t, 0, 0, 0.2, 8, 0.46, -18, 0.74, 10, 0.95, 0))
                .face(0.35 * Math.max(0, lean), 0);
        guard(scout, LEFT, LOW_HAND, curve(t, 0.18, 0, 0.38, 1, 0.52, 1, 0.8, 0));
        // The right arm swings down and back against the leg.
        double swing = curve(t, 0.18, 0, 0.4, 1, 0.5, 1, 0.82, 0);
        Vector3f wrist = scout.fromChest(
                REAR_HAND.x() - curve(swing, 0, 0, 1, 0.24),
                REAR_HAND.y() - curve(swing, 0, 0, 0.7, 0.3, 1, 0.33),
                REAR_HAND.z() - curve(swing, 0, 0, 0.3, -0.03, 1, 0.28));
        scout.reach(RIGHT, wrist, GUARD_ELBOW_FLARE, 80 * swing);
        leadFoot(scout, progress(t, 0.03, 0.17), 0, 30 * curve(t, 0.22, 0, 0.39, 1, 0.52, 1, 0.76, 0));
        // The knee comes up folded, the shin snaps out and folds again, and only then does the foot come down.
        scout.plant(
                RIGHT,
                REAR_FOOT.x() + curve(t, 0.2, 0, 0.39, 0.13, 0.5, 0.13, 0.75, 0),
                curve(t, 0.18, 0, 0.31, 0.38, 0.4, 0.86, 0.47, 0.85, 0.58, 0.36, 0.75, 0),
                REAR_FOOT.z() + curve(t, 0.18, 0, 0.31, 0.52, 0.4, 1.243, 0.47, 1.23, 0.58, 0.58, 0.75, STEP),
                GUARD_HEEL_LIFT + curve(t, 0.04, 0, 0.2, 36, 0.3, 30, 0.4, -68, 0.47, -68, 0.58, 15, 0.74, 16, 0.86, 0),
                REAR_FOOT_YAW * (1 - curve(t, 0.16, 0, 0.3, 1, 0.56, 1, 0.75, 0)));
    }

    /** Turns the hips and the torso from the guard, and keeps the eyes on the target. */
    private static void body(Puppet scout, double hipsPitch, double hipsYaw, double torsoPitch, double torsoYaw) {
        double chestYaw = GUARD_HIPS_YAW + hipsYaw + GUARD_TORSO_YAW + torsoYaw;
        scout.set("hips", Motion.turn(hipsPitch, 0, 0).mul(Motion.turn(0, GUARD_HIPS_YAW + hipsYaw, 0)))
                .torso(GUARD_LEAN + torsoPitch, GUARD_TORSO_YAW + torsoYaw, 0)
                .gaze(GUARD_LEAN + 0.2 * (hipsPitch + torsoPitch), 0.15 * chestYaw, 0);
    }

    /**
     * Moves a hand in a straight line from the guard, at 0, to arm's length, at 1. Below 0 it draws back.
     */
    private static void punch(Puppet scout, Side side, double extension) {
        Vector3fc guard = side == LEFT ? LEAD_HAND : REAR_HAND;
        Vector3f straight =
                new Vector3f().set(-side.sign * PUNCH_INWARD, PUNCH_RISE, 1).normalize(Puppet.ARM_REACH);
        Vector3f wrist = scout.fromChest(guard.x(), guard.y(), guard.z()).lerp(straight, (float) extension);
        double turnOver = curve(extension, 0.2, 0, 1, 1);
        scout.shoulder(side, 16 * turnOver, 8 * turnOver)
                .reach(side, wrist, GUARD_ELBOW_FLARE + (PUNCH_ELBOW_FLARE - GUARD_ELBOW_FLARE) * turnOver, 0)
                .hand(side, PUNCH_WRIST_TWIST * turnOver, 0);
    }

    /** Moves a hand from the guard, at 0, to another offset along the chest's axes, at 1. */
    private static void guard(Puppet scout, Side side, Vector3fc other, double share) {
        Vector3f wrist = (side == LEFT ? LEAD_HAND : REAR_HAND).lerp(other, (float) share, new Vector3f());
        scout.reach(side, scout.fromChest(wrist.x, wrist.y, wrist.z), GUARD_ELBOW_FLARE, 0);
    }

    private static void leadFoot(Puppet scout, double step, double pitch, double yaw) {
        scout.plant(LEFT, LEAD_FOOT.x(), stepLift(step), LEAD_FOOT.z() + stepTravel(step), pitch, LEAD_FOOT_YAW + yaw);
    }

    private static void rearFoot(Puppet scout, double step, double pitch, double yaw) {
        scout.plant(
                RIGHT,
                REAR_FOOT.x(),
                stepLift(step),
                REAR_FOOT.z() + stepTravel(step),
                GUARD_HEEL_LIFT + pitch,
                REAR_FOOT_YAW + yaw);
    }

    private static double stepLift(double step) {
        return 0.035 * Math.sin(Math.PI * step);
    }

    /** The foot travels only in the middle of its step, when it is clear of the floor. */
    private static double stepTravel(double step) {
        return STEP * curve(step, 0.1, 0, 0.9, 1);
    }

    private static double progress(double t, double from, double to) {
        return Math.max(0, Math.min(1, (t - from) / (to - from)));
    }
}
