package versor.play.internal.root;

import java.util.BitSet;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** The joint that gives root motion and all that hangs from it, at rest. Its points are in model space. */
final class RestBody {
    /** A body stands over a point that is no further outside its joints than this share of its reach. Feet stick out so far. */
    private static final float MARGIN = 0.15f;

    final Vector3fc position;
    final int[] joints;

    /** The distance to the furthest joint, which is about a leg's length from the hips. */
    final float reach;

    /** The height of the lowest joint. */
    final float bottom;

    private final Vector3f least = new Vector3f();
    private final Vector3f most = new Vector3f();
    private final Vector3f parentPosition = new Vector3f();

    RestBody(Skeleton skeleton, int joint) {
        Pose rest = PortableSampler.rest(skeleton);
        position = rest.modelPosition(joint, new Vector3f());
        BitSet branch = new BitSet();
        branch.set(joint);
        float furthest = 0;
        for (int below = joint + 1; below < skeleton.jointCount(); below++) {
            if (skeleton.parent(below) >= 0 && branch.get(skeleton.parent(below))) {
                branch.set(below);
                Vector3f offset = rest.modelPosition(below, new Vector3f()).sub(position);
                least.min(offset);
                most.max(offset);
                furthest = Math.max(furthest, offset.length());
            }
        }
        joints = branch.stream().toArray();
        reach = furthest;
        bottom = position.y() + least.y;
        if (skeleton.parent(joint) >= 0) {
            rest.modelPosition(skeleton.parent(joint), parentPosition);
        }
    }

    /**
     * Returns the point that the joint is kept over. That is its rest place, as for a horse whose hips are behind the origin.
     * But motion capture often rests wherever the take began, and such a body is brought over its parent.
     */
    Vector3fc anchor() {
        return standsOver(position, parentPosition) ? position : parentPosition;
    }

    /** Whether the body, with its joint at one point, stands over another. */
    boolean standsOver(Vector3fc jointPosition, Vector3fc point) {
        float x = point.x() - jointPosition.x();
        float z = point.z() - jointPosition.z();
        float margin = MARGIN * reach;
        return x >= least.x - margin && x <= most.x + margin && z >= least.z - margin && z <= most.z + margin;
    }
}
