package versor.retarget.internal.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;

/** Two humanoids, and how the source's world maps onto the target's. */
public final class Alignment {
    /** Bones this close in length, as a share of the leg, are the same. */
    private static final float SAME_LENGTH = 0.01f;

    /** In one convention, a limb's axes agree within so many radians: along the bone, about it, and for the hips. */
    private static final float SAME_BONE_AXIS = 0.15f;

    private static final float SAME_HINGE = 0.8f;
    private static final float SAME_HIPS = 0.5f;

    public final Stance source;
    public final Stance target;

    /** Takes directions in the source's model space to the target's. */
    public final Quaternionfc frame;

    /** The target's leg over the source's. */
    public final float scale;

    /** Whether the two are one body, apart from size. */
    public final boolean sameProportions;

    public Alignment(Humanoid from, Humanoid to, List<Pose> motion, Map<Integer, Integer> pairs) {
        Pose rest = new Pose(to.tree.skeleton);
        source = new Stance(from, motion);
        target = new Stance(to, List.of());
        frame = new Quaternionf(target.ground.facing).mul(new Quaternionf(source.ground.facing).conjugate());
        float ratio = target.ground.legLength / source.ground.legLength;
        scale = ratio > 0 && Float.isFinite(ratio) ? ratio : 1;
        Pose sample = motion.isEmpty() ? new Pose(from.tree.skeleton) : motion.get(motion.size() / 2);
        List<int[]> bones = new ArrayList<>();
        for (Limb limb : to.limbs) {
            bones.add(new int[] {limb.upper(), limb.lower()});
            bones.add(new int[] {limb.lower(), limb.end()});
            bones.add(
                    limb.isArm()
                            ? new int[] {to.joint(limb.side(), "Shoulder"), limb.upper()}
                            : new int[] {limb.end(), to.joint(limb.side(), "Toes")});
        }
        bones.add(new int[] {to.limbs.get(2).upper(), to.limbs.get(3).upper()});
        sameProportions = bones.stream().allMatch(bone -> {
            Integer start = pairs.get(bone[0]);
            Integer end = pairs.get(bone[1]);
            return start == null
                    || end == null
                    || Math.abs(Measures.offset(sample, start, end).length() * scale
                                    - Measures.offset(rest, bone[0], bone[1]).length())
                            < SAME_LENGTH * target.ground.legLength;
        });
    }

    /** Takes a point of the source's model space to the target's, in place. */
    public Vector3f place(Vector3f point) {
        return point.sub(source.ground.origin).rotate(frame).mul(scale).add(target.ground.origin);
    }

    /** Returns the rotation from a target joint's space to its source's, or null unless both have roles. */
    @Nullable
    public Quaternionf offset(int from, int to) {
        Quaternionfc own = source.axes(from);
        Quaternionfc other = target.axes(to);
        return own == null || other == null ? null : new Quaternionf(own).mul(new Quaternionf(other).conjugate());
    }

    /** Whether the limbs' and the hips' axes follow one convention. Hinges that are told from motion are rough. */
    public boolean shareAxes() {
        for (int i = 0; i < 8; i++) {
            List<Integer> from = source.body.limbs.get(i / 2).joints();
            List<Integer> to = target.body.limbs.get(i / 2).joints();
            Vector3f bone = i < 4 ? new Vector3f(1, 0, 0) : new Vector3f(0, 1, 0);
            Quaternionf offset = Objects.requireNonNull(offset(from.get(i % 2), to.get(i % 2)));
            Objects.requireNonNull(target.axes(to.get(i % 2))).transform(bone);
            if (offset.transform(new Vector3f(bone)).angle(bone) > SAME_BONE_AXIS
                    || Quaternions.angleBetween(offset, new Quaternionf()) > SAME_HINGE) {
                return false;
            }
        }
        return Quaternions.angleBetween(
                        Objects.requireNonNull(offset(source.body.hips, target.body.hips)), new Quaternionf())
                < SAME_HIPS;
    }
}
