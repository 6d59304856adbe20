package versor.retarget.internal.transfer;

import java.util.Arrays;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Pose;
import versor.skeleton.Transform;

/**
 * A pose in model space: each joint's place, and its turn away from the rig's neutral pose. So a rig's joint axes, scales
 * and mirrors play no part. Moving a joint moves all that it carries in the {@link Hierarchy}. It allocates nothing.
 */
public final class ModelPose {
    /** A smaller turn, as a quaternion's vector part, or shift, as a share of the rig's size, is rounding and gets no track. */
    private static final float ROUNDING = 2e-6f;

    private final Hierarchy hierarchy;
    private final Vector3f[] positions;
    private final Quaternionf[] turns;

    private final Pose neutral;
    private final Vector3f[] restPositions;
    private final Quaternionf[] restRotations;

    /** For each joint, what takes a model-space vector, and a model-space turn's axis, into its own space at rest. */
    private final Matrix3f[] toLocal;

    private final Quaternionf[] axesToLocal;
    private final float size;

    private final Vector3f vector = new Vector3f();
    private final Vector3f other = new Vector3f();
    private final Vector3f shift = new Vector3f();
    private final Quaternionf change = new Quaternionf();
    private final Quaternionf rotation = new Quaternionf();

    /** Starts in the neutral pose. */
    public ModelPose(Rig rig, Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        Pose rest = new Pose(rig.skeleton);
        int count = rig.skeleton.jointCount();
        neutral = new Pose(rig.original);
        positions = new Vector3f[count];
        turns = new Quaternionf[count];
        restPositions = new Vector3f[count];
        restRotations = new Quaternionf[count];
        toLocal = new Matrix3f[count];
        axesToLocal = new Quaternionf[count];
        for (int joint = 0; joint < count; joint++) {
            positions[joint] = Measures.position(rest, joint);
            turns[joint] = new Quaternionf();
            restPositions[joint] = Measures.position(rest, joint);
            restRotations[joint] = Measures.rotation(rest, joint);
            toLocal[joint] = new Matrix3f(rest.modelMatrix(joint, new Matrix4f())).invert();
            // A mirror in X changes rotations as a half-turn about X does.
            axesToLocal[joint] = Measures.rotation(rest, joint)
                    .mul(toLocal[joint].determinant() < 0 ? new Quaternionf(1, 0, 0, 0) : new Quaternionf())
                    .conjugate();
            if (joint < rig.original.jointCount()) {
                Transform own = rig.skeleton.rest(joint);
                neutral.setTranslation(joint, own.translation())
                        .setRotation(joint, own.rotation())
                        .setScale(joint, own.scale());
            }
        }
        size = (float)
                Arrays.stream(restPositions).mapToDouble(Vector3f::length).max().orElse(0);
    }

    public Vector3fc position(int joint) {
        return positions[joint];
    }

    public Quaternionfc turn(int joint) {
        return turns[joint];
    }

    public Vector3fc restPosition(int joint) {
        return restPositions[joint];
    }

    /** Returns the model-space vector from one joint to another, as a new one. */
    public Vector3f offset(int from, int to) {
        return positions[to].sub(positions[from], new Vector3f());
    }

    /** Stores where a joint takes a point of the neutral pose. */
    public Vector3f carry(int joint, Vector3fc restPoint, Vector3f dest) {
        return restPoint.sub(restPositions[joint], dest).rotate(turns[joint]).add(positions[joint]);
    }

    /** Stores where a vertex is, by linear skinning. */
    public Vector3f skin(Surface.Point point, Vector3f dest) {
        dest.zero();
        for (int n = 0; n < point.joints.length; n++) {
            dest.fma(point.weights[n], carry(point.joints[n], point.position, vector));
        }
        return dest;
    }

    /** Puts one joint where its parent carries it, turned as that is. What it carries is left where it was. */
    void inherit(int joint) {
        int parent = hierarchy.parent(joint);
        if (parent == Tree.NONE) {
            positions[joint].set(restPositions[joint]);
            turns[joint].identity();
        } else {
            carry(parent, restPositions[joint], positions[joint]);
            turns[joint].set(turns[parent]);
        }
    }

    /** Gives one joint a turn, and moves it by a vector. What it carries is left where it was. */
    void set(int joint, Quaternionfc turn, Vector3fc by) {
        turns[joint].set(turn).normalize();
        positions[joint].add(by);
    }

    /** Turns a joint about its own place. */
    public void rotate(int joint, Quaternionfc by) {
        rotate(joint, by, positions[joint]);
    }

    public void rotate(int joint, Quaternionfc by, Vector3fc pivot) {
        other.set(pivot);
        rotation.set(by);
        for (int each : hierarchy.subtree(joint)) {
            positions[each].sub(other).rotate(rotation).add(other);
            turns[each].premul(rotation).normalize();
        }
    }

    public void turnTo(int joint, Quaternionfc turn) {
        rotate(joint, turns[joint].conjugate(change).premul(turn));
    }

    public void move(int joint, Vector3fc by) {
        for (int each : hierarchy.subtree(joint)) {
            positions[each].add(by);
        }
    }

    /** Takes on a pose of the rig's {@link Rig#skeleton} or {@link Rig#original}, less its scales. */
    public ModelPose read(Pose pose) {
        for (int joint : hierarchy.order()) {
            if (joint < pose.skeleton().jointCount()) {
                pose.modelPosition(joint, positions[joint]);
                pose.modelRotation(joint, turns[joint]).mul(restRotations[joint].conjugate(change));
            } else {
                inherit(joint);
            }
        }
        return this;
    }

    /** Overwrites a pose of the rig's {@link Rig#original} skeleton with this one. */
    public Pose write(Pose dest) {
        dest.set(neutral);
        for (int joint = 0; joint < dest.skeleton().jointCount(); joint++) {
            int parent = dest.skeleton().parent(joint);
            change.set(turns[joint]);
            other.set(restPositions[joint]);
            if (parent != Tree.NONE) {
                change.premul(turns[parent].conjugate(rotation));
                carry(parent, restPositions[joint], other);
            }
            positions[joint].sub(other, vector);
            boolean shifted = vector.length() > ROUNDING * (size + positions[joint].length());
            boolean turned = other.set(change.x, change.y, change.z).length() > ROUNDING;
            if (parent != Tree.NONE) {
                turns[parent].transformInverse(vector).mul(toLocal[parent]);
                other.rotate(axesToLocal[parent]);
            }
            if (shifted && vector.isFinite()) {
                dest.setTranslation(joint, vector.add(neutral.translation(joint, shift)));
            }
            if (turned) {
                dest.setRotation(
                        joint, change.set(other.x, other.y, other.z, change.w).mul(neutral.rotation(joint, rotation)));
            }
        }
        return dest;
    }
}
