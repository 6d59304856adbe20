package versor.locomotion;

import java.util.List;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.internal.kernel.PoseData;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.feet.FeetSolver;
import versor.locomotion.internal.match.MotionMatcher;
import versor.play.Animator;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/**
 * Fits a humanoid's pose, which was made for a level floor at Y = 0, to the world. It locks planted feet, follows slopes and
 * stairs, tilts the soles, and lowers the hips as far as the legs need. A standing character whose feet are left far from its
 * pose steps to put them right.
 *
 * <p>It serves one character, on one thread at a time, and allocates nothing. It changes only the pose, so it has no part in
 * snapshots: {@link #reset} it after a restore.
 */
public final class FootPlacement {
    private final Skeleton skeleton;
    private final FeetSolver solver;
    private @Nullable Ground ground;
    private float weight = 1;

    /**
     * Measures the feet in the rest pose.
     *
     * @throws IllegalArgumentException if the skeleton is not a humanoid with knees, its legs are scaled unevenly, or its
     *     rest pose does not stand
     */
    public FootPlacement(Skeleton skeleton) {
        this(new Pose(skeleton));
    }

    /** As with a skeleton, for one whose rest pose does not stand with its feet flat. This pose must. */
    public FootPlacement(Pose standing) {
        this(new Biped(standing, List.of()));
    }

    /** As with a skeleton, with the feet as a locomotion has measured them. That is quicker, and suits any rest pose. */
    public FootPlacement(Locomotion locomotion) {
        this(locomotion.database.biped());
    }

    private FootPlacement(Biped biped) {
        skeleton = biped.skeleton;
        solver = new FeetSolver(biped);
    }

    /**
     * Sets what the feet stand on; it is asked about a dozen times in a frame. With null, as at first, the floor is level at the
     * character's origin. So it is while that origin is more than 0.4 of a leg above the ground.
     */
    public FootPlacement setGround(@Nullable Ground surface) {
        ground = surface;
        return this;
    }

    /** Sets how much of the change is made, from 0 to 1. Fade it out as the character jumps, swims or is carried. */
    public FootPlacement setWeight(float share) {
        weight = (float) Checks.fraction(share, "A weight");
        return this;
    }

    /**
     * Changes an animator's {@linkplain Animator#pose() pose} after its update, and returns that. Its curves "left contact" and
     * "right contact" say when a foot is planted (1) or lifted (−1), and where they are 0 the pose decides.
     *
     * @param toWorld the character's model-to-world matrix after this frame's move: upright, and with its origin on the ground
     * @param seconds what the animator was updated by, before its time scale
     */
    public Pose apply(Animator animator, Matrix4fc toWorld, double seconds) {
        return apply(
                animator.pose(),
                toWorld,
                seconds * animator.timeScale(),
                animator.curve(MotionMatcher.CONTACTS.get(0)),
                animator.curve(MotionMatcher.CONTACTS.get(1)));
    }

    /** As with an animator, for any pose, which it changes in place. A foot is planted while it is low and nearly still in the world. */
    public Pose apply(Pose pose, Matrix4fc toWorld, double seconds) {
        return apply(pose, toWorld, seconds, 0, 0);
    }

    private Pose apply(Pose pose, Matrix4fc toWorld, double seconds, float leftContact, float rightContact) {
        PoseData data = Backing.dataOf(pose.requireSkeleton(skeleton));
        float step = (float) Checks.notNegative(seconds, "A time step");
        if (weight == 0) {
            solver.reset();
        } else {
            solver.apply(data, toWorld, step, ground, leftContact, rightContact, weight);
        }
        return pose;
    }

    /** Lets go of both feet. That happens by itself after a frame of more than 0.25 s, or a move of more than three legs. */
    public FootPlacement reset() {
        solver.reset();
        return this;
    }

    public boolean isPlanted(Foot foot) {
        return solver.isPlanted(foot.side);
    }

    /** Returns the point in the world that the ball of a foot stands on, or is above. */
    public Vector3f position(Foot foot, Vector3f dest) {
        return dest.set(solver.position(foot.side));
    }
}
