package versor.retarget.internal.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Which of a skeleton's joints make a human body. Roles have VRM's names, such as "leftUpperArm". */
public final class Humanoid {
    public final Tree tree;

    /** The left arm, right arm, left leg and right leg. */
    public final List<Limb> limbs;

    public final int hips;

    public final Trunk trunk;

    private final Map<String, Integer> roles = new LinkedHashMap<>();
    private final List<List<List<Integer>>> fingers = new ArrayList<>();

    private Humanoid(Tree tree, List<Limb> limbs, Map<String, Integer> declared) {
        this.tree = tree;
        this.limbs = limbs;
        trunk = new Trunk(tree, limbs, declared);
        hips = trunk.hips;
        roles.put("hips", hips);
        IntStream.range(0, trunk.spine.size())
                .forEach(i -> roles.put("spine" + (i == 0 ? "" : i + 1), trunk.spine.get(i)));
        IntStream.range(0, trunk.neck.size())
                .forEach(i -> roles.put("neck" + (i == 0 ? "" : i + 1), trunk.neck.get(i)));
        roles.put("head", trunk.head);
        for (Limb limb : limbs) {
            String extra = Limb.role(limb.side(), limb.isArm() ? "Shoulder" : "Toes");
            if (limb.isArm()) {
                roles.put(extra, declared.getOrDefault(extra, findShoulder(limb)));
            }
            putAll(Limb.roles(limb.isArm(), limb.side()), limb.joints());
            if (limb.isArm()) {
                fingers.add(Fingers.find(tree, limb, declared));
                IntStream.range(0, 5)
                        .forEach(finger -> putAll(Fingers.roles(limb.side(), finger), finger(limb, finger)));
            } else {
                roles.put(extra, declared.getOrDefault(extra, findToes(tree, limb)));
            }
        }
        roles.values().removeIf(joint -> joint == Tree.NONE);
    }

    private void putAll(List<String> names, List<Integer> joints) {
        IntStream.range(0, joints.size()).forEach(i -> roles.put(names.get(i), joints.get(i)));
    }

    /** Looks at the rest pose, and then at a pose of the motion, which may be null. {@code given} roles take precedence. */
    public static Optional<Humanoid> find(Skeleton skeleton, @Nullable Clip motion, Map<String, Integer> given) {
        Map<String, Integer> declared = new HashMap<>(skeleton.roles());
        declared.putAll(given);
        Tree rest = new Tree(new Pose(skeleton));
        List<Limb> limbs = stated(rest, declared);
        boolean trusted = limbs.size() == 4 && limbs.stream().allMatch(limb -> declared.containsValue(limb.lower()));
        Tree shown = motion == null || trusted || (limbs.size() == 4 && isUpright(rest, limbs))
                ? rest
                : new Tree(motion.sample(motion.duration() / 2, new Pose(skeleton)));
        boolean byShape = !trusted && !isBody(rest, limbs);
        if (byShape) {
            List<Limb> atRest = ShapedLimbs.find(rest);
            shown = atRest.isEmpty() ? shown : rest;
            limbs = atRest.isEmpty() ? ShapedLimbs.find(shown) : atRest;
            if (!isBody(shown, limbs)) {
                return Optional.empty();
            }
        }
        // Sides found by shape are only a guess, so a slight sign overturns them.
        if (!trusted && facesBackward(shown, limbs, byShape ? 0.005f : 0.06f)) {
            limbs = Stream.of(1, 0, 3, 2).map(limbs::get).map(Limb::onOtherSide).toList();
        }
        return Optional.of(new Humanoid(shown, limbs, declared));
    }

    /** Returns the limbs that are declared or named, of which some may be missing. */
    static List<Limb> stated(Tree tree, Map<String, Integer> declared) {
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

    /** Says which limbs the names did not give, for a skeleton in which no body was found. */
    public static String lack(Skeleton skeleton) {
        List<Limb> found = stated(new Tree(new Pose(skeleton)), skeleton.roles());
        List<String> missing = new ArrayList<>(List.of("left arm", "right arm", "left leg", "right leg"));
        found.forEach(limb -> missing.remove(Limb.role(limb.side(), limb.isArm() ? " arm" : " leg")));
        return missing.isEmpty()
                ? "has limbs that do not make a human body"
                : "has no " + String.join(", ", missing) + ", by name or by shape";
    }

    private static boolean isBody(Tree tree, List<Limb> limbs) {
        if (limbs.size() < 4
                || limbs.stream()
                                .flatMap(limb -> limb.joints().stream())
                                .distinct()
                                .count()
                        < 12) {
            return false;
        }
        int chest = tree.fork(limbs.get(0).upper(), limbs.get(1).upper());
        int pelvis = tree.fork(limbs.get(2).upper(), limbs.get(3).upper());
        boolean upsideDown = chest != pelvis
                && tree.carries(chest, pelvis)
                && tree.position(chest)
                                .distance(tree.between(
                                        limbs.get(0).upper(), limbs.get(1).upper()))
                        < 0.5f * tree.distance(chest, pelvis);
        return !upsideDown
                && IntStream.of(0, 2)
                        .allMatch(left -> Math.abs(limbs.get(left).length(tree)
                                                / limbs.get(left + 1).length(tree)
                                        - 1)
                                < 0.3);
    }

    private static Vector3f up(Tree tree, List<Limb> limbs) {
        return Measures.unit(tree.between(limbs.get(0).upper(), limbs.get(1).upper())
                .sub(tree.between(limbs.get(2).upper(), limbs.get(3).upper())));
    }

    /** Whether both legs lead away from the trunk. */
    public static boolean isUpright(Tree tree, List<Limb> limbs) {
        return limbs.subList(2, 4).stream()
                .allMatch(leg -> Measures.unit(tree.position(leg.end()).sub(tree.position(leg.upper())))
                                .dot(up(tree, limbs))
                        < -0.8f);
    }

    /** Toes point forward, whatever the names say. They must be behind the ankle by {@code margin}, a share of the leg. */
    private static boolean facesBackward(Tree tree, List<Limb> limbs, float margin) {
        Vector3f forward = Measures.unit(tree.position(limbs.get(2).upper())
                .sub(tree.position(limbs.get(3).upper()))
                .cross(up(tree, limbs)));
        return isUpright(tree, limbs)
                && limbs.subList(2, 4).stream().allMatch(leg -> {
                    int toes = findToes(tree, leg);
                    List<Integer> chain = tree.chain(toes == Tree.NONE ? leg.end() : toes);
                    int tip = chain.get(chain.size() - 1);
                    // With no toes, a bent knee shows the front.
                    Vector3f ahead = tip != leg.end()
                            ? tree.position(tip).sub(tree.position(leg.end()))
                            : tree.position(leg.lower()).sub(tree.between(leg.upper(), leg.end()));
                    return ahead.dot(forward) < -margin * leg.length(tree);
                });
    }

    private int findShoulder(Limb arm) {
        List<Integer> own =
                tree.path(tree.fork(limbs.get(0).upper(), limbs.get(1).upper()), arm.upper());
        return tree.named(tree.names.get(arm.lower()).side(), "shoulder|clavicle|collar|肩")
                .filter(joint -> joint != arm.upper()
                        && !tree.carries(arm.upper(), joint)
                        && (own.contains(joint) || tree.names.get(joint).rank() == 0))
                .findFirst()
                .orElse(own.size() > 1 ? own.get(own.size() - 2) : Tree.NONE);
    }

    private static int findToes(Tree tree, Limb leg) {
        IntStream named = tree.named(tree.names.get(leg.end()).side(), "toebase|toes?|ball|つま先")
                .filter(joint -> tree.carries(leg.end(), joint));
        IntStream unnamed = tree.chain(leg.end()).stream()
                .skip(1)
                .limit(1)
                .mapToInt(Integer::intValue)
                .filter(joint -> !tree.names.get(joint).equals(tree.names.get(leg.end())));
        return IntStream.concat(named, unnamed)
                .filter(joint -> tree.distance(joint, leg.end()) > 0)
                .findFirst()
                .orElse(Tree.NONE);
    }

    /** Returns each role's joint, from the trunk outward. */
    public Map<String, Integer> roles() {
        return Collections.unmodifiableMap(roles);
    }

    public int joint(int side, String part) {
        return roles.getOrDefault(Limb.role(side, part), Tree.NONE);
    }

    public List<Integer> finger(Limb arm, int finger) {
        return fingers.get(arm.side() > 0 ? 0 : 1).get(finger);
    }

    /** Whether a limb's end has a bone of its own to turn. A palm's bone beside others, or a tip, only marks the place. */
    public boolean turnsEnd(Limb limb) {
        return tree.names.get(limb.end()).rank() < JointName.HELPER
                && (!limb.isArm()
                        || IntStream.range(0, 5)
                                .mapToObj(finger -> finger(limb, finger))
                                .flatMap(List::stream)
                                .allMatch(joint -> tree.carries(limb.end(), joint)));
    }

    public float legLength(Pose pose) {
        return (float) limbs.subList(2, 4).stream()
                        .mapToDouble(leg -> Measures.offset(pose, leg.upper(), leg.lower())
                                        .length()
                                + Measures.offset(pose, leg.lower(), leg.end()).length())
                        .sum()
                / 2;
    }

    /** Returns the point between the tops of the legs. */
    public Vector3f pelvis(Pose pose) {
        return Measures.between(pose, limbs.get(2).upper(), limbs.get(3).upper());
    }

    public Vector3f shoulders(Pose pose) {
        return Measures.between(pose, limbs.get(0).upper(), limbs.get(1).upper());
    }

    /** Returns the direction from the right leg's top to the left's. */
    public Vector3f left(Pose pose) {
        return Measures.direction(pose, limbs.get(3).upper(), limbs.get(2).upper());
    }
}
