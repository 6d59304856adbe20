package versor.retarget.internal.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** Copies a skeleton with another rest pose or more joints, and moves clips between such copies. */
public final class RestPoses {
    private RestPoses() {}

    /** Returns a builder that holds the pose's skeleton, resting in that pose. */
    public static Skeleton.Builder builder(Pose pose) {
        Skeleton old = pose.skeleton();
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < old.jointCount(); joint++) {
            Transform rest = new Transform(
                    pose.translation(joint, new Vector3f()),
                    pose.rotation(joint, new Quaternionf()),
                    pose.scale(joint, new Vector3f()));
            builder.addJoint(old.name(joint), old.parent(joint), rest, old.scaleInheritance(joint));
        }
        for (int morph = 0; morph < old.morphCount(); morph++) {
            builder.addMorph(old.morphNames().get(morph), old.morphJoint(morph), old.restMorphWeight(morph));
        }
        old.roles().forEach(builder::setRole);
        return builder;
    }

    /** Returns the same motion for a skeleton that differs from the clip's only in its rest pose, or in still joints at its end. */
    public static Clip moved(Clip clip, Skeleton skeleton) {
        if (clip.skeleton() == skeleton) {
            return clip;
        }
        List<Track> tracks = new ArrayList<>(clip.tracks());
        tracks.removeIf(track -> track.channel() != Channel.MORPH_WEIGHT && track.target() >= skeleton.jointCount());
        Set<List<Object>> animated = tracks.stream()
                .map(track -> List.<Object>of(track.target(), track.channel()))
                .collect(Collectors.toSet());
        for (int joint = 0;
                joint < Math.min(skeleton.jointCount(), clip.skeleton().jointCount());
                joint++) {
            TransformKeys own = new TransformKeys();
            own.put(0, clip.skeleton().rest(joint));
            own.tracks(joint).stream()
                    .filter(track -> !animated.contains(List.<Object>of(track.target(), track.channel())))
                    .forEach(tracks::add);
        }
        return new Clip(clip.name(), skeleton, tracks, clip.duration()).withAnnotationsOf(clip);
    }
}
