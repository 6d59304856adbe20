package versor.gdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.ArrayMap;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.adapter.BoundingRadius;
import versor.model.internal.adapter.Piece;
import versor.model.internal.adapter.Puppetry;
import versor.skeleton.Skeleton;
import versor.skin.Skin;

/** A model's nodes, vertices, materials and images, built on any thread. Only {@link #uploadInto} needs OpenGL. */
final class PreparedModel {
    private static final int MOST_VERTICES = 0xFFFF;

    final Model source;

    private final Set<String> warnings = new LinkedHashSet<>();
    private final GdxMaterials materials = new GdxMaterials(warnings::add);
    private final List<Node> joints = new ArrayList<>();
    private final List<Node> roots = new ArrayList<>();
    private final List<PreparedMesh> meshes = new ArrayList<>();

    PreparedModel(Model source, int numBones) {
        if (numBones < VersorModel.STOCK_BONES) {
            throw new IllegalArgumentException(
                    "A triangle can need " + VersorModel.STOCK_BONES + " bones, but numBones is " + numBones);
        }
        this.source = source;
        warnings.addAll(source.warnings());
        Model plain = Puppetry.forEngine(source);
        addNodes(plain.skeleton());
        List<NodePart> parts = new ArrayList<>();
        for (Part part : plain.parts()) {
            if (!part.geometry().mesh().morphTargets().isEmpty()) {
                warnings.add(
                        "libGDX has no morphs, so those of part \"" + part.name() + "\" stay at their rest weights");
            }
            for (Piece piece : Piece.of(part, numBones, MOST_VERTICES, warnings::add)) {
                parts.add(add(piece));
            }
        }
        roots.forEach(root -> root.calculateTransforms(true));
        roots.forEach(root -> root.calculateBoneTransforms(true));
        for (int i = 0; i < parts.size(); i++) {
            meshes.get(i).measure(parts.get(i).bones);
        }
        var unused = BoundingRadius.extentsOf(source);
        warnings.forEach(warning -> Gdx.app.log("Versor", warning));
    }

    private void addNodes(Skeleton skeleton) {
        for (String name : Puppetry.uniqueNames(skeleton)) {
            Node node = new SkinnedNode();
            node.id = name;
            NodeDriver.set(node, skeleton.rest(joints.size()));
            int parent = skeleton.parent(joints.size());
            if (parent == Skeleton.NO_PARENT) {
                roots.add(node);
            } else {
                joints.get(parent).addChild(node);
            }
            joints.add(node);
        }
    }

    /** A rigid part has no bones, as in libGDX's own files, so that it can be moved to another node, cached or given to Bullet. */
    private NodePart add(Piece piece) {
        boolean skinned = !piece.isRigid();
        PreparedMesh mesh = new PreparedMesh(piece, skinned);
        meshes.add(mesh);
        NodePart part = new NodePart(mesh.part, materials.of(piece.part.material()));
        if (skinned) {
            bind(part, piece);
        }
        joints.get(skinned ? piece.part.joint() : piece.part.geometry().skin().joint(0))
                .parts
                .add(part);
        return part;
    }

    private void bind(NodePart part, Piece piece) {
        Skin skin = piece.part.geometry().skin();
        part.bones = Stream.generate(Matrix4::new).limit(piece.entries.length).toArray(Matrix4[]::new);
        // libGDX 1.14 deprecates this constructor, but its successor is missing before 1.13.5.
        part.invBoneBindTransforms = new ArrayMap<>(true, piece.entries.length, Node.class, Matrix4.class);
        for (int entry : piece.entries) {
            Node bone = joints.get(skin.joint(entry));
            if (part.invBoneBindTransforms.containsKey(bone)) {
                // A part lists a node once, so a repeat gets a child that moves with it.
                Node repeat = new Node();
                repeat.id = bone.id + " repeat " + bone.getChildCount();
                repeat.attachTo(bone);
                bone = repeat;
            }
            part.invBoneBindTransforms.put(
                    bone, new Matrix4(skin.inverseBind(entry, new Matrix4f()).get(new float[16])));
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void uploadInto(VersorModel model) {
        for (PreparedImage image : materials.images) {
            image.uploadInto(model);
        }
        for (PreparedMesh prepared : meshes) {
            Mesh mesh = prepared.upload();
            model.meshes.add(mesh);
            model.meshParts.add(prepared.part);
            model.manageDisposable(mesh);
        }
        for (Material material : materials.materials) {
            model.materials.add(material);
        }
        for (Node root : roots) {
            model.nodes.add(root);
        }
    }

    /** Frees the native memory of a model that will not be uploaded. */
    void discard() {
        materials.images.forEach(PreparedImage::discard);
    }
}
