package versor.model.internal.fbx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.model.internal.Source;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;

/** The scene's nodes as joints, depth first. */
final class NodeTree {
    /** A joint that follows a node; {@code isTop} says that the node has no parent in the file. */
    record Joint(FbxObject node, int index, boolean isTop) {}

    final Skeleton.Builder builder = Skeleton.builder();

    /** One for each node, and then any copies. */
    final List<Joint> joints = new ArrayList<>();

    private final Space space;
    private final Map<FbxObject, FbxObject> parents = new HashMap<>();
    private final Map<FbxObject, Integer> indices = new HashMap<>();

    /** A take that drives nothing. */
    private final Take rest = new Take("");

    NodeTree(ObjectGraph graph, Space space, Source source) {
        this.space = space;
        List<FbxObject> nodes = graph.ofType("Model");
        Limits.check(nodes.size(), Limits.NODES, "nodes");
        nodes.forEach(node -> findParent(node, graph.scene, source));
        Set<FbxObject> tops = new LinkedHashSet<>(graph.scene.sources("Model"));
        tops.addAll(nodes);
        tops.removeIf(parents::containsKey);
        Deque<FbxObject> pending = new ArrayDeque<>(tops);
        while (!pending.isEmpty()) {
            FbxObject node = pending.pop();
            FbxObject parent = parents.get(node);
            indices.put(node, add(node, node.name, parent == null ? Skeleton.NO_PARENT : indexOf(parent)));
            List<FbxObject> children = new ArrayList<>(new LinkedHashSet<>(node.sources("Model")));
            Collections.reverse(children);
            children.stream().filter(child -> node.equals(parents.get(child))).forEach(pending::push);
        }
        for (FbxObject node : nodes) {
            if (!indices.containsKey(node)) {
                throw Fault.malformed("the nodes above \"" + node.name + "\" form a cycle");
            }
        }
    }

    private void findParent(FbxObject node, FbxObject scene, Source source) {
        List<FbxObject> above = node.outputs.stream()
                .filter(link ->
                        link.sourceProperty().isEmpty() && link.targetProperty().isEmpty())
                .map(FbxObject.Link::target)
                .filter(target -> target.equals(scene) || target.type().equals("Model"))
                .distinct()
                .toList();
        if (above.size() > 1) {
            source.warn("Node \"" + node.name + "\" has several parents, and was placed under the first");
        }
        if (!above.isEmpty() && !above.get(0).equals(scene)) {
            parents.put(node, above.get(0));
        }
    }

    /** Adds a joint that moves as the node does, and returns its index. */
    int add(FbxObject node, String name, int parent) {
        boolean isTop = !parents.containsKey(node);
        int rule = isTop ? 1 : (int) node.properties().number("InheritType", 1);
        int index = builder.addJoint(
                name,
                parent,
                Fault.at("node \"" + node.name + "\"", () -> new NodeTransform(node, rest, space, isTop).at(0)),
                rule == 0
                        ? ScaleInheritance.PER_AXIS
                        : rule == 2 ? ScaleInheritance.IGNORE_PARENT : ScaleInheritance.FULL);
        Limits.check(index + 1L, Limits.NODES, "nodes");
        joints.add(new Joint(node, index, isTop));
        return index;
    }

    int indexOf(FbxObject node) {
        return Objects.requireNonNull(indices.get(node));
    }

    @Nullable
    FbxObject parentOf(FbxObject node) {
        return parents.get(node);
    }
}
