package versor.skeleton;

import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Checks;
import versor.internal.Decomposition;
import versor.internal.kernel.PoseData;
import versor.skeleton.internal.Backing;

/**
 * A skeleton's joint transforms and morph weights at one moment. The caller owns it and reuses it from frame to frame;
 * it belongs to one thread at a time.
 *
 * <p>Translations, rotations and scales are local: in the parent's space. The {@code model…} methods compose them from
 * parent to child, once after each change.
 */
public final class Pose {
    static {
        Backing.lendPoses(pose -> pose.data);
    }

    private final Skeleton skeleton;
    private final PoseData data;

    /** Creates the skeleton's rest pose. */
    public Pose(Skeleton skeleton) {
        this.skeleton = skeleton;
        data = new PoseData(Backing.dataOf(skeleton));
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    /**
     * Returns this pose.
     *
     * @throws IllegalArgumentException if it is a pose of another skeleton
     */
    public Pose requireSkeleton(Skeleton expected) {
        if (!skeleton.matches(expected)) {
            throw new IllegalArgumentException("The pose is of another skeleton (" + skeleton.jointCount()
                    + " joints) than the one expected (" + expected.jointCount() + " joints)");
        }
        return this;
    }

    /** Returns to the rest pose. */
    public Pose reset() {
        data.load(Backing.dataOf(skeleton).restLocal);
        return this;
    }

    /** Copies another pose of the same skeleton. */
    public Pose set(Pose other) {
        data.copyFrom(other.requireSkeleton(skeleton).data);
        return this;
    }

    public Vector3f translation(int joint, Vector3f dest) {
        return data.vector(PoseData.TRANSLATION_ROW, checked(joint), dest);
    }

    public Quaternionf rotation(int joint, Quaternionf dest) {
        return data.rotation(checked(joint), dest);
    }

    public Vector3f scale(int joint, Vector3f dest) {
        return data.vector(PoseData.SCALE_ROW, checked(joint), dest);
    }

    public float morphWeight(int morph) {
        return data.local[morphSlot(morph)];
    }

    public Pose setTranslation(int joint, Vector3fc translation) {
        return setVector(PoseData.TRANSLATION_ROW, joint, translation);
    }

    /** Sets the joint's rotation to the direction of a quaternion that is not zero. */
    public Pose setRotation(int joint, Quaternionfc rotation) {
        float length = (float) Math.sqrt(rotation.lengthSquared());
        if (!(length > 0 && Float.isFinite(length))) {
            throw new IllegalArgumentException("A joint's rotation must be finite and not zero");
        }
        data.setRotation(
                checked(joint),
                rotation.x() / length,
                rotation.y() / length,
                rotation.z() / length,
                rotation.w() / length);
        return this;
    }

    public Pose setScale(int joint, Vector3fc scale) {
        return setVector(PoseData.SCALE_ROW, joint, scale);
    }

    public Pose setMorphWeight(int morph, float weight) {
        data.setMorphWeight(
                Checks.index(morph, skeleton.morphCount(), "morph"), (float) Checks.finite(weight, "A morph weight"));
        return this;
    }

    /** Returns the joint's translation, rotation and scale as one matrix. */
    public Matrix4f localMatrix(int joint, Matrix4f dest) {
        return data.localMatrix(checked(joint), dest);
    }

    /** Returns the matrix from the joint's space to the model's. Uneven scales higher up make it shear. */
    public Matrix4f modelMatrix(int joint, Matrix4f dest) {
        return dest.set(data.composed(), PoseData.matrixOffset(checked(joint)));
    }

    /** Returns the joint's origin in model space. */
    public Vector3f modelPosition(int joint, Vector3f dest) {
        float[] model = data.composed();
        int column = PoseData.matrixOffset(checked(joint)) + 12;
        return dest.set(model[column], model[column + 1], model[column + 2]);
    }

    /**
     * Returns the rotation in the joint's model matrix, with any mirror charged to its X axis. Where zero scale has
     * erased the axes, it is the product of the local rotations down to the joint.
     */
    public Quaternionf modelRotation(int joint, Quaternionf dest) {
        if (Decomposition.rotation(data.composed(), PoseData.matrixOffset(checked(joint)), dest)) {
            return dest;
        }
        dest.identity();
        float[] local = data.local;
        int stride = data.stride;
        for (int link = joint; link != Skeleton.NO_PARENT; link = data.parents[link]) {
            int slot = PoseData.ROTATION_ROW * stride + link;
            dest.premul(local[slot], local[slot + stride], local[slot + 2 * stride], local[slot + 3 * stride]);
        }
        return dest.normalize();
    }

    private Pose setVector(int row, int joint, Vector3fc value) {
        if (!value.isFinite()) {
            throw new IllegalArgumentException("A joint's translation and scale must be finite");
        }
        data.setVector(row, checked(joint), value.x(), value.y(), value.z());
        return this;
    }

    private int checked(int joint) {
        return Checks.index(joint, data.parents.length, "joint");
    }

    private int morphSlot(int morph) {
        return PoseData.MORPH_ROW * data.stride + Checks.index(morph, skeleton.morphCount(), "morph");
    }
}
