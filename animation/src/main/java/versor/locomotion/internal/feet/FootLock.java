package versor.locomotion.internal.feet;

import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Smoothed;
import versor.locomotion.internal.body.Yaw;

/**
 * Holds a planted foot still over the ground, by an offset and a twist that cancel the pose's own motion of it. The foot still
 * rolls from heel to ball. In the air the offset dies away. Thresholds are in legs.
 */
final class FootLock {
    /** A contact curve nearer to 0 than this says nothing, and the pose decides. */
    private static final float UNKNOWN = 0.25f;

    // A sole lands below the first height and lifts above the second. A contact curve lets it land below the third.
    private static final float LANDING_HEIGHT = 0.03f;
    private static final float LIFTING_HEIGHT = 0.05f;
    private static final float KNOWN_LANDING_HEIGHT = 0.07f;

    /** With no curve, a foot lands below this many legs a second and a share of the body's speed. It lifts at twice that. */
    private static final float LANDING_SPEED = 0.45f;

    private static final float LANDING_SPEED_SHARE = 0.2f;

    /** Legs a second. A slower body always has a foot on the ground. */
    private static final float WALKING = 2.2f;

    // Beyond these a foot is dragged or pivots, since a leg that reached or twisted further would look worse.
    private static final float MOST_OFFSET = 0.35f;
    private static final float MOST_TWIST = Numbers.radians(32);

    /** The sine of the angle from which a foot is on its heel or its toes. */
    private static final float PITCHED = 0.4f;

    /** Seconds by which a lifted foot trails its return to the pose. A swing lasts about three times as long. */
    private static final float RELEASE_LAG = 0.11f;

    // A standing character steps to put right a foot that is this far from its pose.
    private static final float UNTIDY_OFFSET = 0.08f;
    private static final float UNTIDY_TWIST = Numbers.radians(20);
    private static final float STEP_SECONDS = 0.36f;
    private static final float STEP_HEIGHT = 0.055f;

    /** Seconds on both feet before such a step. That is longer than any pause in a walk. */
    private static final float SETTLING = 0.3f;

    final Smoothed x = new Smoothed();
    final Smoothed z = new Smoothed();

    /** Radians about the vertical through the ball. */
    final Smoothed twist = new Smoothed();

    /** The height that is added to the pose's. */
    final Smoothed lift = new Smoothed();

    /** How far the pose has moved the ball in this frame. A rise of the origin, as at a stair, does not count. */
    final Vector3f ballMove = new Vector3f();

    boolean planted;

    /** Seconds since it landed or lifted. */
    float age;

    private final Vector3f heel = new Vector3f();
    private final Vector3f ball = new Vector3f();
    private final Vector3f ahead = new Vector3f();
    private final Vector3f heelMove = new Vector3f();

    /** The seconds that are left of a step that the pose does not have. */
    private float stepLeft;

    void reset(AnimatedFoot foot) {
        remember(foot);
        x.reset(0);
        z.reset(0);
        twist.reset(0);
        lift.reset(0);
        planted = false;
        stepLeft = 0;
        age = 0;
    }

    private void remember(AnimatedFoot foot) {
        heel.set(foot.heel);
        ball.set(foot.ball);
        ahead.set(foot.ahead);
    }

    /** {@code shift} is where a lifted foot is to land, from where the pose has it. */
    void update(AnimatedFoot foot, float contact, FootLock other, Vector3fc shift, FrameState frame) {
        foot.heel.sub(heel, heelMove).add(frame.move.x, 0, frame.move.z);
        foot.ball.sub(ball, ballMove).add(frame.move.x, 0, frame.move.z);
        boolean held = planted;
        stepLeft = Math.max(0, stepLeft - frame.seconds);
        planted = stepLeft == 0 && touches(foot, contact, other, frame);
        if (planted && held && wantsStep(other, shift, frame)) {
            stepLeft = STEP_SECONDS;
            planted = false;
        }
        age = planted == held ? age + frame.seconds : 0;
        if (planted && held) {
            hold(foot, frame);
        } else {
            x.follow(shift.x(), RELEASE_LAG, frame.seconds);
            z.follow(shift.z(), RELEASE_LAG, frame.seconds);
            twist.follow(0, RELEASE_LAG, frame.seconds);
        }
        float arc = Numbers.smoothstep(STEP_SECONDS / 4, STEP_SECONDS * 3 / 4, stepLeft);
        // Only a flat foot is set down. A pitched one may be on the tip of a shoe that is longer than its bones.
        float flat = Numbers.smoothstep(PITCHED, PITCHED / 2, Math.abs(foot.heelRise) / foot.length);
        lift.follow(
                planted ? Numbers.lerp(lift.value, -foot.clearance, flat) : arc * STEP_HEIGHT * frame.leg,
                RELEASE_LAG / 2,
                frame.seconds);
        lift.value = Math.max(lift.value, -foot.clearance);
        remember(foot);
    }

    private boolean touches(AnimatedFoot foot, float contact, FootLock other, FrameState frame) {
        float height = foot.clearance / frame.leg;
        if (contact > UNKNOWN) {
            return height < (planted ? 2 : 1) * KNOWN_LANDING_HEIGHT;
        }
        // A blend between two walks may lift one foot just before the other lands.
        if (planted
                && !other.planted
                && frame.speed < WALKING
                && height < LANDING_HEIGHT
                && offset() < MOST_OFFSET * frame.leg / 2) {
            return true;
        }
        float fastest = (planted ? 2 : 1) * (LANDING_SPEED + LANDING_SPEED_SHARE * frame.speed) * frame.leg;
        return contact >= -UNKNOWN
                && height < (planted ? LIFTING_HEIGHT : LANDING_HEIGHT)
                && Math.min(heelMove.length(), ballMove.length()) <= fastest * frame.seconds;
    }

    private float offset() {
        return Vector2f.length(x.value, z.value);
    }

    private boolean wantsStep(FootLock other, Vector3fc shift, FrameState frame) {
        return other.planted
                && age > SETTLING
                && other.age > SETTLING / 2
                && frame.speed < LANDING_SPEED
                && (Vector2f.length(x.value - shift.x(), z.value - shift.z()) > UNTIDY_OFFSET * frame.leg
                        || Math.abs(twist.value) > UNTIDY_TWIST);
    }

    /** Keeps the heel where it was while the toes are up, and else the ball. */
    private void hold(AnimatedFoot foot, FrameState frame) {
        float before = twist.value;
        twist.reset(Numbers.limit(before - Yaw.between(ahead, foot.ahead), MOST_TWIST));
        float toX = x.value - ballMove.x;
        float toZ = z.value - ballMove.z;
        if (foot.heelRise < -LANDING_HEIGHT * frame.leg / 2) {
            Yaw.turn(heel.sub(ball), before).sub(Yaw.turn(foot.heel.sub(foot.ball, ball), twist.value));
            toX += heel.x;
            toZ += heel.z;
        }
        float length = Vector2f.length(toX, toZ);
        float share = length > MOST_OFFSET * frame.leg ? MOST_OFFSET * frame.leg / length : 1;
        moveTo(x, share * toX, frame);
        moveTo(z, share * toZ, frame);
    }

    /** The velocity is kept, so that the foot leaves the ground from rest. */
    private static void moveTo(Smoothed offset, float value, FrameState frame) {
        offset.velocity = Numbers.limit((value - offset.value) / frame.seconds, WALKING * frame.leg);
        offset.value = value;
    }
}
