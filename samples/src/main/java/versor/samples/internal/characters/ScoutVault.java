package versor.samples.internal.characters;

import static versor.samples.internal.characters.Motion.curve;
import static versor.samples.internal.characters.Motion.hermite;

import versor.clip.Clip;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * The scout leaps from both feet onto a box, from the idle pose to the idle pose. The root moves only in flight, and never
 * down or back, so that its path can be warped to another box. Times are in seconds, and places are metres in model space.
 */
final class ScoutVault {
    static final double SECONDS = 1.35;
    static final double TAKE_OFF = 0.35;
    static final double TOUCH_DOWN = 0.85;

    /** Where the root ends along Y. */
    static final double HEIGHT = 0.6;

    /** Where the root ends along Z. */
    static final double DISTANCE = 1.1;

    private static final double FLIGHT = TOUCH_DOWN - TAKE_OFF;
    private static final double GRAVITY = 9.8;

    // At these times the hips are furthest back, lowest before the leap, and lowest after it.
    private static final double FURTHEST_BACK = 0.13;
    private static final double LOWEST_CROUCH = 0.21;
    private static final double LOWEST_LANDING = 1;

    // At each stage the hips are this far above (rise) and ahead of (lead) their rest place over the root.
    private static final double TAKE_OFF_RISE = 0.005;
    private static final double TAKE_OFF_LEAD = 0.23;
    private static final double TOUCH_DOWN_RISE = -0.07;
    private static final double TOUCH_DOWN_LEAD = -0.17;
    private static final double CROUCH_RISE = -0.21;
    private static final double CROUCH_LEAD = -0.05;
    private static final double LANDING_RISE = -0.22;
    private static final double LANDING_LEAD = -0.06;

    /** The hips' forward speed at the bottom of the landing, in metres a second. */
    private static final double LANDING_DRIFT = 0.2;

    // The hips and the feet stand like this at the start of the idle.
    private static final double IDLE_RISE = -0.009;
    private static final double IDLE_SWAY = 0.016;
    private static final double IDLE_FOOT_OFFSET = 0.02;

    private ScoutVault() {}

    static Clip clip(Skeleton skeleton) {
        Pose idle = new Pose(skeleton);
        ScoutClips.idle(0, new Puppet(idle));
        return Motion.recordFast("vault", skeleton, SECONDS, (t, pose) -> vault(t * SECONDS, idle, new Puppet(pose)))
                .withWindow("flight", TAKE_OFF, TOUCH_DOWN);
    }

    private static void vault(double t, Pose idle, Puppet scout) {
        double air = Math.max(0, Math.min(1, (t - TAKE_OFF) / FLIGHT));
        double rootY = HEIGHT * air * (2 - air);
        double rootZ = DISTANCE * air;
        double rise = hipsY(t) - rootY;
        double lead = hipsZ(t) - rootZ;
        double standing = curve(t, 0, 1, 0.12, 0, 1.1, 0, SECONDS, 1);
        double lean = curve(t, 0, 0, 0.2, 44, 0.38, 24, 0.62, 30, 0.84, 22, 1.02, 42, SECONDS, 0);
        scout.shift("root", 0, rootY, rootZ)
                .shift("hips", IDLE_SWAY * standing, rise, lead)
                .turn("hips", 0.6 * lean, 0, 0)
                .torso(curve(t, 0, 0, 0.22, 16, 0.38, -4, 0.64, 18, 0.84, 8, 1.05, 18, SECONDS, 0), 0, 0)
                .look(curve(t, 0, 0, 0.2, -28, 0.38, -12, 0.66, -14, 0.86, -8, 1.06, -18, SECONDS, 0), 0, 0)
                .hair(curve(t, 0, 0, 0.18, 14, 0.4, -12, 0.66, 16, 0.88, 34, 1.08, -14, SECONDS, 0), 0)
                .face(Motion.blink(t, 0.92, 1), curve(t, 0.3, 0.1, 0.55, 0.7, 1.1, 0.7, SECONDS, 0.1));
        for (Side side : Side.values()) {
            // The right arm trails a little, so that the two do not move as mirror images.
            double late = side == Side.LEFT ? t : t - 0.015;
            scout.arm(
                            side,
                            curve(late, 0, -3, 0.17, -55, 0.39, 108, 0.66, 42, 0.84, 36, 1.03, 56, SECONDS, -3),
                            curve(late, 0, 13, 0.36, 20, 0.68, 46, 1, 24, SECONDS, 13),
                            0,
                            curve(late, 0, 16, 0.19, 12, 0.4, 50, 0.7, 36, 1.05, 44, SECONDS, 16))
                    .hand(side, 0, curve(late, 0, 0, 0.2, -14, 0.3, -18, 0.48, 14, 0.8, -6, 1.1, 8, SECONDS, 0));
        }
        scout.easeInto(idle, standing);
        // In flight the feet hang from the hips: they trail, tuck up over the edge, and reach forward for the box.
        boolean flying = air > 0 && air < 1;
        double tuck = curve(air, 0, 0, 0.44, 1, 0.68, 0.95, 1, 0);
        for (Side side : Side.values()) {
            double lift = rise + curve(air, 0, -TAKE_OFF_RISE, 0.44, 0.37, 0.68, 0.35, 1, -TOUCH_DOWN_RISE);
            double forward = lead + curve(air, 0, -TAKE_OFF_LEAD, 0.26, -0.29, 0.8, 0.15, 1, -TOUCH_DOWN_LEAD);
            scout.foot(
                    side,
                    IDLE_FOOT_OFFSET + 0.01 * tuck,
                    flying ? lift + 0.015 * side.sign * tuck : 0,
                    (flying ? forward : 0) + side.sign * (IDLE_FOOT_OFFSET + 0.03 * tuck),
                    curve(t, 0.24, 0, TAKE_OFF, 48, 0.43, 62, 0.57, 30, 0.7, 12, TOUCH_DOWN, 14, 0.91, 0));
        }
    }

    /** The hips fly on a parabola, and the push and the landing meet it at its own speed so that nothing jerks. */
    private static double hipsY(double t) {
        double landed = HEIGHT + TOUCH_DOWN_RISE;
        double launchSpeed = (landed - TAKE_OFF_RISE) / FLIGHT + GRAVITY * FLIGHT / 2;
        if (t < LOWEST_CROUCH) {
            return between(t, 0, IDLE_RISE, 0, LOWEST_CROUCH, CROUCH_RISE, 0);
        }
        if (t < TAKE_OFF) {
            return between(t, LOWEST_CROUCH, CROUCH_RISE, 0, TAKE_OFF, TAKE_OFF_RISE, launchSpeed);
        }
        if (t < TOUCH_DOWN) {
            return TAKE_OFF_RISE + (t - TAKE_OFF) * (launchSpeed - GRAVITY * (t - TAKE_OFF) / 2);
        }
        if (t < LOWEST_LANDING) {
            return between(
                    t, TOUCH_DOWN, landed, launchSpeed - GRAVITY * FLIGHT, LOWEST_LANDING, HEIGHT + LANDING_RISE, 0);
        }
        return between(t, LOWEST_LANDING, HEIGHT + LANDING_RISE, 0, SECONDS, HEIGHT + IDLE_RISE, 0);
    }

    private static double hipsZ(double t) {
        double landed = DISTANCE + TOUCH_DOWN_LEAD;
        double speed = (landed - TAKE_OFF_LEAD) / FLIGHT;
        if (t < FURTHEST_BACK) {
            return between(t, 0, 0, 0, FURTHEST_BACK, CROUCH_LEAD, 0);
        }
        if (t < TAKE_OFF) {
            return between(t, FURTHEST_BACK, CROUCH_LEAD, 0, TAKE_OFF, TAKE_OFF_LEAD, speed);
        }
        if (t < TOUCH_DOWN) {
            return TAKE_OFF_LEAD + speed * (t - TAKE_OFF);
        }
        if (t < LOWEST_LANDING) {
            return between(t, TOUCH_DOWN, landed, speed, LOWEST_LANDING, DISTANCE + LANDING_LEAD, LANDING_DRIFT);
        }
        return between(t, LOWEST_LANDING, DISTANCE + LANDING_LEAD, LANDING_DRIFT, SECONDS, DISTANCE, 0);
    }

    /** Interpolates between two keys, each a time, a value and a speed. */
    private static double between(
            double t, double start, double from, double fromSpeed, double end, double to, double toSpeed) {
        double span = end - start;
        return hermite((t - start) / span, from, span * fromSpeed, to, span * toSpeed);
    }
}
