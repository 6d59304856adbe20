package versor.play.internal.root;

import java.util.BitSet;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** The joint that an animator takes root motion from, and along which axes. Immutable. */
public final class RootSetup {
    // The bits of a set of axes.
    public static final int X = 0;
    public static final int Y = 1;
    public static final int Z = 2;
    public static final int YAW = 3;

    public final int joint;

    final BitSet axes;

    /** The joint's translation that puts the rest pose in place; null if that is in place already. */
    private final @Nullable Vector3fc restTranslation;

    /** The set of axes must not change afterwards. */
    public RootSetup(Skeleton skeleton, int joint, BitSet axes) {
        JointSpace space =
                JointSpace.above(PortableSampler.rest(skeleton), Checks.index(joint, skeleton.jointCount(), "joint"));
        if (!space.fromModel().isFinite()) {
            throw new IllegalArgumentException(
                    "Joint \"" + skeleton.name(joint) + "\" hangs from a joint of zero scale");
        }
        this.joint = joint;
        this.axes = axes;
        RestBody body = new RestBody(skeleton, joint);
        Vector3fc anchor = body.anchor();
        restTranslation = anchor.equals(body.position)
                ? null
                : new Vector3f(anchor.x(), body.position.y(), anchor.z()).mulPosition(space.fromModel());
    }

    /** Returns the axes of travel over the ground and of turning. */
    public static BitSet groundAxes() {
        return BitSet.valueOf(new long[] {1 << X | 1 << Z | 1 << YAW});
    }

    /** Puts the rest pose where the clips will stand. */
    public void placeRest(Pose rest) {
        if (restTranslation != null) {
            rest.setTranslation(joint, restTranslation);
        }
    }
}
