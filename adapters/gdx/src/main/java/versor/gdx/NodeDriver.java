package versor.gdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.model.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.model.internal.adapter.Puppetry;
import versor.play.RootMotion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/**
 * Poses any libGDX instance, whoever loaded it, by matching its nodes' ids with joints' names. It allocates nothing per frame.
 * It sets every node and lets libGDX compose them; a {@link VersorInstance} skips that, and is several times as fast.
 */
public final class NodeDriver {
    private final ModelInstance instance;

    /** The nodes as they were at first, in the order of the targets. */
    final List<Node> nodes = new ArrayList<>();

    final Puppetry puppetry;
    private final Puppetry.Receiver receiver = this::receive;
    private final Vector3f step = new Vector3f();

    /**
     * Matches the names. The instance must be at rest.
     *
     * @throws IllegalArgumentException listing the names of both, if none matches
     */
    public NodeDriver(ModelInstance instance, Skeleton skeleton) {
        this.instance = instance;
        List<Puppetry.Target> targets = new ArrayList<>();
        for (int i = 0; i < instance.nodes.size; i++) {
            add(instance.nodes.get(i), -1, targets);
        }
        for (int parent = 0; parent < nodes.size(); parent++) {
            for (int i = 0; i < nodes.get(parent).getChildCount(); i++) {
                add(nodes.get(parent).getChild(i), parent, targets);
            }
        }
        puppetry = new Puppetry(skeleton, targets);
        if (Gdx.app != null) {
            puppetry.warnings().forEach(warning -> Gdx.app.log("Versor", warning));
        }
    }

    /** Drives a copy of another driver's instance. {@code copies} gives the copy of each node that is still in that one's tree. */
    NodeDriver(ModelInstance instance, NodeDriver original, IdentityHashMap<Node, Node> copies) {
        this.instance = instance;
        original.nodes.forEach(node -> nodes.add(copies.getOrDefault(node, new Node())));
        puppetry = new Puppetry(original.puppetry.skeleton(), original.puppetry.targets());
    }

    private void add(Node node, int parent, List<Puppetry.Target> targets) {
        nodes.add(node);
        targets.add(
                new Puppetry.Target(Objects.toString(node.id, ""), node.inheritTransform ? parent : -1, restOf(node)));
    }

    static Transform restOf(Node node) {
        return new Transform(
                new Vector3f(node.translation.x, node.translation.y, node.translation.z),
                new Quaternionf(node.rotation.x, node.rotation.y, node.rotation.z, node.rotation.w),
                new Vector3f(node.scale.x, node.scale.y, node.scale.z));
    }

    /** Returns the joints that have no node, or whose nodes differ from them, one sentence each. They are logged too. */
    public List<String> warnings() {
        return puppetry.warnings();
    }

    /** Sets the nodes, and brings the instance's transforms and bones up to date. */
    public void apply(Pose pose) {
        puppetry.apply(pose, receiver);
        instance.calculateTransforms();
    }

    /** Sets the nodes of some joints, and composes nothing. */
    void setNodes(Pose pose, int[] joints) {
        puppetry.apply(pose, joints, receiver);
    }

    /** Moves the instance by an update's root motion. */
    public void move(RootMotion motion) {
        motion.translation(step).mul(puppetry.unit());
        instance.transform.translate(step.x, step.y, step.z).rotateRad(0, 1, 0, motion.yaw());
    }

    private void receive(int target, Vector3fc translation, Quaternionfc rotation, Vector3fc scale) {
        set(nodes.get(target), translation, rotation, scale);
    }

    static void set(Node node, Transform local) {
        set(node, local.translation(), local.rotation(), local.scale());
    }

    private static void set(Node node, Vector3fc translation, Quaternionfc rotation, Vector3fc scale) {
        node.isAnimated = false;
        node.translation.set(translation.x(), translation.y(), translation.z());
        node.rotation.set(rotation.x(), rotation.y(), rotation.z(), rotation.w());
        node.scale.set(scale.x(), scale.y(), scale.z());
    }
}
