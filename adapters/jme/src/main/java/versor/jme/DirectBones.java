package versor.jme;

import com.jme3.anim.Joint;
import com.jme3.math.Matrix4f;
import com.jme3.math.Transform;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import versor.model.internal.adapter.BonePalette;
import versor.model.internal.adapter.DirectRig.Bone;
import versor.model.internal.adapter.MatrixParts;
import versor.skeleton.Pose;
import versor.skin.Skin;

/** Writes one armature's skinning matrices straight from a pose, and places its attachments nodes. */
final class DirectBones {
    private final BonePalette palette;

    /** Where the palette's first matrices go. The attachments' come after those. */
    private final Matrix4f[] matrices;

    private final Node[] attachments;

    /** The matrices are in the space of the skinned geometry, which may lie below the attachments' parent. */
    private final @Nullable Spatial skinSpace;

    private final MatrixParts parts = new MatrixParts();
    private final Transform local = new Transform();

    private DirectBones(BonePalette palette, Matrix4f[] matrices, SkinnedParts found, Spatial root) {
        this.palette = palette;
        this.matrices = matrices;
        attachments = found.attachments.toArray(new Node[0]);
        Spatial first = found.skinned.isEmpty() ? null : found.skinned.get(0);
        boolean apart = first != null
                && (first.getParent() != root || !first.getLocalTransform().isIdentity());
        skinSpace = apart ? first : null;
    }

    /** Returns null if the armature is unlike the skeleton, so that the engine must compose it. */
    static @Nullable DirectBones of(PosedSkinning skinning, SkinnedParts found, Binder binder, boolean all) {
        List<Joint> joints = skinning.armature().joints();
        for (Joint joint : joints) {
            // A joint is set as the first of its name is, which may be in another armature and hang from another joint.
            int target = binder.scene.target(joint);
            if (target < 0 || binder.scene.targets.get(target).parent() != binder.scene.target(joint.getParent())) {
                return null;
            }
        }
        int[] used = IntStream.range(0, joints.size())
                .filter(joint -> all || found.bones.get(joint))
                .toArray();
        List<Bone> bones = new ArrayList<>();
        for (int joint : used) {
            bones.add(new Bone(
                    binder.scene.target(joints.get(joint)),
                    JmeMath.matrix(joints.get(joint).getInverseModelBindMatrix())));
        }
        for (Node node : found.attachments) {
            bones.add(new Bone(binder.scene.target(SceneRig.attachedJoint(node)), new org.joml.Matrix4f()));
        }
        BonePalette palette = binder.rig.palette(bones);
        Matrix4f[] matrices = skinning.armature().matrices();
        return palette == null
                ? null
                : new DirectBones(
                        palette,
                        IntStream.of(used).mapToObj(joint -> matrices[joint]).toArray(Matrix4f[]::new),
                        found,
                        Objects.requireNonNull(skinning.getSpatial()));
    }

    boolean places(Node node) {
        return Arrays.asList(attachments).contains(node);
    }

    void apply(Pose pose) {
        float[] rows = palette.matrices(pose);
        for (int i = 0; i < matrices.length; i++) {
            JmeMath.set(matrices[i], rows, Skin.MATRIX_FLOATS * i);
        }
        for (int i = 0; i < attachments.length; i++) {
            JmeMath.set(local, parts.set(rows, Skin.MATRIX_FLOATS * (matrices.length + i)));
            Node parent = attachments[i].getParent();
            for (Spatial space = skinSpace; space != null && space != parent; space = space.getParent()) {
                local.combineWithParent(space.getLocalTransform());
            }
            attachments[i].setLocalTransform(local);
        }
    }
}
