package versor.play.internal.root;

import versor.skeleton.Pose;

/**
 * One playhead's reader of a shared {@link RootPath}. It keeps the last point that it read, because each step begins where the
 * one before it ended, and the pose is sampled there too.
 */
public final class RootCursor {
    private RootPath path;

    /** The fraction of the clip that {@link #frame} is for. */
    private double fraction = Double.NaN;

    private boolean loops;

    private final GroundMove frame = new GroundMove();
    private final GroundMove move = new GroundMove();
    private final GroundMove part = new GroundMove();
    private final RootPath.Scratch scratch = new RootPath.Scratch();

    public RootCursor(RootPath path) {
        this.path = path;
    }

    public RootPath path() {
        return path;
    }

    public RootCursor follow(RootPath other) {
        path = other;
        fraction = Double.NaN;
        return this;
    }

    /**
     * Returns the motion between two phases, as seen from halfway through its turn. Each loop starts where the last ended. The
     * result lasts until the next call.
     */
    public GroundMove travel(double from, double to, boolean looping) {
        setLooping(looping);
        overGround(from, to).y = heightAt(to) - heightAt(from);
        return move;
    }

    private void setLooping(boolean looping) {
        fraction = looping == loops ? fraction : Double.NaN;
        loops = looping;
    }

    private double heightAt(double phase) {
        double whole = loops ? Math.floor(phase) : 0;
        return whole * (path.height(1) - path.height(0)) + path.height(phase - whole);
    }

    private GroundMove overGround(double from, double to) {
        double direction = to > from ? 1 : -1;
        double firstEnd = direction * Math.ceil(direction * from);
        double lastStart = direction * Math.floor(direction * to);
        double wholeLoops = direction * (lastStart - firstEnd);
        if (wholeLoops < 0) {
            return withinLoop(from, to, move).fromHalfway();
        }
        withinLoop(from, firstEnd, move);
        if (wholeLoops > 0) {
            move.then(withinLoop(firstEnd, firstEnd + direction, part).repeat(wholeLoops));
        }
        return move.then(withinLoop(lastStart, to, part)).fromHalfway();
    }

    private GroundMove withinLoop(double from, double to, GroundMove dest) {
        if (from == to) {
            return dest.set(0, 0, 0);
        }
        double loop = Math.floor(Math.min(from, to));
        GroundMove start = frameAt(from - loop);
        return dest.set(start.x, start.z, start.yaw).until(frameAt(to - loop));
    }

    /** Puts a pose in place, just after it was sampled at this fraction of the clip. */
    public void removeFrom(Pose pose, double at, boolean looping) {
        setLooping(looping);
        path.removeFrom(pose, at, path.turns() ? frameAt(at).yaw + path.drift(at, loops) : 0, scratch);
    }

    private GroundMove frameAt(double at) {
        if (at != fraction) {
            fraction = at;
            path.frame(at, loops, scratch, frame);
        }
        return frame;
    }
}
