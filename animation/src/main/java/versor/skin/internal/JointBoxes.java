package versor.skin.internal;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Matrix4f;
import versor.skeleton.Skeleton;
import versor.skin.Bounds;
import versor.skin.Influences;
import versor.skin.Mesh;
import versor.skin.MorphTarget;
import versor.skin.SkinnedMesh;

/** For each joint that moves vertices, a box round them in that joint's space. */
public final class JointBoxes {
    private JointBoxes() {}

    /** Returns the boxes for morph weights from 0 to 1; or, if there are no meshes, a point at each joint. */
    public static Map<Integer, Bounds> of(Skeleton skeleton, List<SkinnedMesh> meshes) {
        Map<Integer, Bounds> byJoint = new TreeMap<>();
        for (int joint = 0; meshes.isEmpty() && joint < skeleton.jointCount(); joint++) {
            byJoint.put(joint, new Bounds().add(0, 0, 0));
        }
        meshes.forEach(mesh -> addMesh(mesh, byJoint));
        return byJoint;
    }

    private static void addMesh(SkinnedMesh geometry, Map<Integer, Bounds> byJoint) {
        Mesh mesh = geometry.mesh();
        FloatBuffer positions = mesh.positions();
        List<FloatBuffer> targets =
                mesh.morphTargets().stream().map(MorphTarget::positions).toList();
        Influences influences = mesh.influences();
        Bounds vertexBox = new Bounds();
        Matrix4f inverseBind = new Matrix4f();
        float[] low = new float[3];
        float[] high = new float[3];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = high[axis] = positions.get(3 * vertex + axis);
                for (FloatBuffer target : targets) {
                    low[axis] += Math.min(0, target.get(3 * vertex + axis));
                    high[axis] += Math.max(0, target.get(3 * vertex + axis));
                }
            }
            vertexBox.clear().add(low[0], low[1], low[2]).add(high[0], high[1], high[2]);
            for (int n = 0; n < influences.count(vertex); n++) {
                int entry = influences.entry(vertex, n);
                byJoint.computeIfAbsent(geometry.skin().joint(entry), unused -> new Bounds())
                        .add(vertexBox, geometry.skin().inverseBind(entry, inverseBind));
            }
        }
    }
}
