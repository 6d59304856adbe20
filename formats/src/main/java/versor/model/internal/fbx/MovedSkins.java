package versor.model.internal.fbx;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import versor.skeleton.Transform;

/**
 * In Maya, moving a skinned mesh's node moves the deformed mesh, on top of what its bones do. A skin can follow only
 * joints, so such a mesh gets a copy of its bones under its own node.
 */
final class MovedSkins {
    private final NodeTree tree;
    private final List<Take> takes;

    MovedSkins(NodeTree tree, List<Take> takes) {
        this.tree = tree;
        this.takes = takes;
    }

    /** Returns whether a take moves the node, or one above it that does not also carry a bone. */
    boolean movesAlone(FbxObject mesh, SkinDeformer skin) {
        Set<FbxObject> carriers = withAncestors(skin);
        for (FbxObject node = mesh; node != null && !carriers.contains(node); node = tree.parentOf(node)) {
            for (Take take : takes) {
                if (take.moves(node, NodeTransform.TRANSLATION)
                        || take.moves(node, NodeTransform.ROTATION)
                        || take.moves(node, NodeTransform.SCALING)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns whether a node above the mesh also carries its bones, so that the two may have been moved as one. */
    boolean sharesParent(FbxObject mesh, SkinDeformer skin) {
        Set<FbxObject> carriers = withAncestors(skin);
        FbxObject node = mesh;
        while (node != null && !carriers.contains(node)) {
            node = tree.parentOf(node);
        }
        return node != null;
    }

    /** Adds the copies, and returns the joint for each cluster. */
    int[] copyBones(FbxObject mesh, SkinDeformer skin, Matrix4dc meshAtBinding) {
        // The inverse of a transform scales last, so it takes two joints.
        Transform bound = Transform.of(new Matrix4f(meshAtBinding));
        int unscale = tree.builder.addJoint(
                mesh.name + " bind scale",
                tree.indexOf(mesh),
                Transform.of(new Matrix4f().scaling(new Vector3f(1).div(bound.scale()))));
        int top = tree.builder.addJoint(
                mesh.name + " bind",
                unscale,
                Transform.of(new Matrix4f()
                        .translationRotate(bound.translation(), bound.rotation())
                        .invert()));
        Map<FbxObject, Integer> copies = new HashMap<>();
        withAncestors(skin).stream()
                .sorted(Comparator.comparingInt(tree::indexOf))
                .forEach(node -> copies.put(
                        node,
                        tree.add(node, node.name + " of " + mesh.name, copies.getOrDefault(tree.parentOf(node), top))));
        return skin.clusters.stream()
                .mapToInt(cluster -> Objects.requireNonNull(copies.get(cluster.bone())))
                .toArray();
    }

    private Set<FbxObject> withAncestors(SkinDeformer skin) {
        Set<FbxObject> nodes = new HashSet<>();
        for (SkinDeformer.Cluster cluster : skin.clusters) {
            FbxObject node = cluster.bone();
            while (node != null && nodes.add(node)) {
                node = tree.parentOf(node);
            }
        }
        return nodes;
    }
}
