package versor.locomotion.internal.match;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Motion;
import versor.internal.Angles;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Smoothed;
import versor.locomotion.internal.body.Yaw;
import versor.locomotion.internal.data.Features;
import versor.locomotion.internal.data.Gaits;

/**
 * What a character is asked to do, and the path that follows from that. Its goals are in the character's frame as of
 * the last {@link #update}; what it keeps between updates is in the world's directions.
 */
final class Intent {
    /** Seconds by which the wanted velocity trails the stick. Less looks weightless, and more feels sluggish. */
    private static final float VELOCITY_LAG = 0.3f;

    /** The same for the facing. */
    private static final float FACING_LAG = 0.4f;

    /** Legs a second. A stick that asks for less is at rest. */
    private static final float DEAD_ZONE = 0.12f;

    /** A character that is coming to rest keeps stepping down to this many legs a second. */
    private static final float LAST_STEP = 0.3f;

    /** A standing character steps round to a facing that is further off than the first, until it is within the second. */
    private static final float TURN_START = Numbers.radians(20);

    private static final float TURN_END = Numbers.radians(8);

    /** A turn about goes on the way that it began, unless the other way is shorter by twice this. */
    private static final float COMMITMENT = Numbers.radians(25);

    /** The stick has changed if it has moved by this many legs a second, or this many radians, in one update. */
    private static final float CHANGE = 0.3f;

    // How fast the query's wish to stand or not grows each second, and how far.
    private static final float INSISTENCE = 6;
    private static final float MOST_INSISTENCE = 6;

    /** The velocity that is asked for in the end. */
    final Vector3f goal = new Vector3f();

    /** The velocity that is wanted now. */
    final Vector3f now = new Vector3f();

    /** The mean velocity that is wanted within {@link Features#HORIZON}. */
    final Vector3f ahead = new Vector3f();

    /** The turn that is still to be made. */
    float turn;

    boolean moving;
    boolean turningInPlace;
    boolean strafing;
    boolean following;
    boolean changed;

    /** The way that the character faces in the world. */
    double heading;

    private final Biped biped;
    private final float[] inputs;

    // The wanted velocity; and the same as it would be if the stick asked for exactly what the nearest gait does.
    private final Smoothed wantedX = new Smoothed();
    private final Smoothed wantedZ = new Smoothed();
    private final Smoothed gaitX = new Smoothed();
    private final Smoothed gaitZ = new Smoothed();

    private final Vector3f worldGoal = new Vector3f();
    private final Vector3f worldGait = new Vector3f();
    private int gait;
    private float insistence;
    private float sine;
    private float cosine;

    Intent(Biped biped, float[] inputs) {
        this.biped = biped;
        this.inputs = inputs;
    }

    /** Begins with the character already doing what is asked, since whatever fades to this motion does the easing. */
    void start(Gaits gaits) {
        turn = 0;
        gait = -1;
        insistence = 0;
        turningInPlace = false;
        readGoal(gaits);
        wantedX.reset(worldGoal.x);
        wantedZ.reset(worldGoal.z);
        gaitX.reset(worldGait.x);
        gaitZ.reset(worldGait.z);
    }

    void update(Gaits gaits, float seconds) {
        readGoal(gaits);
        if (following) {
            wantedX.reset(inputs[Inputs.VELOCITY_X]);
            wantedZ.reset(inputs[Inputs.VELOCITY_Z]);
            toLocal(now.set(wantedX.value, 0, wantedZ.value));
            toLocal(pathPoint(0, ahead).div(Features.POINT_SPACING));
        } else {
            toLocal(now.set(
                    wantedX.follow(worldGoal.x, VELOCITY_LAG, seconds),
                    0,
                    wantedZ.follow(worldGoal.z, VELOCITY_LAG, seconds)));
            toLocal(predict(wantedX, wantedZ, worldGoal, Features.HORIZON / 2, ahead));
        }
        gaitX.follow(worldGait.x, VELOCITY_LAG, seconds);
        gaitZ.follow(worldGait.z, VELOCITY_LAG, seconds);
    }

    /** Asks ever more firmly for a start or a stop that is overdue, so that no likeness of poses can hold it off for good. */
    void insist(Gaits gaits, boolean standing, float seconds) {
        float more = INSISTENCE * seconds;
        if (moving || turningInPlace) {
            insistence = standing ? Math.min(0, insistence) - more : 0;
        } else if (ahead.length() < LAST_STEP * biped.legLength) {
            // A set with stops of its own is given the time to play one.
            insistence = Math.max(gaits.startsOrStops ? 0 : 1, insistence + (insistence < 1 ? more / 4 : more));
        } else {
            insistence = 0;
        }
        insistence = Numbers.limit(insistence, MOST_INSISTENCE);
    }

    private void readGoal(Gaits gaits) {
        sine = (float) Angles.sin(heading);
        cosine = (float) Angles.cos(heading);
        strafing = inputs[Inputs.STRAFING] != 0;
        following = inputs[Inputs.FOLLOWING] != 0;
        if (following) {
            pathPoint(1, goal).sub(pathPoint(0, ahead)).div(Features.POINT_SPACING);
        } else {
            goal.set(inputs[Inputs.VELOCITY_X], 0, inputs[Inputs.VELOCITY_Z]);
        }
        float speed = goal.length();
        moving = speed > DEAD_ZONE * biped.legLength;
        float fastest = Warp.MOST_SPEED * gaits.all.get(gaits.all.size() - 1).speed();
        goal.mul(!moving ? 0 : speed > fastest ? fastest / speed : 1);
        changed = goal.distance(worldGoal) > CHANGE * biped.legLength;
        worldGoal.set(goal);
        toLocal(goal);
        float before = turn;
        turn = strafing ? (float) Angles.wrapped(inputs[Inputs.FACING] - heading) : moving ? Yaw.of(goal) : 0;
        if (moving) {
            chooseGait(gaits);
        } else {
            worldGait.zero();
        }
        if (turn * before < 0 && Math.abs(before) > Math.PI / 2 && Math.abs(turn) > Math.PI - COMMITMENT) {
            turn += (float) Math.copySign(2 * Math.PI, before);
        }
        changed |= Math.abs(turn - before) > CHANGE;
        turningInPlace = !moving && Math.abs(turn) > (turningInPlace ? TURN_END : TURN_START);
    }

    /** If no gait can be warped to the way of travel, the facing gives way. */
    private void chooseGait(Gaits gaits) {
        Vector3f own = strafing ? Yaw.turn(ahead.set(goal), -turn) : ahead.set(0, 0, goal.length());
        gait = gaits.nearest(own, gait);
        Vector3fc velocity = gaits.all.get(gait).velocity();
        float off = Yaw.between(velocity, own);
        float warp = strafing
                ? Numbers.limit(off, Warp.MOST_ORIENTATION)
                : Math.abs(off) < Warp.MOST_ORIENTATION / 2 ? off : 0;
        turn = (float) Angles.wrapped(turn + off - warp);
        Yaw.turn(worldGait.set(velocity), heading + turn);
    }

    private Vector3f pathPoint(int point, Vector3f dest) {
        return dest.set(inputs[Inputs.PATH + 2 * point], 0, inputs[Inputs.PATH + 2 * point + 1]);
    }

    private Vector3f toLocal(Vector3f vector) {
        return vector.set(cosine * vector.x - sine * vector.z, 0, cosine * vector.z + sine * vector.x);
    }

    private static Vector3f predict(Smoothed x, Smoothed z, Vector3fc to, float seconds, Vector3f dest) {
        return dest.set(x.predict(to.x(), VELOCITY_LAG, seconds), 0, z.predict(to.z(), VELOCITY_LAG, seconds));
    }

    private static Vector3f travel(Smoothed x, Smoothed z, Vector3fc to, float seconds, Vector3f dest) {
        return dest.set(x.integral(to.x(), VELOCITY_LAG, seconds), 0, z.integral(to.z(), VELOCITY_LAG, seconds));
    }

    /** Returns the way from the character to where it is wanted after some seconds, in the world's directions. */
    Vector3f wantedTravel(float seconds, Vector3f dest) {
        return following
                ? Playback.alongPath(inputs, Inputs.PATH, seconds, dest)
                : travel(wantedX, wantedZ, worldGoal, seconds, dest);
    }

    /** Writes the path and the facings to search for. Whatever the takes cannot do is left to the {@link Warp}. */
    void writeQuery(Gaits gaits, Vector3fc playing, float yawRate, MatchScratch work) {
        Vector3f point = work.vector;
        boolean steady = turningInPlace ? !gaits.turnsInPlace : moving ? !gaits.turns : !gaits.startsOrStops;
        work.query[Features.STANDS] = insistence;
        work.query[Features.SHORTNESS] = 0;
        work.spring.value = 0;
        work.spring.velocity = yawRate;
        if (steady) {
            steadyVelocity(gaits, playing, work.velocity);
        } else {
            toLocal(work.velocity.set(gaitX.value, 0, gaitZ.value));
        }
        for (int i = 0; i < Features.POINTS; i++) {
            float seconds = (i + 1) * Features.POINT_SPACING;
            if (steady) {
                work.velocity.mul(seconds, point);
            } else if (following) {
                toLocal(pathPoint(i, point))
                        .mul(moving ? worldGait.length() / Math.max(goal.length(), now.length()) : 1);
            } else {
                toLocal(travel(gaitX, gaitZ, worldGait, seconds, point));
            }
            float facing = steady ? 0 : work.spring.predict(turn, FACING_LAG, seconds);
            work.query[Features.PATH + 2 * i] = point.x;
            work.query[Features.PATH + 2 * i + 1] = point.z;
            work.query[Features.FACINGS + 2 * i] = (float) Angles.sin(facing);
            work.query[Features.FACINGS + 2 * i + 1] = (float) Angles.cos(facing);
        }
    }

    /** A character with no turns in place marks time in its slowest walk. One with no stops slows down through its gaits. */
    private Vector3f steadyVelocity(Gaits gaits, Vector3fc playing, Vector3f dest) {
        if (moving) {
            // A body that the game moves does not wait for the turn, so it may have to step backwards meanwhile.
            boolean carried = following && now.length() > LAST_STEP * biped.legLength;
            return dest.set(
                    gaits.all.get(carried ? gaits.nearest(now, gait) : gait).velocity());
        }
        float speed = ahead.length();
        if (speed > LAST_STEP * biped.legLength && playing.length() > 0) {
            dest.set(playing).normalize(speed);
        } else if (turningInPlace) {
            dest.set(0, 0, biped.legLength);
        } else {
            return dest.zero();
        }
        return dest.set(gaits.all.get(gaits.nearest(dest, -1)).velocity());
    }

    void transfer(Motion.Archive archive) {
        heading = archive.transfer(heading);
        turn = archive.transfer(turn);
        insistence = archive.transfer(insistence);
        gait = archive.transfer(gait);
        turningInPlace = archive.transfer(turningInPlace);
        following = archive.transfer(following);
        worldGoal.x = archive.transfer(worldGoal.x);
        worldGoal.z = archive.transfer(worldGoal.z);
        wantedX.transfer(archive);
        wantedZ.transfer(archive);
        gaitX.transfer(archive);
        gaitZ.transfer(archive);
    }
}
