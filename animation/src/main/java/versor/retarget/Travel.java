package versor.retarget;

import java.util.Collection;
import java.util.NavigableMap;
import org.joml.Matrix4f;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import versor.ik.internal.Turner;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Moves the target's highest driven joint as the source's body moves, scaled to the target's size. */
final class Travel {
    /** The points that stand for each body are midway between two joints: the tops of the legs, or the root twice. */
    private final int[] sourcePair;

    private final int[] targetPair;
    private final int mover;
    private final Quaternionfc frame;
    private final float scale;
    private final Vector3f sourceOrigin = new Vector3f();
    private final Vector3f targetOrigin = new Vector3f();
    private final Vector3f shift = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final Vector3f other = new Vector3f();
    private final Matrix4f toParent = new Matrix4f();

    Travel(JointMap map, NavigableMap<Integer, Integer> pairs, Quaternionfc frame) {
        this.frame = frame;
        float ratio;
        if (map.isHumanoid()) {
            mover = map.targetBody.joint(Role.HIPS);
            sourcePair = standing(map.sourceBody, sourceOrigin);
            targetPair = standing(map.targetBody, targetOrigin);
            ratio = map.targetBody.legLength() / map.sourceBody.legLength();
        } else {
            mover = pairs.firstKey();
            sourcePair =
                    new int[] {pairs.firstEntry().getValue(), pairs.firstEntry().getValue()};
            targetPair = new int[] {mover, mover};
            ratio = size(map.target, pairs.keySet(), targetPair, targetOrigin)
                    / size(map.source, pairs.values(), sourcePair, sourceOrigin);
        }
        scale = ratio > 0 && Float.isFinite(ratio) ? ratio : 1;
    }

    /** Stores where the tops of the legs are when the body stands straight on the floor, and returns those joints. */
    private static int[] standing(Humanoid body, Vector3f dest) {
        Vector3f up = body.stance().transform(new Vector3f(0, 1, 0));
        Turner.flatten(dest.set(body.between(Role.LEFT_THIGH, Role.RIGHT_THIGH)), up)
                .fma(body.standingHeight(), up);
        return new int[] {body.joint(Role.LEFT_THIGH), body.joint(Role.RIGHT_THIGH)};
    }

    /** Stores the root's rest position, and returns the total length of the given joints' bones. */
    private float size(Skeleton skeleton, Collection<Integer> joints, int[] root, Vector3f origin) {
        Pose rest = new Pose(skeleton);
        centre(rest, root, origin);
        return (float) joints.stream()
                .filter(joint -> joint != root[0] && skeleton.parent(joint) >= 0)
                .mapToDouble(joint ->
                        rest.modelPosition(joint, point).distance(rest.modelPosition(skeleton.parent(joint), other)))
                .sum();
    }

    private Vector3f centre(Pose pose, int[] pair, Vector3f dest) {
        return pose.modelPosition(pair[0], dest).lerp(pose.modelPosition(pair[1], other), 0.5f);
    }

    void apply(Pose source, Pose dest) {
        centre(source, sourcePair, shift)
                .sub(sourceOrigin)
                .rotate(frame)
                .mul(scale)
                .add(targetOrigin)
                .sub(centre(dest, targetPair, point));
        int parent = dest.skeleton().parent(mover);
        if (parent >= 0) {
            shift.mulDirection(dest.modelMatrix(parent, toParent).invertAffine());
        }
        if (shift.isFinite()) {
            dest.setTranslation(mover, dest.translation(mover, point).add(shift));
        }
    }
}
