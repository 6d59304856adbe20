package versor.ik;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.ik.internal.Turner;
import versor.internal.Angles;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Points one joint at a target, as for a look or a gun, sharing the turn along the joints above it. */
public final class AimIk {
    private static final float REACHED_RADIANS = 1e-3f;

    /** Straight behind, the limit to the left is as near as that to the right. Within this angle of there, the turn lets go. */
    private static final double BLIND_RADIANS = Math.toRadians(15);

    private final Chain chain;
    private final Vector3fc forward;
    private final float maxAngle;
    private final Turner turner = new Turner();
    private final Matrix4f matrix = new Matrix4f();
    private final Vector3f original = new Vector3f();
    private final Vector3f facing = new Vector3f();
    private final Vector3f wanted = new Vector3f();

    /**
     * Prepares the joints from {@code root} down to {@code tip}, which may be the same.
     *
     * @param forward the direction that is aimed, in the tip's own space
     * @param maxAngle the most that it may turn from where the pose has it, in radians
     */
    public AimIk(Skeleton skeleton, String root, String tip, Vector3fc forward, float maxAngle) {
        this(skeleton, skeleton.joint(root), skeleton.joint(tip), forward, maxAngle);
    }

    /** As with names, by index. */
    public AimIk(Skeleton skeleton, int root, int tip, Vector3fc forward, float maxAngle) {
        chain = new Chain(skeleton, root, tip);
        this.forward = forward.normalize(new Vector3f());
        this.maxAngle = (float) Checks.notNegative(maxAngle, "An angle limit");
        if (!this.forward.isFinite()) {
            throw new IllegalArgumentException("A forward direction must be finite and not zero");
        }
    }

    /** Applies {@code weight} of the turn, from 0 to 1, and returns whether the tip now points at the target. */
    public boolean solve(Pose pose, Vector3fc target, float weight) {
        chain.begin(pose, target, weight);
        look(pose, target);
        original.set(facing);
        for (int i = 0; i < chain.joints.length; i++) {
            look(pose, target);
            double limit = maxAngle < Math.PI
                    ? maxAngle
                            * Math.min(
                                    1,
                                    (Math.PI - angle(original, wanted)) / Math.min(BLIND_RADIANS, Math.PI - maxAngle))
                    : maxAngle;
            if (angle(original, wanted) > limit) {
                if (Turner.flatten(wanted, original).length() < 1e-6f) {
                    Turner.anyPerpendicular(original, wanted);
                }
                wanted.normalize((float) Angles.sin(limit)).fma((float) Angles.cos(limit), original);
            }
            turner.swing(pose, chain.joints[i], facing, wanted, 1f / (chain.joints.length - i));
        }
        chain.end(pose, weight);
        look(pose, target);
        return angle(facing, wanted) <= REACHED_RADIANS;
    }

    private void look(Pose pose, Vector3fc target) {
        pose.modelMatrix(chain.tip(), matrix)
                .transformDirection(forward, facing)
                .normalize();
        target.sub(matrix.getTranslation(wanted), wanted).normalize();
    }

    /** Between unit vectors; accurate near 0 and π, and NaN if either had no direction. */
    private static double angle(Vector3fc a, Vector3fc b) {
        return 2 * StrictMath.atan2(a.distance(b), Math.sqrt(a.distanceSquared(-b.x(), -b.y(), -b.z())));
    }
}
