package versor.locomotion.internal.match;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Motion;
import versor.internal.kernel.PoseData;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.BodyPoser;
import versor.locomotion.internal.body.LegPoser;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Smoothed;
import versor.locomotion.internal.body.Yaw;
import versor.locomotion.internal.data.Features;
import versor.locomotion.internal.data.Gaits;

/**
 * Makes up the difference between what the playing frames will do and what is wanted. It changes their rate, their stride and
 * the way that the legs walk, and it adds the missing turn with a lean. The root motion is changed as the pose is, so the feet
 * keep pace with the ground.
 */
final class Warp {
    // The limits of what still looks like the same gait.
    private static final float LEAST_RATE = 0.75f;
    private static final float MOST_RATE = 1.35f;
    private static final float LEAST_STRIDE = 0.25f;
    private static final float MOST_STRIDE = 1.25f;

    static final float MOST_SPEED = MOST_RATE * MOST_STRIDE;

    /** How far the hips may turn from the way that the chest faces. */
    static final float MOST_ORIENTATION = Numbers.radians(55);

    /** Changes of speed up to this share are made by the rate alone, which costs nothing and is not noticed. */
    private static final float RATE_ALONE = 0.12f;

    /** Legs a second. Speeds well below this are too small to be scaled or to have a direction. */
    private static final float SLOW = 0.25f;

    /** Travel that is this far off the wanted way is of no use. In a strafe, where no turn will put it right, half is. */
    private static final float ASTRAY = Numbers.radians(80);

    /** The share of the missing turn that is made each second, and the most radians. */
    private static final float TURN_GAIN = 4;

    private static final float FASTEST_TURN = Numbers.radians(290);

    /** Only this share of the frames' own turn is counted on, since the end of it would always be a horizon away. */
    private static final float TRUSTED_TURN = 0.8f;

    /** A body on both feet turns only this fast, until it has lifted one. */
    private static final float FASTEST_PIVOT = Numbers.radians(45);

    /** A walk's rate rises by this share at the fastest turn, since people turn in short, quick steps. */
    private static final float TURNING_RATE = 0.35f;

    /** Gravity in legs a second squared, for a person. */
    private static final float GRAVITY = 11.5f;

    /** The body leans by this share of what would balance its acceleration. The rest is in where it puts its feet. */
    private static final float LEAN_SHARE = 0.45f;

    private static final float MOST_LEAN = Numbers.radians(13);

    /** The head leads a turn by this share of it, up to an angle. */
    private static final float LOOK_SHARE = 0.4f;

    private static final float MOST_LOOK = Numbers.radians(30);

    // Seconds by which each change trails its cause.
    private static final float TURN_LAG = 0.08f;
    private static final float PACE_LAG = 0.12f;
    private static final float POSTURE_LAG = 0.2f;

    /** A change smaller than this cannot be seen, and is skipped. */
    private static final float UNSEEN = 3e-3f;

    // The channels. The stride and the rate are the shares by which they grow.
    private static final int STRIDE = 0;
    private static final int ORIENTATION = 1;
    private static final int LEAN_X = 2;
    private static final int LEAN_Z = 3;
    private static final int LOOK = 4;
    private static final int RATE = 5;
    private static final int TURN = 6;
    private static final int CHANNELS = 7;

    /** The root's velocity in the character's frame, and its turn a second, until the next update. */
    final Vector3f velocity = new Vector3f();

    float yawRate;

    /** The same velocity along the model's axes. */
    final Vector3f modelVelocity = new Vector3f();

    private final Biped biped;

    /** Each channel's value and velocity at the next update, and its value at the last. */
    private final float[] state = new float[3 * CHANNELS];

    Warp(Biped biped) {
        this.biped = biped;
    }

    void reset() {
        Arrays.fill(state, 0);
        velocity.zero();
        modelVelocity.zero();
        yawRate = 0;
    }

    /** Returns the takes' seconds to one of the character's. */
    float rate() {
        return 1 + state[RATE];
    }

    private float follow(int channel, float goal, float lag, float seconds, MatchScratch work) {
        Smoothed spring = work.spring;
        spring.value = state[channel];
        spring.velocity = state[CHANNELS + channel];
        state[2 * CHANNELS + channel] = spring.value;
        state[channel] = spring.follow(goal, lag, seconds);
        state[CHANNELS + channel] = spring.velocity;
        return spring.value;
    }

    private float at(int channel, float fraction) {
        return Numbers.lerp(state[2 * CHANNELS + channel], state[channel], fraction);
    }

    /** Decides the next {@code seconds}. */
    void update(Intent intent, Playback playback, float seconds, MatchScratch work) {
        float[] row = work.row;
        playback.take().read(playback.time(), Features.VELOCITY_X, Features.WIDTH, row);
        Vector3f playing = work.left.set(row[Features.AHEAD_X], 0, row[Features.AHEAD_Z]);
        // Looking ahead suits a change of pace. At a held one, frames that are about to slow would be played too fast.
        float change = intent.now.distance(intent.goal);
        float present = intent.following ? 1 : Numbers.smoothstep(SLOW * biped.legLength, 0, change);
        playing.lerp(
                work.vector.set(row[Features.VELOCITY_X], 0, row[Features.VELOCITY_Z]), intent.moving ? present : 0);
        float stepping = Numbers.smoothstep(0, 2 * SLOW * biped.legLength, playing.length());
        float turning = steer(intent, row, stepping, seconds, work);
        pace(intent, playing, usefulness(intent, playing, playback, work), stepping, turning, seconds, work);
        float orientation = follow(ORIENTATION, stepping * orientation(intent, playing), POSTURE_LAG, seconds, work);
        float look = intent.strafing && !intent.moving ? 1 : LOOK_SHARE;
        follow(LOOK, Numbers.limit(look * intent.turn, MOST_LOOK), POSTURE_LAG, seconds, work);

        float rate = rate();
        float x = rate * playback.rootMotion(rate * seconds / 2, Features.VELOCITY_X);
        float z = rate * playback.rootMotion(rate * seconds / 2, Features.VELOCITY_Z);
        Yaw.turn(velocity.set(x, 0, z).mul(1 + at(STRIDE, 0.5f)), orientation);
        Yaw.turn(modelVelocity.set(velocity), biped.forward);
        yawRate = rate * playback.rootMotion(rate * seconds / 2, Features.YAW_RATE) + turning;

        float lean = LEAN_SHARE * turning / (GRAVITY * biped.legLength);
        follow(LEAN_X, Numbers.limit(lean * velocity.z, MOST_LEAN), POSTURE_LAG, seconds, work);
        follow(LEAN_Z, Numbers.limit(-lean * velocity.x, MOST_LEAN), POSTURE_LAG, seconds, work);
    }

    /** Returns the turn a second that is added to the frames' own. It pulls sideways with no more than gravity's force. */
    private float steer(Intent intent, float[] row, float stepping, float seconds, MatchScratch work) {
        boolean onBothFeet = row[Features.CONTACTS] + row[Features.CONTACTS + 1] > 0;
        float fastest = onBothFeet ? Numbers.lerp(FASTEST_PIVOT, FASTEST_TURN, stepping) : FASTEST_TURN;
        fastest = Math.min(fastest, GRAVITY * biped.legLength / velocity.length());
        boolean steers = intent.moving || intent.turningInPlace || (intent.strafing && stepping > 0.5f);
        float missing = intent.turn - TRUSTED_TURN * rate() * row[Features.TURN_AHEAD];
        return follow(TURN, steers ? Numbers.limit(TURN_GAIN * missing, fastest) : 0, TURN_LAG, seconds, work);
    }

    /**
     * Returns how much of its pace is worth keeping. A character that is headed the wrong way marks time as it turns, or else a
     * stick that is waggled would take it off at right angles.
     */
    private float usefulness(Intent intent, Vector3fc playing, Playback playback, MatchScratch work) {
        if (!intent.moving || intent.following) {
            return 1;
        }
        if (intent.strafing) {
            Vector3f going = work.vector.set(
                    playback.rootMotion(0, Features.VELOCITY_X), 0, playback.rootMotion(0, Features.VELOCITY_Z));
            return Numbers.smoothstep(
                    ASTRAY / 2, ASTRAY / 6, Math.abs(Yaw.between(going, intent.ahead) - state[ORIENTATION]));
        }
        float astray = Yaw.between(playing, intent.ahead) - state[ORIENTATION] - work.row[Features.TURN_AHEAD] / 2;
        return Numbers.smoothstep(ASTRAY, ASTRAY / 3, Math.abs(astray));
    }

    private void pace(
            Intent intent,
            Vector3fc playing,
            float useful,
            float stepping,
            float turning,
            float seconds,
            MatchScratch work) {
        float own = playing.length();
        float wanted = useful * (intent.following ? intent.now : intent.ahead).length();
        float scale = own > 0 ? Numbers.lerp(1, Math.min(MOST_SPEED, wanted / own), stepping) : 1;
        float alone = Numbers.clamp(scale, 1 - RATE_ALONE, 1 + RATE_ALONE);
        float rate = alone * (float) Math.sqrt(scale / alone);
        // Only a pace that is to last is slowed. Slow steps would delay a start, a stop or a turn.
        float lasting = intent.moving ? Math.min(1, intent.goal.length() / Math.max(own, Float.MIN_NORMAL)) : 1;
        float hurry = TURNING_RATE
                * Numbers.smoothstep(FASTEST_PIVOT, FASTEST_TURN, Math.abs(turning))
                * Numbers.smoothstep(Gaits.RUNNING, Gaits.RUNNING * 3 / 4, own / biped.legLength);
        rate = Numbers.clamp(Math.max(rate, lasting) + hurry, LEAST_RATE, MOST_RATE);
        follow(RATE, rate - 1, PACE_LAG, seconds, work);
        float least = intent.turningInPlace
                ? 0
                : LEAST_STRIDE * (intent.moving ? Math.min(1, wanted / intent.goal.length()) : 1);
        follow(STRIDE, stepping * (Numbers.clamp(scale / rate, least, MOST_STRIDE) - 1), PACE_LAG, seconds, work);
    }

    /** Returns the turn of the legs from the way that they walk to the way that is wanted. */
    private float orientation(Intent intent, Vector3fc playing) {
        if (!intent.strafing && !intent.following) {
            // A turn of the whole body is on its way, so only a slight sideways drift is put right.
            float drift = intent.moving ? -Yaw.of(playing) : 0;
            return drift * Numbers.smoothstep(MOST_ORIENTATION, MOST_ORIENTATION / 2, Math.abs(drift));
        }
        Vector3f wanted = intent.following ? intent.now : intent.ahead;
        float angle = Yaw.between(playing, wanted);
        return Numbers.limit(angle, MOST_ORIENTATION)
                * Numbers.smoothstep(2 * MOST_ORIENTATION, 1.2f * MOST_ORIENTATION, Math.abs(angle))
                * Numbers.smoothstep(0, SLOW * biped.legLength, wanted.length());
    }

    /** Returns a way that the playing frames go, as it is warped. */
    Vector3f warped(Vector3f travel) {
        return Yaw.turn(travel.mul(1 + state[STRIDE]), state[ORIENTATION]);
    }

    /** Changes a pose, at a fraction of the way from the last update to the next. */
    void applyTo(PoseData pose, float fraction, MatchScratch work) {
        float growth = at(STRIDE, fraction);
        if (Math.abs(growth) > UNSEEN) {
            changeStride(pose, growth, work);
        }
        float orientation = at(ORIENTATION, fraction);
        Vector3f lean = Yaw.turn(work.vector.set(at(LEAN_X, fraction), 0, at(LEAN_Z, fraction)), biped.forward);
        if (Math.abs(orientation) + Math.abs(lean.x) + Math.abs(lean.z) > UNSEEN) {
            work.body.turn(
                    pose,
                    biped,
                    Yaw.rotation(orientation, work.rotation)
                            .premul(lean.z, 0, -lean.x, 2)
                            .normalize());
        }
        float twist = at(LOOK, fraction) - orientation;
        if (Math.abs(twist) > UNSEEN) {
            work.body.twist(pose, biped, twist);
        }
    }

    private void changeStride(PoseData pose, float growth, MatchScratch work) {
        BodyPoser body = work.body;
        body.readLegs(pose, biped);
        float rise = 0;
        for (int side = 0; side < 2; side++) {
            LegPoser leg = body.leg(side);
            Vector3f target = leg.ankle.position.sub(leg.hip.position, side == 0 ? work.left : work.right);
            target.mul(growth, 0, growth).add(leg.ankle.position);
            rise = Math.min(rise, leg.headroom(target, leg.reach()));
        }
        body.raise(pose, biped, rise);
        body.leg(0).solve(pose, biped.legs.get(0), work.left, work.rotation.identity(), 0);
        body.leg(1).solve(pose, biped.legs.get(1), work.right, work.rotation, 0);
    }

    void transfer(Motion.Archive archive) {
        archive.transfer(state);
        velocity.x = archive.transfer(velocity.x);
        velocity.z = archive.transfer(velocity.z);
        Yaw.turn(modelVelocity.set(velocity), biped.forward);
        yawRate = archive.transfer(yawRate);
    }
}
