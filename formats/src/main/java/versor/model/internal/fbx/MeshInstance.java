package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import versor.model.internal.Fault;
import versor.model.internal.Source;

/** One node's use of a geometry, with the morphs and the joints that it was given. */
final class MeshInstance {
    final FbxObject node;
    final int joint;
    final FbxObject geometry;
    final SkinDeformer skin;
    final List<BlendChannel> channels;
    final int firstMorph;

    /** The joint for each of the skin's clusters. */
    final int[] bones;

    /** Whether the mesh should be where it was bound, since nothing accounts for a move. */
    final boolean staysPut;

    private MeshInstance(
            FbxObject node,
            FbxObject geometry,
            boolean instanced,
            FbxFile file,
            NodeTree tree,
            MovedSkins moved,
            Space space,
            Source source) {
        this.node = node;
        this.geometry = geometry;
        joint = tree.indexOf(node);
        skin = new SkinDeformer(geometry, space, source);
        channels = BlendChannel.of(geometry, file.isFromBlender());
        int first = -1;
        for (BlendChannel channel : channels) {
            source.reserve(200L * channel.names.size());
            for (int stage = 0; stage < channel.names.size(); stage++) {
                int morph = tree.builder.addMorph(channel.names.get(stage), joint, channel.restWeight(stage));
                first = first < 0 ? morph : first;
            }
        }
        firstMorph = Math.max(0, first);
        Matrix4d bound = skin.clusters.isEmpty() || !file.isFromMaya() ? null : skin.meshAtBinding();
        boolean follows = bound != null && (instanced || moved.movesAlone(node, skin));
        staysPut = bound != null && !follows && !moved.sharesParent(node, skin);
        bones = bound != null && follows
                ? moved.copyBones(node, skin, bound)
                : skin.clusters.stream()
                        .mapToInt(cluster -> tree.indexOf(cluster.bone()))
                        .toArray();
    }

    /** Finds every mesh of the scene, and adds what each needs to the tree. */
    static List<MeshInstance> all(FbxFile file, NodeTree tree, List<Take> takes, Space space, Source source) {
        List<FbxObject> nodes = tree.joints.stream().map(NodeTree.Joint::node).toList();
        // Version 6100 repeats an instanced mesh in each node under one name, and skins only one of them.
        Map<String, FbxObject> skinned = new HashMap<>();
        nodes.stream()
                .filter(node -> Geometry.isIn(node)
                        && !node.sources("Deformer", "Skin").isEmpty()
                        && !sharedName(node).isEmpty())
                .forEach(node -> skinned.putIfAbsent(sharedName(node), node));
        Map<FbxObject, List<FbxObject>> geometries = new LinkedHashMap<>();
        for (FbxObject node : nodes) {
            FbxObject own = node.sources("Deformer").isEmpty() ? skinned.getOrDefault(sharedName(node), node) : node;
            geometries.put(
                    node,
                    Geometry.isIn(node)
                            ? List.of(own)
                            : node.sources("Geometry").stream()
                                    .filter(Geometry::isIn)
                                    .distinct()
                                    .toList());
        }
        Map<FbxObject, Long> uses = geometries.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        MovedSkins moved = new MovedSkins(tree, takes);
        List<MeshInstance> instances = new ArrayList<>();
        geometries.forEach((node, own) -> own.forEach(geometry -> instances.add(Fault.at(
                "mesh \"" + node.name + "\"",
                () -> new MeshInstance(
                        node, geometry, uses.getOrDefault(geometry, 0L) > 1, file, tree, moved, space, source)))));
        return instances;
    }

    private static String sharedName(FbxObject node) {
        return node.element.child("NodeAttributeName").text(0);
    }
}
