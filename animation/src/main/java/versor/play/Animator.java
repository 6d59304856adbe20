package versor.play;

import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Plays clips on one character. It belongs to one thread at a time, and allocates nothing per frame. */
public final class Animator {
    private final Skeleton skeleton;
    private @Nullable Clip clip;
    private Repeat repeat = Repeat.LOOP;
    private double played;
    private double speed = 1;
    private @Nullable Pose pose;
    private boolean poseIsCurrent;

    /** Creates an animator that holds the rest pose until it is given a clip. */
    public Animator(Skeleton skeleton) {
        this.skeleton = skeleton;
    }

    /** Loops a clip from its start. */
    public Animator play(Clip clip) {
        return play(clip, Repeat.LOOP);
    }

    /** Plays a clip from its start, or from its end if the speed is negative. */
    public Animator play(Clip clip, Repeat repeat) {
        if (clip.skeleton() != skeleton) {
            throw new IllegalArgumentException(clip + " animates another skeleton than this animator's");
        }
        this.clip = clip;
        this.repeat = repeat;
        return seek(speed < 0 ? clip.duration() : 0);
    }

    /** Sets the rate of play: 1 is as authored, 0 pauses, and a negative one plays backwards. */
    public Animator setSpeed(double speed) {
        this.speed = Checks.finite(speed, "A speed");
        return this;
    }

    public double speed() {
        return speed;
    }

    /** Jumps to a time in the clip. */
    public Animator seek(double seconds) {
        Checks.finite(seconds, "A time");
        played = clip != null && repeat == Repeat.ONCE ? repeat.clipTime(seconds, clip.duration()) : seconds;
        poseIsCurrent = false;
        return this;
    }

    /** Advances by the seconds since the last frame. */
    public void update(double seconds) {
        seek(played + Checks.notNegative(seconds, "A time step") * speed);
    }

    /** Returns the current time within the clip. */
    public double time() {
        return clip == null ? 0 : repeat.clipTime(played, clip.duration());
    }

    /** Returns whether a clip played {@link Repeat#ONCE} has reached the end it was heading for. */
    public boolean isFinished() {
        return clip != null && repeat == Repeat.ONCE && (speed < 0 ? played <= 0 : played >= clip.duration());
    }

    /** Returns the current pose. It is the same object every time; changes to it last until the next update. */
    public Pose pose() {
        if (pose == null) {
            pose = new Pose(skeleton);
        }
        if (!poseIsCurrent) {
            pose(pose);
            poseIsCurrent = true;
        }
        return pose;
    }

    /** Writes the current pose to {@code dest}. Many characters that take turns with one pose stay in the CPU's cache. */
    public Pose pose(Pose dest) {
        return clip == null ? dest.requireSkeleton(skeleton).reset() : clip.sample(time(), dest);
    }
}
