package versor.locomotion.internal.match;

import java.util.Arrays;
import org.joml.Vector3f;
import versor.clip.Motion;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.data.Database;
import versor.locomotion.internal.data.Features;
import versor.locomotion.internal.data.Idle;
import versor.locomotion.internal.data.MotionSet;
import versor.locomotion.internal.data.Take;
import versor.locomotion.internal.search.FeatureTree;
import versor.skeleton.Pose;

/** A place in the database, and what is left of the jump to it. Its seconds are those of the takes, before any change of rate. */
final class Playback {
    /** Seconds in which a jump is inertialized. It is most of a swing of the leg, so a foot never has to hurry. */
    private static final float BLEND = 0.3f;

    /** The same from one stand to another, where there is no hurry and any movement shows. */
    private static final float IDLE_BLEND = 0.6f;

    /** A stand is left this many seconds before it ends, since by then the body is leaning into its first step. */
    private static final float LAST_REST = 0.35f;

    /** Velocities are measured over this many seconds, which evens out the noise of capture. */
    private static final float VELOCITY_SPAN = 1 / 40f;

    /** A frame must cost less than this share of the playing one, less a margin, to be worth a jump. */
    private static final float JUMP_SHARE = 0.85f;

    private static final float JUMP_MARGIN = 0.6f;

    /** A take is left this many seconds before its end: one update at the fastest rate, and one {@link #VELOCITY_SPAN}. */
    private static final float LAST_CHANCE = 0.08f;

    private final Database database;
    private final PoseOffset offset;

    /** The root motion's share of the offset, at its places in a row. */
    private final float[] rootOffset = new float[Features.CONTACTS - Features.VELOCITY_X];

    private int set;
    private int takeIndex;
    private Take take;
    private double time;
    private float blend = BLEND;
    private float sinceJump;

    Playback(Database database) {
        this.database = database;
        offset = new PoseOffset(database.moving());
        take = database.sets().get(0).takes.get(0);
    }

    Take take() {
        return take;
    }

    double time() {
        return time;
    }

    /** Starts at the frame that best suits a query's path, whatever its feet are doing. */
    void start(int wantedSet, boolean moving, MatchScratch work) {
        MotionSet motions = database.sets().get(wantedSet);
        float[] query = work.query;
        Arrays.fill(query, 0, Features.PATH, 0);
        addVelocity(query, work.velocity.x, work.velocity.z);
        if (moving) {
            int entry = motions.nearest(motions.scale(query), Float.POSITIVE_INFINITY, work.search);
            moveTo(wantedSet, motions.takeOf(entry), motions.timeOf(entry));
        } else {
            moveTo(wantedSet, motions.idle.take(), motions.idle.seconds());
        }
        blend = BLEND;
        sinceJump = BLEND;
    }

    private static void addVelocity(float[] features, float x, float z) {
        for (int at = Features.FOOT_VELOCITIES; at < Features.PATH; at += 3) {
            features[at] += x;
            features[at + 2] += z;
        }
    }

    private void moveTo(int toSet, int toTake, double seconds) {
        set = toSet;
        takeIndex = toTake;
        take = database.sets().get(set).takes.get(takeIndex);
        time = seconds;
    }

    boolean isStanding() {
        return take.read(time, Features.REST) > 0;
    }

    /** Keeps a character that {@link #isStanding} so. */
    void stand(int wantedSet, MatchScratch work) {
        if (mustLeave(wantedSet) || take.read(time, Features.REST) < LAST_REST) {
            Idle idle = database.sets().get(wantedSet).idle;
            jump(wantedSet, idle.take(), idle.seconds(), IDLE_BLEND, work);
        }
    }

    boolean mustLeave(int wantedSet) {
        return wantedSet != set || (!take.loops && time > take.duration - LAST_CHANCE);
    }

    /**
     * Completes a query that has its path with the playing pose, and jumps if another frame suits that better.
     * Returns whether it has.
     */
    boolean search(int wantedSet, MatchScratch work) {
        MotionSet motions = database.sets().get(wantedSet);
        float[] query = work.query;
        take.read(time, 0, Features.YAW_RATE, work.row);
        System.arraycopy(work.row, 0, query, 0, Features.PATH);
        // The pose is asked for at the wanted velocity, or its likeness could hold the character in one gait.
        addVelocity(
                query,
                work.velocity.x - work.row[Features.VELOCITY_X],
                work.velocity.z - work.row[Features.VELOCITY_Z]);
        motions.scale(query);
        motions.scale(work.row);
        float cost = 0;
        for (int feature = 0; feature < Features.SHORTNESS; feature++) {
            cost += (query[feature] - work.row[feature]) * (query[feature] - work.row[feature]);
        }
        boolean forced = mustLeave(wantedSet);
        float limit = forced ? Float.POSITIVE_INFINITY : JUMP_SHARE * cost - JUMP_MARGIN;
        int entry = limit > 0 && wantedSet == set
                ? motions.nearestElsewhere(query, limit, takeIndex, time, work.search)
                : FeatureTree.NONE;
        entry = entry == FeatureTree.NONE && forced ? motions.nearest(query, limit, work.search) : entry;
        if (entry != FeatureTree.NONE) {
            jump(wantedSet, motions.takeOf(entry), motions.timeOf(entry), BLEND, work);
        }
        return entry != FeatureTree.NONE;
    }

    private void jump(int toSet, int toTake, double seconds, float blendSeconds, MatchScratch work) {
        sample(0, work.before);
        sample(VELOCITY_SPAN, work.beforeLater);
        for (int i = 0; i < rootOffset.length; i++) {
            rootOffset[i] = rootMotion(0, Features.VELOCITY_X + i);
        }
        moveTo(toSet, toTake, seconds);
        offset.measure(work.before, take.sample(time, work.after));
        offset.measureLater(work.beforeLater, take.sample(time + VELOCITY_SPAN, work.after), VELOCITY_SPAN);
        for (int i = 0; i < rootOffset.length; i++) {
            rootOffset[i] -= take.read(time, Features.VELOCITY_X + i);
        }
        blend = blendSeconds;
        sinceJump = 0;
    }

    void advance(double seconds) {
        time = take.within(time + seconds);
        sinceJump = (float) Math.min(blend, sinceJump + seconds);
    }

    /** Writes the pose at some seconds from now. */
    void sample(double ahead, Pose dest) {
        take.sample(time + ahead, dest);
        float done = progress(ahead);
        if (done < 1) {
            offset.addTo(dest, kept(done), blend * done * (1 - done) * (1 - done));
        }
    }

    /** Returns one of the root motion's features at some seconds from now. */
    float rootMotion(double ahead, int feature) {
        return take.read(time + ahead, feature) + kept(progress(ahead)) * rootOffset[feature - Features.VELOCITY_X];
    }

    private float progress(double ahead) {
        return (float) (sinceJump + ahead) / blend;
    }

    private static float kept(float progress) {
        return Numbers.smoothstep(1, 0, progress);
    }

    /** Returns the point at some seconds along the cubic through the origin and the future points that start at an index. */
    static Vector3f alongPath(float[] points, int at, float seconds, Vector3f dest) {
        float t = seconds / Features.POINT_SPACING;
        // Lagrange's weights for the nodes 0 to 3. That of the origin is not needed.
        float first = t * (t - 2) * (t - 3) / 2;
        float second = -t * (t - 1) * (t - 3) / 2;
        float third = t * (t - 1) * (t - 2) / 6;
        return dest.set(
                first * points[at] + second * points[at + 2] + third * points[at + 4],
                0,
                first * points[at + 1] + second * points[at + 3] + third * points[at + 5]);
    }

    void transfer(Motion.Archive archive) {
        int storedSet = archive.transfer(set);
        int storedTake = archive.transfer(takeIndex);
        int key = archive.transfer(take.key);
        float start = archive.transfer(take.start);
        if (storedSet < 0 || storedSet >= database.sets().size()) {
            throw new IllegalArgumentException("The snapshot is of a locomotion that has other tags");
        }
        double seconds = archive.transfer(time);
        moveTo(storedSet, database.sets().get(storedSet).find(storedTake, key, start + seconds), seconds);
        time = start == take.start ? seconds : take.within(start + seconds - take.start);
        blend = archive.transfer(blend);
        sinceJump = archive.transfer(sinceJump);
        archive.transfer(rootOffset);
        offset.transfer(archive);
    }
}
