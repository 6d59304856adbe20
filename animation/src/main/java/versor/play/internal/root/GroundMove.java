package versor.play.internal.root;

import versor.clip.Motion;
import versor.internal.Angles;

/** A rigid motion over the ground: a step along X and Z, then a turn about +Y in radians. */
public final class GroundMove {
    public double x;
    public double z;
    public double yaw;

    /** The rise that goes with it. Only the methods that say so change this. */
    public double y;

    /** Becomes no motion, and no rise. */
    public GroundMove clear() {
        y = 0;
        return set(0, 0, 0);
    }

    public GroundMove set(double x, double z, double yaw) {
        this.x = x;
        this.z = z;
        this.yaw = yaw;
        return this;
    }

    /** Follows this with a motion that is given in the frame where this one ends. */
    public GroundMove then(double nextX, double nextZ, double nextYaw) {
        if (yaw == 0 || (nextX == 0 && nextZ == 0)) {
            return add(nextX, nextZ, nextYaw);
        }
        double cosine = Angles.cos(yaw);
        double sine = Angles.sin(yaw);
        return set(x + cosine * nextX + sine * nextZ, z - sine * nextX + cosine * nextZ, yaw + nextYaw);
    }

    /** Adds the parts one by one, for a weighted mean of small motions. */
    public GroundMove add(double moreX, double moreZ, double moreYaw) {
        return set(x + moreX, z + moreZ, yaw + moreYaw);
    }

    public GroundMove then(GroundMove next) {
        return then(next.x, next.z, next.yaw);
    }

    /** Becomes this motion made a whole number of times in a row, whose steps are chords of one circle. */
    GroundMove repeat(double times) {
        double half = Math.IEEEremainder(yaw, 2 * Math.PI) / 2;
        double chords = half == 0 ? times : Angles.sin(times * half) / Angles.sin(half);
        double stepX = x * chords;
        double stepZ = z * chords;
        double turn = yaw * times;
        set(0, 0, (times - 1) * half).then(stepX, stepZ, 0);
        yaw = turn;
        return this;
    }

    /** Becomes the motion that leads from where this one ends to where {@code end} does. */
    public GroundMove until(GroundMove end) {
        double stepX = end.x - x;
        double stepZ = end.z - z;
        return set(0, 0, -yaw).then(stepX, stepZ, end.yaw);
    }

    /** Gives the step in the frame that is halfway through the turn. A weighted mean of such steps follows the arc. */
    public GroundMove fromHalfway() {
        double stepX = x;
        double stepZ = z;
        double turn = yaw;
        return set(0, 0, -turn / 2).then(stepX, stepZ, 1.5 * turn);
    }

    /** Follows this with a motion whose step is given from halfway through its turn, and with its rise. */
    public GroundMove thenFromHalfway(GroundMove next) {
        y += next.y;
        return then(0, 0, next.yaw / 2).then(next.x, next.z, next.yaw / 2);
    }

    /** Passes this motion and its rise through a snapshot. */
    public void transfer(Motion.Archive archive) {
        x = archive.transfer(x);
        y = archive.transfer(y);
        z = archive.transfer(z);
        yaw = archive.transfer(yaw);
    }
}
