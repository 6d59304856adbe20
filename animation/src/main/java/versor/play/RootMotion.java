package versor.play;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.play.internal.fade.Mixer;
import versor.play.internal.root.GroundMove;
import versor.play.internal.root.RootPath;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Skeleton;

/**
 * How far its motions carried a character in its animator's last update, in the character's own frame as the update began.
 * Height stays in the pose, so a jump still leaves the ground.
 *
 * <p>The joint is followed in model space. If a clip moves a joint above it, such as a root bone above the hips, that
 * motion counts too, and the highest such joint is brought back with all that hangs from it.
 */
public final class RootMotion {
    /** Blended paths curve, and are followed in steps this short whatever the frame rate. */
    private static final double BLEND_STEP_SECONDS = 1 / 480.0;

    /** A sixtieth of a second as a float is a little long, and would otherwise take a ninth step. */
    private static final double STEP_ROUNDING = 1.001;

    private static final double ROUGH_STEP_SECONDS = 1 / 15.0;
    private static final int MOST_BLEND_STEPS = 2000;

    final int joint;

    private final GroundMove total = new GroundMove();
    private final GroundMove mean = new GroundMove();

    RootMotion(Skeleton skeleton, int joint) {
        RootPath.requireMovable(skeleton, joint);
        this.joint = joint;
    }

    /** Returns the step over the ground; its Y is 0. */
    public Vector3f translation(Vector3f dest) {
        return dest.set(total.x, 0, total.z);
    }

    /** Returns the turn about +Y in radians, which follows the step. */
    public float yaw() {
        return (float) total.yaw;
    }

    /** Moves a character's model-to-world matrix by the step and the turn, and returns it. */
    public Matrix4f applyTo(Matrix4f transform) {
        transform.translate((float) total.x, 0, (float) total.z);
        return total.yaw == 0 ? transform : transform.rotateY(yaw());
    }

    /** Either animator may have no root motion. */
    static void transfer(@Nullable RootMotion motion, StateBuffer buffer) {
        double x = buffer.transfer(motion == null ? 0 : motion.total.x);
        double z = buffer.transfer(motion == null ? 0 : motion.total.z);
        double yaw = buffer.transfer(motion == null ? 0 : motion.total.yaw);
        if (motion != null) {
            motion.total.set(x, z, yaw);
        }
    }

    void clear() {
        total.set(0, 0, 0);
    }

    /** Adds the motion of the mixer's next {@code seconds}, without advancing it. */
    void accumulate(Mixer mixer, double seconds, boolean closely) {
        double longestStep = closely ? BLEND_STEP_SECONDS : ROUGH_STEP_SECONDS;
        int steps = mixer.travelsExactly()
                ? 1
                : (int) Math.min(MOST_BLEND_STEPS, Math.ceil(seconds / (STEP_ROUNDING * longestStep)));
        for (int step = 0; step < steps; step++) {
            mixer.travel(seconds * ((double) step / steps), seconds * ((step + 1.0) / steps), 1, mean.set(0, 0, 0));
            total.thenFromHalfway(mean);
        }
    }
}
