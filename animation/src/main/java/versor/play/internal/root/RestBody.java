package versor.play.internal.root;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** The joint that gives root motion and all that hangs from it, at rest. Its points are in model space. */
final class RestBody {
    /** A body stands over a point that is no further outside its legs than this share of its reach. Feet stick out so far. */
    private static final float MARGIN = 0.15f;

    final Vector3fc position;
    final int[] joints;

    /** The distance to the furthest joint, which is about a leg's length from the hips. */
    final float reach;

    /** The height of the lowest joint. */
    final float bottom;

    // The box around the joint and the lower half of the body, from the joint. Outstretched arms do not count.
    private final Vector3f least = new Vector3f();
    private final Vector3f most = new Vector3f();

    private final Vector3f parentPosition = new Vector3f();

    RestBody(Skeleton skeleton, int joint) {
        Pose rest = PortableSampler.rest(skeleton);
        position = rest.modelPosition(joint, new Vector3f());
        BitSet branch = new BitSet();
        branch.set(joint);
        List<Vector3f> offsets = new ArrayList<>(List.of(new Vector3f()));
        for (int below = joint + 1; below < skeleton.jointCount(); below++) {
            if (skeleton.parent(below) >= 0 && branch.get(skeleton.parent(below))) {
                branch.set(below);
                offsets.add(rest.modelPosition(below, new Vector3f()).sub(position));
            }
        }
        joints = branch.stream().toArray();
        reach = (float) offsets.stream().mapToDouble(Vector3f::length).max().orElseThrow();
        float depth = (float) offsets.stream().mapToDouble(Vector3f::y).min().orElseThrow();
        bottom = position.y() + depth;
        for (Vector3f offset : offsets) {
            if (offset.y <= depth / 2 + MARGIN * reach) {
                least.min(offset);
                most.max(offset);
            }
        }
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
