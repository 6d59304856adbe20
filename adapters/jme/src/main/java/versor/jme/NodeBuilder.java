package versor.jme;

import static versor.jme.PosedSkinning.MOST_GPU_JOINTS;

import com.jme3.anim.Joint;
import com.jme3.anim.MatrixJointModelTransform;
import com.jme3.anim.MorphControl;
import com.jme3.asset.AssetManager;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import versor.model.Material;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.adapter.BoundingRadius;
import versor.model.internal.adapter.Piece;
import versor.model.internal.adapter.Puppetry;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/** Builds one node with an armature of all a model's joints, and a geometry for each part. */
final class NodeBuilder {
    private record Binding(int joint, Matrix4fc inverseBind) {}

    private final Model source;
    private final Model plain;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final JmeMaterials materials;
    private final RigidParts rigid;
    private final List<Joint> joints = new ArrayList<>();
    private final Map<Binding, Integer> bindings = new HashMap<>();
    private final BitSet bound = new BitSet();

    NodeBuilder(AssetManager assets, Model source) {
        this.source = source;
        plain = Puppetry.forEngine(source);
        rigid = new RigidParts(plain);
        warnings.addAll(source.warnings());
        materials = new JmeMaterials(assets, warnings::add);
    }

    Node build() {
        List<String> names = Puppetry.uniqueNames(plain.skeleton());
        for (int joint = 0; joint < names.size(); joint++) {
            addJoint(
                    names.get(joint),
                    plain.skeleton().parent(joint),
                    plain.skeleton().rest(joint));
        }
        Map<Piece, int[]> pieces = new LinkedHashMap<>();
        for (Part part : plain.parts()) {
            for (Piece piece : Piece.of(part, Integer.MAX_VALUE, Integer.MAX_VALUE, warnings::add)) {
                pieces.put(
                        piece,
                        IntStream.of(piece.entries)
                                .map(entry -> jointFor(part.geometry().skin(), entry))
                                .toArray());
            }
        }
        if (joints.size() > MOST_GPU_JOINTS && !pieces.keySet().stream().allMatch(rigid::includes)) {
            warnings.add("The model needs " + joints.size() + " joints, and with more than " + MOST_GPU_JOINTS
                    + " jMonkeyEngine skins on the processor"
                    + (plain.meshes().stream()
                                    .allMatch(each -> each.mesh().morphTargets().isEmpty())
                            ? ""
                            : ", where morphs do not turn with the joints"));
        }
        Node node = new Node("model");
        PosedArmature armature = new PosedArmature(joints.toArray(Joint[]::new));
        armature.setModelTransformClass(MatrixJointModelTransform.class);
        armature.saveInitialPose();
        node.addControl(new AnimatorControl(source));
        MorphControl morphing = new MorphControl();
        node.addControl(morphing);
        PosedSkinning skinning = new PosedSkinning(armature);
        node.addControl(skinning);
        pieces.forEach((piece, bones) -> node.attachChild(geometry(piece, bones, names)));
        // These list their geometries when they are given a spatial.
        morphing.setSpatial(node);
        skinning.setSpatial(node);
        skinning.followJoints();
        node.updateModelBound();
        // Otherwise the first character to leave the view would visit every vertex in that frame.
        var unused = BoundingRadius.extentsOf(source);
        warnings.forEach(Logger.getLogger(VersorLoader.class.getName())::warning);
        return node;
    }

    private int addJoint(String name, int parent, Transform rest) {
        Joint joint = new Joint(name);
        JmeMath.set(joint.getLocalTransform(), rest.translation(), rest.rotation(), rest.scale());
        if (parent != Skeleton.NO_PARENT) {
            joints.get(parent).addChild(joint);
        }
        joints.add(joint);
        return joints.size() - 1;
    }

    /** A joint has one inverse bind matrix here, so each further one gets a child that moves with it. */
    private int jointFor(Skin skin, int entry) {
        return bindings.computeIfAbsent(
                new Binding(skin.joint(entry), skin.inverseBind(entry, new Matrix4f())), binding -> {
                    int index = bound.get(binding.joint())
                            ? addJoint(
                                    joints.get(binding.joint()).getName() + " binding " + joints.size(),
                                    binding.joint(),
                                    Transform.IDENTITY)
                            : binding.joint();
                    bound.set(index);
                    joints.get(index)
                            .setInverseModelBindMatrix(new com.jme3.math.Matrix4f(
                                    binding.inverseBind().get(new float[16])));
                    return index;
                });
    }

    /** A geometry with morphs is named as the joint that carries them, by which a {@link PoseControl} finds their weights. */
    private Geometry geometry(Piece piece, int[] bones, List<String> names) {
        SkinnedMesh skinned = piece.part.geometry();
        String name = skinned.mesh().morphTargets().isEmpty()
                ? piece.part.name()
                : names.get(plain.skeleton().morphJoint(skinned.firstMorph()));
        PosedGeometry geometry = rigid.includes(piece)
                ? new PosedGeometry(name, JmeMeshes.plain(piece), bones[0])
                : new PosedGeometry(name, JmeMeshes.skinned(piece, bones, joints.size() > MOST_GPU_JOINTS));
        if (piece.isRigid()
                && !geometry.isRigid()
                && skinned.mesh().morphTargets().isEmpty()) {
            geometry.markAsProp();
        }
        geometry.setMaterial(materials.of(piece.part.material(), skinned.mesh()));
        if (piece.part.material().alphaMode() == Material.AlphaMode.BLEND) {
            geometry.setQueueBucket(RenderQueue.Bucket.Transparent);
        }
        return geometry;
    }
}
