package versor.gdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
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
import versor.model.internal.adapter.Piece;
import versor.model.internal.adapter.Puppetry;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;
import versor.skin.Skin;

/**
 * A libGDX model with a node for each joint, which a stock {@code ModelBatch} draws and skins. Meshes are cut to fit the
 * shader's bones and 16-bit indices. Make it on the rendering thread, and move an instance of it with a {@link NodeDriver}.
 */
public final class VersorModel extends com.badlogic.gdx.graphics.g3d.Model {
    /** What libGDX's default shader takes. */
    static final int STOCK_BONES = 12;

    private static final int MOST_VERTICES = 0xFFFF;

    private final Model source;
    private final Set<String> warnings = new LinkedHashSet<>();

    public VersorModel(Model source) {
        this(source, STOCK_BONES);
    }

    /** A shader that is set up for more bones needs fewer draw calls. */
    public VersorModel(Model source, int numBones) {
        if (numBones < STOCK_BONES) {
            throw new IllegalArgumentException(
                    "A triangle can need " + STOCK_BONES + " bones, but numBones is " + numBones);
        }
        this.source = source;
        warnings.addAll(source.warnings());
        Model plain = Puppetry.forEngine(source);
        List<Node> joints = addNodes(plain.skeleton());
        GdxMaterials converter = new GdxMaterials(this, warnings::add);
        for (Part part : plain.parts()) {
            if (!part.geometry().mesh().morphTargets().isEmpty()) {
                warnings.add(
                        "libGDX has no morphs, so those of part \"" + part.name() + "\" stay at their rest weights");
            }
            for (Piece piece : Piece.of(part, numBones, MOST_VERTICES, warnings::add)) {
                MeshPart meshPart = PreparedMesh.of(piece);
                meshes.add(meshPart.mesh);
                meshParts.add(meshPart);
                manageDisposable(meshPart.mesh);
                joints.get(part.joint())
                        .parts
                        .add(bound(new NodePart(meshPart, converter.of(part.material())), piece, joints));
            }
        }
        calculateTransforms();
        warnings.forEach(warning -> Gdx.app.log("Versor", warning));
    }

    private List<Node> addNodes(Skeleton skeleton) {
        List<Node> joints = new ArrayList<>();
        for (String name : Puppetry.uniqueNames(skeleton)) {
            Node node = new Node();
            node.id = name;
            Transform rest = skeleton.rest(joints.size());
            NodeDriver.set(node, rest.translation(), rest.rotation(), rest.scale());
            int parent = skeleton.parent(joints.size());
            if (parent == Skeleton.NO_PARENT) {
                nodes.add(node);
            } else {
                joints.get(parent).addChild(node);
            }
            joints.add(node);
        }
        return joints;
    }

    private static NodePart bound(NodePart part, Piece piece, List<Node> joints) {
        Skin skin = piece.part.geometry().skin();
        part.bones = Stream.generate(Matrix4::new).limit(piece.entries.length).toArray(Matrix4[]::new);
        part.invBoneBindTransforms = new ArrayMap<>(true, piece.entries.length, Node[]::new, Matrix4[]::new);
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
        return part;
    }

    /** Returns the model that this was made from, with its skeleton and clips. */
    public Model source() {
        return source;
    }

    /** Returns what loading or libGDX could not do, one sentence each. They are logged too. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
