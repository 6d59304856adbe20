package versor.play.internal.motion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.internal.DerivedData;
import versor.play.internal.root.RootCursor;
import versor.play.internal.root.RootPath;
import versor.play.internal.root.RootSetup;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * For each joint, a cover of the rotations that a clip gives it. Clips whose covers keep well within a half-turn of each other
 * can be blended the short way round at any times and weights, with no tracking of hemispheres. Shared between threads.
 */
public final class RotationBounds {
    /** Poses are read this often, and at least {@link #FEWEST_SAMPLES} times. The cover is widened by the step between two. */
    private static final double SAMPLES_PER_SECOND = 120;

    private static final int FEWEST_SAMPLES = 32;

    /** A longer clip is not read, since its first fade would stall a frame. Its hemispheres are always tracked. */
    private static final double LONGEST_SECONDS = 30;

    /** More clips than one is blended with in a game. It bounds the memory of a game that keeps making new clips. */
    private static final int MOST_VERDICTS = 256;

    private static final AtomicLong LAST_ID = new AtomicLong();

    static final DerivedData.Kind<RotationBounds> OF_CLIP = RotationBounds::new;

    private final long id = LAST_ID.incrementAndGet();

    /** Null for a clip that is too long. A joint that the mask leaves out has an empty cover. */
    private final RotationCover @Nullable [] covers;

    /** The ids of the bounds that these have been compared with, negated for those that are not near. */
    private volatile long[] verdicts = {};

    private RotationBounds(Clip clip, int rootJoint, @Nullable BitSet mask) {
        covers = clip.duration() > LONGEST_SECONDS ? null : cover(clip, rootJoint, mask);
    }

    private static RotationCover[] cover(Clip clip, int rootJoint, @Nullable BitSet mask) {
        Skeleton skeleton = clip.skeleton();
        int samples = 1 + (int) Math.max(FEWEST_SAMPLES, Math.ceil(SAMPLES_PER_SECOND * clip.duration()));
        RootCursor root = rootJoint == DerivedData.NO_JOINT
                ? null
                : new RootCursor(RootPath.of(clip, new RootSetup(skeleton, rootJoint, RootSetup.groundAxes())));
        float[][] paths = new float[skeleton.jointCount()][4 * samples];
        Pose pose = new Pose(skeleton);
        Quaternionf rotation = new Quaternionf();
        for (int i = 0; i < samples; i++) {
            double fraction = (double) i / (samples - 1);
            clip.sample(fraction * clip.duration(), pose);
            if (root != null) {
                root.removeFrom(pose, fraction, false);
            }
            for (int joint = 0; joint < paths.length; joint++) {
                pose.rotation(joint, rotation);
                paths[joint][4 * i] = rotation.x;
                paths[joint][4 * i + 1] = rotation.y;
                paths[joint][4 * i + 2] = rotation.z;
                paths[joint][4 * i + 3] = rotation.w;
            }
        }
        return IntStream.range(0, paths.length)
                .mapToObj(joint -> mask == null || mask.get(joint)
                        ? RotationCover.of(paths[joint], skeleton.rest(joint).rotation())
                        : RotationCover.EMPTY)
                .toArray(RotationCover[]::new);
    }

    /** Whether every two of them stay near. Then so do any blends of them, since those lie between their inputs. */
    public static boolean allStayNear(List<RotationBounds> bounds) {
        for (int i = bounds.size() - 1; i > 0; i--) {
            for (int j = 0; j < i; j++) {
                if (!bounds.get(i).staysNear(bounds.get(j))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean staysNear(RotationBounds other) {
        long[] known = verdicts;
        for (long verdict : known) {
            if (Math.abs(verdict) == other.id) {
                return verdict > 0;
            }
        }
        boolean near = compare(other);
        // Threads that race may lose a verdict, which is then worked out again.
        long[] more = known.length < MOST_VERDICTS ? Arrays.copyOf(known, known.length + 1) : new long[1];
        more[more.length - 1] = near ? other.id : -other.id;
        verdicts = more;
        return near;
    }

    private boolean compare(RotationBounds other) {
        RotationCover[] own = covers;
        RotationCover[] others = other.covers;
        return own != null
                && others != null
                && IntStream.range(0, own.length).allMatch(joint -> own[joint].staysNear(others[joint]));
    }
}
