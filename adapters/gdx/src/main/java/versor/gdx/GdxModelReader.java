package versor.gdx;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.model.Animation;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodeAnimation;
import com.badlogic.gdx.graphics.g3d.model.NodeKeyframe;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.model.Material;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.adapter.EngineTracks;
import versor.skeleton.Skeleton;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

/** Reads a libGDX model as Versor's. The skins come too, since retargeting, compression and culling measure them. */
final class GdxModelReader {
    private final com.badlogic.gdx.graphics.g3d.Model model;
    private final List<Node> nodes = new ArrayList<>();
    private final IdentityHashMap<Node, Integer> joints = new IdentityHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Skeleton skeleton;

    GdxModelReader(com.badlogic.gdx.graphics.g3d.Model model) {
        this.model = model;
        Skeleton.Builder builder = Skeleton.builder();
        for (int i = 0; i < model.nodes.size; i++) {
            addJoints(model.nodes.get(i), Skeleton.NO_PARENT, builder);
        }
        skeleton = builder.build();
    }

    private void addJoints(Node node, int parent, Skeleton.Builder builder) {
        int joint = builder.addJoint(
                Objects.toString(node.id, ""),
                node.inheritTransform ? parent : Skeleton.NO_PARENT,
                NodeDriver.restOf(node));
        nodes.add(node);
        joints.put(node, joint);
        for (int i = 0; i < node.getChildCount(); i++) {
            addJoints(node.getChild(i), joint, builder);
        }
    }

    Model read() {
        List<Part> parts = new ArrayList<>();
        for (int joint = 0; joint < nodes.size(); joint++) {
            for (int i = 0; i < nodes.get(joint).parts.size; i++) {
                NodePart part = nodes.get(joint).parts.get(i);
                String name = Objects.toString(part.meshPart.id, "");
                try {
                    parts.add(new Part(name, joint, geometry(part, joint), Material.DEFAULT));
                } catch (IllegalArgumentException unusable) {
                    warnings.add("Part \"" + name + "\" is not read: " + unusable.getMessage());
                }
            }
        }
        List<Clip> clips = IntStream.range(0, model.animations.size)
                .mapToObj(i -> clip(model.animations.get(i)))
                .toList();
        return new Model(skeleton, parts, clips, warnings);
    }

    /** Parts share a mesh, and each numbers its own bones, so each takes only its own vertices. */
    private SkinnedMesh geometry(NodePart part, int joint) {
        SkinnedVertices vertices = new SkinnedVertices(part.meshPart.mesh);
        int[] used = SkinnedVertices.corners(part.meshPart).distinct().sorted().toArray();
        FloatBuffer positions = FloatBuffer.allocate(3 * used.length);
        Vector3 point = new Vector3();
        for (int vertex : used) {
            put(positions, vertices.position(vertex, null, point));
        }
        Mesh.Builder mesh = Mesh.builder(positions.array())
                .indices(
                        part.meshPart.primitiveType == GL20.GL_TRIANGLES ? Topology.TRIANGLES : Topology.POINTS,
                        SkinnedVertices.corners(part.meshPart)
                                .map(vertex -> Arrays.binarySearch(used, vertex))
                                .toArray());
        int perVertex = vertices.weightsPerVertex();
        var binds = part.invBoneBindTransforms;
        if (binds == null || binds.size == 0 || perVertex == 0) {
            return new SkinnedMesh(mesh.build(), Skin.rigid(skeleton, joint), 0);
        }
        int[] bones = new int[perVertex * used.length];
        float[] weights = new float[bones.length];
        for (int i = 0; i < bones.length; i++) {
            weights[i] = vertices.weight(used[i / perVertex], i % perVertex);
            bones[i] = weights[i] == 0 ? 0 : vertices.bone(used[i / perVertex], i % perVertex);
        }
        Skin skin = new Skin(
                skeleton,
                IntStream.range(0, binds.size)
                        .map(i -> joints.getOrDefault(binds.getKeyAt(i), -1))
                        .toArray(),
                IntStream.range(0, binds.size)
                        .mapToObj(i -> new Matrix4f().set(binds.getValueAt(i).val))
                        .toList());
        return new SkinnedMesh(
                mesh.influences(new Influences(perVertex, bones, weights)).build(), skin, 0);
    }

    private Clip clip(Animation animation) {
        EngineTracks tracks = new EngineTracks(Objects.toString(animation.id, ""), skeleton, warnings::add);
        for (int i = 0; i < animation.nodeAnimations.size; i++) {
            NodeAnimation keys = animation.nodeAnimations.get(i);
            Integer joint = joints.get(keys.node);
            if (joint == null) {
                tracks.leaveOut("a node that is not in the model");
            } else if (keys.translation == null && keys.rotation == null && keys.scaling == null) {
                tracks.leaveOut("\"" + skeleton.name(joint) + "\" that is not a translation, rotation or scale");
            } else {
                add(tracks, Channel.TRANSLATION, joint, keys.translation, GdxModelReader::put);
                add(
                        tracks,
                        Channel.ROTATION,
                        joint,
                        keys.rotation,
                        (dest, q) -> dest.put(new float[] {q.x, q.y, q.z, q.w}));
                add(tracks, Channel.SCALE, joint, keys.scaling, GdxModelReader::put);
            }
        }
        return tracks.build(animation.duration);
    }

    private static <T> void add(
            EngineTracks tracks,
            Channel channel,
            int joint,
            @Nullable Array<NodeKeyframe<T>> keys,
            BiConsumer<FloatBuffer, T> put) {
        if (keys != null) {
            float[] times = new float[keys.size];
            FloatBuffer values = FloatBuffer.allocate(channel.components() * keys.size);
            for (int key = 0; key < keys.size; key++) {
                times[key] = keys.get(key).keytime;
                put.accept(values, keys.get(key).value);
            }
            tracks.add(channel, joint, times, values.array());
        }
    }

    private static void put(FloatBuffer dest, Vector3 value) {
        dest.put(value.x).put(value.y).put(value.z);
    }
}
