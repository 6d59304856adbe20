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
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Quaternionfc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Part;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/** Writes a model as GLB. Joint j becomes node j; more nodes are added only where glTF's rules call for them. */
public final class GlbWriter {
    /** Parts that can be the primitives of one node's mesh. A null skin means that they simply follow the joint. */
    private record Group(int joint, @Nullable Skin skin, int firstMorph) {}

    private final GlbBuilder glb = new GlbBuilder();
    private final MaterialWriter materials = new MaterialWriter(glb);
    private final Skeleton skeleton;
    private final List<Map<String, Object>> nodes = new ArrayList<>();
    private final Map<Integer, List<Integer>> children = new TreeMap<>();
    private final Map<Skin, Integer> skins = new HashMap<>();
    private final List<ClipWriter.MorphNode> morphNodes = new ArrayList<>();
    private boolean needsCommonRoot;

    private GlbWriter(Skeleton skeleton) {
        this.skeleton = skeleton;
    }

    public static void write(Model original, OutputStream out) throws IOException {
        Model model = FullInheritance.of(original);
        GlbWriter writer = new GlbWriter(model.skeleton());
        writer.addJoints();
        writer.addParts(model.parts());
        ClipWriter clips = new ClipWriter(writer.glb, writer.morphNodes);
        for (Clip clip : model.clips()) {
            clips.write(clip, () -> writer.addNode(clip.name() + " end", Skeleton.NO_PARENT));
        }
        writer.addScene();
        writer.glb.writeTo(out);
    }

    private int addNode(String name, int parent) {
        Map<String, Object> node = object("name", name);
        nodes.add(node);
        int index = glb.add("nodes", node);
        children.computeIfAbsent(parent, unused -> new ArrayList<>()).add(index);
        return index;
    }

    private void addJoints() {
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            Transform rest = skeleton.rest(joint);
            Quaternionfc q = rest.rotation();
            nodes.get(addNode(skeleton.name(joint), skeleton.parent(joint)))
                    .putAll(object(
                            "translation",
                            array(rest.translation()),
                            "rotation",
                            new float[] {q.x(), q.y(), q.z(), q.w()},
                            "scale",
                            array(rest.scale())));
        }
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
        int node = nodes.get(group.joint()).containsKey("mesh") ? addNode(name, group.joint()) : group.joint();
        int targets = parts.stream()
                .mapToInt(part -> part.geometry().mesh().morphTargets().size())
                .max()
                .orElse(0);
        Skin skin = group.skin();
        List<Object> primitives = new ArrayList<>();
        for (Part part : parts) {
            Map<String, Object> primitive = new PrimitiveWriter(glb).write(part, skin != null, targets);
            primitive.put("material", materials.indexOf(part.material()));
            primitives.add(primitive);
        }
        Map<String, Object> mesh = object("name", name, "primitives", primitives);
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
        nodes.get(node).put("mesh", glb.add("meshes", mesh));
        if (skin != null) {
            nodes.get(node).put("skin", skins.computeIfAbsent(skin, this::addSkin));
        }
    }

    private int addSkin(Skin skin) {
        Set<Integer> joints = new LinkedHashSet<>();
        float[] inverseBinds = new float[16 * skin.size()];
        for (int entry = 0; entry < skin.size(); entry++) {
            int joint = skin.joint(entry);
            // glTF lists a node once per skin, so a repeat gets a child that moves with it.
            joints.add(joints.contains(joint) ? addNode(skeleton.name(joint), joint) : joint);
            skin.inverseBind(entry, new Matrix4f()).get(inverseBinds, 16 * entry);
        }
        needsCommonRoot |= children.getOrDefault(Skeleton.NO_PARENT, List.of()).size() > 1 && spansRoots(skin);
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
        List<Integer> roots = children.remove(Skeleton.NO_PARENT);
        children.forEach((parent, below) -> nodes.get(parent).put("children", below));
        if (roots != null) {
            List<Integer> top =
                    needsCommonRoot ? List.of(glb.add("nodes", object("name", "scene", "children", roots))) : roots;
            glb.set("scene", glb.add("scenes", object("nodes", top)));
        }
    }
}
