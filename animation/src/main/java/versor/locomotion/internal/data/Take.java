package versor.locomotion.internal.data;

import java.util.stream.IntStream;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.locomotion.internal.body.Numbers;
import versor.skeleton.Pose;

/** An unbroken stretch of locomotion in one clip, with a row of {@link Features} for each frame. Immutable. */
public final class Take {
    /** Seconds at the end of a take that are played but not jumped to, so that a blend has time to finish. */
    private static final float TAIL = 0.3f;

    /** The clip as it was given. */
    public final Clip source;

    /** The same in the character's frame, and mirrored if this take is. */
    public final Clip clip;

    public final boolean mirrored;
    public final boolean loops;

    /** The seconds into the clip at which this begins. */
    public final float start;

    /** Seconds between frames. */
    public final float step;

    /** Seconds from the first frame to the last. */
    public final float duration;

    /** Stands for the clip's name and whether it is mirrored, in stored snapshots. */
    public final int key;

    private final float[] rows;

    public Take(Clip source, Clip clip, boolean mirrored, boolean loops, float start, float step, float[] rows) {
        this.source = source;
        this.clip = clip;
        this.mirrored = mirrored;
        this.loops = loops;
        this.start = start;
        this.step = step;
        this.rows = rows;
        key = 2 * source.name().hashCode() + (mirrored ? 1 : 0);
        duration = steps() * step;
    }

    public Take mirroredAs(Clip image) {
        return new Take(source, image, true, loops, start, step, Features.mirrored(rows));
    }

    /** Returns one less than the number of frames. */
    public int steps() {
        return rows.length / Features.WIDTH - 1;
    }

    /** Returns how many frames, from the first, can be jumped to. */
    int entries() {
        return loops ? steps() : Math.max(1, steps() - Math.round(TAIL / step));
    }

    public float get(int frame, int feature) {
        return rows[frame * Features.WIDTH + feature];
    }

    /** Returns a time within the take: wrapped round if it loops, and else held at its ends. */
    public double within(double seconds) {
        if (seconds >= 0 && seconds < duration) {
            return seconds;
        }
        return loops ? seconds - duration * Math.floor(seconds / duration) : seconds < 0 ? 0 : duration;
    }

    /** Writes the features from {@code from} up to {@code to} at a time, to the same places in {@code dest}. */
    public void read(double seconds, int from, int to, float[] dest) {
        float place = (float) (within(seconds) / step);
        int frame = Math.min((int) place, steps() - 1);
        for (int feature = from; feature < to; feature++) {
            dest[feature] = Numbers.lerp(get(frame, feature), get(frame + 1, feature), place - frame);
        }
    }

    public float read(double seconds, int feature) {
        float place = (float) (within(seconds) / step);
        int frame = Math.min((int) place, steps() - 1);
        return Numbers.lerp(get(frame, feature), get(frame + 1, feature), place - frame);
    }

    public Pose sample(double seconds, Pose dest) {
        return clip.sample(start + within(seconds), dest);
    }

    /** Whether each foot is lifted at some time. */
    public boolean takesSteps() {
        return IntStream.range(0, 2)
                .allMatch(side ->
                        IntStream.range(0, steps()).anyMatch(frame -> get(frame, Features.CONTACTS + side) < 0));
    }

    /** Returns the root's velocity in a frame, or in the nearest that there is. */
    public Vector3f velocity(int frame) {
        int row = loops ? Math.floorMod(frame, steps()) : Math.max(0, Math.min(steps(), frame));
        return new Vector3f(get(row, Features.VELOCITY_X), 0, get(row, Features.VELOCITY_Z));
    }
}
