package versor.skin;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Matrix4f;
import versor.internal.Backed;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * Bounds that follow a pose without skinning a vertex. Each joint carries a box round the vertices that it moves, and a
 * linearly skinned vertex is an average of points in such boxes. It belongs to one thread at a time, and allocates
 * nothing per frame.
 */
public final class PoseBounds extends Backed<Map<Integer, Bounds>> {

    private final Skeleton skeleton;
    private final int[] joints;

    /** In each joint's space. */
    private final Bounds[] boxes;

    private final Matrix4f matrix = new Matrix4f();

    /** Prepares bounds for meshes with morph weights from 0 to 1; or, if there are no meshes, for the joints. */
    public PoseBounds(Skeleton skeleton, List<SkinnedMesh> meshes) {
        super(new TreeMap<>());
        this.skeleton = skeleton;
        Map<Integer, Bounds> byJoint = Backed.dataOf(this);
        for (int joint = 0; meshes.isEmpty() && joint < skeleton.jointCount(); joint++) {
            byJoint.put(joint, new Bounds().add(0, 0, 0));
        }
        meshes.forEach(mesh -> addMesh(mesh, byJoint));
        joints = byJoint.keySet().stream().mapToInt(Integer::intValue).toArray();
        boxes = byJoint.values().toArray(Bounds[]::new);
    }

    private static void addMesh(SkinnedMesh geometry, Map<Integer, Bounds> byJoint) {
        Mesh mesh = geometry.mesh();
        Influences influences = mesh.influences();
        Bounds vertexBox = new Bounds();
        Matrix4f inverseBind = new Matrix4f();
        float[] low = new float[3];
        float[] high = new float[3];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = high[axis] = mesh.positions[3 * vertex + axis];
                for (MorphTarget target : mesh.morphTargets()) {
                    low[axis] += Math.min(0, target.positions[3 * vertex + axis]);
                    high[axis] += Math.max(0, target.positions[3 * vertex + axis]);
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

    /** Grows {@code dest} to hold the pose, in model space, and returns it. */
    public Bounds addTo(Bounds dest, Pose pose) {
        pose.requireSkeleton(skeleton);
        for (int i = 0; i < joints.length; i++) {
            dest.add(boxes[i], pose.modelMatrix(joints[i], matrix));
        }
        return dest;
    }
}
