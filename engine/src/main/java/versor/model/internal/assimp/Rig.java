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
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import versor.internal.Checks;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.model.internal.RestTransforms;
import versor.model.internal.Source;
import versor.model.internal.assimp.fbx.BlendShape;
import versor.model.internal.assimp.fbx.FbxNode;
import versor.model.internal.assimp.fbx.FbxScene;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/**
 * Assimp's node tree as a skeleton, and what binds meshes to it. For FBX, Assimp supplies only which node has which
 * mesh: its root and the helper nodes that it makes for pivots are passed over, and the rest comes from the file itself.
 */
final class Rig {
    private static final String HELPER_MARK = "_$AssimpFbx$_";

    /** A joint that moves a mesh, and the matrix that takes the mesh to its space. */
    record Binding(int joint, Matrix4fc inverseBind) {}

    /** A morph target, if Assimp read it, and what scales its offsets in place, given the mesh's positions. */
    record Target(Optional<AIAnimMesh> vertices, BiConsumer<float[], float[]> mask) {}

    private record Pending(AINode node, int parent) {}

    final Skeleton skeleton;

    /** Multiplies every length in the meshes. */
    final float metresPerUnit;

    private final @Nullable FbxScene fbx;
    private final Source source;
    private final UnaryOperator<String> labels;
    private final List<AIMesh> allMeshes;
    private final List<List<AIMesh>> meshes = new ArrayList<>();
    private final List<Integer> firstMorphs = new ArrayList<>();
    private final Map<String, Integer> jointsByName = new HashMap<>();
    private final Skeleton.Builder builder = Skeleton.builder();
    private int morphCount;

    /** {@code labels} turns Assimp's name for a node into the one that its author gave it. */
    Rig(AIScene scene, @Nullable FbxScene fbx, UnaryOperator<String> labels, Source source) {
        this.labels = labels;
        this.fbx = fbx;
        this.source = source;
        metresPerUnit = fbx == null ? 1 : (float) fbx.metresPerUnit;
        allMeshes = Natives.list(scene.mMeshes(), AIMesh::create);
        AINode root = scene.mRootNode();
        if (root == null) {
            throw Fault.malformed("it holds no scene");
        }
        int top = Set.of("smd", "vta").contains(Source.extension(source.name())) ? addZUpRoot() : Skeleton.NO_PARENT;
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, top)));
        while (!pending.isEmpty()) {
            Pending at = pending.pop();
            boolean helper = fbx != null
                    && (at.node().address() == root.address()
                            || at.node().mName().dataString().contains(HELPER_MARK));
            int parent = helper ? at.parent() : addJoint(at.node(), at.parent());
            List<AINode> children = Natives.list(at.node().mChildren(), AINode::create);
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(new Pending(children.get(i), parent));
            }
        }
        if (fbx != null && fbx.nodes.size() != meshes.size()) {
            throw Fault.malformed("Assimp found " + meshes.size() + " of its " + fbx.nodes.size() + " nodes");
        }
        skeleton = builder.build();
    }

    /** Valve's formats have Z up by definition, and Assimp leaves them so. */
    private int addZUpRoot() {
        meshes.add(List.of());
        firstMorphs.add(0);
        return builder.addJoint(
                "Z up", Skeleton.NO_PARENT, Transform.of(new Matrix4f().rotationX((float) (-Math.PI / 2))));
    }

    private int addJoint(AINode node, int parent) {
        int joint = meshes.size();
        String name = node.mName().dataString();
        Limits.check(joint + 1L, Limits.NODES, "nodes");
        meshes.add(meshesOf(node));
        firstMorphs.add(morphCount);
        jointsByName.putIfAbsent(name, joint);
        if (fbx == null) {
            builder.addJoint(
                    labels.apply(name),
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
        } else {
            FbxNode own = fbx.nodes.get(Checks.index(joint, fbx.nodes.size(), "node"));
            builder.addJoint(own.name(), parent, Fault.at("node \"" + name + "\"", own::rest), own.inheritance());
            own.blendShapes()
                    .forEach(shape -> morphCount = 1 + builder.addMorph(shape.name(), joint, shape.restWeight()));
        }
        return joint;
    }

    private List<AIMesh> meshesOf(AINode node) {
        IntBuffer indices = node.mMeshes();
        return IntStream.range(0, indices == null ? 0 : indices.limit())
                .mapToObj(i -> allMeshes.get(
                        Checks.index(Objects.requireNonNull(indices).get(i), allMeshes.size(), "mesh")))
                .toList();
    }

    private static List<AIAnimMesh> targetsOf(AIMesh mesh) {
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

    /** Returns the mesh's morph targets in the skeleton's order. Assimp's order for FBX changes from run to run. */
    List<Target> targets(int joint, AIMesh mesh) {
        List<AIAnimMesh> unused = targetsOf(mesh);
        if (fbx == null) {
            return unused.stream()
                    .map(target -> new Target(Optional.of(target), (positions, offsets) -> {}))
                    .toList();
        }
        List<Target> ordered = new ArrayList<>();
        for (BlendShape shape : fbx.nodes.get(joint).blendShapes()) {
            Optional<AIAnimMesh> match = shape.importedNames().stream()
                    .flatMap(name -> unused.stream()
                            .filter(target -> target.mName().dataString().equals(name)))
                    .findFirst();
            match.ifPresentOrElse(
                    unused::remove,
                    () -> source.warn("Blend shape \"" + shape.name() + "\" could not be read, and does nothing"));
            ordered.add(new Target(match, shape::mask));
        }
        return ordered;
    }

    /** Binds the vertices that no bone moves. */
    Binding ownBinding(int joint) {
        return new Binding(
                joint, fbx == null ? new Matrix4f() : fbx.nodes.get(joint).geometric());
    }

    /** Returns a function that binds each bone of one of the joint's meshes in turn, if it is in the scene. */
    Function<AIBone, Optional<Binding>> binder(int joint) {
        if (fbx == null) {
            return bone -> joint(bone.mName().dataString()).stream()
                    .mapToObj(found -> new Binding(found, Natives.matrix(bone.mOffsetMatrix())))
                    .findFirst();
        }
        // Assimp's own matrix assumes that the mesh has not moved since it was bound.
        List<FbxNode.Cluster> unused = new ArrayList<>(fbx.nodes.get(joint).clusters());
        return bone -> {
            Optional<FbxNode.Cluster> match = unused.stream()
                    .filter(cluster -> cluster.bone().name().equals(bone.mName().dataString()))
                    .findFirst();
            match.ifPresent(unused::remove);
            return match.map(cluster -> new Binding(cluster.bone().index, cluster.inverseBind()));
        };
    }
}
