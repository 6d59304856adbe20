package versor.ik;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Places a hand or a foot exactly, by bending the elbow or knee and turning the shoulder or hip. */
public final class TwoBoneIk {
    private final Chain chain;
    private final int middle;
    private final Turner turner = new Turner();
    private final Vector3f root = new Vector3f();
    private final Vector3f upper = new Vector3f();
    private final Vector3f lower = new Vector3f();
    private final Vector3f toTarget = new Vector3f();
    private final Vector3f toPole = new Vector3f();
    private final Vector3f inward = new Vector3f();
    private final Vector3f outward = new Vector3f();

    /** Each joint must be below the one before, though others may lie between. */
    public TwoBoneIk(Skeleton skeleton, String root, String middle, String tip) {
        chain = new Chain(skeleton, root, tip);
        int index = skeleton.joint(middle);
        if (Arrays.stream(chain.joints).skip(1).noneMatch(joint -> joint == index) || index == chain.tip()) {
            throw new IllegalArgumentException(
                    "Joint \"" + middle + "\" is not between \"" + root + "\" and \"" + tip + "\"");
        }
        this.middle = index;
    }

    /**
     * Moves the tip to {@code target}, or as near as the bones allow.
     *
     * @param pole a point that the middle joint bends towards
     * @param weight how much of the solution to apply, from 0 to 1
     * @return whether the tip is now at the target
     */
    public boolean solve(Pose pose, Vector3fc target, Vector3fc pole, float weight) {
        chain.begin(pose, target, weight);
        if (!pole.isFinite()) {
            throw new IllegalArgumentException("A pole must be finite");
        }
        measure(pose);
        target.sub(root, toTarget);
        pole.sub(root, toPole);
        float length = upper.length() + lower.length();
        bend(pose);
        measure(pose);
        turner.swing(pose, chain.joints[0], lower.add(upper), toTarget, 1);
        measure(pose);
        // A straight limb has no side to its middle, and turning it would only twist the skin.
        if (upper.cross(lower, inward).length() > 1e-4f * length * length) {
            turner.twist(pose, chain.joints[0], lower.add(upper), upper, toPole);
        }
        chain.end(pose, weight);
        return pose.modelPosition(chain.tip(), lower).distance(target) <= Chain.TOLERANCE * length;
    }

    private void measure(Pose pose) {
        pose.modelPosition(chain.tip(), lower).sub(pose.modelPosition(middle, upper));
        upper.sub(pose.modelPosition(chain.joints[0], root));
    }

    /** Opens or closes the middle joint in its present plane, by the law of cosines, until the tip is as far as the target. */
    private void bend(Pose pose) {
        double a = upper.length();
        double b = lower.length();
        if (a * b == 0) {
            return;
        }
        double cosine = Math.max(-1, Math.min(1, (toTarget.lengthSquared() - a * a - b * b) / (2 * a * b)));
        upper.normalize(outward);
        if (Turner.flatten(inward.set(lower), outward).length() < 1e-3 * b
                && Turner.flatten(toPole.negate(inward), outward).length() < 1e-6 * a) {
            Turner.anyPerpendicular(outward, inward);
        }
        turner.swing(
                pose,
                middle,
                lower,
                outward.mul((float) cosine).fma((float) Math.sqrt(1 - cosine * cosine), inward.normalize()),
                1);
    }
}
