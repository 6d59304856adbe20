package versor.model.internal.gltf;

import static versor.model.internal.gltf.GlbBuilder.object;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionfc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.CodedKeys;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.Part;
import versor.model.internal.Fault;
import versor.model.internal.Inside;
import versor.model.internal.json.Json;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/** Writes a model as GLB. One that was read from glTF starts from its {@link Original}. In any other, joint j becomes
 * node j. More nodes are added only where glTF's rules call for them. */
public final class GlbWriter {
    /** Parts that can be the primitives of one node's mesh. A null skin means that they simply follow the joint. */
    private record Group(int joint, @Nullable Skin skin, int firstMorph) {}

    private final GlbBuilder glb;
    private final MaterialWriter materials;
    private final Skeleton skeleton;

    /** The node of each joint. */
    private final int[] nodeOf;

    private final List<Integer> newRoots = new ArrayList<>();
    private final Map<Integer, List<Integer>> newChildren = new TreeMap<>();
    private final Map<List<Object>, Map<String, Object>> primitives = new HashMap<>();
    private final Map<Map<String, Object>, Integer> meshes = new HashMap<>();
    private final Map<Skin, Integer> skins = new HashMap<>();
    private final List<ClipWriter.MorphNode> morphNodes = new ArrayList<>();
    private boolean needsCommonRoot;
    private int compressedClips;

    private GlbWriter(GlbBuilder glb, Skeleton skeleton, int[] nodeOf, Consumer<String> lost) {
        this.glb = glb;
        this.skeleton = skeleton;
        this.nodeOf = nodeOf;
        materials = new MaterialWriter(glb, lost);
    }

    /** With {@code compressed}, clips that are stay so. {@code lost} is told of each thing that cannot be kept. */
    public static void write(Model model, OutputStream out, boolean compressed, Consumer<String> lost)
            throws IOException {
        Original original = Inside.get().original(model);
        Reopened file = original == null ? null : reopen(original, model, lost);
        if (!model.springs().equals(original == null || file == null ? List.of() : original.springs)) {
            lost.accept("the springs");
        }
        GlbWriter writer;
        if (file == null) {
            Model plain = FullInheritance.of(model);
            writer = new GlbWriter(
                    new GlbBuilder(),
                    plain.skeleton(),
                    IntStream.range(0, plain.skeleton().jointCount()).toArray(),
                    lost);
            writer.addJoints();
            writer.addParts(plain.parts());
            writer.addClips(plain.clips(), compressed, null);
        } else {
            writer = new GlbWriter(file.glb, model.skeleton(), file.nodeOf, lost);
            writer.morphNodes.addAll(file.morphNodes);
            writer.addParts(file.newParts);
            writer.needsCommonRoot |= model.skins().stream().anyMatch(writer::spansRoots);
            writer.addClips(model.clips(), compressed, file);
        }
        if (compressed
                && writer.compressedClips
                        < model.clips().stream()
                                .filter(clip -> ClipAccess.get().keys(clip) instanceof CodedKeys)
                                .count()) {
            lost.accept(
                    "the compression of some clips, because glTF cannot hold the model's scale rules or morphs as they are");
        }
        writer.addScene();
        writer.glb.writeTo(out);
    }

    /** The file may be damaged where loading never looked. */
    private static @Nullable Reopened reopen(Original original, Model model, Consumer<String> lost) {
        try {
            return new Reopened(original, model, lost);
        } catch (Fault fault) {
            if (fault.kind == ModelException.Kind.UNSUPPORTED) {
                throw fault;
            }
            lost.accept("all that Versor does not use, such as the copyright, cameras, extras and extensions, because "
                    + fault.reason);
            return null;
        }
    }

    private void addClips(List<Clip> clips, boolean compressed, @Nullable Reopened file) {
        ClipWriter writer = new ClipWriter(glb, this::animatedNode, morphNodes);
        for (Clip clip : clips) {
            Map<String, Object> animation = file == null ? null : file.animationOf(clip);
            if (animation == null) {
                byte[] stream = compressed
                        ? CompressedClips.stream(clip, nodeOf, morphNodes).orElse(null)
                        : null;
                // An animation must have a channel, and that of a clip with no tracks only marks its end.
                Clip plain = stream == null
                        ? clip
                        : new Clip(clip.name(), clip.skeleton(), List.of(), clip.duration()).withAnnotationsOf(clip);
                animation = writer.write(plain, () -> addNode(clip.name() + " end", Skeleton.NO_PARENT));
                if (file != null) {
                    file.inherit(clip, animation);
                }
                if (stream != null) {
                    CompressedClips.attach(stream, clip, animation, glb);
                    compressedClips++;
                }
            }
            glb.add("animations", animation);
        }
    }

    private Json node(int index) {
        return glb.document().get("nodes").item(index);
    }

    /** glTF animates no node that is given as a matrix. */
    private int animatedNode(int joint) {
        if (node(nodeOf[joint]).object().remove("matrix") != null) {
            putRest(joint);
        }
        return nodeOf[joint];
    }

    /** {@code parent} is a joint. */
    private int addNode(String name, int parent) {
        int index = glb.add("nodes", object("name", name));
        (parent == Skeleton.NO_PARENT
                        ? newRoots
                        : newChildren.computeIfAbsent(nodeOf[parent], unused -> new ArrayList<>()))
                .add(index);
        return index;
    }

    private void addJoints() {
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            addNode(skeleton.name(joint), skeleton.parent(joint));
            putRest(joint);
        }
    }

    private void putRest(int joint) {
        Transform rest = skeleton.rest(joint);
        Quaternionfc q = rest.rotation();
        node(nodeOf[joint])
                .object()
                .putAll(object(
                        "translation",
                        array(rest.translation()),
                        "rotation",
                        new float[] {q.x(), q.y(), q.z(), q.w()},
                        "scale",
                        array(rest.scale())));
    }

    private static float[] array(Vector3fc vector) {
        return new float[] {vector.x(), vector.y(), vector.z()};
    }

    private void addParts(List<Part> parts) {
        Map<Group, List<Part>> groups = new LinkedHashMap<>();
        for (Part part : parts) {
            SkinnedMesh geometry = part.geometry();
            Skin skin = geometry.skin();
            boolean rigid = skin.size() == 1
                    && skin.joint(0) == part.joint()
                    && skin.inverseBind(0, new Matrix4f()).equals(new Matrix4f(), 0);
            if (geometry.mesh().indices().hasRemaining()) {
                groups.computeIfAbsent(
                                new Group(part.joint(), rigid ? null : skin, geometry.firstMorph()),
                                unused -> new ArrayList<>())
                        .add(part);
            }
        }
        groups.forEach(this::addMesh);
    }

    private void addMesh(Group group, List<Part> parts) {
        String name = parts.get(0).name();
        int node =
                node(nodeOf[group.joint()]).get("mesh").exists() ? addNode(name, group.joint()) : nodeOf[group.joint()];
        int targets = parts.stream()
                .mapToInt(part -> part.geometry().mesh().morphTargets().size())
                .max()
                .orElse(0);
        Skin skin = group.skin();
        Map<String, Object> mesh = object(
                "primitives",
                parts.stream()
                        .map(part -> primitive(part, skin != null, targets))
                        .toList());
        if (targets > 0) {
            int first = group.firstMorph();
            mesh.put(
                    "weights",
                    IntStream.range(first, first + targets)
                            .mapToObj(skeleton::restMorphWeight)
                            .toList());
            mesh.put("extras", object("targetNames", skeleton.morphNames().subList(first, first + targets)));
            morphNodes.add(new ClipWriter.MorphNode(node, first, targets));
        }
        node(node).set("mesh", meshes.computeIfAbsent(mesh, unused -> glb.add("meshes", named(name, mesh))));
        if (skin != null) {
            node(node).set("skin", skins.computeIfAbsent(skin, this::addSkin));
        }
    }

    private Map<String, Object> primitive(Part part, boolean skinned, int targets) {
        return primitives.computeIfAbsent(
                List.of(part.geometry().mesh(), part.material(), skinned, targets), unused -> {
                    Map<String, Object> primitive = new PrimitiveWriter(glb).write(part, skinned, targets);
                    primitive.put("material", materials.indexOf(part.material()));
                    return primitive;
                });
    }

    private static Map<String, Object> named(String name, Map<String, Object> fields) {
        Map<String, Object> named = object("name", name);
        named.putAll(fields);
        return named;
    }

    private int addSkin(Skin skin) {
        Set<Integer> joints = new LinkedHashSet<>();
        float[] inverseBinds = new float[16 * skin.size()];
        for (int entry = 0; entry < skin.size(); entry++) {
            int joint = skin.joint(entry);
            // glTF lists a node once per skin, so a repeat gets a child that moves with it.
            joints.add(joints.contains(nodeOf[joint]) ? addNode(skeleton.name(joint), joint) : nodeOf[joint]);
            skin.inverseBind(entry, new Matrix4f()).get(inverseBinds, 16 * entry);
        }
        needsCommonRoot |= spansRoots(skin);
        return glb.add(
                "skins",
                object(
                        "joints",
                        List.copyOf(joints),
                        "inverseBindMatrices",
                        glb.floats(inverseBinds, 16, GlbBuilder.NO_TARGET, false)));
    }

    private boolean spansRoots(Skin skin) {
        int[] roots = new int[skeleton.jointCount()];
        Arrays.setAll(
                roots, joint -> skeleton.parent(joint) == Skeleton.NO_PARENT ? joint : roots[skeleton.parent(joint)]);
        return IntStream.range(0, skin.size()).anyMatch(entry -> roots[skin.joint(entry)] != roots[skin.joint(0)]);
    }

    private void addScene() {
        newChildren.forEach((parent, below) ->
                node(parent).set("children", joined(node(parent).get("children"), below)));
        List<Integer> ofJoints = IntStream.range(0, nodeOf.length)
                .filter(joint -> skeleton.parent(joint) == Skeleton.NO_PARENT)
                .mapToObj(joint -> nodeOf[joint])
                .toList();
        if (glb.document().get("scenes").size() == 0 && (needsCommonRoot || !newRoots.isEmpty())) {
            glb.set("scene", glb.add("scenes", object()));
        }
        Json scene =
                glb.document().get("scenes").item(glb.document().get("scene").count(0));
        // A skin's joints must be in the scene, which some files forget.
        List<Integer> roots = joined(
                scene.get("nodes"),
                Stream.concat(ofJoints.stream(), newRoots.stream()).toList());
        if (scene.exists() && !roots.isEmpty()) {
            scene.set(
                    "nodes",
                    needsCommonRoot ? List.of(glb.add("nodes", object("name", "scene", "children", roots))) : roots);
        }
    }

    private static List<Integer> joined(Json indices, List<Integer> more) {
        return Stream.concat(indices.items().stream().map(Json::count), more.stream())
                .distinct()
                .toList();
    }
}
