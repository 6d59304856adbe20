package versor.play.internal.reach;

import java.util.List;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.DerivedData;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;

/**
 * For each joint, the farthest that it can be from the model's origin in a clip, and the most that it can be scaled. They hold
 * whatever the rotations are, so also under blends, IK and springs. Immutable.
 */
final class JointRanges {
    private static final DerivedData.Kind<JointRanges> OF_CLIP =
            (clip, joint, mask) -> new JointRanges(clip.skeleton(), clip.tracks());

    /** A spline overshoots its keys, and is sampled this many times between two. */
    private static final int SPLINE_SAMPLES = 8;

    private final float[] distances;
    private final float[] scales;

    JointRanges(Skeleton skeleton, List<Track> tracks) {
        int joints = skeleton.jointCount();
        distances = new float[joints];
        scales = new float[joints];
        for (int joint = 0; joint < joints; joint++) {
            distances[joint] = skeleton.rest(joint).translation().length();
            scales[joint] =
                    size(Channel.SCALE, new Vector3f(skeleton.rest(joint).scale()));
        }
        for (Track track : tracks) {
            if (track.channel() == Channel.TRANSLATION || track.channel() == Channel.SCALE) {
                float[] sizes = track.channel() == Channel.SCALE ? scales : distances;
                sizes[track.target()] = Math.max(sizes[track.target()], largest(track));
            }
        }
        float[] inherited = new float[joints];
        for (int joint = 0; joint < joints; joint++) {
            int parent = skeleton.parent(joint);
            inherited[joint] = 1;
            if (parent != Skeleton.NO_PARENT) {
                boolean ignores = skeleton.scaleInheritance(joint) == ScaleInheritance.IGNORE_PARENT;
                inherited[joint] = ignores ? inherited[parent] : scales[parent];
                distances[joint] = distances[parent] + scales[parent] * distances[joint];
                scales[joint] *= inherited[joint];
            }
        }
    }

    static JointRanges of(Clip clip) {
        return ClipAccess.get().derived(clip).get(OF_CLIP, DerivedData.NO_JOINT, null);
    }

    private static float largest(Track track) {
        float[] times = track.times();
        float[] values = track.values();
        Vector3f value = new Vector3f();
        float largest = 0;
        if (track.interpolation() != Interpolation.CUBIC_SPLINE) {
            for (int at = 0; at < values.length; at += 3) {
                largest =
                        Math.max(largest, size(track.channel(), value.set(values[at], values[at + 1], values[at + 2])));
            }
            return largest;
        }
        float[] sample = new float[3];
        for (int step = 0; step <= SPLINE_SAMPLES * (times.length - 1); step++) {
            int key = step / SPLINE_SAMPLES;
            float span = times[Math.min(key + 1, times.length - 1)] - times[key];
            track.sample(times[key] + span * (step % SPLINE_SAMPLES) / SPLINE_SAMPLES, sample);
            largest = Math.max(largest, size(track.channel(), value.set(sample)));
        }
        return largest;
    }

    private static float size(Channel channel, Vector3f value) {
        return channel == Channel.SCALE ? value.absolute().get(value.maxComponent()) : value.length();
    }

    /** Returns how far from the origin anything can be, given the extents that {@link PoseReach#radius} takes. */
    float radius(float[] extents) {
        float radius = 0;
        for (int joint = 0; joint < distances.length; joint++) {
            float reach = distances[joint] + scales[joint] * extents[joint];
            if (extents[joint] >= 0 && reach > radius) {
                radius = reach;
            }
        }
        return radius;
    }
}
