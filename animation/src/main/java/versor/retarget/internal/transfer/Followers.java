package versor.retarget.internal.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Segment;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;

/** Decides what carries each joint that has no role, where its parent in the file would leave it behind. */
final class Followers {
    /** Joints within this share of a leg are in one place. */
    private static final float SAME_PLACE = 0.02f;

    /** A twist joint, and the middle of its skin, are within this share of their bone's length from its axis. */
    private static final float ON_AXIS = 0.2f;

    /** A marker rests within this share of its limb's length from a hand or a foot; half that if the trunk carries it. */
    private static final float MARKER_REACH = 0.3f;

    /** A hand or a foot reaches about this share of its limb's length beyond its joint. */
    private static final float END_LENGTH = 0.2f;

    /** Skin that is joined to no other belongs to the body if it is within this share of its height from a joint. */
    private static final float NEAR_BODY = 0.25f;

    private final Tree tree;
    private final Humanoid body;
    private final int[] parents;
    private final BitSet core;
    private final BitSet moved = new BitSet();
    private final BitSet inMainSkin = new BitSet();
    private final float leg;

    /** {@code parents} already joins the {@code core}, the joints of the trunk and the limbs. It is changed in place. */
    Followers(Rig rig, Humanoid body, int[] parents, BitSet core) {
        tree = rig.tree;
        this.body = body;
        this.parents = parents;
        this.core = core;
        leg = body.legLength(new Pose(rig.skeleton));
        for (SkinnedMesh mesh : rig.meshes) {
            int[] joints = IntStream.range(0, mesh.skin().size())
                    .map(mesh.skin()::joint)
                    .toArray();
            if (Arrays.stream(joints).anyMatch(core::get)) {
                Arrays.stream(joints).forEach(inMainSkin::set);
            }
        }
    }

    void attachAll(int rootBone) {
        for (int joint = 0; joint < parents.length; joint++) {
            int carrier = core.get(joint) || joint == rootBone ? Tree.NONE : carrier(joint, rootBone);
            if (carrier != Tree.NONE && carrier != owner(joint)) {
                parents[joint] = carrier;
                moved.set(joint);
            }
            moved.set(
                    joint,
                    moved.get(joint) || (!core.get(joint) && parents[joint] != Tree.NONE && moved.get(parents[joint])));
        }
    }

    private int owner(int joint) {
        int at = joint;
        while (at != Tree.NONE && !core.get(at)) {
            at = parents[at];
        }
        return at;
    }

    private int carrier(int joint, int rootBone) {
        if (tree.carries(joint, body.hips)) {
            boolean inBody = tree.surface.deforms(joint)
                    || (joint >= body.trunk.carrier && tree.distance(joint, body.hips) < leg / 2);
            return inBody && joint > rootBone ? body.hips : Tree.NONE;
        }
        return Stream.<IntUnaryOperator>of(
                        this::boneAlong, this::jointInSamePlace, this::nearbyEnd, this::adjoiningSkin)
                .mapToInt(rule -> rule.applyAsInt(joint))
                .filter(carrier -> carrier != Tree.NONE)
                .findFirst()
                .orElse(Tree.NONE);
    }

    /** A joint whose skin wraps a bone of a limb belongs to that bone, even if it hangs beside it, as a Biped's twist joints do. */
    private int boneAlong(int joint) {
        List<Surface.Point> skin = tree.surface.points(joint);
        int owner = owner(joint);
        for (int i = 0; tree.surface.deforms(joint) && !skin.isEmpty() && i < 8; i++) {
            int start = body.limbs.get(i / 2).joints().get(i % 2);
            Segment bone = tree.segment(start, body.limbs.get(i / 2).joints().get(i % 2 + 1));
            Vector3f centre = Surface.centre(skin);
            if ((owner == Tree.NONE || owner == start || owner == parents[start])
                    && Math.max(bone.distance(centre), bone.distance(tree.position(joint))) < ON_AXIS * bone.length()
                    && bone.share(centre) > ON_AXIS / 2
                    && bone.share(centre) < 1) {
                return start;
            }
        }
        return Tree.NONE;
    }

    /** IK and FK copies of a limb, and the controls that other skin hangs from, follow the joint that they rest at. */
    private int jointInSamePlace(int joint) {
        int owner = owner(joint);
        boolean bare = !hasSkinBelow(joint);
        IntPredicate sameName = other ->
                tree.names.get(other).stem().equals(tree.names.get(joint).stem());
        int twin = core.stream()
                .filter(other -> tree.distance(joint, other) < SAME_PLACE * leg)
                .filter(other -> !bare || !body.column().contains(other))
                .boxed()
                .max(Comparator.comparing((Integer other) -> sameName.test(other))
                        .thenComparing(other -> other == owner))
                .orElse(Tree.NONE);
        if (twin == Tree.NONE || owner == Tree.NONE || moved.get(parents[joint])) {
            return twin;
        }
        // A tip or a helper at the far end of its own bone, and a rigid mesh with its origin anywhere, stay as they
        // hang.
        boolean isLeaf = tree.children(joint).isEmpty();
        boolean stays = (isLeaf && !tree.surface.deforms(joint) && tree.surface.isSkinned(joint))
                || (owner == parents[twin] && !sameName.test(twin) && (isLeaf || !bare));
        return stays ? Tree.NONE : twin;
    }

    /** A weapon's joint or an IK marker follows the hand or foot that it rests at. */
    private int nearbyEnd(int joint) {
        int owner = owner(joint);
        boolean onTrunk = owner != Tree.NONE;
        if (onTrunk && (!body.column().contains(owner) || !core.get(parents[joint]) || isJoinedToBody(joint))) {
            return Tree.NONE;
        }
        Vector3f place = tree.position(joint);
        for (int i = 0; i < 4 && !isJoinedToBody(joint); i++) {
            Limb limb = body.limbs.get(i);
            float distance = end(limb).distance(place);
            // What holds skin by a foot is scenery, and what rests between the two sides belongs to neither.
            if (distance < (onTrunk ? MARKER_REACH / 2 : MARKER_REACH) * Math.max(leg / 2, limb.length(tree))
                    && distance < end(body.limbs.get(i ^ 1)).distance(place) / 2
                    && (limb.isArm() || !hasSkinBelow(joint))) {
                return limb.end();
            }
        }
        return Tree.NONE;
    }

    private Segment end(Limb limb) {
        Vector3f start = tree.position(limb.end());
        int toes = limb.isArm() ? Tree.NONE : body.joint(limb.side(), "Toes");
        Vector3f onward = Measures.unit(tree.position(limb.end()).sub(tree.position(limb.lower())));
        return new Segment(
                start,
                toes != Tree.NONE
                        ? tree.position(toes)
                        : onward.mul(END_LENGTH * limb.length(tree)).add(start));
    }

    /** Skin that hangs outside the body goes with the skin that it is joined to, or else with the nearest joint. */
    private int adjoiningSkin(int joint) {
        if (owner(joint) != Tree.NONE || !tree.surface.deforms(joint) || !inMainSkin.get(joint)) {
            return Tree.NONE;
        }
        OptionalInt joined = tree.surface.neighbour(joint, other -> owner(other) != Tree.NONE);
        if (joined.isPresent()) {
            return owner(joined.getAsInt());
        }
        Vector3f centre = tree.surface.points(joint).isEmpty()
                ? tree.position(joint)
                : Surface.centre(tree.surface.points(joint));
        float height = leg + tree.distance(body.hips, body.limbs.get(0).upper());
        return core.stream()
                .filter(other -> tree.position(other).distance(centre) < NEAR_BODY * height)
                .boxed()
                .min(Comparator.comparingDouble(other -> tree.position(other).distance(centre)))
                .orElse(Tree.NONE);
    }

    private boolean isJoinedToBody(int joint) {
        return tree.surface
                .neighbour(joint, other -> owner(other) != Tree.NONE && !tree.carries(joint, other))
                .isPresent();
    }

    private boolean hasSkinBelow(int top) {
        return tree.surface.isSkinned(top) || tree.children(top).stream().anyMatch(this::hasSkinBelow);
    }

    /** For a rig with no body: hangs each loose branch of skin, such as a hoof that is an IK control, from the skin that it is joined to. */
    static void attachLooseSkin(Tree tree, int[] parents) {
        List<Integer> loose = new ArrayList<>(IntStream.range(0, parents.length)
                .filter(joint -> tree.surface.deforms(joint)
                        && tree.path(Tree.NONE, tree.parent(joint)).stream().noneMatch(tree.surface::deforms))
                .boxed()
                .sorted(Comparator.comparingInt(top -> -tree.skinBelow(top).size()))
                .toList());
        List<Integer> joined = new ArrayList<>(loose.subList(0, Math.min(1, loose.size())));
        for (int round = 0; round < loose.size(); round++) {
            for (int top : loose) {
                OptionalInt next = joined.contains(top)
                        ? OptionalInt.empty()
                        : tree.surface.neighbour(
                                top, other -> joined.stream().anyMatch(branch -> tree.carries(branch, other)));
                if (next.isPresent()) {
                    parents[top] = next.getAsInt();
                    joined.add(top);
                }
            }
        }
    }
}
