package versor.locomotion.internal.feet;

import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.internal.kernel.PoseData;
import versor.locomotion.Ground;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.BodyPoser;
import versor.locomotion.internal.body.Leg;
import versor.locomotion.internal.body.LegPoser;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Placement;
import versor.locomotion.internal.body.Smoothed;
import versor.locomotion.internal.body.Yaw;

/** One character's foot placement: where each foot is to be, how low the hips must go for that, and the legs between. */
public final class FeetSolver {
    /** A longer frame, or a longer move in legs, is a cut, and nothing is carried over it. */
    private static final float LONGEST_FRAME = 0.25f;

    private static final float LONGEST_MOVE = 3;

    /** Seconds; less is no time at all, and velocities cannot be had from it. */
    private static final float SHORTEST_FRAME = 1e-5f;

    /** A character more than this many legs above the ground is in the air. A capsule on a stair is lower. */
    private static final float AIRBORNE = 0.4f;

    // Legs a second between which a walk becomes a run.
    private static final float FAST_WALK = 2.2f;
    private static final float SLOW_RUN = 2.9f;

    /** An ankle is not raised to within this many legs of its hip's height. The thigh would turn over. */
    private static final float LEAST_DROP = 0.35f;

    /** Legs a second at which the hips may sink further for a planted foot that is out of reach. */
    private static final float FASTEST_SINKING = 0.6f;

    /** A heel lifts by up to this to make a leg longer. That shows less than sinking hips do. */
    private static final float MOST_HEEL_LIFT = Numbers.radians(28);

    /** Radians a second at which a heel is lifted so, and let down again. */
    private static final float HEEL_RATE = Numbers.radians(200);

    /** A foot this many legs behind its hip is pushing off, and its heel is expected to lift. */
    private static final float TRAILING = 0.25f;

    /** The hips dip by no more legs than this for such a foot, in a run or once the other is down. It leaves the ground early instead. */
    private static final float DEEPEST_DIP = 0.08f;

    /** Legs between the middles of two feet that just pass each other. */
    private static final float SHOE_WIDTH = 0.2f;

    /** The knee follows this share of a locked foot's twist. The ankle takes the rest. */
    private static final float KNEE_SHARE = 0.6f;

    /** What a foot needs within one frame, in model space. */
    private static final class Target {
        final AnimatedFoot animated = new AnimatedFoot();
        final Vector3f ankle = new Vector3f();
        final Vector3f ball = new Vector3f();
        final Vector3f across = new Vector3f();

        /** How the ankle moves for each radian that the heel lifts. */
        final Vector3f heelLift = new Vector3f();

        final Quaternionf turn = new Quaternionf();
        float reach;
    }

    /** Shared by a thread's characters, so that it stays in the cache. */
    private static final class Work {
        final FrameState frame = new FrameState();
        final BodyPoser body = new BodyPoser();
        final Foothold hold = new Foothold();
        final Target[] targets = {new Target(), new Target()};
        final Vector3f vector = new Vector3f();
        final Quaternionf rotation = new Quaternionf();
    }

    private static final ThreadLocal<Work> WORK = ThreadLocal.withInitial(Work::new);

    private final Biped biped;
    private final PoseUndo undo;
    private final FootLock[] locks = {new FootLock(), new FootLock()};
    private final GroundFollower[] planes = {new GroundFollower(), new GroundFollower()};
    private final Vector3f[] balls = {new Vector3f(), new Vector3f()};

    private final float[] heelLifts = new float[2];
    private final KneeEase[] knees = {new KneeEase(), new KneeEase()};

    /** How far the hips are raised, in the world's units. */
    private final Smoothed rise = new Smoothed();

    private final Vector3f lastOrigin = new Vector3f();
    private boolean started;
    private boolean grounded;

    /** Whether the ground itself is rising or sinking, as a lift does. */
    private boolean riding;

    public FeetSolver(Biped biped) {
        this.biped = biped;
        undo = new PoseUndo(biped);
    }

    public void reset() {
        started = false;
    }

    public boolean isPlanted(int side) {
        return started && locks[side].planted;
    }

    /** Returns the point of the ground under the ball of a foot, in the world. */
    public Vector3fc position(int side) {
        return balls[side];
    }

    /** Each contact is above 0 for a planted foot, below 0 for a lifted one, and 0 to judge by the pose. */
    public void apply(
            PoseData pose,
            Matrix4fc toWorld,
            float seconds,
            @Nullable Ground ground,
            float leftContact,
            float rightContact,
            float weight) {
        Work work = WORK.get();
        FrameState frame = work.frame;
        begin(toWorld, seconds, ground, frame);
        undo.begin(pose);
        work.body.readLegs(pose, biped);
        boolean cut = !started || seconds > LONGEST_FRAME || frame.move.length() > LONGEST_MOVE * frame.leg;
        if (cut) {
            frame.move.zero();
            frame.speed = 0;
            frame.running = 0;
            frame.seconds = LONGEST_FRAME;
            riding = false;
            started = true;
        }
        for (int side = 0; side < 2; side++) {
            AnimatedFoot foot = work.targets[side].animated;
            foot.read(work.body.leg(side), biped.legs.get(side), frame);
            if (cut) {
                heelLifts[side] = 0;
                knees[side].reset();
                locks[side].reset(foot);
                planes[side].reset(foot, work.hold, frame);
            }
        }
        if (frame.seconds >= SHORTEST_FRAME) {
            advance(leftContact, rightContact, work);
            lastOrigin.set(frame.origin);
        }
        aim(0, weight, work);
        aim(1, weight, work);
        moveHips(cut, work);
        work.body.raise(pose, biped, weight * rise.value / frame.scale);
        bendLeg(pose, 0, weight, work);
        bendLeg(pose, 1, weight, work);
        undo.end(pose);
        frame.ground = null;
    }

    private void begin(Matrix4fc toWorld, float seconds, @Nullable Ground ground, FrameState frame) {
        frame.scale = Placement.requireUpright(toWorld);
        frame.leg = frame.scale * biped.legLength;
        frame.seconds = seconds;
        float flat = Vector2f.length(toWorld.m20(), toWorld.m22());
        frame.sine = toWorld.m20() / flat;
        frame.cosine = toWorld.m22() / flat;
        Vector3f origin = toWorld.getTranslation(frame.origin);
        origin.sub(lastOrigin, frame.move);
        frame.speed = seconds < SHORTEST_FRAME ? 0 : Yaw.flatLength(frame.move) / (seconds * frame.leg);
        frame.running = Numbers.smoothstep(FAST_WALK, SLOW_RUN, frame.speed);
        grounded = ground != null
                && origin.y - ground.height(origin.x, origin.y + Foothold.REACH * frame.leg, origin.z)
                        < AIRBORNE * frame.leg;
        frame.ground = grounded ? ground : null;
    }

    private void advance(float leftContact, float rightContact, Work work) {
        FrameState frame = work.frame;
        for (int side = 0; grounded && frame.move.y != 0 && side < 2; side++) {
            if (locks[side].planted) {
                float under = Foothold.heightAt(balls[side].x - frame.origin.x, balls[side].z - frame.origin.z, frame);
                riding = Math.abs(under - planes[side].liftOffHeight) < Math.abs(frame.move.y) / 4;
                break;
            }
        }
        // On firm ground, heights stay where they are in the world. In the air or on a lift they go with the character.
        float originRise = grounded && !riding ? frame.move.y : 0;
        rise.value -= originRise;
        for (int side = 0; side < 2; side++) {
            AnimatedFoot foot = work.targets[side].animated;
            GroundFollower plane = planes[side];
            plane.originRose(originRise);
            locks[side].update(
                    foot,
                    side == 0 ? leftContact : rightContact,
                    locks[1 - side],
                    sidestep(side, work).add(plane.shift),
                    frame);
            if (grounded || !plane.isLevel()) {
                plane.update(foot, locks[side], rise.value, work.hold, work.vector, frame);
            }
            balls[side]
                    .set(foot.ball.x + locks[side].x.value, plane.height.value, foot.ball.z + locks[side].z.value)
                    .add(frame.origin);
        }
    }

    /** Returns how far a lifted foot must go out to pass the other, whose lock may hold it in the way. */
    private Vector3f sidestep(int side, Work work) {
        FootLock other = locks[1 - side];
        if (!other.planted || locks[side].planted) {
            return work.vector.zero();
        }
        Vector3f apart = work.targets[side].animated.ball.sub(work.targets[1 - side].animated.ball, work.vector);
        float sign = side == 0 ? 1 : -1;
        float outX = sign * work.targets[side].animated.ahead.z;
        float outZ = -sign * work.targets[side].animated.ahead.x;
        float gap = apart.x * outX + apart.z * outZ;
        float needed = Math.min(gap, SHOE_WIDTH * work.frame.leg) - gap + other.x.value * outX + other.z.value * outZ;
        return work.vector.set(outX, 0, outZ).mul(Math.max(0, needed));
    }

    /** Finds where a foot is to be: moved by its lock, and laid on its plane. */
    private void aim(int side, float weight, Work work) {
        FrameState frame = work.frame;
        FootLock lock = locks[side];
        GroundFollower plane = planes[side];
        LegPoser leg = work.body.leg(side);
        Target target = work.targets[side];
        frame.toModel(target.ball.set(lock.x.value, plane.height.value + lock.lift.value, lock.z.value))
                .mul(weight / frame.scale)
                .add(leg.ball);
        Vector3f slope = frame.toModel(work.vector.set(plane.slopeX.value, 0, plane.slopeZ.value))
                .mul(weight);
        Yaw.rotation(weight * lock.twist.value, target.turn)
                .premul(-slope.z, 0, slope.x, 1 + (float) Math.sqrt(1 + slope.lengthSquared()))
                .normalize();
        target.turn.transformUnit(leg.ankle.position.sub(leg.ball, target.ankle));
        target.turn.transformUnit(
                leg.ankle.rotation.transformUnit(biped.legs.get(side).across(), target.across));
        // A foot that stands on its heel cannot lift it.
        target.across
                .cross(target.ankle, target.heelLift)
                .mul(Numbers.smoothstep(-TRAILING / 5, 0, target.animated.heelRise / frame.leg));
        target.ankle.add(target.ball);
        target.reach = leg.reach();
    }

    /** The hips ride at their level, and no higher than the legs reach. */
    private void moveHips(boolean cut, Work work) {
        FrameState frame = work.frame;
        float level = grounded ? HipLevel.of(locks, planes, frame) : 0;
        float goal = level;
        float highest = Float.POSITIVE_INFINITY;
        for (int side = 0; side < 2; side++) {
            Target target = work.targets[side];
            LegPoser leg = work.body.leg(side);
            Vector3f fromHip = frame.toWorld(target.ball.sub(leg.hip.position, work.vector));
            float trailing = Numbers.smoothstep(0, TRAILING, -fromHip.dot(target.animated.ahead) / biped.legLength);
            target.ankle.fma(trailing * MOST_HEEL_LIFT, target.heelLift, work.vector);
            float headroom = frame.scale * leg.headroom(work.vector, target.reach);
            if (trailing > 0.5f && (locks[1 - side].planted || frame.running > 0.5f)) {
                headroom = Math.max(headroom, level - DEEPEST_DIP * frame.leg);
            }
            goal = locks[side].planted || trailing == 0 ? Math.min(goal, headroom) : goal;
            highest = locks[side].planted ? Math.min(highest, headroom) : highest;
        }
        if (cut) {
            rise.reset(goal);
        } else if (frame.seconds >= SHORTEST_FRAME) {
            rise.follow(goal, HipLevel.LAG, frame.seconds);
            rise.value -= Numbers.clamp(rise.value - highest, 0, FASTEST_SINKING * frame.leg * frame.seconds);
        }
    }

    private void bendLeg(PoseData pose, int side, float weight, Work work) {
        Target target = work.targets[side];
        LegPoser poser = work.body.leg(side);
        Leg leg = biped.legs.get(side);
        Vector3f line = target.ankle.sub(poser.hip.position, work.vector);
        float distance = line.length();
        float gain = -line.dot(target.heelLift) / distance;
        // The less that a lifted heel would help, the less it is lifted.
        float needed = locks[side].planted && distance > target.reach && gain > 0
                ? Math.min(
                        (distance - target.reach) / gain,
                        MOST_HEEL_LIFT * Numbers.smoothstep(0, TRAILING / 4, gain / biped.legLength))
                : 0;
        float turn = HEEL_RATE * work.frame.seconds;
        float angle = heelLifts[side] + Numbers.clamp(needed - heelLifts[side], -turn, turn);
        heelLifts[side] = angle;
        Quaternionf lift = work.rotation;
        if (angle > 0) {
            lift.set(angle * target.across.x, angle * target.across.y, angle * target.across.z, 2)
                    .normalize();
            lift.transformUnit(target.ankle.sub(target.ball)).add(target.ball);
            target.turn.premul(lift);
        }
        float hip = poser.hip.position.y;
        target.ankle.y = Math.min(target.ankle.y, Math.max(poser.ankle.position.y, hip - LEAST_DROP * biped.legLength));
        knees[side].ease(poser, target.ankle, locks[side].planted, work.frame.seconds);
        poser.solve(pose, leg, target.ankle, target.turn, KNEE_SHARE * weight * locks[side].twist.value);
        if (angle > 0) {
            poser.turnToes(pose, leg, lift.conjugate());
        }
    }
}
