package versor.play.internal.root;

import java.util.Arrays;
import java.util.Comparator;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.internal.TransformKeys;
import versor.internal.KeyTimes;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * How high a clip lifts the character, in model units. A root bone that rises gives its own height. Otherwise it is that of the
 * body's lowest joint, so that a crouch does not push the character's place into the floor.
 */
final class Heights {
    /** A joint that rests no further above the lowest than this share of its reach is a root bone. */
    private static final float ON_THE_FLOOR = 0.1f;

    /** A clip whose ends differ by less than this share of the reach stays on one floor. A raised heel does as much. */
    private static final float LEVEL = 0.04f;

    /** So does one that rises by less than this share of its travel. A stage tilts, and a take may end in mid-stride. */
    private static final float LEVEL_SLOPE = 0.03f;

    private final float[] times;
    private final double[] heights;

    private Heights(float[] times, double[] heights) {
        this.times = times;
        this.heights = heights;
    }

    /**
     * Returns null for a clip that ends as high as it starts. Its jumps stay in the pose, since a fade that weighed the rise and
     * the fall differently would leave the character off the floor.
     */
    static @Nullable Heights of(PortableSampler sampler, RestBody body) {
        float[] times = TransformKeys.frames(sampler.clip);
        Skeleton skeleton = sampler.clip.skeleton();
        int joint = body.joints[0];
        Vector3f step = sampler.sample(sampler.clip.duration(), new Pose(skeleton))
                .modelPosition(joint, new Vector3f())
                .sub(sampler.sample(0, new Pose(skeleton)).modelPosition(joint, new Vector3f()));
        boolean ownHeight = isOnTheFloor(body.position.y(), body) && Math.abs(step.y) > LEVEL * body.reach;
        int[] counted = ownHeight ? new int[] {joint} : bodyProper(skeleton, body).joints;
        double[] ends = lowest(sampler, new float[] {times[0], times[times.length - 1]}, counted);
        double first = ends[0];
        double last = ends[1];
        if (!ownHeight
                && Math.abs(last - first)
                        <= LEVEL * body.reach + LEVEL_SLOPE * step.mul(1, 0, 1).length()) {
            return null;
        }
        // A clip that drops from a ledge may start above the floor, or end below it.
        double floor = Math.max(0, body.bottom);
        double base = Math.abs(first - floor) <= Math.abs(last - floor) ? first : last;
        return new Heights(
                times,
                Arrays.stream(lowest(sampler, times, counted))
                        .map(height -> height - base)
                        .toArray());
    }

    private static boolean isOnTheFloor(float height, RestBody body) {
        return height - body.bottom <= ON_THE_FLOOR * body.reach;
    }

    /** Goes down from a root bone to the hips, by the largest branches. The IK targets beside them may be anywhere. */
    private static RestBody bodyProper(Skeleton skeleton, RestBody whole) {
        RestBody body = whole;
        while (body.joints.length > 1 && isOnTheFloor(body.position.y(), whole)) {
            int parent = body.joints[0];
            body = Arrays.stream(body.joints)
                    .filter(joint -> skeleton.parent(joint) == parent)
                    .mapToObj(child -> new RestBody(skeleton, child))
                    .max(Comparator.comparingInt(branch -> branch.joints.length))
                    .orElseThrow();
        }
        // A snake lies on the floor all the way to its tail.
        return isOnTheFloor(body.position.y(), whole) ? whole : body;
    }

    private static double[] lowest(PortableSampler sampler, float[] times, int[] joints) {
        double[] lowest = new double[times.length];
        Pose pose = new Pose(sampler.clip.skeleton());
        Vector3f position = new Vector3f();
        for (int key = 0; key < times.length; key++) {
            sampler.sample(times[key], pose);
            lowest[key] = Arrays.stream(joints)
                    .mapToDouble(joint -> pose.modelPosition(joint, position).y)
                    .min()
                    .orElseThrow();
        }
        return lowest;
    }

    /** A clip that is not level has two keys or more. */
    double at(double time) {
        int key = KeyTimes.interval(times, time);
        return heights[key] + KeyTimes.fraction(times, key, time, false) * (heights[key + 1] - heights[key]);
    }
}
