package versor.edit;

import java.util.BitSet;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Reflects the poses of a clip in its rig's plane of symmetry. */
final class Mirror {
    private final Skeleton skeleton;
    private final Symmetry symmetry;
    private final TwinAxes axes;
    private final int[] morphTwins;
    private final BitSet animated;
    private final BitSet translated;
    /** The joints that turn about the reflection of their twin's pivot, since their own is elsewhere. */
    private final BitSet offPivot = new BitSet();

    private final BitSet placedByPose = new BitSet();
    private final Pose result;

    Mirror(Clip clip) {
        skeleton = clip.skeleton();
        symmetry = new Symmetry(clip);
        axes = new TwinAxes(clip, symmetry);
        morphTwins = Twins.byName(skeleton.morphNames());
        animated = Joints.animated(clip);
        translated = Joints.translated(clip);
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            offPivot.set(joint, isOffPivot(joint));
            placedByPose.set(joint, isPlacedByPose(joint));
        }
        result = new Pose(skeleton);
    }

    /**
     * A root beside the plane would swing the body to the wrong place, and so would a limb of one rigid piece whose pivot
     * was placed by eye. In a longer limb it matters more that the bones keep their lengths.
     */
    private boolean isOffPivot(int joint) {
        int twin = symmetry.twins[joint];
        int parent = skeleton.parent(joint);
        if (symmetry.stance != null || symmetry.posed.get(joint)) {
            return false;
        }
        return twin == joint
                ? symmetry.carriesTwins(joint)
                : (parent < 0 || symmetry.twins[parent] == parent)
                        && symmetry.shape.children(joint).isEmpty()
                        && symmetry.shape.children(twin).isEmpty()
                        && !Twins.fits(symmetry.plane, symmetry.shape, joint, twin);
    }

    /** Returns the reflection, in a pose that is reused. */
    Pose apply(Pose pose) {
        result.set(pose);
        Matrix3f[] source = TwinAxes.orientations(pose);
        Matrix3f[] mirrored = new Matrix3f[source.length];
        for (int joint = 0; joint < source.length; joint++) {
            int twin = symmetry.twins[joint];
            int parent = skeleton.parent(joint);
            Matrix3f above = parent < 0 ? new Matrix3f() : new Matrix3f(mirrored[parent]);
            Vector3f signs = TwinAxes.signs(skeleton, joint);
            if (symmetry.isProp(joint) || staysAtRest(joint)) {
                mirrored[joint] =
                        above.rotate(pose.rotation(joint, new Quaternionf())).scale(signs);
            } else {
                mirrored[joint] = symmetry.plane.reflection().mul(source[twin]).mul(axes.flip(joint));
                result.setRotation(
                        joint,
                        above.transpose().mul(mirrored[joint]).scale(signs).getNormalizedRotation(new Quaternionf()));
            }
            if (!symmetry.isProp(joint)) {
                Vector3f translation = translation(pose, joint);
                result.setTranslation(
                        joint,
                        translation.isFinite()
                                ? translation
                                : skeleton.rest(joint).translation());
                result.setScale(joint, scale(pose, joint));
            }
        }
        for (int morph = 0; morph < morphTwins.length; morph++) {
            result.setMorphWeight(morph, pose.morphWeight(morphTwins[morph]));
        }
        return result;
    }

    /** Rounding must not give such a joint a track, which would then hide the clips under a layer. */
    private boolean staysAtRest(int joint) {
        int twin = symmetry.twins[joint];
        int parent = skeleton.parent(joint);
        return !animated.get(joint)
                && !animated.get(twin)
                && !symmetry.posed.get(joint)
                && skeleton.parent(twin) == (parent < 0 ? parent : symmetry.twins[parent]);
    }

    private Vector3f translation(Pose pose, int joint) {
        int twin = symmetry.twins[joint];
        Vector3fc rest = skeleton.rest(joint).translation();
        Vector3f moved = pose.translation(twin, new Vector3f());
        if (placedByPose.get(joint)) {
            return image(moved, joint);
        }
        moved.sub(skeleton.rest(twin).translation());
        if (offPivot.get(joint) && animated.get(twin)) {
            Vector3f pivot = symmetry.plane
                    .reflect(symmetry.shape.position(joint))
                    .mulPosition(symmetry.shape
                            .pose
                            .modelMatrix(twin, new Matrix4f())
                            .invertAffine());
            moved = pose.localMatrix(twin, new Matrix4f())
                    .transformPosition(pivot, new Vector3f())
                    .sub(pivot.mulPosition(symmetry.shape.pose.localMatrix(twin, new Matrix4f())));
        }
        return reflected(moved, joint).add(rest);
    }

    /** Whether a joint's rest translation is part of a pose, as for the hips or an IK target, and not a bone's length. */
    private boolean isPlacedByPose(int joint) {
        int twin = symmetry.twins[joint];
        int parent = skeleton.parent(joint);
        if (symmetry.posed.isEmpty() || skeleton.parent(twin) != (parent < 0 ? parent : symmetry.twins[parent])) {
            return false;
        }
        boolean posed = symmetry.posed.get(joint);
        if (twin == joint && !(posed && symmetry.holdsLimb(joint))) {
            return false;
        }
        float gap = image(new Vector3f(skeleton.rest(twin).translation()), joint)
                .sub(skeleton.rest(joint).translation())
                .mul(axes.parentScale(joint))
                .length();
        return gap > Twins.TOLERANCE * symmetry.shape.size
                || (posed && (translated.get(joint) || translated.get(twin)));
    }

    /** As {@link #reflected}, for a point. */
    private Vector3f image(Vector3f point, int joint) {
        return skeleton.parent(joint) < 0 ? symmetry.plane.reflect(point) : reflected(point, joint);
    }

    /** Takes a vector in the space of the twin's parent to its reflection in that of the joint's parent. */
    private Vector3f reflected(Vector3f vector, int joint) {
        return vector.mul(axes.parentScale(symmetry.twins[joint]))
                .mulTranspose(axes.parentFlip(joint))
                .mul(axes.parentScale(joint).invert());
    }

    /** Each axis grows as the twin's axis that is nearest to its reflection does. */
    private Vector3f scale(Pose pose, int joint) {
        int twin = symmetry.twins[joint];
        Matrix3fc flip = axes.flip(joint);
        Vector3f scale = pose.scale(twin, new Vector3f());
        Vector3f mirrored = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            int other = flip.getColumn(axis, new Vector3f()).maxComponent();
            float growth = scale.get(other) / skeleton.rest(twin).scale().get(other);
            mirrored.setComponent(
                    axis,
                    Float.isFinite(growth)
                            ? growth * skeleton.rest(joint).scale().get(axis)
                            : scale.get(other));
        }
        return mirrored;
    }
}
