package versor.play.internal.root;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** The motion of a joint that a clip carries by a joint above it, as a root bone carries the hips. */
final class CarriedJoint {
    /** Exporters bake rounding noise into the tracks of still joints. This share of a joint's scale is above it. */
    private static final float NOISE = 1e-4f;

    private CarriedJoint() {}

    /** Returns the highest joint above this one that does more than rise and fall, or the joint itself if none does. */
    static int highestMover(PortableSampler sampler, int joint) {
        Skeleton skeleton = sampler.clip.skeleton();
        int highest = joint;
        for (int above = skeleton.parent(joint); above >= 0; above = skeleton.parent(above)) {
            highest = moves(sampler, above) ? above : highest;
        }
        return highest;
    }

    private static boolean moves(PortableSampler sampler, int joint) {
        Clip clip = sampler.clip;
        List<Track> own =
                sampler.tracks.stream().filter(track -> track.target() == joint).toList();
        Pose pose = new Pose(clip.skeleton());
        Matrix4f first =
                sampler.sample(0, pose).modelMatrix(joint, new Matrix4f()).m31(0);
        float noise = NOISE * first.getScale(new Vector3f()).length();
        Matrix4f now = new Matrix4f();
        for (float time : TransformKeys.timesOf(own, clip.duration())) {
            if (!sampler.sample(time, pose).modelMatrix(joint, now).m31(0).equals(first, noise)) {
                return true;
            }
        }
        return false;
    }

    /** Returns tracks of the joint's position and rotation in model space, so that playback need not compose a pose. */
    static List<Track> modelTracks(PortableSampler sampler, int joint) {
        Clip clip = sampler.clip;
        TransformKeys keys = new TransformKeys();
        Pose pose = new Pose(clip.skeleton());
        for (float time : TransformKeys.frames(clip)) {
            sampler.sample(time, pose);
            keys.put(
                    time,
                    pose.modelPosition(joint, new Vector3f()),
                    pose.modelRotation(joint, new Quaternionf()),
                    new Vector3f(1));
        }
        return keys.tracks(joint);
    }
}
