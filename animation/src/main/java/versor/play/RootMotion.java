package versor.play;

import java.util.IdentityHashMap;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.play.internal.root.GroundMove;
import versor.play.internal.root.RootCursor;
import versor.play.internal.root.RootPath;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * How far the clips carried a character in its animator's last update, in the character's own frame as the update began.
 * Height stays in the pose, so a jump still leaves the ground.
 *
 * <p>The joint is followed in model space. If a clip moves a joint above it, such as a root bone above the hips, that
 * motion counts too, and the highest such joint is brought back with all that hangs from it.
 */
public final class RootMotion {
    /** Blended paths curve, and are followed in steps this short whatever the frame rate. */
    private static final double BLEND_STEP_SECONDS = 1 / 480.0;

    private static final double ROUGH_STEP_SECONDS = 1 / 15.0;
    private static final int MOST_BLEND_STEPS = 2000;

    private final int joint;
    private final IdentityHashMap<Clip, RootCursor> cursors = new IdentityHashMap<>();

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
        return transform.translate((float) total.x, 0, (float) total.z).rotateY(yaw());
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
        boolean blending = mixer.count() > 1 || mixer.current.clipCount > 1 || mixer.current.isInertializing();
        int steps = blending
                ? (int) Math.min(
                        MOST_BLEND_STEPS, Math.ceil(seconds / (closely ? BLEND_STEP_SECONDS : ROUGH_STEP_SECONDS)))
                : 1;
        for (int step = 0; step < steps; step++) {
            mixer.travel(seconds * ((double) step / steps), seconds * ((step + 1.0) / steps), 1, mean.set(0, 0, 0));
            total.thenFromHalfway(mean);
        }
    }

    /** Adds a share of a clip's motion between two phases as seen from halfway through its turn, so that a mean follows the arc. */
    void add(Clip clip, Repeat repeat, double from, double to, float share, GroundMove sum) {
        GroundMove move = repeat == Repeat.PING_PONG
                ? cursorOf(clip).travel(repeat.fraction(from), repeat.fraction(to))
                : cursorOf(clip).travel(from, to);
        sum.add(share * move.x, share * move.z, share * move.yaw);
    }

    /** Moves the joint of a pose, just sampled from {@code clip}, back over its rest place. */
    void removeFrom(Pose pose, Clip clip, double fraction) {
        cursorOf(clip).removeFrom(pose, fraction);
    }

    private RootCursor cursorOf(Clip clip) {
        RootCursor cursor = cursors.get(clip);
        if (cursor == null) {
            cursor = new RootCursor(RootPath.of(clip, joint));
            cursors.put(clip, cursor);
        }
        return cursor;
    }
}
