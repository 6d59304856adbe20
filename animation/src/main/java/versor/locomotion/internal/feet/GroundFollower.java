package versor.locomotion.internal.feet;

import org.joml.Vector3f;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Smoothed;

/**
 * The plane that one foot's pose is laid on. It is the ground under a planted foot. A lifted one is taken to land as it did last
 * time, and is carried up or down towards that place, clear of whatever lies between.
 */
final class GroundFollower {
    // Seconds by which the plane trails the ground.
    private static final float PLANTED_LAG = 0.03f;
    private static final float LIFTED_LAG = 0.06f;
    private static final float SLOPE_LAG = 0.08f;

    /** Legs a second at which a foot is lifted out of a stair that it has run into all the same. */
    private static final float FASTEST_RISE = 3;

    /** A foot rises for whatever it will meet within this many seconds, which covers its lag. */
    private static final float LOOK_AHEAD = 0.1f;

    /** Seconds of a walk's swing, for the first step; and of the longest that is taken for a step. */
    private static final float USUAL_SWING = 0.4f;

    private static final float LONGEST_SWING = 0.8f;

    /** A landing that is this many legs off the plane under the foot is on another stair. */
    private static final float STAIR = 0.05f;

    // A foot climbs to a higher stair early in its swing, and comes down to a lower one late.
    private static final float RISEN = 0.45f;
    private static final float STARTS_DOWN = 0.25f;
    private static final float DOWN = 0.8f;

    /** The height under the ball, from the character's origin. */
    final Smoothed height = new Smoothed();

    final Smoothed slopeX = new Smoothed();
    final Smoothed slopeZ = new Smoothed();

    /** Where the foot is to land, from where the pose has it, so that it is wholly on one stair. */
    final Vector3f shift = new Vector3f();

    /** Where the ball last landed, along the model's axes. */
    private final Vector3f landing = new Vector3f();

    private float swingSeconds;
    private float airborne;

    /** The heights of where it last stood, and of where it is about to. */
    float liftOffHeight;

    float landingHeight;

    void reset(AnimatedFoot foot, Foothold hold, FrameState frame) {
        hold.probe(foot.ball.x, foot.ball.z, foot, frame);
        height.reset(hold.height);
        slopeX.reset(hold.slopeX);
        slopeZ.reset(hold.slopeZ);
        shift.zero();
        frame.toModel(landing.set(foot.ball));
        swingSeconds = USUAL_SWING;
        airborne = 0;
        liftOffHeight = hold.height;
        landingHeight = hold.height;
    }

    /** Whether the plane is the floor of the character's origin. */
    boolean isLevel() {
        return height.value == 0
                && liftOffHeight == 0
                && landingHeight == 0
                && slopeX.value == 0
                && slopeZ.value == 0
                && shift.lengthSquared() == 0;
    }

    /** Keeps the plane where it is in the world as the character's origin rises. */
    void originRose(float rise) {
        height.value -= rise;
        liftOffHeight -= rise;
        landingHeight -= rise;
    }

    /** {@code hips} is how far those are raised. */
    void update(AnimatedFoot foot, FootLock lock, float hips, Foothold hold, Vector3f work, FrameState frame) {
        float x = foot.ball.x + lock.x.value;
        float z = foot.ball.z + lock.z.value;
        float goal;
        if (lock.planted) {
            if (airborne > USUAL_SWING / 2 && airborne < LONGEST_SWING) {
                swingSeconds = airborne;
                frame.toModel(landing.set(foot.ball));
            }
            airborne = 0;
            goal = hold.probe(x, z, foot, frame).height;
            liftOffHeight = goal;
            landingHeight = goal;
        } else {
            airborne += frame.seconds;
            height.value += (1 - frame.running) * (slopeX.value * lock.ballMove.x + slopeZ.value * lock.ballMove.z);
            goal = swing(x, z, foot, lock, hold, work, frame);
            // A runner's foot is carried with the body until it comes down.
            float carried = Numbers.lerp(hips, landingHeight, Numbers.smoothstep(RISEN, 1, progress(LIFTED_LAG)));
            goal = Numbers.lerp(goal, Math.max(carried, hold.height - foot.clearance), frame.running);
        }
        height.follow(goal, lock.planted ? PLANTED_LAG : LIFTED_LAG, frame.seconds);
        if (!lock.planted) {
            height.value += Numbers.clamp(
                    hold.height - foot.clearance - height.value, 0, FASTEST_RISE * frame.leg * frame.seconds);
        }
        slopeX.follow(hold.slopeX, SLOPE_LAG, frame.seconds);
        slopeZ.follow(hold.slopeZ, SLOPE_LAG, frame.seconds);
    }

    /** Returns the share of a lifted foot's swing that will be over after some seconds. */
    float progress(float ahead) {
        return Math.min(1, (airborne + ahead) / swingSeconds);
    }

    /** Returns the height that a lifted foot is to have, and leaves {@code hold} at what is under it. */
    private float swing(
            float x, float z, AnimatedFoot foot, FootLock lock, Foothold hold, Vector3f work, FrameState frame) {
        float progress = progress(0);
        // The nearer the landing, the better the slowing foot itself shows where that will be.
        float frames = (1 - progress) * swingSeconds / frame.seconds;
        float near = Numbers.smoothstep(DOWN, 1, progress);
        Vector3f place = frame.toWorld(work.set(landing))
                .fma(frames, frame.move)
                .lerp(foot.ball, near)
                .fma(near * frames / 2, lock.ballMove);
        float along = hold.probe(place.x, place.z, foot, frame).onEdge
                ? hold.shiftOffEdge(foot.ahead.dot(lock.x.value, 0, lock.z.value), progress, foot, frame)
                : 0;
        foot.ahead.mul(along, shift);
        place.add(shift);
        float there = along == 0 ? hold.height : Foothold.heightAt(place.x, place.z, frame);
        landingHeight = there;
        float under = hold.probe(x, z, foot, frame).height;
        float share = Math.min(LOOK_AHEAD, (1 - progress) * swingSeconds / 2) / frame.seconds;
        float aheadX = share * lock.ballMove.x + foot.length * foot.ahead.x / 2;
        float aheadZ = share * lock.ballMove.z + foot.length * foot.ahead.z / 2;
        float obstacle = Foothold.heightAt(x + aheadX, z + aheadZ, frame) - hold.slopeX * aheadX - hold.slopeZ * aheadZ;
        float offPlane = there - under - hold.slopeX * (place.x - x) - hold.slopeZ * (place.z - z);
        if (Math.abs(offPlane) < STAIR * frame.leg) {
            return under;
        }
        float carried = Numbers.lerp(
                liftOffHeight,
                there,
                there > liftOffHeight
                        ? Numbers.smoothstep(0, RISEN, progress)
                        : Numbers.smoothstep(STARTS_DOWN, DOWN, progress));
        // The pose's own lift may already clear an edge.
        return Math.max(carried, Math.max(under, Math.min(obstacle, there)) - foot.clearance);
    }
}
