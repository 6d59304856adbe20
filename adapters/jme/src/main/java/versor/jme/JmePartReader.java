package versor.jme;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh.Mode;
import com.jme3.scene.Spatial;
import com.jme3.scene.mesh.IndexBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import versor.model.Material;
import versor.model.Part;
import versor.model.internal.adapter.Piece;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.MorphTarget;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

/** Reads the shapes and skins of a jMonkeyEngine model, since retargeting, compression and culling measure them. */
final class JmePartReader {
    private final JmeModelReader model;
    private final IdentityHashMap<SkinningControl, Skin> skins = new IdentityHashMap<>();

    JmePartReader(JmeModelReader model) {
        this.model = model;
    }

    /** A geometry that no joint moves is left out. */
    List<Part> read() {
        List<Part> parts = new ArrayList<>();
        for (Geometry geometry : model.geometries().toList()) {
            String name = Objects.toString(geometry.getName(), "");
            try {
                SkinningControl skinning = JmeModelReader.skinningOf(geometry);
                Skin skin = skinning != null ? skins.computeIfAbsent(skinning, this::skin) : rigid(geometry);
                if (skin != null && geometry.getVertexCount() > 0) {
                    SkinnedMesh bound = new SkinnedMesh(
                            mesh(geometry, skinning != null), skin, model.firstMorphs.getOrDefault(geometry, 0));
                    int joint = model.joint(geometry) >= 0 ? model.joint(geometry) : skin.joint(0);
                    parts.add(new Part(name, joint, bound, Material.DEFAULT));
                }
            } catch (IllegalArgumentException unusable) {
                model.warnings.add("Geometry \"" + name + "\" is not read: " + unusable.getMessage());
            }
        }
        return parts;
    }

    private Skin skin(SkinningControl skinning) {
        List<Joint> joints = SceneRig.jointsOf(skinning);
        return new Skin(
                model.skeleton,
                joints.stream().mapToInt(model::joint).toArray(),
                joints.stream()
                        .map(joint -> JmeMath.matrix(joint.getInverseModelBindMatrix()))
                        .toList());
    }

    private @Nullable Skin rigid(Geometry geometry) {
        Matrix4f offset = new Matrix4f();
        for (Spatial above = geometry; above != null && above != model.root; above = above.getParent()) {
            if (model.joint(above) >= 0) {
                return new Skin(model.skeleton, new int[] {model.joint(above)}, List.of(offset));
            }
            offset.mulLocalAffine(JmeMath.transform(above.getLocalTransform()).toMatrix(new Matrix4f()));
        }
        return null;
    }

    private Mesh mesh(Geometry geometry, boolean skinned) {
        com.jme3.scene.Mesh source = geometry.getMesh();
        float[] positions = floats(SkinnedVertices.bindPositions(source));
        Mesh.Builder mesh = Mesh.builder(positions);
        if (List.of(Mode.Triangles, Mode.TriangleStrip, Mode.TriangleFan).contains(source.getMode())) {
            IndexBuffer corners = source.getIndicesAsList();
            mesh.indices(
                    Topology.TRIANGLES,
                    IntStream.range(0, corners.size()).map(corners::get).toArray());
        } else {
            mesh.indices(
                    Topology.POINTS, IntStream.range(0, positions.length / 3).toArray());
        }
        if (model.firstMorphs.containsKey(geometry)) {
            for (FloatBuffer offsets : SkinnedVertices.morphOffsets(source)) {
                mesh.addMorphTarget(new MorphTarget(
                        offsets.limit() == 0 ? new float[positions.length] : floats(offsets), new float[0]));
            }
        }
        if (skinned) {
            SkinnedVertices vertices = new SkinnedVertices(source);
            int[] bones = new int[Piece.WEIGHTS * vertices.count()];
            float[] weights = new float[bones.length];
            for (int i = 0; i < bones.length; i++) {
                weights[i] = vertices.weight(i / Piece.WEIGHTS, i % Piece.WEIGHTS);
                bones[i] = weights[i] == 0 ? 0 : vertices.bone(i / Piece.WEIGHTS, i % Piece.WEIGHTS);
            }
            mesh.influences(new Influences(Piece.WEIGHTS, bones, weights));
        }
        return mesh.build();
    }

    private static float[] floats(FloatBuffer buffer) {
        float[] values = new float[buffer.limit()];
        buffer.duplicate().rewind().get(values);
        return values;
    }
}
