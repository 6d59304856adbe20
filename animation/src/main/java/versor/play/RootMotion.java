package versor.play;

import java.util.BitSet;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.play.internal.fade.Mixer;
import versor.play.internal.root.GroundMove;
import versor.play.internal.root.RootSetup;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Skeleton;

/**
 * How far its motions carried a character in its animator's last update, in the character's own frame as the update began.
 * Unless {@link Axis#Y} is chosen, height stays in the pose, so a jump still leaves the ground.
 *
 * <p>The joint is followed in model space. If a clip moves a joint above it, such as a root bone above the hips, that
 * motion counts too, and the highest such joint is brought back with all that hangs from it.
 */
public final class RootMotion {
    /** A part of a joint's motion, in model space, that can be taken out of the pose. */
    public enum Axis {
        X(RootSetup.X),
        /** Height: a root bone's own, or for the hips that of the lowest joint. A loop on level ground has none. */
        Y(RootSetup.Y),
        Z(RootSetup.Z),
        /** The turn about +Y. */
        YAW(RootSetup.YAW);

        private final int bit;

        Axis(int bit) {
            this.bit = bit;
        }
    }

    /** Blended paths curve, and are followed in steps this short whatever the frame rate. */
    private static final double BLEND_STEP_SECONDS = 1 / 480.0;

    /** A sixtieth of a second as a float is a little long, and would otherwise take a ninth step. */
    private static final double STEP_ROUNDING = 1.001;

    private static final double ROUGH_STEP_SECONDS = 1 / 15.0;
    private static final int MOST_BLEND_STEPS = 2000;

    final RootSetup setup;

    private final GroundMove total = new GroundMove();
    private final GroundMove mean = new GroundMove();

    RootMotion(Skeleton skeleton, int joint, Axis[] axes) {
        if (axes.length == 0) {
            throw new IllegalArgumentException("Root motion needs at least one axis");
        }
        BitSet bits = new BitSet();
        for (Axis axis : axes) {
            bits.set(axis.bit);
        }
        setup = new RootSetup(skeleton, joint, bits);
    }

    /** Returns the step. Its Y is 0 unless that axis was chosen. */
    public Vector3f translation(Vector3f dest) {
        return dest.set(total.x, total.y, total.z);
    }

    /** Returns the turn about +Y in radians, which follows the step. */
    public float yaw() {
        return (float) total.yaw;
    }

    /** Moves a character's model-to-world matrix by the step and the turn, and returns it. */
    public Matrix4f applyTo(Matrix4f transform) {
        transform.translate((float) total.x, (float) total.y, (float) total.z);
        return total.yaw == 0 ? transform : transform.rotateY(yaw());
    }

    /** Either animator may have no root motion. */
    static void transfer(@Nullable RootMotion motion, StateBuffer buffer) {
        double x = buffer.transfer(motion == null ? 0 : motion.total.x);
        double y = buffer.transfer(motion == null ? 0 : motion.total.y);
        double z = buffer.transfer(motion == null ? 0 : motion.total.z);
        double yaw = buffer.transfer(motion == null ? 0 : motion.total.yaw);
        if (motion != null) {
            motion.total.set(x, z, yaw).y = y;
        }
    }

    void clear() {
        total.clear();
    }

    /** Adds the motion of the mixer's next {@code seconds}, without advancing it. */
    void accumulate(Mixer mixer, double seconds, boolean closely) {
        double longestStep = closely ? BLEND_STEP_SECONDS : ROUGH_STEP_SECONDS;
        int steps = mixer.travelsExactly()
                ? 1
                : (int) Math.min(MOST_BLEND_STEPS, Math.ceil(seconds / (STEP_ROUNDING * longestStep)));
        for (int step = 0; step < steps; step++) {
            mixer.travel(seconds * ((double) step / steps), seconds * ((step + 1.0) / steps), 1, mean.clear());
            mean.y = setup.has(RootSetup.Y) ? mean.y : 0;
            total.thenFromHalfway(mean);
        }
    }
}
