package versor.benchmarks.internal;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.KeyReducer;
import versor.clip.Track;
import versor.clip.internal.Keys;
import versor.clip.internal.TransformKeys;
import versor.compress.Compressor;
import versor.model.Model;
import versor.model.Part;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Bounds;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

/**
 * What the contenders are given. The peers get the joints of a model's largest skin with their ancestors, and one clip's keys
 * for them as plain linear tracks. Versor gets the model as it was loaded, unless the peers cannot follow that.
 */
final class Workload {
    static final float FRAME_SECONDS = 1 / 60f;
    static final int WEIGHTS = 4;

    /** The tolerance that the manual compresses to. */
    static final double COMPRESSION_METRES = 0.0001;

    final Skeleton skeleton;
    final Skin skin;
    final Clip clip;

    /** The meshes that the skin moves. */
    final List<Mesh> meshes;

    /** For each joint of the model, its joint here, or −1. */
    private final int[] joints;

    /** Whether plain linear tracks give the model's own motion. */
    final boolean asLoaded;

    final Skin versorSkin;
    final Clip versorClip;

    /** The model's largest skin as it was loaded, which the game character always uses. */
    final Skin loadedSkin;

    final GameRoles roles;

    final Clip original;
    private final Clip fadeTarget;
    private final Model model;

    Workload(Model model, Clip original) {
        this(model, original, original, GameRoles.choose(model, Map.of()));
    }

    Workload(Model model, Clip original, Clip fadeTarget, GameRoles roles) {
        this.fadeTarget = fadeTarget;
        this.roles = roles;
        this.model = model;
        this.original = original;
        Skin largest = model.parts().stream()
                .map(part -> part.geometry().skin())
                .max(Comparator.comparingInt(Skin::size))
                .orElseGet(() -> wholeSkeleton(model.skeleton()));
        loadedSkin = largest;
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
                .map(geometry -> withoutMorphs(geometry.mesh()))
                .toList();
        clip = adopt(original);
        asLoaded = IntStream.range(0, 200).allMatch(i -> isAlike(largest, phase(i)));
        versorSkin = asLoaded ? largest : skin;
        versorClip = forVersor(original);
    }

    private boolean isAlike(Skin whole, double time) {
        float[] own = new float[paletteFloats()];
        float[] plain = own.clone();
        whole.palette(original.sample(time, new Pose(model.skeleton())), own, 0);
        skin.palette(clip.sample(time, new Pose(skeleton)), plain, 0);
        return original.duration() >= FRAME_SECONDS
                && IntStream.range(0, own.length)
                        .allMatch(i -> Math.abs(own[i] - plain[i]) < 1e-5 * (1 + Math.abs(own[i])));
    }

    private Clip forVersor(Clip loaded) {
        return asLoaded ? loaded : adopt(loaded);
    }

    /** Returns the meshes as they were loaded, unless they have more weights than the peers take. */
    List<SkinnedMesh> versorMeshes() {
        List<SkinnedMesh> loaded = model.meshes().stream()
                .filter(mesh ->
                        mesh.skin() == versorSkin && mesh.mesh().influences().mostPerVertex() <= WEIGHTS)
                .toList();
        return loaded.size() == meshes.size()
                ? loaded
                : meshes.stream()
                        .map(mesh -> new SkinnedMesh(mesh, versorSkin, 0))
                        .toList();
    }

    /** The meshes belong to the model's own skeleton, so a clip on the reduced one is compressed without them. */
    Clip compressedClip() {
        return asLoaded
                ? compress(original)
                : new Compressor(versorClip.skeleton(), List.of(), COMPRESSION_METRES)
                        .compress(versorClip)
                        .clip();
    }

    /** Compresses one of the model's own clips against its meshes, as the manual does. */
    Clip compress(Clip loaded) {
        return new Compressor(model.skeleton(), model.meshes(), COMPRESSION_METRES)
                .compress(loaded)
                .clip();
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
    private Clip adopt(Clip original) {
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

    float phase(int character) {
        return phase(character, clip);
    }

    /** Spreads characters through a clip in no order, by the golden ratio. */
    static float phase(int character, Clip clip) {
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

    int vertexCount() {
        return meshes.stream().mapToInt(Mesh::vertexCount).sum();
    }

    /** The pose that the skinning contenders are given. */
    Pose skinningPose() {
        return clip.sample(0.3 * clip.duration(), new Pose(skeleton));
    }

    /** Peers take four weights and no morphs. */
    private static Mesh withoutMorphs(Mesh mesh) {
        return Mesh.builder(floats(mesh.positions()))
                .normals(floats(mesh.normals()))
                .indices(Topology.POINTS, new int[0])
                .influences(new Influences(WEIGHTS, entries(mesh), weights(mesh)))
                .build();
    }

    static float[] floats(FloatBuffer buffer) {
        return FloatBuffer.allocate(buffer.remaining()).put(buffer).array();
    }

    static int[] entries(Mesh mesh) {
        Influences influences = mesh.influences();
        return IntStream.range(0, WEIGHTS * mesh.vertexCount())
                .map(i -> i % WEIGHTS < influences.count(i / WEIGHTS) ? influences.entry(i / WEIGHTS, i % WEIGHTS) : 0)
                .toArray();
    }

    static float[] weights(Mesh mesh) {
        float[] weights = new float[WEIGHTS * mesh.vertexCount()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = i % WEIGHTS < mesh.influences().count(i / WEIGHTS)
                    ? mesh.influences().weight(i / WEIGHTS, i % WEIGHTS)
                    : 0;
        }
        return weights;
    }

    /** Returns room for x, y, z of each vertex of each mesh. */
    float[][] vertexArrays() {
        return meshes.stream().map(mesh -> new float[3 * mesh.vertexCount()]).toArray(float[][]::new);
    }

    /** Returns the benchmark's clip, then the model's others, starting with the next. */
    List<Clip> allClips() {
        List<Clip> clips = new ArrayList<>(model.clips());
        Collections.rotate(clips, -clips.indexOf(original));
        return clips.stream().map(this::forVersor).toList();
    }

    Clip fadeTarget() {
        return forVersor(fadeTarget);
    }

    Clip reducedClip(double metres) {
        return forVersor(new KeyReducer(model.skeleton(), model.meshes(), metres)
                .reduce(original)
                .clip());
    }

    /** Returns the times at which one list of keys must stand to hold all these tracks, up to the clip's end. */
    float[] timesOf(List<Track> tracks) {
        float[] times = TransformKeys.timesOf(tracks, clip.duration());
        float end = (float) clip.duration();
        return times[times.length - 1] == end
                ? times
                : FloatBuffer.allocate(times.length + 1).put(times).put(end).array();
    }

    /** Returns a box round the joints' bind positions, in the meshes' space. */
    Bounds bindBounds() {
        Bounds bounds = new Bounds();
        IntStream.range(0, skin.size())
                .forEach(entry -> bounds.add(
                        skin.inverseBind(entry, new Matrix4f()).invertAffine().getTranslation(new Vector3f())));
        return bounds.radius() > 0 ? bounds : bounds.add(1, 1, 1);
    }

    /** Returns the width of the model at rest, by which errors are judged. */
    double size() {
        return Math.max(
                1e-6,
                2
                        * model.newPoseBounds()
                                .addTo(new Bounds(), new Pose(model.skeleton()))
                                .radius());
    }
}
