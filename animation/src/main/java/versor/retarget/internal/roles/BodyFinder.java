package versor.retarget.internal.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Finds a human body in a rig: by the roles that it declares, or else by its names, or else by its shape. */
public final class BodyFinder {
    /** Toes must be behind the ankle by this share of the leg to overturn the sides that names gave. */
    private static final float AGAINST_NAMES = 0.06f;

    /** Sides found by shape are only a guess, so a slight sign overturns them. */
    private static final float AGAINST_SHAPE = 0.005f;

    private BodyFinder() {}

    /**
     * Looks at the rest pose, and then at a pose of the motion, which may be null. {@code given} roles take precedence. A
     * body with {@linkplain ShortLimbs short limbs} is found in a copy of the skeleton that has the missing joints added.
     */
    public static Optional<Humanoid> find(
            Skeleton skeleton, Surface surface, @Nullable Clip motion, Map<String, Integer> given) {
        Map<String, Integer> declared = new HashMap<>(skeleton.roles());
        declared.putAll(given);
        Tree rest = new Tree(new Pose(skeleton), surface);
        List<Limb> limbs = stated(rest, declared);
        if (limbs.size() == 4 && limbs.stream().allMatch(limb -> declared.containsValue(limb.lower()))) {
            return Optional.of(new Humanoid(rest, limbs, declared));
        }
        Tree moving =
                motion == null ? rest : new Tree(motion.sample(motion.duration() / 2, new Pose(skeleton)), surface);
        if (Anatomy.isBody(rest, limbs)) {
            // Without a skin, the rest pose may be one frame of a person who crawls.
            return !surface.isEmpty() && Anatomy.isOnAllFours(rest, limbs)
                    ? Optional.empty()
                    : Optional.of(
                            facing(Anatomy.isUpright(rest, limbs) ? rest : moving, limbs, declared, AGAINST_NAMES));
        }
        return ShortLimbs.complete(rest, limbs, declared)
                .map(body -> facing(body.tree(), body.limbs(), declared, AGAINST_NAMES))
                .or(() -> byShape(rest, declared))
                .or(() -> surface.isEmpty() ? byShape(moving, declared) : Optional.empty());
    }

    private static Optional<Humanoid> byShape(Tree tree, Map<String, Integer> declared) {
        return Optional.of(ShapedLimbs.find(tree))
                .filter(limbs -> Anatomy.isBody(tree, limbs))
                .map(limbs -> facing(tree, limbs, declared, AGAINST_SHAPE));
    }

    private static Humanoid facing(Tree tree, List<Limb> limbs, Map<String, Integer> declared, float margin) {
        return new Humanoid(
                tree,
                Anatomy.facesBackward(tree, limbs, margin)
                        ? Stream.of(1, 0, 3, 2)
                                .map(limbs::get)
                                .map(Limb::onOtherSide)
                                .toList()
                        : limbs,
                declared);
    }

    /** Returns the limbs that are declared or named, of which some may be missing. */
    private static List<Limb> stated(Tree tree, Map<String, Integer> declared) {
        List<Limb> limbs = new ArrayList<>();
        for (int index = 0; index < 4; index++) {
            boolean isArm = index < 2;
            int side = index % 2 == 0 ? 1 : -1;
            List<Integer> named =
                    NamedLimbs.find(tree, isArm, side).map(Limb::joints).orElse(Collections.nCopies(3, Tree.NONE));
            int[] joints = IntStream.range(0, 3)
                    .map(i -> declared.getOrDefault(Limb.roles(isArm, side).get(i), named.get(i)))
                    .toArray();
            if (Arrays.stream(joints).allMatch(joint -> joint != Tree.NONE)) {
                limbs.add(new Limb(isArm, side, joints[0], joints[1], joints[2]));
            }
        }
        return limbs;
    }

    /** Says what is wrong with a skeleton in which no body was found, as the end of a sentence about it. */
    public static String lack(Skeleton skeleton, Surface surface) {
        Tree tree = new Tree(new Pose(skeleton), surface);
        List<Limb> found = stated(tree, skeleton.roles());
        List<String> missing = new ArrayList<>(List.of("left arm", "right arm", "left leg", "right leg"));
        found.forEach(limb -> missing.remove(Limb.role(limb.side(), limb.isArm() ? " arm" : " leg")));
        if (!missing.isEmpty()) {
            return "has no " + String.join(", ", missing) + " like a person's, by name or by shape";
        }
        return Anatomy.isOnAllFours(tree, found) ? "stands on all fours" : "has limbs that do not make a human body";
    }
}
