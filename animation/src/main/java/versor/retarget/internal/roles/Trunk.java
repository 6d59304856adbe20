package versor.retarget.internal.roles;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;

/** The joints from the hips to the head, given the limbs. Their number and names vary too much to look up. */
public final class Trunk {
    /** The hips are within this share of a leg from the legs' tops. */
    private static final float NEAR = 0.6f;

    /** A head starts within this many trunks of the shoulders. */
    private static final float HEAD_REACH = 1.5f;

    final int hips;

    /** Above the hips, up to the chest. */
    public final List<Integer> spine;

    public final List<Integer> neck;

    /** May be {@link Tree#NONE}. */
    public final int head;

    /** The joint that carries the legs too, and so travels; the hips unless the legs hang beside them. */
    public final int carrier;

    Trunk(Tree tree, List<Limb> limbs, Map<String, Integer> declared) {
        int chest = tree.fork(limbs.get(0).upper(), limbs.get(1).upper());
        head = declared.getOrDefault("head", findHead(tree, limbs, chest));
        int top = head != Tree.NONE
                ? head
                : chest != Tree.NONE ? chest : limbs.get(2).upper();
        int legs = tree.fork(limbs.get(2).upper(), limbs.get(3).upper());
        Vector3f pelvis = tree.between(limbs.get(2).upper(), limbs.get(3).upper());
        IntPredicate near = joint ->
                tree.position(joint).distance(pelvis) < NEAR * limbs.get(2).length(tree);
        List<Integer> column = tree.path(Tree.NONE, top);
        int common = tree.fork(legs, top);
        IntStream named =
                tree.named(0, "hips?|pelvis|下半身").filter(column::contains).filter(near);
        // A Biped's thighs hang from its spine, and only the skin shows that the pelvis is the joint above.
        IntStream unnamed = column.stream()
                .mapToInt(Integer::intValue)
                .filter(joint -> joint >= common || tree.surface.deforms(joint))
                .filter(near);
        int lowest = declared.getOrDefault(
                "hips", IntStream.concat(named, unnamed).findFirst().orElse(Math.max(common, column.get(0))));
        // Where one bone is the whole trunk and the legs hang from a pelvis below it, that bone is the spine.
        boolean inverted = lowest == chest
                && legs > chest
                && !declared.containsKey("hips")
                && tree.carries(chest, legs)
                && near.test(legs);
        hips = inverted ? legs : lowest;
        carrier = tree.fork(lowest, legs) == Tree.NONE ? lowest : tree.fork(lowest, legs);

        List<Integer> above = column.stream()
                .filter(joint -> joint >= (inverted ? lowest : lowest + 1) && joint != head)
                .toList();
        Vector3f shoulders = tree.between(limbs.get(0).upper(), limbs.get(1).upper());
        Vector3f up = shoulders.sub(pelvis, new Vector3f());
        // A Biped's arms hang from its neck, and in some exported rigs from no joint of the trunk.
        Predicate<Integer> inNeck = joint -> tree.names.get(joint).is(".*neck.*|首")
                || (above.contains(chest)
                        ? joint > chest
                        : tree.position(joint).sub(shoulders).dot(up) > 0);
        int first = declared.getOrDefault(
                "neck", above.stream().filter(inNeck).findFirst().orElse(Integer.MAX_VALUE));
        spine = above.stream().filter(joint -> joint < first).toList();
        neck = above.stream().filter(joint -> joint >= first).toList();
    }

    private static int findHead(Tree tree, List<Limb> limbs, int chest) {
        IntStream named = tree.named(0, "head|skull|頭");
        IntStream rigify = tree.named(0, "spine")
                .filter(joint -> tree.names.get(joint).digits().equals("006"));
        int[] candidates = IntStream.concat(named, rigify)
                .boxed()
                .sorted(tree.bestFirst())
                .mapToInt(Integer::intValue)
                .toArray();
        Vector3f shoulders = tree.between(limbs.get(0).upper(), limbs.get(1).upper());
        float trunk = shoulders.distance(
                tree.between(limbs.get(2).upper(), limbs.get(3).upper()));
        for (int joint : candidates) {
            if ((tree.carries(chest, joint)
                            || tree.surface.deforms(joint)
                            || tree.names.get(joint).rank() == 0)
                    && tree.position(joint).distance(shoulders) < HEAD_REACH * trunk
                    && limbs.stream()
                            .noneMatch(
                                    limb -> tree.carries(limb.upper(), joint) || tree.carries(joint, limb.upper()))) {
                return joint;
            }
        }
        return chest == Tree.NONE ? Tree.NONE : shapedHead(tree, limbs, chest);
    }

    /**
     * On the branch that rises highest, the head is the joint with the most skin. With no skin it is where a face branches
     * out, or else the last joint before the tip.
     */
    private static int shapedHead(Tree tree, List<Limb> limbs, int chest) {
        Vector3f up = Anatomy.up(tree, limbs);
        List<Integer> chain = tree.children(chest).stream()
                .filter(child -> limbs.stream().noneMatch(limb -> tree.carries(child, limb.upper())))
                .filter(child -> !tree.names.get(child).isAnimalPart())
                .map(tree::chain)
                .max(Comparator.comparingDouble(joints -> joints.stream()
                        .mapToDouble(joint -> tree.position(joint).dot(up))
                        .max()
                        .orElse(0)))
                .orElse(List.of());
        Optional<Integer> bulkiest = chain.stream()
                .filter(joint ->
                        tree.surface.deforms(joint) && !tree.names.get(joint).isAnimalPart())
                .max(Comparator.comparingDouble(joint -> girth(tree, joint)));
        if (bulkiest.isPresent()) {
            return bulkiest.get();
        }
        List<Integer> apart = chain.stream()
                .filter(joint -> joint.equals(chain.get(0)) || tree.distance(joint, tree.parent(joint)) > 0)
                .toList();
        if (apart.size() == 2 && tree.names.get(apart.get(1)).rank() == JointName.HELPER) {
            return apart.get(0);
        }
        return apart.stream()
                .filter(joint -> tree.children(joint).size() > (joint.equals(apart.get(0)) ? 2 : 1))
                .findFirst()
                .orElse(
                        apart.isEmpty()
                                ? Tree.NONE
                                : apart.get(Math.min(2, apart.size() >= 3 ? apart.size() - 2 : apart.size() - 1)));
    }

    /** Returns how far a joint's skin reaches from its own middle. A count of vertices would favour a detailed face. */
    private static double girth(Tree tree, int joint) {
        List<Surface.Point> skin = tree.surface.points(joint);
        Vector3f centre = Surface.centre(skin);
        return skin.stream()
                .mapToDouble(point -> point.position.distance(centre))
                .max()
                .orElse(0);
    }
}
