package versor.samples.internal.characters;

import static versor.samples.internal.characters.Motion.blink;
import static versor.samples.internal.characters.Motion.curve;
import static versor.samples.internal.characters.Motion.wave;

import java.util.List;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

/** The scout's movements. Both gaits start as the left foot lands, so that they blend in phase. */
final class ScoutClips {
    private static final double WALK_SECONDS = 1;
    private static final double WALK_STRIDE = 1;
    private static final double RUN_SECONDS = 2 / 3.0;
    private static final double RUN_STRIDE = 1.9;

    private ScoutClips() {}

    static List<Clip> all(Skeleton skeleton) {
        return Stream.of(
                        basics(skeleton),
                        eyesFront(ScoutCombo.all(skeleton)),
                        ScoutStrafes.all(skeleton),
                        eyesFront(List.of(ScoutAim.clip(skeleton), ScoutVault.clip(skeleton))))
                .flatMap(List::stream)
                .toList();
    }

    /** A game fades out its own aiming of the head by this curve. */
    private static List<Clip> eyesFront(List<Clip> clips) {
        return clips.stream()
                .map(clip -> clip.withCurve("eyes front", new float[] {0}, new float[] {1}))
                .toList();
    }

    private static List<Clip> basics(Skeleton skeleton) {
        return List.of(
                withSteps(Motion.record("walk", skeleton, WALK_SECONDS, (t, pose) -> walk(t, new Puppet(pose)))),
                withSteps(Motion.record("run", skeleton, RUN_SECONDS, (t, pose) -> run(t, new Puppet(pose)))),
                Motion.record("idle", skeleton, 4, (t, pose) -> idle(t, new Puppet(pose))),
                Motion.record("jump", skeleton, 1.4, (t, pose) -> jump(t, new Puppet(pose))),
                Motion.record("wave", skeleton, 2.4, (t, pose) -> greet(t, new Puppet(pose))),
                Motion.record(
                        "tumble", skeleton, 3, 5, (t, pose) -> tumble((int) Math.round(5 * t) % 5, new Puppet(pose))),
                withSteps(Motion.record(
                        "walk_forward",
                        skeleton,
                        WALK_SECONDS,
                        (t, pose) -> walk(t, new Puppet(pose).shift("root", 0, 0, WALK_STRIDE * t)))),
                withSteps(Motion.record(
                        "run_forward",
                        skeleton,
                        RUN_SECONDS,
                        (t, pose) -> run(t, new Puppet(pose).shift("root", 0, 0, RUN_STRIDE * t)))));
    }

    static Clip withSteps(Clip gait) {
        return gait.withEvent("left foot", 0).withEvent("right foot", gait.duration() / 2);
    }

    static void idle(double t, Puppet scout) {
        double sway = wave(t);
        double breath = wave(2 * t);
        double gaze = curve(t, 0.1, 0, 0.25, 24, 0.42, 24, 0.6, -18, 0.78, -18, 0.95, 0);
        scout.shift("hips", 0.016 * sway, -0.012 + 0.003 * breath, 0)
                .turn("hips", 0, 0.1 * gaze, 2 * sway)
                .torso(1 - 1.5 * breath, 0.15 * gaze, -3.5 * sway)
                .look(breath, gaze, 2 * sway)
                .hair(2 * breath, 5 * wave(t - 0.15))
                .face(Math.max(blink(t, 0.5, 4), blink(t, 0.9, 4)), 0.1);
        for (Side side : Side.values()) {
            scout.foot(side, 0.02, 0, side.sign * 0.02, 0)
                    .arm(side, -3, 13 + breath + side.sign * 1.5 * sway, 0, 16 + 2 * wave(2 * t - 0.1));
        }
    }

    private static void walk(double t, Puppet scout) {
        double stride = wave(t);
        double sway = wave(t - 0.28);
        scout.shift("hips", 0.016 * sway, -0.026 - 0.016 * wave(2 * (t - 0.04)), 0)
                .turn("hips", 2, -7 * stride, 3 * sway)
                .torso(2 + wave(2 * t - 0.2), 14 * stride, -4.5 * sway)
                .look(-3, -6 * stride, sway)
                .hair(6 * wave(2 * t - 0.45), 12 * wave(t - 0.2))
                .face(0, 0.3);
        for (Side side : Side.values()) {
            double own = (t + (side == Side.LEFT ? 0 : 0.5)) % 1;
            scout.foot(
                            side,
                            -0.012,
                            curve(own, 0.6, 0, 0.76, 0.04, 0.9, 0.025, 1, 0),
                            step(own, 0.6, 0.265, WALK_STRIDE),
                            curve(own, 0, -20, 0.12, 0, 0.34, 0, 0.5, 20, 0.64, 52, 0.85, 2, 1, -20))
                    .arm(side, -2 - 24 * wave(own - 0.02), 12, 0, 24 - 13 * wave(own - 0.08))
                    .hand(side, 0, -8 * wave(own - 0.15));
        }
    }

    private static void run(double t, Puppet scout) {
        double stride = wave(t + 0.08);
        double sway = wave(t - 0.16);
        scout.shift("hips", 0.01 * sway, -0.03 - 0.038 * wave(2 * (t - 0.14)), 0.02)
                .turn("hips", 9, -9 * stride, 3 * sway)
                .torso(7 + 2 * wave(2 * t - 0.4), 24 * stride, -4 * sway)
                .look(-12, -13 * stride, sway)
                .hair(22 + 14 * wave(2 * t - 0.75), 16 * wave(t - 0.2))
                .face(0, 0.6);
        for (Side side : Side.values()) {
            double own = (t + (side == Side.LEFT ? 0 : 0.5)) % 1;
            scout.foot(
                            side,
                            -0.025,
                            curve(own, 0.3, 0, 0.54, 0.24, 0.74, 0.2, 0.9, 0.075, 1, 0),
                            step(own, 0.3, 0.2, RUN_STRIDE),
                            curve(own, 0, -8, 0.07, 0, 0.13, 0, 0.3, 48, 0.5, 100, 0.75, 35, 0.92, -6, 1, -8))
                    .arm(side, -8 - 42 * wave(own + 0.08), 16, -10, 88 - 16 * wave(own + 0.03));
        }
    }

    /** A foot's place along the path: carried back at the ground's speed during {@code stance}, then swung forward. */
    static double step(double phase, double stance, double landing, double stride) {
        if (phase <= stance) {
            return landing - stride * phase;
        }
        double slope = -0.7 * stride * (1 - stance);
        return Motion.hermite((phase - stance) / (1 - stance), landing - stride * stance, slope, landing, slope);
    }

    private static void jump(double t, Puppet scout) {
        double air = (t - 0.3) / 0.42;
        double flight = Math.max(0, 4 * 0.42 * air * (1 - air));
        double crouch = curve(t, 0, 0.012, 0.19, 0.21, 0.3, -0.04, 0.7, -0.03, 0.8, 0.19, 1, 0.012);
        double tuck = curve(t, 0.33, 0, 0.52, 0.22, 0.7, 0);
        double lean = curve(t, 0, 0, 0.19, 32, 0.34, -4, 0.55, 10, 0.7, 6, 0.82, 28, 1, 0);
        scout.shift("hips", 0, flight - crouch, -0.4 * Math.max(0, crouch - 0.012))
                .turn("hips", 0.6 * lean, 0, 0)
                .torso(0.5 * lean, 0, 0)
                .look(-0.6 * lean, 0, 0)
                .hair(curve(t, 0, 0, 0.2, 10, 0.36, -22, 0.68, 40, 0.86, -15, 1, 0), 0)
                .face(blink(t, 0.79, 1.4), curve(t, 0.2, 0.1, 0.4, 1, 0.7, 1, 1, 0.1));
        for (Side side : Side.values()) {
            scout.foot(
                            side,
                            0.02,
                            flight + tuck * (1 + 0.2 * side.sign),
                            side.sign * (0.02 + 0.25 * tuck),
                            curve(t, 0.22, 0, 0.32, 42, 0.68, 30, 0.76, 0))
                    .arm(
                            side,
                            curve(t, 0, -3, 0.18, -50, 0.38, 105, 0.55, 70, 0.8, 30, 1, -3),
                            curve(t, 0, 13, 0.3, 18, 0.56, 58, 0.82, 24, 1, 13),
                            0,
                            curve(t, 0, 16, 0.18, 12, 0.36, 48, 0.6, 30, 0.82, 42, 1, 16));
        }
    }

    private static void greet(double t, Puppet scout) {
        double up = curve(t, 0, 0, 0.2, 1, 0.8, 1, 1, 0);
        double flutter = up * up * wave(5 * t);
        scout.shift("hips", 0.022 * up, -0.012, 0)
                .turn("hips", 0, 0, 2.5 * up)
                .torso(-2 * up, -6 * up, -9 * up + flutter)
                .look(-3 * up, 6 * up, -5 * up)
                .hair(0, 6 * up * wave(5 * t - 0.3))
                .face(blink(t, 0.62, 2.4), 0.1 + 0.9 * up)
                .arm(Side.LEFT, -3, 13 - 3 * up + 8 * up * up, 0, 16)
                .arm(Side.RIGHT, -3 + 10 * up, 13 + 85 * up - 4 * flutter, 80 * up, 16 + 42 * up + 20 * flutter)
                .hand(Side.RIGHT, 0, 16 * up * up * wave(5 * t - 0.12));
        for (Side side : Side.values()) {
            scout.foot(side, 0.02, 0, side.sign * 0.02, 0);
        }
    }

    /** Five poses of a twisting somersault, so far apart that the way between them shows the method. */
    private static void tumble(int key, Puppet scout) {
        double[][] poses = {
            // height, pitch, yaw, roll, arm forward, arm raise, elbow, leg forward, leg outward, knee
            {0.05, 0, 0, 0, 0, 110, 10, 0, 8, 5},
            {0.35, 115, 0, 0, 60, 15, 100, 100, 6, 120},
            {0.45, 180, 100, 0, 0, 115, 10, 0, 42, 5},
            {0.35, 270, 20, 35, 70, 20, 100, 95, 6, 100},
            {0.15, 0, 165, 0, 0, 100, 10, 5, 25, 10}
        };
        double[] p = poses[key];
        scout.shift("hips", 0, p[0], 0)
                .turn("hips", p[1], p[2], p[3])
                .torso(p[7] / 4, 0, 0)
                .hair(25, 0)
                .face(0, 1);
        for (Side side : Side.values()) {
            scout.arm(side, p[4], p[5], 0, p[6]).leg(side, p[7], p[8], p[9]);
        }
    }
}
