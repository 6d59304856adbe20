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
            enter(pose, child);
        }
        return this;
    }

    /** This is written out because it runs a dozen times for each character in each frame. */
    private void enter(PoseData pose, int child) {
        float[] values = pose.local;
        int stride = pose.stride;
        float x = rotation.x;
        float y = rotation.y;
        float z = rotation.z;
        float w = rotation.w;
        int at = PoseData.TRANSLATION_ROW * stride + child;
        float tx = scale * values[at];
        float ty = scale * values[at + stride];
        float tz = scale * values[at + 2 * stride];
        float cx = 2 * (y * tz - z * ty);
        float cy = 2 * (z * tx - x * tz);
        float cz = 2 * (x * ty - y * tx);
        position.add(
                (tx + w * cx) + (y * cz - z * cy),
                (ty + w * cy) + (z * cx - x * cz),
                (tz + w * cz) + (x * cy - y * cx));
        at = PoseData.ROTATION_ROW * stride + child;
        float qx = values[at];
        float qy = values[at + stride];
        float qz = values[at + 2 * stride];
        float qw = values[at + 3 * stride];
        rotation.set(
                (w * qx + x * qw) + (y * qz - z * qy),
                (w * qy + y * qw) + (z * qx - x * qz),
                (w * qz + z * qw) + (x * qy - y * qx),
                (w * qw - x * qx) - (y * qy + z * qz));
        scale *= values[PoseData.SCALE_ROW * stride + child];
        if (pose.skeleton.ignoresParentScale(child) && joint >= 0) {
            scale /= values[PoseData.SCALE_ROW * stride + joint];
        }
        joint = child;
    }

    /** Turns the joint in the pose by a rotation that is given in model space. This frame stays as it was. */
    public void turnJoint(PoseData pose, Quaternionfc turn) {
        rotation.transformInverseUnit(turn.x(), turn.y(), turn.z(), vector);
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
