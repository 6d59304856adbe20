package versor.locomotion;

import java.util.List;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.internal.ClipAccess;
import versor.internal.Angles;
import versor.internal.Checks;
import versor.locomotion.internal.body.Placement;
import versor.locomotion.internal.data.Features;
import versor.locomotion.internal.match.Inputs;
import versor.locomotion.internal.match.MotionMatcher;
import versor.play.Animator;
import versor.play.internal.motion.AnimatorAccess;
import versor.play.internal.motion.Parameters;
import versor.play.internal.motion.PlaybackInstance;

/**
 * Tells an animator's {@link Locomotion} where to go. Call one of its commands before each update, also while other motions play.
 * It only sets parameters, and keeps nothing of its own.
 *
 * <p>Each method takes the character's model-to-world matrix as it is now, which must be upright and may be scaled evenly.
 * Vectors are in the world, and their Y is ignored. A facing is in radians about +Y, from +Z towards +X.
 */
public final class Steering {
    /** Where a game predicts that its character will be. */
    @FunctionalInterface
    public interface Trajectory {
        /** Writes the world position at some seconds from now, from 0 to 1. */
        void position(float seconds, Vector3f dest);
    }

    /** Seconds of a trajectory that give its present velocity. */
    private static final float PRESENT = 0.05f;

    /** A velocity of more legs a second than this is a mistake, and its square could overflow. */
    private static final float ABSURD_SPEED = 1e6f;

    private final Animator animator;
    private final Locomotion locomotion;
    private final Parameters parameters;

    /** The animator's parameters when this last saw them. A restored snapshot may have taken this one's away. */
    private List<String> declared = List.of();

    private final Vector3f origin = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final float[] path = new float[Inputs.TAGS - Inputs.PATH];

    /** The animator may play the locomotion now or later, by itself or as a state. */
    public Steering(Animator animator, Locomotion locomotion) {
        ClipAccess.requireSkeleton(
                locomotion, AnimatorAccess.get().playing(animator).player().skeleton());
        this.animator = animator;
        this.locomotion = locomotion;
        parameters = AnimatorAccess.get().parameters(animator);
        declare();
    }

    @SuppressWarnings("ReferenceEquality") // The list is immutable, and is replaced when it changes.
    private void declare() {
        if (parameters.names() != declared || declared.isEmpty()) {
            parameters.declare(locomotion.parameters());
            declared = parameters.names();
        }
    }

    /** Asks for a velocity, facing the way of travel. */
    public Steering move(Matrix4fc toWorld, Vector3fc velocity) {
        return steer(toWorld, velocity, false, false, 0);
    }

    /** Asks for a velocity and a facing, to strafe. If the clips have no steps that way, the facing gives way. */
    public Steering move(Matrix4fc toWorld, Vector3fc velocity, float facing) {
        return steer(toWorld, velocity, false, true, facing);
    }

    /** Asks for steps that suit a path along which the game moves the character itself. It faces along the path. */
    public Steering follow(Matrix4fc toWorld, Trajectory trajectory) {
        return steer(toWorld, read(trajectory), true, false, 0);
    }

    /** As with no facing, to strafe. */
    public Steering follow(Matrix4fc toWorld, Trajectory trajectory, float facing) {
        return steer(toWorld, read(trajectory), true, true, facing);
    }

    /** Keeps the future points, and returns the present velocity. */
    private Vector3f read(Trajectory trajectory) {
        trajectory.position(0, origin);
        for (int i = 0; i < Features.POINTS; i++) {
            trajectory.position((i + 1) * Features.POINT_SPACING, point);
            path[2 * i] = point.x - origin.x;
            path[2 * i + 1] = point.z - origin.z;
        }
        trajectory.position(PRESENT, point);
        return point.sub(origin).div(PRESENT);
    }

    private Steering steer(Matrix4fc toWorld, Vector3fc velocity, boolean following, boolean strafing, float facing) {
        float scale = Placement.requireUpright(toWorld);
        float size = Math.abs(velocity.x()) + Math.abs(velocity.z());
        for (int i = 0; following && i < path.length; i++) {
            size += Math.abs(path[i]);
        }
        if (!(size < ABSURD_SPEED * scale * locomotion.legLength())) {
            throw new IllegalArgumentException(
                    (following ? "A trajectory" : "A velocity") + " must be finite and of a size that can be walked");
        }
        Checks.finite(facing, "A facing");
        declare();
        set(Inputs.VELOCITY_X, velocity.x() / scale);
        set(Inputs.VELOCITY_Z, velocity.z() / scale);
        // The motion takes a heading that has not changed for no news, but the game may have held the character still.
        float heading = (float) Angles.atan2(toWorld.m20(), toWorld.m22());
        set(
                Inputs.HEADING,
                heading == parameters.number(Inputs.NAMES.get(Inputs.HEADING)) ? Math.nextUp(heading) : heading);
        set(Inputs.STRAFING, strafing ? 1 : 0);
        set(Inputs.FACING, facing);
        set(Inputs.FOLLOWING, following ? 1 : 0);
        for (int i = 0; following && i < path.length; i++) {
            set(Inputs.PATH + i, path[i] / scale);
        }
        AnimatorAccess.get().parametersChanged(animator);
        return this;
    }

    private void set(int input, float value) {
        parameters.set(Inputs.NAMES.get(input), value);
    }

    /** Returns the clip whose frames are playing, as it was given; null while the animator's current motion is another. */
    public @Nullable Clip clip() {
        MotionMatcher matcher = matcher();
        return matcher == null ? null : matcher.clip();
    }

    /** Returns the seconds into {@link #clip}. */
    public double clipTime() {
        MotionMatcher matcher = matcher();
        return matcher == null ? 0 : matcher.clipTime();
    }

    /** Returns whether the mirror image of {@link #clip} is playing. */
    public boolean isMirrored() {
        MotionMatcher matcher = matcher();
        return matcher != null && matcher.isMirrored();
    }

    /** Returns where the character is wanted after some seconds, from 0 to 1. With no {@link #clip}, that is where it is. */
    public Vector3f wantedPosition(float seconds, Matrix4fc toWorld, Vector3f dest) {
        MotionMatcher matcher = matcher();
        Checks.fraction(seconds, "A time ahead");
        return toWorld.transformPosition(matcher == null ? dest.zero() : matcher.wantedTravel(seconds, dest));
    }

    /** As {@link #wantedPosition}, for where the playing frames would take it with no further steering. */
    public Vector3f matchedPosition(float seconds, Matrix4fc toWorld, Vector3f dest) {
        MotionMatcher matcher = matcher();
        Checks.fraction(seconds, "A time ahead");
        return toWorld.transformPosition(matcher == null ? dest.zero() : matcher.matchedTravel(seconds, dest));
    }

    private @Nullable MotionMatcher matcher() {
        PlaybackInstance playing = AnimatorAccess.get().playing(animator);
        return playing.instance() instanceof MotionMatcher matcher
                        && playing.motion().equals(locomotion)
                ? matcher
                : null;
    }
}
