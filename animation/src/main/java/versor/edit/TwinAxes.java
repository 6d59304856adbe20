package versor.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * For each joint, the reflection that takes directions in its own axes to their mirror images in its twin's. A symmetrical
 * rest pose gives these exactly. For a posed joint they come from its bones, and from the way that rigging tools mirror a
 * joint: by reversing one of its axes, or all three.
 */
final class TwinAxes {
    private static final List<Matrix3fc> REVERSALS = List.of(
            new Matrix3f().scaling(-1, 1, 1),
            new Matrix3f().scaling(1, -1, 1),
            new Matrix3f().scaling(1, 1, -1),
            new Matrix3f().scaling(-1));

    /** A reversal is believed within this angle of the estimate, in radians. The next one is a half turn away. */
    private static final double NEAREST_REVERSAL = Math.toRadians(45);

    /** A reversal must take each bone this close to its twin, in radians. An actor's two sides differ by about as much. */
    private static final double SAME_DIRECTION = Math.toRadians(10);

    /** A bone shorter than this share of the rig has no direction to speak of. */
    private static final float SHORTEST_BONE = 0.003f;

    /** With more of the rig than this neither reversed nor part of a humanoid, the skin would be twisted. */
    private static final float MOST_GUESSED = 0.35f;

    private final Symmetry symmetry;
    private final Skeleton skeleton;
    private final BitSet translated;
    private final Matrix3f[] rest;
    private final Matrix3f[] flips;

    /** @throws IllegalArgumentException if the axes of many joints could only be guessed */
    TwinAxes(Clip clip, Symmetry symmetry) {
        this.symmetry = symmetry;
        skeleton = clip.skeleton();
        translated = Joints.translated(clip);
        rest = orientations(symmetry.shape.pose);
        flips = new Matrix3f[rest.length];
        BitSet guessed = new BitSet();
        for (int joint = 0; joint < flips.length; joint++) {
            int twin = symmetry.twins[joint];
            if (twin < joint) {
                flips[joint] = new Matrix3f(flips[twin]).transpose();
            } else if (symmetry.posed.get(joint) && !symmetry.isProp(joint)) {
                Optional<Matrix3f> found = ofPosed(joint);
                flips[joint] = found.isPresent() ? found.get() : alongBones(joint, posedAlike(joint));
                if (found.isEmpty()) {
                    guessed.set(joint);
                    guessed.set(twin);
                }
            } else {
                flips[joint] = atRest(joint, twin);
            }
        }

        if (guessed.cardinality() > MOST_GUESSED * symmetry.shape.rig.size()) {
            throw new IllegalArgumentException(
                    clip + " cannot be mirrored: the rest pose is not symmetrical, and nothing "
                            + "shows how the axes of \"" + skeleton.name(guessed.nextSetBit(0)) + "\" are mirrored");
        }
    }

    /** Returns each joint's unit axes in model space. They are left-handed under a negative scale at rest. */
    static Matrix3f[] orientations(Pose pose) {
        Skeleton skeleton = pose.skeleton();
        Matrix3f[] axes = new Matrix3f[skeleton.jointCount()];
        for (int joint = 0; joint < axes.length; joint++) {
            int parent = skeleton.parent(joint);
            axes[joint] = (parent < 0 ? new Matrix3f() : new Matrix3f(axes[parent]))
                    .rotate(pose.rotation(joint, new Quaternionf()))
                    .scale(signs(skeleton, joint));
        }
        return axes;
    }

    static Vector3f signs(Skeleton skeleton, int joint) {
        Vector3fc scale = skeleton.rest(joint).scale();
        return new Vector3f(scale.x() < 0 ? -1 : 1, scale.y() < 0 ? -1 : 1, scale.z() < 0 ? -1 : 1);
    }

    Matrix3fc flip(int joint) {
        return flips[joint];
    }

    /** Returns the reflection from the axes of a joint's parent to those of its twin's parent. */
    Matrix3f parentFlip(int joint) {
        int parent = skeleton.parent(joint);
        int other = skeleton.parent(symmetry.twins[joint]);
        return parent >= 0 && symmetry.twins[parent] == other ? new Matrix3f(flips[parent]) : atRest(parent, other);
    }

    /** Returns the matrix from the space of a joint's parent to that parent's unit axes, at rest. */
    Matrix3f parentScale(int joint) {
        return restAxes(skeleton.parent(joint))
                .transpose()
                .mul(new Matrix3f(Joints.parentMatrix(symmetry.shape.pose, joint)));
    }

    private Matrix3f restAxes(int joint) {
        return joint < 0 ? new Matrix3f() : new Matrix3f(rest[joint]);
    }

    private Matrix3f atRest(int joint, int twin) {
        return restAxes(twin).transpose().mul(symmetry.plane.reflection()).mul(restAxes(joint));
    }

    /** The rest pose goes before the humanoid's motion, from which a limb's roll can come out a half turn wrong. */
    private Optional<Matrix3f> ofPosed(int joint) {
        Optional<Matrix3f> ofHumanoid = humanoid(joint).map(flip -> alongBones(joint, flip));
        Optional<Matrix3f> ofRest = isZeroPose(joint) && ofHumanoid.isPresent()
                ? Optional.empty()
                : nearestReversal(joint, alongBones(joint, posedAlike(joint)));
        return ofRest.or(() -> ofHumanoid.flatMap(flip -> nearestReversal(joint, flip)))
                .or(() -> parentsReversal(joint))
                .or(() -> ofHumanoid);
    }

    /** Takes twins to be posed alike on their parents. */
    private Matrix3f posedAlike(int joint) {
        return localAxes(symmetry.twins[joint])
                .transpose()
                .mul(parentFlip(joint))
                .mul(localAxes(joint));
    }

    /** Takes the axes that the humanoid's motion shows, if the joint has a role in one. */
    private Optional<Matrix3f> humanoid(int joint) {
        Quaternionfc own = symmetry.stance == null ? null : symmetry.stance.axes(joint);
        Quaternionfc other = symmetry.stance == null ? null : symmetry.stance.axes(symmetry.twins[joint]);
        return own == null || other == null || !haveSameHandedness(joint)
                ? Optional.empty()
                : Optional.of(new Matrix3f().rotation(other).scale(-1, 1, 1).rotate(own.conjugate(new Quaternionf())));
    }

    /** Motion capture rests with no rotations, which says nothing of how a limb is rolled. */
    private boolean isZeroPose(int joint) {
        return Math.abs(skeleton.rest(joint).rotation().w()) == 1;
    }

    /** A negative scale on one side leaves the twins' axes a rotation apart, and no reflection. */
    private boolean haveSameHandedness(int joint) {
        return rest[joint].determinant() * rest[symmetry.twins[joint]].determinant() > 0;
    }

    private Matrix3f localAxes(int joint) {
        return new Matrix3f().rotation(skeleton.rest(joint).rotation()).scale(signs(skeleton, joint));
    }

    /** Returns the children whose bones are fixed in a joint's axes, as their twins' are, longest first. */
    private List<Integer> bones(int joint) {
        List<Integer> bones = new ArrayList<>();
        for (int child : symmetry.shape.children(joint)) {
            int twin = symmetry.twins[child];
            boolean fixed = !translated.get(child) && !translated.get(twin);
            if (skeleton.parent(twin) == symmetry.twins[joint]
                    && symmetry.shape.bone(child).length() > SHORTEST_BONE * symmetry.shape.size
                    && (symmetry.twins[joint] != joint || (fixed && showsMiddle(child)))) {
                bones.add(child);
            }
        }

        bones.sort(
                Comparator.comparingDouble(child -> -symmetry.shape.bone(child).length()));
        return bones;
    }

    /** A joint's middle lies between twin bones of one length, or along the bone of its only child. */
    private boolean showsMiddle(int child) {
        int twin = symmetry.twins[child];
        return twin == child
                ? symmetry.shape.children(skeleton.parent(child)).size() == 1
                : Twins.haveSameLength(symmetry.shape, child, twin);
    }

    /** Returns the direction to a joint in its parent's axes. */
    private Vector3f direction(int child) {
        return symmetry.shape
                .bone(child)
                .mulTranspose(rest[skeleton.parent(child)])
                .normalize();
    }

    /** Turns an estimate by the least that takes the joint's longest bone onto its twin. */
    private Matrix3f alongBones(int joint, Matrix3f estimate) {
        List<Integer> bones = bones(joint);
        if (bones.isEmpty()) {
            return estimate;
        }
        Vector3f own = direction(bones.get(0));
        Vector3f other = direction(symmetry.twins[bones.get(0)]);
        if (symmetry.twins[joint] != joint) {
            return estimate.rotateLocal(new Quaternionf().rotationTo(estimate.transform(own), other));
        }
        // A joint in the middle must stay a pure reflection. It lies between twin bones, or holds a single one.
        Vector3f normal = own.distance(other) > SAME_DIRECTION ? own.sub(other) : normal(estimate, own);
        return normal.normalize().isFinite() ? new Matrix3f().reflection(normal) : estimate;
    }

    /** Returns the part of a reflection's normal that is across a unit direction. */
    private static Vector3f normal(Matrix3fc reflection, Vector3fc across) {
        // Each column of I − R is a multiple of the normal, and the diagonal shows the longest.
        Matrix3f columns = new Matrix3f().sub(reflection);
        int longest = new Vector3f(columns.m00, columns.m11, columns.m22).maxComponent();
        Vector3f normal = columns.getColumn(longest, new Vector3f());
        return normal.fma(-normal.dot(across), across);
    }

    private Optional<Matrix3f> nearestReversal(int joint, Matrix3fc estimate) {
        // The trace of a rotation is 1 + 2 cos of its angle.
        double least = 1 + 2 * Math.cos(NEAREST_REVERSAL);
        return reversals(joint)
                .filter(reversal -> trace(reversal.mul(estimate, new Matrix3f())) > least)
                .findFirst();
    }

    /** A joint that is posed far is mirrored as the one before it in its limb, or in a humanoid's trunk. */
    private Optional<Matrix3f> parentsReversal(int joint) {
        int parent = skeleton.parent(joint);
        boolean inLimb = symmetry.twins[joint] != joint;
        return parent < 0 || inLimb != (symmetry.twins[parent] != parent) || (!inLimb && symmetry.stance == null)
                ? Optional.empty()
                : reversals(joint)
                        .filter(reversal -> reversal.equals(flips[parent], 0))
                        .findFirst();
    }

    /** Returns the reversals that take a joint's bones onto their twins. */
    private Stream<Matrix3f> reversals(int joint) {
        List<Integer> bones = bones(joint);
        return REVERSALS.stream()
                .filter(reversal -> haveSameHandedness(joint))
                .filter(reversal -> bones.stream()
                        .allMatch(child -> direction(child).mul(reversal).angle(direction(symmetry.twins[child]))
                                < SAME_DIRECTION))
                .map(Matrix3f::new);
    }

    private static float trace(Matrix3f matrix) {
        return matrix.m00 + matrix.m11 + matrix.m22;
    }
}
