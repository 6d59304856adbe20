package versor.samples.internal.characters;

import static versor.samples.internal.characters.Motion.curve;
import static versor.samples.internal.characters.Motion.wave;

import java.util.List;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

/**
 * The scout's sideways and backward walks, at 1 m/s. Their feet land and lift at the same phases as the forward walk's, so
 * that all four blend in step.
 *
 * <p>The steps are short, and the trailing foot only just passes the leading one. With a full cross-over step, the feet would
 * go through each other in a blend with the backward walk.
 */
final class ScoutStrafes {
    private static final double SECONDS = 0.7;
    private static final double STRIDE = 0.7;

    /** The share of the cycle for which a foot is on the ground. */
    private static final double STANCE = 0.6;

    private static final double HIPS_YAW = 50;
    private static final double TORSO_YAW = -16;
    private static final double LEADING_FOOT_YAW = 64;
    private static final double TRAILING_FOOT_YAW = 48;

    // The balls of the feet land this far from the root along the way of travel, and keep to these lines along Z.
    private static final double LEADING_FOOT_LANDING = 0.39;
    private static final double TRAILING_FOOT_LANDING = 0.15;
    private static final double LEADING_FOOT_Z = -0.045;
    private static final double TRAILING_FOOT_Z = 0.175;

    private static final double BACKWARD_LANDING = 0.21;
    private static final double BACKWARD_OUTWARD = 0.025;

    private ScoutStrafes() {}

    static List<Clip> all(Skeleton skeleton) {
        return List.of(
                gait("strafe_left", skeleton, (t, pose) -> strafe(t, Side.LEFT, new Puppet(pose))),
                gait("strafe_right", skeleton, (t, pose) -> strafe(t, Side.RIGHT, new Puppet(pose))),
                gait("walk_backward", skeleton, (t, pose) -> backward(t, new Puppet(pose))));
    }

    private static Clip gait(String name, Skeleton skeleton, Motion.Performance performance) {
        return ScoutClips.withSteps(Motion.recordFast(name, skeleton, SECONDS, performance));
    }

    private static void strafe(double t, Side towards, Puppet scout) {
        int sign = towards.sign;
        double stride = wave(t);
        double sway = wave(t - 0.28);
        double spread = sign * stride;
        scout.shift("root", sign * STRIDE * t, 0, 0)
                .shift("hips", 0.012 * sway, -0.04 - 0.008 * spread - 0.01 * wave(2 * (t - 0.06)), -0.01 * sign * sway)
                .turn("hips", 4, sign * HIPS_YAW - 5 * stride, 2.5 * sway)
                .torso(3 + wave(2 * t - 0.2), sign * TORSO_YAW + 8 * stride, -3.5 * sway)
                .look(-5, -0.85 * sign * (HIPS_YAW + TORSO_YAW) - 3 * stride, sway)
                .hair(6 * wave(2 * t - 0.45), 10 * wave(t - 0.2))
                .face(0, 0.2);
        for (Side side : Side.values()) {
            double own = ownPhase(t, side);
            boolean leads = side == towards;
            double along = ScoutClips.step(own, STANCE, leads ? LEADING_FOOT_LANDING : TRAILING_FOOT_LANDING, STRIDE);
            scout.plant(
                            side,
                            sign * (STRIDE * t + along),
                            lift(own),
                            leads ? LEADING_FOOT_Z : TRAILING_FOOT_Z,
                            leads
                                    ? curve(own, 0, -12, 0.12, 0, 0.44, 0, 0.66, 22, 0.87, 0, 1, -12)
                                    : curve(own, 0, 0, 0.34, 0, 0.5, 10, 0.68, 28, 0.9, 6, 1, 0),
                            sign * (leads ? LEADING_FOOT_YAW : TRAILING_FOOT_YAW))
                    .arm(side, -2 - 8 * wave(own - 0.02), 15, 0, 38 - 5 * wave(own - 0.08))
                    .hand(side, 0, -6 * wave(own - 0.15));
        }
    }

    /** Each foot reaches back, lands on its toe, and leaves the ground from its heel. */
    private static void backward(double t, Puppet scout) {
        double stride = wave(t);
        double sway = wave(t - 0.28);
        scout.shift("root", 0, 0, -STRIDE * t)
                .shift("hips", 0.02 * sway, -0.031 - 0.01 * wave(2 * (t - 0.08)), -0.01)
                .turn("hips", 4, 5 * stride, 2.5 * sway)
                .torso(3 + wave(2 * t - 0.2), -10 * stride, -4 * sway)
                .look(-5, 5 * stride, sway)
                .hair(5 * wave(2 * t - 0.45), -10 * wave(t - 0.2))
                .face(0, 0.2);
        for (Side side : Side.values()) {
            double own = ownPhase(t, side);
            scout.foot(
                            side,
                            BACKWARD_OUTWARD,
                            lift(own),
                            -ScoutClips.step(own, STANCE, BACKWARD_LANDING, STRIDE),
                            curve(own, 0, 18, 0.18, 0, 0.46, 0, 0.62, -12, 0.84, 12, 1, 18))
                    .arm(side, 2 + 17 * wave(own - 0.02), 14, 0, 34 + 9 * wave(own - 0.08))
                    .hand(side, 0, 6 * wave(own - 0.15));
        }
    }

    /** Returns the phase since this foot landed. */
    private static double ownPhase(double t, Side side) {
        return (t + (side == Side.LEFT ? 0 : 0.5)) % 1;
    }

    private static double lift(double own) {
        return curve(own, STANCE, 0, 0.74, 0.05, 0.9, 0.035, 1, 0);
    }
}
