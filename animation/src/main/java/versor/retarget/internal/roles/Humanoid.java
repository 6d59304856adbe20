package versor.retarget.internal.roles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Surface;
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

    private final boolean stands;
    private final List<Integer> turningEnds;
    private final List<Integer> column;
    private final Map<String, Integer> roles = new LinkedHashMap<>();
    private final List<List<List<Integer>>> fingers = new ArrayList<>();

    Humanoid(Tree tree, List<Limb> limbs, Map<String, Integer> declared) {
        this.tree = tree;
        this.limbs = limbs;
        trunk = new Trunk(tree, limbs, declared);
        hips = trunk.hips;
        column = Stream.of(List.of(hips), trunk.spine, trunk.neck, List.of(trunk.head))
                .flatMap(List::stream)
                .filter(joint -> joint != Tree.NONE)
                .toList();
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
                roles.put(extra, declared.getOrDefault(extra, Anatomy.toes(tree, limb)));
            }
        }
        roles.values().removeIf(joint -> joint == Tree.NONE);
        turningEnds = limbs.stream().filter(this::hasOwnEnd).map(Limb::end).toList();
        stands = Anatomy.stands(new Tree(new Pose(tree.skeleton), Surface.NONE), limbs);
    }

    private void putAll(List<String> names, List<Integer> joints) {
        IntStream.range(0, joints.size()).forEach(i -> roles.put(names.get(i), joints.get(i)));
    }

    /** Finds a body with three joints to each limb, by its joints alone; see {@link BodyFinder#find}. */
    public static Optional<Humanoid> find(Skeleton skeleton, @Nullable Clip motion, Map<String, Integer> given) {
        return BodyFinder.find(skeleton, Surface.NONE, motion, given).filter(body -> body.tree.skeleton == skeleton);
    }

    /** Returns the hips, the spine, the neck and the head, in that order. */
    public List<Integer> column() {
        return column;
    }

    /** Returns the joint that carries the arms: the top of the spine. */
    public int chest() {
        return trunk.spine.isEmpty() ? hips : trunk.spine.get(trunk.spine.size() - 1);
    }

    /** Whether the rest pose is a neutral one: upright, symmetrical, and with the arms not raised. */
    public boolean stands() {
        return stands;
    }

    /** Returns the height of the lowest skin of the legs, in a tree of this rig; with no skin there, of the lower ankle. */
    public float sole(Tree posed, Vector3fc up) {
        List<Surface.Point> skin = limbs.subList(2, 4).stream()
                .flatMap(leg -> leg.joints().stream())
                .filter(joint -> joint < tree.ownJoints)
                .flatMap(joint -> posed.skinBelow(joint).stream())
                .toList();
        return skin.isEmpty()
                ? Math.min(
                        tree.position(limbs.get(2).end()).dot(up),
                        tree.position(limbs.get(3).end()).dot(up))
                : -Surface.extent(skin, up.negate(new Vector3f()));
    }

    /** Whether both legs lead away from the trunk in a pose. */
    public boolean isUpright(Pose pose) {
        return Anatomy.isUpright(new Tree(pose, Surface.NONE), limbs);
    }

    /** Whether a limb has an elbow or a knee of its own, and not one that {@link ShortLimbs} added. */
    public boolean bends(Limb limb) {
        return limb.lower() < tree.ownJoints;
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

    /** Whether a limb's end has a bone of its own to turn. A finger, one of several palm bones, or a tip only marks the place. */
    public boolean turnsEnd(Limb limb) {
        return turningEnds.contains(limb.end());
    }

    /** Returns the last of a limb's joints that turns. */
    public int lastJoint(Limb limb) {
        return turnsEnd(limb) ? limb.end() : bends(limb) ? limb.lower() : limb.upper();
    }

    private boolean hasOwnEnd(Limb limb) {
        return limb.end() < tree.ownJoints
                && tree.names.get(limb.end()).rank() < JointName.HELPER
                && !tree.names.get(limb.end()).is("finger|thumb")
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
