package versor.jme;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The geometries and attachments nodes that one skinning control moves, as the scene is now. */
final class SkinnedParts {
    final PosedGeometry[] posed;
    final List<Geometry> skinned = new ArrayList<>();
    final List<Node> attachments = new ArrayList<>();

    /** The armature's joints whose skinning matrices are read. */
    final BitSet bones = new BitSet();

    final LooseBounds bounds;

    private final PosedGeometry[] rigid;
    private final Spatial root;
    private final int children;

    SkinnedParts(PosedSkinning skinning) {
        root = skinning.getSpatial();
        children = childCount();
        List<PosedGeometry> found = new ArrayList<>();
        collect(root, skinning, found);
        posed = found.toArray(new PosedGeometry[0]);
        rigid = found.stream().filter(PosedGeometry::isRigid).toArray(PosedGeometry[]::new);
        bounds = new LooseBounds(found.stream().filter(part -> !part.isRigid()).toArray(PosedGeometry[]::new));
    }

    private void collect(Spatial spatial, PosedSkinning skinning, List<PosedGeometry> found) {
        List<Joint> joints = skinning.armature().joints();
        if (spatial != root && spatial.getControl(SkinningControl.class) != null) {
            return;
        }
        if (spatial instanceof Geometry geometry && geometry.getMesh().isAnimated()) {
            skinned.add(geometry);
            if (!(geometry instanceof PosedGeometry)) {
                bones.set(0, joints.size());
            }
        }
        if (spatial instanceof PosedGeometry part && part.adopt(skinning, bones)) {
            found.add(part);
        }
        if (spatial instanceof Node node) {
            Joint joint = SceneRig.attachedJoint(node);
            if (joint != null && joint.getId() < joints.size() && joints.get(joint.getId()) == joint) {
                attachments.add(node);
            }
            node.getChildren().forEach(child -> collect(child, skinning, found));
        }
    }

    private int childCount() {
        return root instanceof Node node ? node.getQuantity() : 0;
    }

    /** A {@link PosedGeometry} says when it comes or goes, but one that the engine loaded does not. */
    boolean isOutdated() {
        return childCount() != children;
    }

    /** Returns whether the parts can keep the character findable while its pose is skipped. */
    boolean canSkip() {
        for (int i = 0; i < skinned.size(); i++) {
            if (!(skinned.get(i) instanceof PosedGeometry)) {
                return false;
            }
        }
        return posed.length > 0;
    }

    void follow(Matrix4f[] matrices) {
        bounds.follow(matrices);
        for (PosedGeometry part : rigid) {
            part.place(matrices);
        }
    }

    /** Gives the meshes the buffers that skinning in the shader needs, if they lack them. */
    void prepareForShader() {
        for (Geometry geometry : skinned) {
            VertexBuffer indices = geometry.getMesh().getBuffer(VertexBuffer.Type.HWBoneIndex);
            if (indices != null && indices.getData() == null) {
                geometry.getMesh().prepareForAnim(false);
            }
        }
    }
}
