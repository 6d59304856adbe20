package versor.benchmarks.internal;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.Armature;
import com.jme3.anim.TransformTrack;
import com.jme3.anim.tween.action.BlendableAction;
import com.jme3.math.Quaternion;
import com.jme3.scene.Node;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;
import versor.skeleton.Pose;
import versor.skeleton.Transform;

/**
 * jMonkeyEngine: an AnimComposer and an Armature for each character, with tracks cloned from one set so that they share
 * their keys, as cloning a loaded model does. A track has one list of times, so channels are resampled onto their union.
 */
final class JmePoser implements Poser {
    private final AnimComposer[] composers;
    private final Armature[] armatures;

    JmePoser(Workload work, int characters) {
        Map<Integer, TransformTrack> shared = new TreeMap<>();
        work.clip.tracks().stream()
                .collect(Collectors.groupingBy(Track::target))
                .forEach((joint, tracks) -> shared.put(joint, track(work, joint, tracks)));
        composers = new AnimComposer[characters];
        armatures = new Armature[characters];
        Pose rest = new Pose(work.skeleton);
        for (int character = 0; character < characters; character++) {
            JmeRig rig = new JmeRig(work, rest);
            AnimClip clip = new AnimClip("clip");
            clip.setTracks(shared.entrySet().stream()
                    .map(entry -> {
                        TransformTrack own = entry.getValue().jmeClone();
                        own.setTarget(rig.joints[entry.getKey()]);
                        return own;
                    })
                    .toArray(TransformTrack[]::new));
            composers[character] = new AnimComposer();
            new Node().addControl(composers[character]);
            composers[character].addAnimClip(clip);
            composers[character].setCurrentAction("clip");
            composers[character].setTime(work.phase(character));
            armatures[character] = rig.armature;
            // A new action eases in from the pose it finds; the benchmark wants the clip alone.
            ((BlendableAction) composers[character].getCurrentAction()).setTransitionLength(0);
        }
    }

    private static TransformTrack track(Workload work, int joint, List<Track> tracks) {
        float[] times = work.timesOf(tracks);
        List<Transform> keys = IntStream.range(0, times.length)
                .mapToObj(key -> TransformKeys.sample(tracks, work.skeleton.rest(joint), times[key]))
                .toList();
        return new TransformTrack(
                null,
                times,
                keys.stream().map(key -> JmeRig.vector(key.translation())).toArray(com.jme3.math.Vector3f[]::new),
                keys.stream()
                        .map(Transform::rotation)
                        .map(q -> new Quaternion(q.x(), q.y(), q.z(), q.w()))
                        .toArray(Quaternion[]::new),
                keys.stream().map(key -> JmeRig.vector(key.scale())).toArray(com.jme3.math.Vector3f[]::new));
    }

    @Override
    public void pose(float seconds) {
        for (int character = 0; character < composers.length; character++) {
            composers[character].update(seconds);
            armatures[character].update();
            armatures[character].computeSkinningMatrices();
        }
    }

    @Override
    public Matrix4f matrix(int character, int entry) {
        float[] columns = new float[16];
        armatures[character].computeSkinningMatrices()[entry].get(columns, false);
        return new Matrix4f().set(columns);
    }
}
