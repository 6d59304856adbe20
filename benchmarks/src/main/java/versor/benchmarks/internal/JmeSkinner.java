package versor.benchmarks.internal;

import com.jme3.anim.SkinningControl;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import versor.skin.Mesh;

/** jMonkeyEngine's SkinningControl in software mode. It skips zero weights, and does not normalise. */
final class JmeSkinner implements MeshSkinner {
    private final List<com.jme3.scene.Mesh> meshes = new ArrayList<>();
    private final SkinningControl control;

    JmeSkinner(Workload work) {
        Node node = new Node();
        for (Mesh source : work.meshes) {
            com.jme3.scene.Mesh mesh = new com.jme3.scene.Mesh();
            int[] entries = Workload.entries(source);
            short[] indices = new short[entries.length];
            IntStream.range(0, indices.length).forEach(i -> indices[i] = (short) entries[i]);
            mesh.setBuffer(VertexBuffer.Type.Position, 3, Workload.floats(source.positions()));
            mesh.setBuffer(VertexBuffer.Type.Normal, 3, Workload.floats(source.normals()));
            mesh.setBuffer(VertexBuffer.Type.BoneIndex, Workload.WEIGHTS, ShortBuffer.wrap(indices));
            mesh.setBuffer(VertexBuffer.Type.BoneWeight, Workload.WEIGHTS, FloatBuffer.wrap(Workload.weights(source)));
            mesh.setMaxNumWeights(Workload.WEIGHTS);
            mesh.generateBindPose();
            meshes.add(mesh);
            node.attachChild(new Geometry("mesh", mesh));
        }
        control = new SkinningControl(new JmeRig(work, work.skinningPose()).armature);
        control.setHardwareSkinningPreferred(false);
        node.addControl(control);
    }

    @Override
    public void skin() {
        control.update(0);
        control.render(null, null);
    }

    @Override
    public float[] positions(int mesh) {
        return Workload.floats(meshes.get(mesh)
                .getFloatBuffer(VertexBuffer.Type.Position)
                .duplicate()
                .rewind());
    }
}
