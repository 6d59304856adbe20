package versor.gdx;

import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import versor.model.internal.adapter.BonePalette;
import versor.model.internal.adapter.BoundingRadius;
import versor.model.internal.adapter.DirectRig;
import versor.model.internal.adapter.DirectRig.Bone;
import versor.model.internal.adapter.PoseValues;
import versor.skeleton.Pose;
import versor.skin.Skin;

/**
 * Writes an instance's bone matrices straight from a pose, and of its nodes only those that are drawn, held by the game or have
 * something attached. It is made anew whenever the tree of nodes changes.
 */
final class DirectBones {
    private final NodeDriver driver;
    private final BonePalette palette;

    /** Where each of the palette's matrices goes. */
    private final float[][] matrices;

    /** The nodes whose local transforms are kept up to date. */
    private final Node[] followed;

    /** Their joints' transforms; or null if those are not the nodes' own, so that the driver must set them from its joints. */
    private final @Nullable PoseValues locals;

    private final int[] followedJoints;

    /** The tops of the branches that the game has added, moved or may move. libGDX composes those. */
    private final Node[] attached;

    /** How far the attached branches that no joint moves extend from the origin. */
    final float fixedExtent;

    private final int followedShape;

    private DirectBones(Plan plan, BonePalette palette) {
        driver = plan.driver;
        this.palette = palette;
        matrices = plan.matrices.stream().map(matrix -> matrix.val).toArray(float[][]::new);
        followed = plan.followed.stream().mapToObj(driver.nodes::get).toArray(Node[]::new);
        followedJoints = driver.puppetry.jointsFor(plan.followed::get);
        int[] joints = plan.followed.stream().map(plan.rig::joint).toArray();
        boolean plain = IntStream.of(joints).allMatch(joint -> joint >= 0 && !driver.puppetry.isSplit(joint));
        locals = plain ? PoseValues.ofJoints(driver.puppetry.skeleton(), joints) : null;
        attached = plan.attached.toArray(new Node[0]);
        fixedExtent = plan.fixedExtent;
        followedShape = followedShape();
    }

    /**
     * Returns null if libGDX must compose the nodes: where its rig is unlike the skeleton, or an attached node is a bone.
     * {@code held} are the nodes that the game may read or change. The radius is told of what is attached.
     */
    static @Nullable DirectBones of(
            ModelInstance instance, NodeDriver driver, DirectRig rig, Set<Node> held, BoundingRadius radius) {
        Plan plan = new Plan(driver, rig, held, radius);
        radius.clearAttached();
        for (int i = 0; i < instance.nodes.size; i++) {
            plan.addNode(instance.nodes.get(i), -1, false);
        }
        BonePalette palette = plan.addSkins() ? rig.palette(plan.bones) : null;
        return palette == null ? null : new DirectBones(plan, palette);
    }

    /** Returns a number that changes with a node's parts and children. */
    static int shapeOf(Node node) {
        int shape = System.identityHashCode(node);
        for (int i = 0; i < node.parts.size; i++) {
            shape = 31 * shape + System.identityHashCode(node.parts.get(i));
        }
        for (int i = 0; i < node.getChildCount(); i++) {
            shape = 31 * shape + System.identityHashCode(node.getChild(i));
        }
        // A mere sum over the nodes would not notice a child that has only changed its parent.
        return shape * (System.identityHashCode(node) | 1);
    }

    private int followedShape() {
        int shape = 0;
        for (Node node : followed) {
            shape += shapeOf(node);
        }
        return shape;
    }

    /** Returns whether something has been attached to a followed node, or taken from one. */
    boolean isOutdated() {
        return followedShape() != followedShape;
    }

    void apply(Pose pose) {
        float[] rows = palette.matrices(pose);
        for (int i = 0; i < matrices.length; i++) {
            float[] columns = matrices[i];
            int at = Skin.MATRIX_FLOATS * i;
            for (int column = 0; column < 4; column++) {
                columns[4 * column] = rows[at + column];
                columns[4 * column + 1] = rows[at + 4 + column];
                columns[4 * column + 2] = rows[at + 8 + column];
            }
        }
        if (followed.length > 0) {
            setFollowed(pose);
        }
        for (Node node : attached) {
            node.calculateTransforms(true);
        }
    }

    private void setFollowed(Pose pose) {
        if (locals == null) {
            driver.setNodes(pose, followedJoints);
        } else {
            locals.read(pose);
            float[] v = locals.values;
            for (int i = 0; i < followed.length; i++) {
                int at = PoseValues.PER_JOINT * i;
                followed[i].translation.set(v[at], v[at + 1], v[at + 2]);
                followed[i].rotation.set(v[at + 3], v[at + 4], v[at + 5], v[at + 6]);
                followed[i].scale.set(v[at + 7], v[at + 8], v[at + 9]);
            }
        }
        for (Node node : followed) {
            node.calculateLocalTransform();
        }
    }

    /** Walks the tree as it is now, and lists the matrices that it needs. */
    private static final class Plan {
        final NodeDriver driver;
        final DirectRig rig;
        final List<Bone> bones = new ArrayList<>();
        final List<Matrix4> matrices = new ArrayList<>();
        final BitSet followed = new BitSet();
        final List<Node> attached = new ArrayList<>();
        float fixedExtent;

        private final Set<Node> held;
        private final BoundingRadius radius;
        private final IdentityHashMap<Node, Integer> targets = new IdentityHashMap<>();

        /** The targets that are where they were in the tree, and those of them whose matrices are written. */
        private final BitSet inPlace = new BitSet();

        private final BitSet written = new BitSet();
        private final List<NodePart> skinned = new ArrayList<>();

        Plan(NodeDriver driver, DirectRig rig, Set<Node> held, BoundingRadius radius) {
            this.driver = driver;
            this.rig = rig;
            this.held = held;
            this.radius = radius;
            driver.nodes.forEach(node -> targets.put(node, targets.size()));
        }

        void addNode(Node node, int parent, boolean belowAttached) {
            int target = targets.getOrDefault(node, -1);
            boolean driven = target >= 0 && rig.isDriven(target);
            boolean moved = target < 0
                    || driver.puppetry.targets().get(target).parent() != (node.inheritTransform ? parent : -1);
            boolean isAttached = belowAttached || moved || (!driven && held.contains(node));
            if (isAttached && !belowAttached) {
                attach(node, parent);
            }
            // The game decides where a node goes that it has moved to another parent.
            if (driven && !moved && (isAttached || held.contains(node))) {
                followed.set(target);
            }
            if (!isAttached) {
                inPlace.set(target);
            }
            boolean drawn = false;
            for (int i = 0; i < node.parts.size; i++) {
                NodePart part = node.parts.get(i);
                drawn |= part.bones == null;
                if (part.bones != null && part.invBoneBindTransforms != null) {
                    skinned.add(part);
                }
            }
            if (!isAttached && (drawn || held.contains(node))) {
                write(target);
                addExtent(target, extentOfParts(node));
            }
            for (int i = 0; i < node.getChildCount(); i++) {
                addNode(node.getChild(i), target, isAttached);
            }
        }

        private void attach(Node node, int parent) {
            attached.add(node);
            if (parent >= 0) {
                write(parent);
            }
            addExtent(parent, extentOf(node));
        }

        private void write(int target) {
            if (!written.get(target)) {
                written.set(target);
                bones.add(new Bone(target, new Matrix4f()));
                matrices.add(driver.nodes.get(target).globalTransform);
            }
        }

        /** The extent is in the target's space, and that of one with no joint is carried up to where there is one. */
        private void addExtent(int target, float extent) {
            if (target < 0) {
                fixedExtent = Math.max(fixedExtent, extent);
            } else if (!rig.isDriven(target)) {
                addExtent(driver.puppetry.targets().get(target).parent(), inParent(driver.nodes.get(target), extent));
            } else if (rig.joint(target) >= 0) {
                radius.attach(rig.joint(target), extent);
            }
        }

        /** Parts that share a bone get one matrix between them. Returns false if a bone is not the pose's to place. */
        boolean addSkins() {
            Map<Bone, Matrix4> shared = new LinkedHashMap<>();
            for (NodePart part : skinned) {
                for (int i = 0; i < part.bones.length; i++) {
                    int target = targets.getOrDefault(part.invBoneBindTransforms.getKeyAt(i), -1);
                    if (target < 0 || !inPlace.get(target)) {
                        return false;
                    }
                    Matrix4 own = part.bones[i];
                    Bone bone = new Bone(target, new Matrix4f().set(part.invBoneBindTransforms.getValueAt(i).val));
                    part.bones[i] = shared.computeIfAbsent(bone, unused -> new Matrix4(own));
                }
            }
            bones.addAll(shared.keySet());
            matrices.addAll(shared.values());
            return true;
        }

        /** Returns how far a branch extends from its parent. */
        private static float extentOf(Node node) {
            float extent = extentOfParts(node);
            for (int i = 0; i < node.getChildCount(); i++) {
                extent = Math.max(extent, extentOf(node.getChild(i)));
            }
            return inParent(node, extent);
        }

        private static float inParent(Node node, float extent) {
            float scale = Math.max(Math.abs(node.scale.x), Math.max(Math.abs(node.scale.y), Math.abs(node.scale.z)));
            return node.translation.len() + scale * extent;
        }

        private static float extentOfParts(Node node) {
            float extent = 0;
            for (int i = 0; i < node.parts.size; i++) {
                MeshPart faces = node.parts.get(i).meshPart;
                if (node.parts.get(i).bones == null) {
                    if (faces.radius < 0) {
                        faces.update();
                    }
                    extent = Math.max(extent, faces.center.len() + faces.radius);
                }
            }
            return extent;
        }
    }
}
