package versor.model.internal.collada;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** The visual scene as joints, depth first, below one joint that brings the file's unit and axes to metres with Y up. */
final class SceneTree {
    private static final Set<String> READ = Stream.concat(
                    TransformStep.SIZES.keySet().stream(),
                    Stream.of(
                            "node",
                            "instance_node",
                            "instance_geometry",
                            "instance_controller",
                            "instance_camera",
                            "instance_light",
                            "evaluate_scene"))
            .collect(Collectors.toUnmodifiableSet());

    private record Pending(Xml node, int parent) {}

    final Skeleton.Builder builder = Skeleton.builder();

    /** The element of each joint. A node that is instanced twice is here twice. */
    final List<Xml> nodes = new ArrayList<>();

    private final Document document;
    private final List<Integer> parents = new ArrayList<>();
    private final Map<Xml, List<Integer>> joints = new HashMap<>();

    /** For each joint, the first joint after those below it. */
    private final int[] ends;

    SceneTree(Document document) {
        this.document = document;
        Xml scene = document.find(
                document.root.child("scene").child("instance_visual_scene").attribute("url"), "visual_scene");
        List<Xml> scenes = document.library("visual_scenes", "visual_scene");
        if (scenes.isEmpty()) {
            throw Fault.malformed("it has no visual scene");
        }
        if (scenes.size() > 1) {
            document.source.warn("The file has " + scenes.size() + " scenes; only its default one was loaded");
        }
        Timeline still = new Timeline(List.of(), document);
        Deque<Pending> pending = new ArrayDeque<>(
                List.of(new Pending(scenes.contains(scene) ? scene : scenes.get(0), Skeleton.NO_PARENT)));
        while (!pending.isEmpty()) {
            Pending at = pending.pop();
            int joint = add(at, still);
            List<Xml> children = childrenOf(at.node());
            Limits.check((long) nodes.size() + pending.size() + children.size(), Limits.NODES, "nodes");
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(new Pending(children.get(i), joint));
            }
        }
        ends = new int[nodes.size()];
        for (int joint = ends.length - 1; joint >= 0; joint--) {
            ends[joint] = Math.max(ends[joint], joint + 1);
            ends[Math.max(0, parents.get(joint))] = Math.max(ends[Math.max(0, parents.get(joint))], ends[joint]);
        }
    }

    private int add(Pending at, Timeline still) {
        Xml node = at.node();
        for (int above = at.parent(); above >= 0 && joints.containsKey(node); above = parents.get(above)) {
            if (nodes.get(above).equals(node)) {
                throw node.fault("is instanced inside itself: the nodes form a cycle");
            }
        }
        document.source.reserve(20L * node.children.size());
        document.warnOfUnread(node, READ);
        Transform rest = Fault.at(
                "node \"" + node.label() + "\"",
                () -> at.parent() < 0 ? space(node) : new NodeTransform(node, still, document.source).at(0));
        if (at.parent() >= 0
                && node.child("asset")
                        .child("unit")
                        .or(node.child("asset").child("up_axis"))
                        .exists()) {
            document.source.warn("Nodes that state a unit or axes of their own were read in those of the file");
        }
        nodes.add(node);
        parents.add(at.parent());
        joints.computeIfAbsent(node, unused -> new ArrayList<>()).add(nodes.size() - 1);
        return builder.addJoint(
                at.parent() < 0 && !node.attribute("id").isEmpty() ? node.attribute("id") : node.label(),
                at.parent(),
                rest);
    }

    private List<Xml> childrenOf(Xml node) {
        return Stream.concat(
                        node.all("node").stream(),
                        node.all("instance_node").stream().map(instance -> document.follow(instance, "url", "node")))
                .filter(Xml::exists)
                .toList();
    }

    private Transform space(Xml scene) {
        Xml own = scene.child("asset");
        Xml file = document.root.child("asset");
        Xml unit = own.child("unit").or(file.child("unit"));
        double metres = unit.number("meter", 1);
        if (!(metres > 0)) {
            throw unit.fault("must be a positive number of metres");
        }
        Quaternionf turn =
                switch (own.child("up_axis").or(file.child("up_axis")).text().toUpperCase(Locale.ROOT)) {
                    case "X_UP" -> new Quaternionf(0, 0, 1, 1);
                    case "Z_UP" -> new Quaternionf(-1, 0, 0, 1);
                    default -> new Quaternionf();
                };
        return new Transform(new Vector3f(), turn, new Vector3f((float) metres));
    }

    /** Returns a node's joint, or −1; of several instances, the one that shares the deepest ancestor with {@code near}. */
    int jointOf(Xml node, int near) {
        List<Integer> candidates = joints.getOrDefault(node, List.of(-1));
        for (int above = near; candidates.size() > 1 && above >= 0; above = parents.get(above)) {
            int found = Collections.binarySearch(candidates, above);
            int next = found < 0 ? -found - 1 : found;
            if (next < candidates.size() && candidates.get(next) < ends[above]) {
                return candidates.get(next);
            }
        }
        return candidates.get(0);
    }

    /** Returns the joints at and below these, by one attribute of their nodes; the first of each value. */
    Map<String, Integer> index(List<Integer> tops, String attribute) {
        Map<String, Integer> index = new HashMap<>();
        for (int top : tops) {
            document.source.reserve(8L * (ends[top] - top));
            for (int joint = top; joint < ends[top]; joint++) {
                index.putIfAbsent(nodes.get(joint).attribute(attribute), joint);
            }
        }
        return index;
    }
}
