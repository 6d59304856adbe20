package versor.benchmarks.internal;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.math.Quaternion;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.skeleton.Pose;

/** Builds jMonkeyEngine's joints and armature for a workload. */
final class JmeRig {
    final Joint[] joints;

    /** Holds the skin's joints first, in order, and then any others. */
    final Armature armature;

    /** {@code pose} gives the joints' local transforms. */
    JmeRig(Workload work, Pose pose) {
        joints = new Joint[work.skeleton.jointCount()];
        for (int j = 0; j < joints.length; j++) {
            Quaternionf q = pose.rotation(j, new Quaternionf());
            joints[j] = new Joint(work.skeleton.name(j));
            joints[j].setLocalTranslation(vector(pose.translation(j, new Vector3f())));
            joints[j].setLocalRotation(new Quaternion(q.x, q.y, q.z, q.w));
            joints[j].setLocalScale(vector(pose.scale(j, new Vector3f())));
            if (work.skeleton.parent(j) >= 0) {
                joints[work.skeleton.parent(j)].addChild(joints[j]);
            }
        }
        Set<Joint> ordered = new LinkedHashSet<>();
        for (int entry = 0; entry < work.skin.size(); entry++) {
            Joint joint = joints[work.skin.joint(entry)];
            joint.setInverseModelBindMatrix(new com.jme3.math.Matrix4f(
                    work.skin.inverseBind(entry, new Matrix4f()).get(new float[16])));
            ordered.add(joint);
        }
        ordered.addAll(List.of(joints));
        armature = new Armature(ordered.toArray(Joint[]::new));
    }

    static com.jme3.math.Vector3f vector(Vector3fc v) {
        return new com.jme3.math.Vector3f(v.x(), v.y(), v.z());
    }
}
