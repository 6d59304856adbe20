package versor.retarget.internal;

import java.util.Collection;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Pairing;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Moves the target's highest driven joint as the source's body moves, scaled to the target's size. */
public final class Travel {
    final int mover;
    final float scale;

    /** The points that stand for each body are midway between two joints: the tops of the legs, or the root twice. */
    private final int[] sourcePair;

    private final int[] targetPair;
    private final Quaternionfc frame;
    private final Vector3fc sourceOrigin;
    private final Vector3fc targetOrigin;

    private final Vector3f shift = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final Vector3f other = new Vector3f();
    private final Matrix4f toParent = new Matrix4f();

    Travel(Pairing pairing, @Nullable Alignment alignment) {
        if (alignment != null) {
            mover = alignment.target.body.trunk.carrier;
            sourcePair = legTops(alignment.source.body);
            targetPair = legTops(alignment.target.body);
            frame = alignment.frame;
            sourceOrigin = alignment.source.ground.origin;
            targetOrigin = alignment.target.ground.origin;
            scale = alignment.scale;
            return;
        }
        mover = pairing.pairs.firstKey();
        int driver = pairing.pairs.firstEntry().getValue();
        sourcePair = new int[] {driver, driver};
        targetPair = new int[] {mover, mover};
        frame = new Quaternionf();
        sourceOrigin = Measures.position(new Pose(pairing.source.skeleton), driver);
        targetOrigin = Measures.position(new Pose(pairing.target.skeleton), mover);
        float ratio = size(pairing.target.skeleton, pairing.pairs.keySet(), mover)
                / size(pairing.source.skeleton, pairing.pairs.values(), driver);
        scale = ratio > 0 && Float.isFinite(ratio) ? ratio : 1;
    }

    private static int[] legTops(Humanoid body) {
        return new int[] {body.limbs.get(2).upper(), body.limbs.get(3).upper()};
    }

    /** Returns the total length of the given joints' bones. */
    private static float size(Skeleton skeleton, Collection<Integer> joints, int root) {
        Pose rest = new Pose(skeleton);
        return (float) joints.stream()
                .filter(joint -> joint != root && skeleton.parent(joint) >= 0)
                .mapToDouble(joint ->
                        Measures.offset(rest, skeleton.parent(joint), joint).length())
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
        move(dest, mover, shift, toParent, point);
    }

    /** Moves a joint by a model-space vector, which is used up; the last two arguments are working space. */
    public static void move(Pose pose, int joint, Vector3f by, Matrix4f matrix, Vector3f vector) {
        int parent = pose.skeleton().parent(joint);
        if (parent >= 0) {
            by.mulDirection(pose.modelMatrix(parent, matrix).invertAffine());
        }
        if (by.isFinite()) {
            pose.setTranslation(joint, pose.translation(joint, vector).add(by));
        }
    }
}
