package versor.retarget.internal.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.roles.Rig;

/**
 * Which joint carries which in the body, where the file's tree may say otherwise: a foot that is an IK control belongs to
 * its shin, and a Biped's thigh to its pelvis. Poses are worked out in this hierarchy. Immutable.
 */
public final class Hierarchy {
    /** The joint that carries a humanoid's travel apart from its hips, or {@link Tree#NONE}. */
    public final int rootBone;

    private final int[] parents;
    private final int[] order;
    private final int[][] subtrees;
    private final int[] owners;

    /** Unless {@code asBody}, a humanoid is treated as any other rig. */
    public Hierarchy(Rig rig, boolean asBody) {
        int count = rig.skeleton.jointCount();
        parents = IntStream.range(0, count).map(rig.tree::parent).toArray();
        BitSet core = new BitSet();
        Humanoid body = asBody ? rig.body : null;
        rootBone = body == null ? Tree.NONE : RootBone.find(rig, body);
        if (body == null) {
            Followers.attachLooseSkin(rig.tree, parents);
        } else {
            connect(body, core);
            new Followers(rig, body, parents, core).attachAll(rootBone);
        }
        int[] depths = IntStream.range(0, count)
                .map(joint -> (int) lineage(joint).count())
                .toArray();
        order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(joint -> depths[joint]))
                .mapToInt(Integer::intValue)
                .toArray();
        subtrees = new int[count][];
        List<IntStream.Builder> below =
                Stream.generate(IntStream::builder).limit(count).toList();
        Arrays.stream(order)
                .forEach(joint ->
                        lineage(joint).forEach(above -> below.get(above).add(joint)));
        Arrays.setAll(subtrees, joint -> below.get(joint).build().toArray());
        owners = IntStream.range(0, count)
                .map(joint -> lineage(joint).filter(core::get).findFirst().orElse(Tree.NONE))
                .toArray();
    }

    /** Joins the trunk and the limbs as a body has them, and marks their joints as the core. */
    private void connect(Humanoid body, BitSet core) {
        chain(Tree.NONE, body.column(), core);
        for (Limb limb : body.limbs) {
            List<Integer> joints = new ArrayList<>(limb.joints());
            joints.add(limb.isArm() ? 0 : joints.size(), body.joint(limb.side(), limb.isArm() ? "Shoulder" : "Toes"));
            chain(limb.isArm() ? body.chest() : body.hips, joints, core);
        }
    }

    private void chain(int top, List<Integer> joints, BitSet core) {
        int parent = top;
        for (int joint : joints) {
            if (joint != Tree.NONE && !core.get(joint)) {
                parents[joint] = parent;
                core.set(joint);
                parent = joint;
            }
        }
    }

    /** Returns a joint and those that carry it, nearest first. */
    public IntStream lineage(int joint) {
        return IntStream.iterate(joint, at -> at != Tree.NONE, at -> parents[at]);
    }

    /** Returns the joint that carries another, or {@link Tree#NONE}. */
    public int parent(int joint) {
        return parents[joint];
    }

    /** Returns the joint of the trunk or of a limb that is or carries this one; {@link Tree#NONE} outside the body. */
    public int owner(int joint) {
        return owners[joint];
    }

    /** Returns every joint, parents first. Do not change the array. */
    int[] order() {
        return order;
    }

    /** Returns a joint and all that it carries, parents first. Do not change the array. */
    public int[] subtree(int joint) {
        return subtrees[joint];
    }
}
