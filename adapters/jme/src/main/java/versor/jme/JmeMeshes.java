package versor.jme;

import com.jme3.bounding.BoundingBox;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.util.BufferUtils;
import java.util.Arrays;
import java.util.List;
import versor.model.internal.adapter.Piece;
import versor.skin.SkinnedMesh;
import versor.skin.Topology;

/** Makes jMonkeyEngine's mesh of a piece. */
final class JmeMeshes {
    private JmeMeshes() {}

    /** {@code joints} gives the armature's joint for each of the piece's bones; {@code wide} ones pass 255. */
    static Mesh skinned(Piece piece, int[] joints, boolean wide) {
        Mesh mesh = plain(piece);
        addWeights(mesh, piece, joints, wide);
        mesh.generateBindPose();
        return mesh;
    }

    static Mesh plain(Piece piece) {
        SkinnedMesh skinned = piece.part.geometry();
        versor.skin.Mesh source = skinned.mesh();
        Mesh mesh = new Mesh();
        mesh.setMode(
                switch (source.topology()) {
                    case POINTS -> Mesh.Mode.Points;
                    case LINES -> Mesh.Mode.Lines;
                    case TRIANGLES -> Mesh.Mode.Triangles;
                });
        mesh.setBuffer(
                VertexBuffer.Type.Index,
                source.topology() == Topology.TRIANGLES ? 3 : source.topology() == Topology.LINES ? 2 : 1,
                piece.indices);
        put(mesh, VertexBuffer.Type.Position, 3, piece.gather(source.positions(), 3));
        put(mesh, VertexBuffer.Type.Normal, 3, piece.gather(source.normals(), 3));
        put(mesh, VertexBuffer.Type.Tangent, 4, piece.gather(source.tangents(), 4));
        put(mesh, VertexBuffer.Type.TexCoord, 2, piece.gather(source.textureCoordinates(), 2));
        put(mesh, VertexBuffer.Type.Color, 4, piece.gather(source.colors(), 4));
        for (int i = 0; i < source.morphTargets().size(); i++) {
            MorphTarget target =
                    new MorphTarget(skinned.skin().skeleton().morphNames().get(skinned.firstMorph() + i));
            target.setBuffer(
                    VertexBuffer.Type.Position,
                    BufferUtils.createFloatBuffer(
                            piece.gather(source.morphTargets().get(i).positions(), 3)));
            target.setBuffer(
                    VertexBuffer.Type.Normal,
                    BufferUtils.createFloatBuffer(Arrays.copyOf(
                            piece.gather(source.morphTargets().get(i).normals(), 3), 3 * piece.vertices.length)));
            mesh.addMorphTarget(target);
        }
        mesh.updateBound();
        return mesh;
    }

    /** Returns a plain mesh that shares the vertices of a skinned one, in their bind pose. */
    static Mesh withoutSkin(Mesh skinned) {
        // Skinning on the processor has moved the vertices, and this puts them back.
        skinned.prepareForAnim(false);
        Mesh mesh = skinned.clone();
        Arrays.stream(VertexBuffer.Type.values())
                .filter(type -> type.name().contains("Bone") || type.name().startsWith("BindPose"))
                .forEach(mesh::clearBuffer);
        mesh.setBound(new BoundingBox());
        mesh.updateBound();
        return mesh;
    }

    private static void put(Mesh mesh, VertexBuffer.Type type, int components, float[] values) {
        if (values.length > 0) {
            mesh.setBuffer(type, components, values);
        }
    }

    private static void addWeights(Mesh mesh, Piece piece, int[] joints, boolean wide) {
        short[] shorts = new short[piece.bones.length];
        byte[] bytes = new byte[shorts.length];
        for (int i = 0; i < shorts.length; i++) {
            shorts[i] = (short) joints[piece.bones[i]];
            bytes[i] = (byte) shorts[i];
        }
        if (wide) {
            mesh.setBuffer(VertexBuffer.Type.BoneIndex, Piece.WEIGHTS, shorts);
        } else {
            mesh.setBuffer(VertexBuffer.Type.BoneIndex, Piece.WEIGHTS, bytes);
        }
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, Piece.WEIGHTS, piece.weights);
        mesh.setMaxNumWeights(Piece.WEIGHTS);
        // SkinningControl fills these if it skins on the GPU.
        for (VertexBuffer.Type type : List.of(VertexBuffer.Type.HWBoneIndex, VertexBuffer.Type.HWBoneWeight)) {
            VertexBuffer empty = new VertexBuffer(type);
            empty.setUsage(VertexBuffer.Usage.CpuOnly);
            mesh.setBuffer(empty);
        }
    }
}
