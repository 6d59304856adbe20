package versor.play;

import java.util.BitSet;
import java.util.Objects;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.ClipWindow;
import versor.internal.Angles;
import versor.internal.Checks;
import versor.play.internal.fade.Mixer;
import versor.play.internal.root.GroundMove;
import versor.play.internal.root.RootSetup;
import versor.play.internal.snapshot.StateBuffer;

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
        /** Height: that of a root bone which rises, or else of the lowest joint. A clip that ends at its first height has none. */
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

    private final Animator animator;
    private final boolean climbs;
    private final GroundMove total = new GroundMove();
    private final GroundMove mean = new GroundMove();

    /** Made for the first target. */
    private @Nullable Warps warps;

    RootMotion(Animator animator, int joint, Axis[] axes) {
        if (axes.length == 0) {
            throw new IllegalArgumentException("Root motion needs at least one axis");
        }
        BitSet bits = new BitSet();
        for (Axis axis : axes) {
            bits.set(axis.bit);
        }
        this.animator = animator;
        climbs = bits.get(RootSetup.Y);
        setup = new RootSetup(animator.skeleton, joint, bits);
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
        if (total.yaw == 0) {
            return transform;
        }
        // JOML's rotateY takes its sine from Math, whose last bit depends on the processor.
        float sine = (float) Angles.sin(total.yaw);
        float cosine = (float) Angles.cos(total.yaw);
        return transform.mul3x3(cosine, 0, -sine, 0, 1, 0, sine, 0, cosine);
    }

    /**
     * Steers the character, while a {@linkplain ClipWindow window} of this name is open, to be at a place as it closes. The
     * target is dropped then, or if the clip is interrupted within the window. Call this again whenever the place moves, or
     * the game moves the character by other means. Height is steered only if {@link Axis#Y} was chosen.
     *
     * @param toWorld the character's model-to-world matrix as it is now, upright
     * @param place where its origin is to arrive, in world space
     */
    public RootMotion warpTo(String window, Matrix4fc toWorld, Vector3fc place) {
        return aim(window, toWorld, place, 0, false);
    }

    /** As with no heading, and turns the character's +Z to one, in radians about the world's +Y. */
    public RootMotion warpTo(String window, Matrix4fc toWorld, Vector3fc place, float heading) {
        return aim(window, toWorld, place, Checks.finite(heading, "A heading"), true);
    }

    private RootMotion aim(String window, Matrix4fc toWorld, Vector3fc place, double heading, boolean turns) {
        // A listener runs before the game has applied the motion of that update.
        warps().aim(window, toWorld, place, heading, turns, animator.isDelivering() ? total : null);
        return this;
    }

    /** Drops a window's target, if it has one. What has been steered so far stays. */
    public RootMotion cancelWarp(String window) {
        WarpTarget target = warps().find(Objects.requireNonNull(window));
        if (target != null) {
            target.release();
        }
        return this;
    }

    /** Returns whether a window's target has yet to be reached or dropped. */
    public boolean hasWarp(String window) {
        return warps != null && warps.find(Objects.requireNonNull(window)) != null;
    }

    private Warps warps() {
        warps = warps == null ? new Warps() : warps;
        return warps;
    }

    /** Either animator may have no root motion. */
    static void transfer(@Nullable RootMotion motion, StateBuffer buffer) {
        if (buffer.transfer(motion != null)) {
            (motion == null ? new GroundMove() : motion.total).transfer(buffer);
        } else if (motion != null) {
            motion.clear();
        }
        if (buffer.transfer(motion != null && motion.warps != null)) {
            (motion == null ? new Warps() : motion.warps()).transfer(buffer);
        } else if (motion != null && motion.warps != null) {
            motion.warps.releaseFrom(0);
        }
    }

    void clear() {
        total.clear();
    }

    /** Returns the seconds until a warp starts or ends. It is to be called before each {@link #accumulate}. */
    double locateWarps(Mixer mixer) {
        return warps == null ? Double.POSITIVE_INFINITY : warps.locate(mixer);
    }

    /** Adds the motion of the mixer's next {@code seconds}, without advancing it. */
    void accumulate(Mixer mixer, double seconds, boolean closely) {
        WarpTarget steering = warps == null ? null : warps.steering();
        double longestStep = closely ? BLEND_STEP_SECONDS : ROUGH_STEP_SECONDS;
        int steps = mixer.travelsExactly() && steering == null
                ? 1
                : (int) Math.min(MOST_BLEND_STEPS, Math.ceil(seconds / (STEP_ROUNDING * longestStep)));
        for (int step = 0; step < steps; step++) {
            double from = seconds * ((double) step / steps);
            double to = seconds * ((step + 1.0) / steps);
            mixer.travel(from, to, 1, mean.clear());
            mean.y = climbs ? mean.y : 0;
            total.thenFromHalfway(mean);
            if (warps != null) {
                warps.follow(mean);
                if (steering != null) {
                    total.thenFromHalfway(warps.steer(steering, from, to, climbs));
                }
            }
        }
    }
}
