package versor.retarget.internal.transfer;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Segment;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;

/**
 * Spreads the roll of each limb's bones over the twist joints along them, so that the skin does not wring at the wrist or
 * the shoulder. No joint of the limb leaves its place, and hands and feet keep their turn. It allocates nothing.
 */
final class TwistJoints {
    /** One bone of a limb, and its twist joints with their shares of its roll. */
    private static final class Bone {
        int above;
        int start;
        int end;

        /** Whether the roll is the bone's own, in the shoulder or the hip; else it is the hand's or the foot's. */
        boolean isUpper;

        /** The share that the bone's own joint keeps. */
        float ownShare;

        final Vector3f axis = new Vector3f();
        int[] joints = {};
        float[] shares = {};
    }

    /** A twist joint is within this share of its bone's length from the axis. */
    private static final float ON_AXIS = 0.12f;

    /** Beyond this many radians a roll is shared less and less, so that nothing flips as it passes a half-turn. */
    private static final double FULL_ROLL = Math.toRadians(140);

    private final Bone[] bones;
    private final Quaternionf relative = new Quaternionf();
    private final Quaternionf kept = new Quaternionf();
    private final Vector3f axis = new Vector3f();

    /** {@code body} may be null, for none. A bone is left alone if the source already drives one of its twist joints. */
    TwistJoints(@Nullable Humanoid body, Hierarchy hierarchy, IntPredicate isDriven) {
        bones = body == null
                ? new Bone[0]
                : IntStream.range(0, 8)
                        .mapToObj(i -> bone(body.tree, hierarchy, body.limbs.get(i / 2), i % 2 == 0))
                        .filter(bone -> bone.joints.length > 0
                                && Arrays.stream(bone.joints).noneMatch(isDriven))
                        .toArray(Bone[]::new);
    }

    private static Bone bone(Tree tree, Hierarchy hierarchy, Limb limb, boolean isUpper) {
        Bone bone = new Bone();
        bone.isUpper = isUpper;
        bone.start = isUpper ? limb.upper() : limb.lower();
        bone.end = isUpper ? limb.lower() : limb.end();
        bone.above = hierarchy.parent(bone.start);
        Segment line = tree.segment(bone.start, bone.end);
        Measures.unit(line.end().sub(line.start(), bone.axis));
        bone.joints = Arrays.stream(hierarchy.subtree(bone.start))
                .filter(joint ->
                        joint != bone.start && hierarchy.owner(joint) == bone.start && isTwistJoint(tree, joint, line))
                .toArray();
        // Where a bone is cut into pieces, the last piece must end with all of the roll; where twist joints hang beside
        // it, it has all.
        long pieces = Arrays.stream(bone.joints)
                .filter(joint -> tree.carries(joint, bone.end))
                .count();
        bone.ownShare = isUpper ? 1f / (1 + pieces) : 0;
        bone.shares = new float[bone.joints.length];
        for (int i = 0; i < bone.joints.length; i++) {
            float place = Math.max(0, line.share(tree.position(bone.joints[i])));
            bone.shares[i] = isUpper && pieces > 0 ? Math.min(1, place + bone.ownShare) : place;
        }
        return bone;
    }

    private static boolean isTwistJoint(Tree tree, int joint, Segment bone) {
        Vector3f place = tree.position(joint);
        boolean named = tree.names.get(joint).stem().matches(".*(twist|roll).*");
        // A joint at the very top that is not named so is a pad or a corrective, which goes with the bone.
        return bone.distance(place) < ON_AXIS * bone.length()
                && (named
                        || (tree.surface.deforms(joint)
                                && bone.share(place) > ON_AXIS
                                && bone.share(place) < 1 - ON_AXIS));
    }

    void apply(ModelPose pose) {
        for (Bone bone : bones) {
            float own = roll(pose, bone.above, bone.start, bone.axis);
            float total = bone.isUpper ? eased(own) : eased(own + roll(pose, bone.start, bone.end, bone.axis));
            kept.set(pose.turn(bone.end));
            pose.turn(bone.start).transform(bone.axis, axis);
            pose.rotate(bone.start, relative.rotationAxis(bone.ownShare * total - eased(own), axis));
            pose.turnTo(bone.end, kept);
            for (int i = 0; i < bone.joints.length; i++) {
                pose.turnTo(
                        bone.joints[i],
                        relative.rotationAxis((bone.shares[i] - bone.ownShare) * total, axis)
                                .mul(pose.turn(bone.start)));
            }
        }
    }

    /** Returns the radians that a joint is twisted against another, about an axis of the neutral pose. */
    private float roll(ModelPose pose, int from, int joint, Vector3fc about) {
        pose.turn(from).conjugate(relative).mul(pose.turn(joint));
        return (float) (2 * Math.atan2(about.dot(relative.x, relative.y, relative.z), relative.w));
    }

    private static float eased(double roll) {
        double angle = Math.IEEEremainder(roll, 2 * Math.PI);
        return (float) (Math.signum(angle)
                * Math.min(Math.abs(angle), FULL_ROLL * (Math.PI - Math.abs(angle)) / (Math.PI - FULL_ROLL)));
    }
}
