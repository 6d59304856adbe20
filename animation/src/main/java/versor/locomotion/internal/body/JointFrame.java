package versor.locomotion.internal.body;

import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.kernel.PoseData;
import versor.skeleton.Skeleton;

/**
 * One joint's place in model space, composed from its own ancestors alone. That is much less work than all of a pose's matrices,
 * and gives the same bits on every processor. Scales are taken to be uniform.
 */
public final class JointFrame {
    public final Vector3f position = new Vector3f();
    public final Quaternionf rotation = new Quaternionf();

    private final Quaternionf local = new Quaternionf();
    private final Vector3f vector = new Vector3f();
    private int joint = Skeleton.NO_PARENT;
    private float scale = 1;

    /** Becomes a joint's frame; that of {@link Skeleton#NO_PARENT} is model space itself. */
    public JointFrame read(PoseData pose, int target) {
        joint = Skeleton.NO_PARENT;
        position.zero();
        rotation.identity();
        scale = 1;
        return descendTo(pose, target);
    }

    /** As {@link #read(PoseData, int)}, going on from the frame of one of the joint's ancestors. */
    JointFrame read(PoseData pose, JointFrame above, int target) {
        joint = above.joint;
        position.set(above.position);
        rotation.set(above.rotation);
        scale = above.scale;
        return descendTo(pose, target);
    }

    private JointFrame descendTo(PoseData pose, int target) {
        while (joint != target) {
            int child = target;
            while (pose.parents[child] != joint) {
                child = pose.parents[child];
            }
            position.fma(scale, rotation.transformUnit(pose.vector(PoseData.TRANSLATION_ROW, child, vector)));
            rotation.mul(pose.rotation(child, local));
            scale *= pose.local[PoseData.SCALE_ROW * pose.stride + child];
            if (joint >= 0 && pose.skeleton.ignoresParentScale(child)) {
                scale /= pose.local[PoseData.SCALE_ROW * pose.stride + joint];
            }
            joint = child;
        }
        return this;
    }

    /** Turns the joint in the pose by a rotation that is given in model space. This frame stays as it was. */
    public void turnJoint(PoseData pose, Quaternionfc turn) {
        rotation.transformInverseUnit(vector.set(turn.x(), turn.y(), turn.z()));
        pose.rotation(joint, local).mul(vector.x, vector.y, vector.z, turn.w());
        pose.setRotation(joint, local.x, local.y, local.z, local.w);
    }

    /** Moves one of the joint's children in the pose by a vector in model space. */
    void moveChild(PoseData pose, int child, Vector3fc move) {
        rotation.transformInverseUnit(move, vector).div(scale);
        int x = PoseData.TRANSLATION_ROW * pose.stride + child;
        float[] values = pose.local;
        pose.setVector(
                PoseData.TRANSLATION_ROW,
                child,
                values[x] + vector.x,
                values[x + pose.stride] + vector.y,
                values[x + 2 * pose.stride] + vector.z);
    }

    /** Returns where a point is that lies at an offset along the joint's axes, in model units. */
    public Vector3f point(Vector3fc offset, Vector3f dest) {
        return rotation.transformUnit(offset, dest).add(position);
    }
}
