package versor.play.internal.root;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Angles;
import versor.skeleton.Pose;

/** The space in which a joint's children are placed. */
record JointSpace(Matrix4fc toModel, Matrix4fc fromModel, Quaternionfc rotation) {
    static JointSpace above(Pose pose, int joint) {
        return of(pose, pose.skeleton().parent(joint));
    }

    /** With no parent it is the model's space. */
    static JointSpace of(Pose pose, int parent) {
        Matrix4f toModel = parent < 0 ? new Matrix4f() : pose.modelMatrix(parent, new Matrix4f());
        Quaternionf rotation = parent < 0 ? new Quaternionf() : pose.modelRotation(parent, new Quaternionf());
        // A mirror in X changes rotations as a half-turn about X does.
        return new JointSpace(
                toModel,
                toModel.invertAffine(new Matrix4f()),
                toModel.determinant3x3() < 0 ? rotation.mul(1, 0, 0, 0) : rotation);
    }

    /** Turns a child of this space about the vertical through a model-space point. */
    void turn(Pose pose, int joint, Vector3fc centre, double yaw, RootPath.Scratch scratch) {
        float sine = (float) Angles.sin(yaw / 2);
        float cosine = (float) Angles.cos(yaw / 2);
        Vector3f position =
                pose.translation(joint, scratch.position).mulPosition(toModel).sub(centre);
        scratch.rotation.set(0, sine, 0, cosine).transformUnit(position);
        pose.setTranslation(joint, position.add(centre).mulPosition(fromModel));
        Vector3f axis = rotation.transformInverse(position.set(0, sine, 0));
        pose.setRotation(joint, pose.rotation(joint, scratch.rotation).premul(axis.x, axis.y, axis.z, cosine));
    }
}
