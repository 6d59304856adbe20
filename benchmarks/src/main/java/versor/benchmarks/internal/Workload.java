package versor.benchmarks.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.Keys;
import versor.model.Model;
import versor.model.Models;
import versor.model.Part;
import versor.skeleton.Skeleton;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/**
 * What every contender is given: the joints of a model's largest skin with their ancestors, and one clip's keys for them
 * as plain linear tracks.
 */
final class Workload {
    static final float FRAME_SECONDS = 1 / 60f;

    final Skeleton skeleton;
    final Skin skin;
    final Clip clip;

    /** The meshes that the skin moves. */
    final List<Mesh> meshes;

    /** For each joint of the model, its joint here, or −1. */
    private final int[] joints;

    Workload(Model model, Clip original) {
        Skin largest = model.parts().stream()
                .map(part -> part.geometry().skin())
                .max(Comparator.comparingInt(Skin::size))
                .orElseGet(() -> wholeSkeleton(model.skeleton()));
        joints = new int[model.skeleton().jointCount()];
        skeleton = reduce(model.skeleton(), largest);
        skin = new Skin(
                skeleton,
                IntStream.range(0, largest.size())
                        .map(entry -> joints[largest.joint(entry)])
                        .toArray(),
                IntStream.range(0, largest.size())
                        .mapToObj(entry -> largest.inverseBind(entry, new Matrix4f()))
                        .toList());
        meshes = model.parts().stream()
                .map(Part::geometry)
                .filter(geometry -> geometry.skin() == largest)
                .map(SkinnedMesh::mesh)
                .toList();
        clip = adopt(original);
    }

    /** Loads a file; an empty clip name means its first clip. */
    static Workload of(String file, String clipName) {
        Model model = Models.load(Path.of(file));
        return new Workload(model, clipName.isEmpty() ? model.clips().get(0) : model.clip(clipName));
    }

    private static Skin wholeSkeleton(Skeleton skeleton) {
        return new Skin(
                skeleton,
                IntStream.range(0, skeleton.jointCount()).toArray(),
                Collections.nCopies(skeleton.jointCount(), new Matrix4f()));
    }

    private Skeleton reduce(Skeleton whole, Skin used) {
        BitSet needed = new BitSet();
        for (int entry = 0; entry < used.size(); entry++) {
            for (int joint = used.joint(entry); joint >= 0 && !needed.get(joint); joint = whole.parent(joint)) {
                needed.set(joint);
            }
        }
        Skeleton.Builder builder = Skeleton.builder();
        for (int joint = 0; joint < joints.length; joint++) {
            int parent = whole.parent(joint);
            joints[joint] = needed.get(joint)
                    ? builder.addJoint("joint" + joint, parent < 0 ? parent : joints[parent], whole.rest(joint))
                    : -1;
        }
        return builder.build();
    }

    /** Moves one of the model's clips onto the reduced skeleton. */
    Clip adopt(Clip original) {
        List<Track> tracks = new ArrayList<>();
        for (Track track : original.tracks()) {
            if (track.channel() != Channel.MORPH_WEIGHT && joints[track.target()] >= 0) {
                Keys keys = new Keys();
                for (float time : track.times()) {
                    keys.put(time, track.sample(time, new float[4]));
                }
                keys.track(track.channel(), joints[track.target()]).ifPresent(tracks::add);
            }
        }
        return new Clip(original.name(), skeleton, tracks, Math.max(original.duration(), FRAME_SECONDS));
    }

    /** Spreads characters through the clip in no order, by the golden ratio. */
    float phase(int character) {
        return (float) (character * 0.6180339887 % 1 * clip.duration());
    }

    int paletteFloats() {
        return Skin.MATRIX_FLOATS * skin.size();
    }

    float[] phases(int characters) {
        float[] phases = new float[characters];
        for (int character = 0; character < characters; character++) {
            phases[character] = phase(character);
        }
        return phases;
    }
}
