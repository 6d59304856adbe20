package versor.model.internal.gltf;

import static versor.model.internal.gltf.GlbBuilder.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.ReferencePaths;
import versor.model.internal.References;
import versor.model.internal.Source;
import versor.model.internal.json.Json;
import versor.skin.Skin;

/** An {@link Original} parsed again for saving, and rid of the parts and clips that the model no longer has. */
final class Reopened {
    private static final References NO_FILES = new References() {
        @Override
        public byte[] exact(String reference) {
            throw ReferencePaths.missing();
        }

        @Override
        public byte[] texture(String reference) {
            throw ReferencePaths.missing();
        }
    };

    final GlbBuilder glb;

    /** The node of each joint. */
    final int[] nodeOf;

    /** The parts that the file does not hold. */
    final List<Part> newParts = new ArrayList<>();

    final List<ClipWriter.MorphNode> morphNodes = new ArrayList<>();

    private final Json root;
    private final Nodes nodes;
    private final List<Json> animations;
    private final IdentityHashMap<Clip, Json> kept = new IdentityHashMap<>();
    private final Consumer<String> lost;

    Reopened(Original original, Model model, Consumer<String> lost) {
        this.lost = lost;
        Source source = new Source("", NO_FILES);
        Document document = Document.of(original.bytes, true, source);
        root = document.root();
        nodes = new Nodes(root, source);
        nodeOf = new int[model.skeleton().jointCount()];
        IntStream.range(0, root.get("nodes").size())
                .filter(node -> nodes.joint(node) != Nodes.ABSENT)
                .forEach(node -> nodeOf[nodes.joint(node)] = node);
        animations = root.get("animations").items();
        keepParts(original.parts, model.parts());
        BufferViews views = new BufferViews(document, new HashMap<>(original.files), source);
        Repairs repairs = new Repairs(root, new Accessors(root, views, source), views, lost);

        for (Clip clip : model.clips()) {
            int index = original.indexOf(clip);
            if (index >= 0
                    && !animations
                            .get(index)
                            .extension(CompressedClips.EXTENSION)
                            .exists()
                    && repairs.isLegal(animations.get(index))) {
                kept.put(clip, animations.get(index));
            }
        }
        animations.forEach(animation -> animation.removeExtension(CompressedClips.EXTENSION));
        root.set("animations", kept.values().stream().map(Json::object).toList());
        repairs.run();
        glb = new Repacker(root, views, repairs.replacements).into(new ImageRepairs(root, views, lost).run());
    }

    /** A node keeps its mesh if the model has all its parts as they were. */
    private void keepParts(List<Part> before, List<Part> now) {
        Map<Integer, List<Part>> present = now.stream().collect(Collectors.groupingBy(Part::joint));
        Set<Part> held = new HashSet<>();
        Set<Integer> freed = new HashSet<>();
        before.stream().collect(Collectors.groupingBy(Part::joint)).forEach((joint, old) -> {
            List<Part> same = present.getOrDefault(joint, List.of()).stream()
                    .limit(old.size())
                    .toList();
            Json node = root.get("nodes").item(nodeOf[joint]);
            if (same.size() == old.size()
                    && IntStream.range(0, old.size()).allMatch(i -> isSame(old.get(i), same.get(i)))) {
                held.addAll(same);
                if (nodes.morphCount(nodeOf[joint]) > 0) {
                    morphNodes.add(new ClipWriter.MorphNode(
                            nodeOf[joint], nodes.firstMorph(nodeOf[joint]), nodes.morphCount(nodeOf[joint])));
                }
            } else {
                freed.add(node.get("mesh").count());
                node.object().keySet().removeAll(Set.of("mesh", "skin", "weights"));
                if (same.stream()
                        .anyMatch(part -> old.stream()
                                .anyMatch(was ->
                                        was.geometry().mesh() == part.geometry().mesh()))) {
                    lost.accept("what Versor does not draw of the changed mesh of " + node.place());
                }
            }
        });
        now.stream().filter(part -> !held.contains(part)).forEach(newParts::add);
        root.get("nodes").items().forEach(node -> freed.remove(node.get("mesh").count(-1)));
        freed.forEach(mesh -> hollow(root.get("meshes").item(mesh)));
    }

    /** An extension may count meshes, so one that nothing uses keeps its place, as a single point. */
    private void hollow(Json mesh) {
        Map<String, Object> origin =
                GlbBuilder.bounded(object("componentType", Gl.FLOAT, "count", 1, "type", "VEC3"), new float[3], 3);
        mesh.object().keySet().retainAll(Set.of("name"));
        mesh.set(
                "primitives",
                List.of(object("mode", Gl.POINTS, "attributes", object("POSITION", root.append("accessors", origin)))));
    }

    private static boolean isSame(Part old, Part part) {
        Skin a = old.geometry().skin();
        Skin b = part.geometry().skin();
        return old.geometry().mesh() == part.geometry().mesh()
                && old.material() == part.material()
                && old.geometry().firstMorph() == part.geometry().firstMorph()
                && (a == b
                        || (a.size() == b.size()
                                && IntStream.range(0, a.size())
                                        .allMatch(entry -> a.joint(entry) == b.joint(entry)
                                                && a.inverseBind(entry, new Matrix4f())
                                                        .equals(b.inverseBind(entry, new Matrix4f())))));
    }

    /** Returns the file's own animation if the clip is still that, or null. */
    @Nullable
    Map<String, Object> animationOf(Clip clip) {
        return kept.containsKey(clip) ? kept.get(clip).object() : null;
    }

    /** Gives a clip that was written afresh the extras and extensions of the file's animation of its name. */
    void inherit(Clip clip, Map<String, Object> animation) {
        animations.stream()
                .filter(old -> old.get("name").text("").equals(clip.name()))
                .findFirst()
                .ifPresent(old -> {
                    if (old.get("extras").isObject()) {
                        Map<String, Object> extras =
                                new LinkedHashMap<>(old.get("extras").object());
                        extras.remove(AnnotationExtras.KEY);
                        if (animation.get("extras") instanceof Map<?, ?> events) {
                            extras.put(AnnotationExtras.KEY, events.get(AnnotationExtras.KEY));
                        }
                        animation.put("extras", extras);
                    }
                    old.object().forEach(animation::putIfAbsent);
                    for (Json channel : old.get("channels").items()) {
                        Json target = channel.get("target");
                        String pointer = target.extension(ClipReader.POINTER)
                                .get("pointer")
                                .text("");
                        if (target.get("node").exists()
                                ? nodes.joint(target.get("node").count()) == Nodes.ABSENT
                                : !ClipReader.NODE_POINTER.matcher(pointer).matches()) {
                            lost.accept(
                                    pointer.isEmpty()
                                            ? channel.place()
                                            : "the animation of " + pointer + " in " + clip);
                        }
                    }
                });
    }
}
