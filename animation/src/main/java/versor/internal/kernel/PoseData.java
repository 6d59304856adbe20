package versor.internal.kernel;

import org.joml.Matrix3fc;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * The arrays behind a pose.
 *
 * <p>{@link #local} is a structure of arrays: ten rows of {@link #stride} floats (translation, rotation, scale), one
 * column per joint, and then the morph weights. An index into it is called a slot.
 *
 * <p>{@link #model} holds column-major 4×4 matrices. The first is the identity and joint j's is number j + 1, so a root
 * (parent −1) needs no branch.
 */
public final class PoseData {
    public static final int TRANSLATION_ROW = 0;
    public static final int ROTATION_ROW = 3;
    public static final int SCALE_ROW = 7;
    public static final int MORPH_ROW = 10;

    /** Rows are padded to a multiple of this, so that vector loops need no tail. */
    public static final int PADDING = 8;

    static final float[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

    /** How far the model matrices have followed the local values. */
    private enum Matrices {
        STALE,
        /** They were made once in the thread's {@link Scratch}, and not kept. */
        GLANCED_AT,
        KEPT
    }

    public final SkeletonData skeleton;
    public final int[] parents;
    public final int stride;
    public final float[] local;
    /** Made when first needed. */
    float[] model = IDENTITY;

    /** Per joint, a matrix that stands in for its rotation. Only matrix lerp sets any. */
    private @Nullable Matrix3fc @Nullable [] distortions;

    private Matrices matrices = Matrices.STALE;

    /** The keys whose base pose {@link #local} still holds, apart from the values that they move; or null. */
    private @Nullable Object heldBase;

    private @Nullable GeneralComposer general;

    public PoseData(SkeletonData skeleton) {
        this.skeleton = skeleton;
        parents = skeleton.parents;
        stride = padded(parents.length);
        local = skeleton.restLocal.clone();
    }

    public static int padded(int count) {
        return (count + PADDING - 1) / PADDING * PADDING;
    }

    public static int matrixOffset(int joint) {
        return 16 * (joint + 1);
    }

    /** Replaces every local value. */
    public void load(float[] values) {
        System.arraycopy(values, 0, local, 0, local.length);
        replaced();
    }

    /** Readies the pose for a clip's keys, and returns whether they must write their base pose as well as what moves. */
    public boolean needsBase(Object keys) {
        if (heldBase == keys) {
            matrices = Matrices.STALE;
            return false;
        }
        replaced();
        heldBase = keys;
        return true;
    }

    public void copyFrom(PoseData other) {
        var otherDistortions = other.distortions;
        load(other.local);
        distortions = otherDistortions == null ? null : otherDistortions.clone();
    }

    /** To be called after writing to {@link #local}. */
    public void replaced() {
        heldBase = null;
        distortions = null;
        matrices = Matrices.STALE;
    }

    public void setRotation(int joint, float x, float y, float z, float w) {
        int slot = ROTATION_ROW * stride + joint;
        local[slot] = x;
        local[slot + stride] = y;
        local[slot + 2 * stride] = z;
        local[slot + 3 * stride] = w;
        if (distortions != null) {
            distortions[joint] = null;
        }
        heldBase = null;
        matrices = Matrices.STALE;
    }

    public void setMorphWeight(int morph, float weight) {
        local[MORPH_ROW * stride + morph] = weight;
        heldBase = null;
    }

    public Quaternionf rotation(int joint, Quaternionf dest) {
        int slot = ROTATION_ROW * stride + joint;
        return dest.set(local[slot], local[slot + stride], local[slot + 2 * stride], local[slot + 3 * stride]);
    }

    public void setVector(int row, int joint, float x, float y, float z) {
        int slot = row * stride + joint;
        local[slot] = x;
        local[slot + stride] = y;
        local[slot + 2 * stride] = z;
        matrices = Matrices.STALE;
        heldBase = null;
    }

    public Vector3f vector(int row, int joint, Vector3f dest) {
        int slot = row * stride + joint;
        return dest.set(local[slot], local[slot + stride], local[slot + 2 * stride]);
    }

    /** Uses {@code matrix}, which must not change afterwards, as it is in place of the joint's rotation. */
    public void distort(int joint, Matrix3fc matrix) {
        if (distortions == null) {
            distortions = new Matrix3fc[parents.length];
        }
        distortions[joint] = matrix;
        matrices = Matrices.STALE;
    }

    public Matrix4f localMatrix(int joint, Matrix4f dest) {
        int s = SCALE_ROW * stride + joint;
        return unscaledLocalMatrix(joint, dest).scale(local[s], local[s + stride], local[s + 2 * stride]);
    }

    Matrix4f unscaledLocalMatrix(int joint, Matrix4f dest) {
        Matrix3fc distortion = distortions == null ? null : distortions[joint];
        int t = TRANSLATION_ROW * stride + joint;
        int q = ROTATION_ROW * stride + joint;
        if (distortion == null) {
            dest.translationRotate(0, 0, 0, local[q], local[q + stride], local[q + 2 * stride], local[q + 3 * stride]);
        } else {
            dest.set(distortion);
        }
        return dest.setTranslation(local[t], local[t + stride], local[t + 2 * stride]);
    }

    /**
     * Whether a palette should be composed in the thread's {@link Scratch}. A pose that gives one palette after each change,
     * and nothing else, then never needs matrices of its own.
     */
    boolean skipsOwnMatrices() {
        boolean skips = matrices == Matrices.STALE && model == IDENTITY && suitsKernel();
        matrices = skips ? Matrices.GLANCED_AT : matrices;
        return skips;
    }

    /** Brings {@link #model} up to date and returns it. */
    public float[] composed() {
        if (matrices != Matrices.KEPT) {
            if (suitsKernel()) {
                makeMatrices();
                Kernels.ACTIVE.compose(
                        skeleton, skeleton.allJoints, local, 0, model, 0, Scratch.upTo(skeleton.scratchModel));
                matrices = Matrices.KEPT;
            } else {
                composeWithoutKernel();
            }
        }
        return model;
    }

    /** Brings {@link #model} up to date more slowly, for any pose, and with the same bits on every processor. */
    public void composeWithoutKernel() {
        makeMatrices();
        general = general == null ? new GeneralComposer(parents.length) : general;
        general.compose(this);
        matrices = Matrices.KEPT;
    }

    private void makeMatrices() {
        if (model == IDENTITY) {
            model = new float[matrixOffset(parents.length)];
            for (int at = 0; at < model.length; at += 16) {
                System.arraycopy(IDENTITY, 0, model, at, 16);
            }
        }
    }

    private boolean suitsKernel() {
        return distortions == null && !skeleton.withholdsScale(local, 0, 1);
    }
}
