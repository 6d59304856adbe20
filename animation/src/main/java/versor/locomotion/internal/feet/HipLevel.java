package versor.locomotion.internal.feet;

import versor.locomotion.internal.body.Numbers;

/** The height of the ground that the hips ride above, from the character's origin. */
final class HipLevel {
    /** Seconds by which the hips trail it. It is taken this far ahead, so that they are on time. */
    static final float LAG = 0.13f;

    /** Ground ahead that is steeper than this, by more than a stair, is a wall or a drop. */
    private static final float STEEPEST = 0.9f;

    private static final float STAIR = 0.3f;

    private HipLevel() {}

    /** A walker's hips go from foothold to foothold. A runner's footholds are too far apart, and its hips follow the ground. */
    static float of(FootLock[] locks, GroundFollower[] planes, FrameState frame) {
        float running = frame.running;
        return (running < 1 ? (1 - running) * betweenFootholds(locks, planes) : 0)
                + (running > 0
                        ? running
                                * (groundAhead(LAG / 2, frame)
                                        + groundAhead(LAG, frame)
                                        + groundAhead(1.5f * LAG, frame))
                                / 3
                        : 0);
    }

    private static float groundAhead(float seconds, FrameState frame) {
        float frames = seconds / frame.seconds;
        float range = (STEEPEST * frame.speed * seconds + STAIR) * frame.leg;
        return Foothold.heightAt(frames * frame.move.x, frames * frame.move.z, range, frame);
    }

    /** It moves evenly during a step, so that the hips are there as the foot lands. */
    private static float betweenFootholds(FootLock[] locks, GroundFollower[] planes) {
        // This is the foot that will land next, or else the one that landed last.
        int side = locks[0].planted != locks[1].planted
                ? (locks[0].planted ? 1 : 0)
                : (locks[0].age < locks[1].age) == locks[0].planted ? 0 : 1;
        GroundFollower stepping = planes[side];
        float other = planes[1 - side].liftOffHeight;
        float progress = locks[side].planted ? 1 : stepping.progress(LAG);
        return Numbers.lerp(between(stepping.liftOffHeight, other), between(other, stepping.landingHeight), progress);
    }

    /** A leading leg is straight already, and can only reach down if the hips go with it. A trailing one can lift its heel. */
    private static float between(float trailing, float leading) {
        return Math.min(leading, (trailing + leading) / 2);
    }
}
