package versor.play.internal.root;

import java.util.Arrays;
import org.joml.Vector3f;
import versor.clip.internal.TransformKeys;
import versor.internal.KeyTimes;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * How high a clip lifts the character, in model units. A root bone that rises gives its own height. Otherwise it is that of the
 * lowest joint, so that a crouch does not push the character's place into the floor.
 */
final class Heights {
    /** A joint that rests no further above the lowest than this share of its reach is a root bone. */
    private static final float ON_THE_FLOOR = 0.1f;

    /** A clip whose ends differ by less than this share of the reach stays on one floor. A raised heel does as much. */
    private static final float LEVEL = 0.04f;

    private final float[] times;
    private final double[] heights;
    private final boolean level;

    Heights(PortableSampler sampler, RestBody body) {
        times = TransformKeys.frames(sampler.clip);
        boolean rootBone = body.position.y() - body.bottom <= ON_THE_FLOOR * body.reach;
        double[] own = lowest(sampler, Arrays.copyOf(body.joints, 1));
        boolean rises = Arrays.stream(own).anyMatch(height -> Math.abs(height - own[0]) > LEVEL * body.reach);
        int[] counted = rootBone ? jointsOffTheRoot(sampler.clip.skeleton(), body) : body.joints;
        heights = (rootBone && rises) || counted.length == 0 ? own : lowest(sampler, counted);
        double first = heights[0];
        double last = heights[times.length - 1];
        double duration = sampler.clip.duration();
        level = Math.abs(last - first) <= LEVEL * body.reach;
        // A clip that drops from a ledge may start above the floor, or end below it.
        double floor = Math.max(0, body.bottom);
        double base = level || Math.abs(first - floor) <= Math.abs(last - floor) ? first : last;
        for (int key = 0; key < times.length; key++) {
            heights[key] -= base + (level && duration > 0 ? (last - first) * times[key] / duration : 0);
        }
    }

    /** A root bone may stay on the floor as the body climbs, and so may the helper joints that rest in its place. */
    private static int[] jointsOffTheRoot(Skeleton skeleton, RestBody body) {
        Pose rest = PortableSampler.rest(skeleton);
        return Arrays.stream(body.joints)
                .filter(joint -> rest.modelPosition(joint, new Vector3f()).distance(body.position) > LEVEL * body.reach)
                .toArray();
    }

    private double[] lowest(PortableSampler sampler, int[] joints) {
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

    /** Whether the clip ends as high as it starts. */
    boolean isLevel() {
        return level;
    }

    double at(double time) {
        if (times.length == 1) {
            return heights[0];
        }
        int key = KeyTimes.interval(times, time);
        return heights[key] + KeyTimes.fraction(times, key, time, false) * (heights[key + 1] - heights[key]);
    }
}
