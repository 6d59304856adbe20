package versor.model.internal.assimp;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import versor.internal.Checks;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.model.internal.RestTransforms;
import versor.model.internal.Source;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** Assimp's node tree as a skeleton, with each joint's meshes and morphs. */
final class Rig {
    private record Pending(AINode node, int parent) {}

    final Skeleton skeleton;

    private final Source source;
    private final List<AIMesh> allMeshes;
    private final List<List<AIMesh>> meshes = new ArrayList<>();
    private final List<Integer> firstMorphs = new ArrayList<>();
    private final Map<String, Integer> jointsByName = new HashMap<>();
    private final Skeleton.Builder builder = Skeleton.builder();
    private int morphCount;

    Rig(AIScene scene, Conventions conventions, Source source) {
        this.source = source;
        allMeshes = Natives.list(scene.mMeshes(), AIMesh::create);
        AINode root = scene.mRootNode();
        if (root == null) {
            throw Fault.malformed("it holds no scene");
        }
        int top = conventions.isZUp() ? addZUpRoot(conventions.metresPerUnit()) : Skeleton.NO_PARENT;
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, top)));
        while (!pending.isEmpty()) {
            Pending at = pending.pop();
            int parent = addJoint(at.node(), at.parent());
            List<AINode> children = Natives.list(at.node().mChildren(), AINode::create);
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(new Pending(children.get(i), parent));
            }
        }
        skeleton = builder.build();
    }

    private int addZUpRoot(float scale) {
        meshes.add(List.of());
        firstMorphs.add(0);
        return builder.addJoint(
                "Z up",
                Skeleton.NO_PARENT,
                new Transform(new Vector3f(), new Quaternionf(-1, 0, 0, 1), new Vector3f(scale)));
    }

    private int addJoint(AINode node, int parent) {
        int joint = meshes.size();
        String name = node.mName().dataString();
        Limits.check(joint + 1L, Limits.NODES, "nodes");
        meshes.add(meshesOf(node));
        firstMorphs.add(morphCount);
        jointsByName.putIfAbsent(name, joint);
        builder.addJoint(
                name,
                parent,
                Fault.at(
                        "node \"" + name + "\"",
                        () -> RestTransforms.of(Natives.matrix(node.mTransformation()), name, source)));
        // Assimp splits a mesh by material, and every piece has the same targets.
        meshes(joint).stream()
                .map(Rig::targetsOf)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of())
                .forEach(target ->
                        morphCount = 1 + builder.addMorph(target.mName().dataString(), joint, target.mWeight()));
        return joint;
    }

    private List<AIMesh> meshesOf(AINode node) {
        IntBuffer indices = node.mMeshes();
        return IntStream.range(0, indices == null ? 0 : indices.limit())
                .mapToObj(i -> allMeshes.get(
                        Checks.index(Objects.requireNonNull(indices).get(i), allMeshes.size(), "mesh")))
                .toList();
    }

    static List<AIAnimMesh> targetsOf(AIMesh mesh) {
        return Natives.list(mesh.mAnimMeshes(), AIAnimMesh::create);
    }

    OptionalInt joint(String name) {
        Integer joint = jointsByName.get(name);
        return joint == null ? OptionalInt.empty() : OptionalInt.of(joint);
    }

    List<AIMesh> meshes(int joint) {
        return meshes.get(joint);
    }

    int firstMorph(int joint) {
        return firstMorphs.get(joint);
    }
}
