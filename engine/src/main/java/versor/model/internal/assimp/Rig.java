package versor.model.internal.assimp;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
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
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/**
 * Assimp's node tree as a skeleton in metres. Assimp spells an FBX node's pivots out as a chain of helper nodes, and puts
 * a file's units and axes on a root of its own; each joint here absorbs the helpers above it.
 */
final class Rig {
    private static final String HELPER_MARK = "_$AssimpFbx$_";

    /** One of Assimp's nodes; channels find it by name. */
    record Link(String name, Transform rest) {}

    /**
     * @param links the nodes whose product is the joint's local transform, outermost first
     * @param geometric moves the joint's meshes, but not its children
     */
    record Joint(String name, List<Link> links, Matrix4fc geometric, List<AIMesh> meshes) {}

    private record Pending(AINode node, int parent, List<Link> links, Matrix4fc geometric) {}

    final Skeleton skeleton;
    final List<Joint> joints = new ArrayList<>();

    /** Multiplies every length in the file. */
    final float metresPerUnit;

    private final Map<String, Integer> jointsByName = new HashMap<>();
    private final List<Integer> firstMorphs = new ArrayList<>();
    private final Skeleton.Builder builder = Skeleton.builder();
    private final List<AIMesh> meshes;
    private final Source source;
    private final boolean fbx;

    Rig(AIScene scene, Source source) {
        this.source = source;
        meshes = Natives.list(scene.mMeshes(), AIMesh::create);
        AINode root = scene.mRootNode();
        if (root == null) {
            throw Fault.malformed("it holds no scene");
        }
        double centimetresPerUnit = Natives.number(scene.mMetaData(), "UnitScaleFactor", Double.NaN);
        fbx = !Double.isNaN(centimetresPerUnit);
        Deque<Pending> pending = new ArrayDeque<>();
        if (fbx) {
            metresPerUnit = (float) (centimetresPerUnit / 100);
            Transform axes = Transform.of(Natives.matrix(root.mTransformation()).normalize3x3());
            pushChildren(root, Skeleton.NO_PARENT, List.of(new Link(HELPER_MARK, axes)), new Matrix4f(), pending);
        } else {
            metresPerUnit = 1;
            pending.push(new Pending(root, Skeleton.NO_PARENT, List.of(), new Matrix4f()));
        }
        while (!pending.isEmpty()) {
            visit(pending.pop(), pending);
        }
        skeleton = builder.build();
    }

    OptionalInt joint(String name) {
        Integer joint = jointsByName.get(name);
        return joint == null ? OptionalInt.empty() : OptionalInt.of(joint);
    }

    int firstMorph(int joint) {
        return firstMorphs.get(joint);
    }

    /** Returns the node's matrix with its translation in metres. */
    Matrix4f inMetres(Matrix4f matrix) {
        return matrix.setTranslation(matrix.getTranslation(new Vector3f()).mul(metresPerUnit));
    }

    /** Multiplies transforms of which only the last that rotates or scales may scale unevenly, as in a pivot chain. */
    static Transform product(List<Transform> chain) {
        Vector3f translation = new Vector3f();
        Quaternionf rotation = new Quaternionf();
        Vector3f scale = new Vector3f(1);
        for (Transform link : chain) {
            translation.add(rotation.transform(link.translation().mul(scale, new Vector3f())));
            // A mirror reverses the sense of the rotations that follow it.
            Quaternionfc q = link.rotation();
            rotation.mul(
                    q.x() * Math.signum(scale.y * scale.z),
                    q.y() * Math.signum(scale.x * scale.z),
                    q.z() * Math.signum(scale.x * scale.y),
                    q.w());
            scale.mul(link.scale());
        }
        return new Transform(translation, rotation, scale);
    }

    private void visit(Pending at, Deque<Pending> pending) {
        AINode node = at.node();
        String name = node.mName().dataString();
        Matrix4f matrix = inMetres(Natives.matrix(node.mTransformation()));
        int mark = name.indexOf(HELPER_MARK);
        String role = mark < 0 ? "" : name.substring(mark + HELPER_MARK.length());
        if (role.startsWith("Geometric")) {
            // The inverse ones only undo the others for the children, which never see them here.
            Matrix4fc geometric =
                    role.endsWith("Inverse") ? at.geometric() : at.geometric().mul(matrix, matrix);
            pushChildren(node, at.parent(), at.links(), geometric, pending);
            return;
        }
        List<Link> links = new ArrayList<>(at.links());
        links.add(new Link(name, Fault.at("node \"" + name + "\"", () -> RestTransforms.of(matrix, name, source))));
        if (mark >= 0) {
            pushChildren(node, at.parent(), links, at.geometric(), pending);
            return;
        }
        Limits.check(joints.size() + 1L, Limits.NODES, "nodes");
        int joint = builder.addJoint(
                name, at.parent(), product(links.stream().map(Link::rest).toList()), inheritance(node, at.parent()));
        joints.add(new Joint(name, links, at.geometric(), meshesOf(node)));
        jointsByName.putIfAbsent(name, joint);
        addMorphs(joint);
        pushChildren(node, joint, List.of(), new Matrix4f(), pending);
    }

    private ScaleInheritance inheritance(AINode node, int parent) {
        if (!fbx || parent == Skeleton.NO_PARENT) {
            return ScaleInheritance.FULL;
        }
        return switch ((int) Natives.number(node.mMetadata(), "InheritType", 0)) {
            case 0 -> ScaleInheritance.PER_AXIS;
            case 2 -> ScaleInheritance.IGNORE_PARENT;
            default -> ScaleInheritance.FULL;
        };
    }

    private List<AIMesh> meshesOf(AINode node) {
        IntBuffer indices = node.mMeshes();
        List<AIMesh> own = new ArrayList<>();
        for (int i = 0; indices != null && i < indices.limit(); i++) {
            own.add(meshes.get(Checks.index(indices.get(i), meshes.size(), "mesh")));
        }
        return own;
    }

    /** Assimp splits a mesh by material, and every piece has the same morph targets. */
    private void addMorphs(int joint) {
        firstMorphs.add(0);
        joints.get(joint).meshes().stream()
                .max(Comparator.comparingInt(AIMesh::mNumAnimMeshes))
                .ifPresent(mesh -> {
                    var targets = Natives.list(mesh.mAnimMeshes(), AIAnimMesh::create);
                    for (int i = 0; i < targets.size(); i++) {
                        firstMorphs.set(
                                joint,
                                builder.addMorph(
                                                morphName(targets.get(i).mName().dataString()),
                                                joint,
                                                targets.get(i).mWeight())
                                        - i);
                    }
                });
    }

    /** An FBX target arrives as "channel.shape", which are usually the same word. */
    private static String morphName(String name) {
        return name.replaceFirst("^(.+)\\.\\1$", "$1");
    }

    private static void pushChildren(
            AINode node, int parent, List<Link> links, Matrix4fc geometric, Deque<Pending> pending) {
        List<AINode> children = Natives.list(node.mChildren(), AINode::create);
        for (int i = children.size() - 1; i >= 0; i--) {
            pending.push(new Pending(children.get(i), parent, links, geometric));
        }
    }
}
