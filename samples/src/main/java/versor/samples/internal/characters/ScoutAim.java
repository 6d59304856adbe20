package versor.samples.internal.characters;

import static versor.samples.internal.characters.Motion.wave;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.skeleton.Skeleton;

/**
 * The scout points her right arm along +Z, and steadies it with her left hand. The hips and the spine are square to the front,
 * so a layer gives the same aim whether its mask starts at the spine or at the chest.
 */
final class ScoutAim {
    private static final double SECONDS = 3;
    private static final double BREATH_DEGREES = 1.2;

    // The wrists are at these offsets from their shoulders, along the model's axes.
    private static final Vector3fc AIMING_WRIST = new Vector3f(0, 0, Puppet.ARM_REACH);
    private static final Vector3fc SUPPORTING_WRIST = new Vector3f(-0.245f, -0.1f, 0.23f);

    private ScoutAim() {}

    static Clip clip(Skeleton skeleton) {
        return Motion.record("aim", skeleton, SECONDS, (t, pose) -> aim(t, new Puppet(pose)));
    }

    private static void aim(double t, Puppet scout) {
        double breath = wave(t);
        scout.shift("hips", 0, -0.025 + 0.003 * breath, 0)
                .torso(-BREATH_DEGREES * breath, 0, 0)
                .look(4 + BREATH_DEGREES * breath, -3, 7)
                .hair(2 * wave(t - 0.15), 0)
                .face(Motion.blink(t, 0.7, SECONDS), 0)
                .shoulder(Side.RIGHT, 14, 3 + breath)
                .reach(Side.RIGHT, AIMING_WRIST, 20, 0)
                .hand(Side.RIGHT, 10, 0)
                .shoulder(Side.LEFT, 26, breath)
                .reach(Side.LEFT, SUPPORTING_WRIST, 25, 0)
                .hand(Side.LEFT, 70, 0);
        for (Side side : Side.values()) {
            scout.foot(side, 0.035, 0, side.sign * 0.06, 0);
        }
    }
}
