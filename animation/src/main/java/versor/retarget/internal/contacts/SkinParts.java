package versor.retarget.internal.contacts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.retarget.internal.rig.Surface;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.transfer.Hierarchy;
import versor.retarget.internal.transfer.ModelPose;

/**
 * A rig's skin, divided by what can move each part off the floor. Each part is kept as its outermost vertices. Props, such
 * as a sword, and rigid accessories, such as a cape, are in no part: they must not hold the body up. Immutable.
 */
public final class SkinParts {
    /** A tail, an ear, a strand of hair or a panel of a skirt, which swings from one joint. */
    record Appendage(int joint, List<Surface.Point> outline) {}

    /** A foot's skin starts this far down its leg, and what the shoulder cannot move away ends this far along an arm. */
    private static final float FOOT_START = 0.75f;

    private static final float SHOULDER_END = 0.2f;

    /** Skin that reaches farther than this share of the arm from its own joint, below a hand, is a prop and no finger. */
    private static final float PROP_REACH = 0.6f;

    /** An appendage reaches at least this share of the height from its joint. */
    private static final float APPENDAGE_REACH = 0.08f;

    /** A joint's outline has a vertex for so many directions per height of the model that it spans, within these limits. */
    private static final int DIRECTIONS_PER_HEIGHT = 500;

    private static final int FEWEST_DIRECTIONS = 12;
    private static final int MOST_DIRECTIONS = 160;

    /** The hips, and the legs above the feet; for a rig that is no humanoid, all of it. */
    final List<Surface.Point> hips = new ArrayList<>();

    /** What the spine carries, but for the head and the arms below their shoulders. */
    final List<Surface.Point> chest = new ArrayList<>();

    final List<Surface.Point> head = new ArrayList<>();

    /** In the order of {@link Humanoid#limbs}: the arms below their shoulders, and the feet. */
    final List<List<Surface.Point>> limbs =
            Stream.<List<Surface.Point>>generate(ArrayList::new).limit(4).toList();

    final List<Appendage> appendages = new ArrayList<>();

    /** What the hands hold, if it is part of the skin. Rigid props are left out, since a game shows one of many. */
    final List<Appendage> props = new ArrayList<>();

    /** The outline of all that each joint of the trunk or of a limb carries, but for appendages. */
    private final Map<Integer, List<Surface.Point>> owned = new HashMap<>();

    private final Tree tree;
    private final Hierarchy hierarchy;
    private final float height;

    /** {@code body} is null for a rig that is not treated as a humanoid. */
    public SkinParts(Tree tree, @Nullable Humanoid body, Hierarchy hierarchy) {
        this.tree = tree;
        this.hierarchy = hierarchy;
        int[] joints = IntStream.range(0, tree.ownJoints)
                .filter(joint -> body == null ? tree.surface.deforms(joint) : hierarchy.owner(joint) != Tree.NONE)
                .toArray();
        height = span(Arrays.stream(joints)
                .mapToObj(tree.surface::points)
                .flatMap(List::stream)
                .toList());
        if (body == null) {
            Arrays.stream(joints).forEach(joint -> hips.addAll(outline(joint)));
            return;
        }
        BitSet swinging = new BitSet();
        for (int joint : hierarchy.subtree(body.hips)) {
            if (!swinging.get(joint) && isAppendage(body, joint)) {
                Arrays.stream(hierarchy.subtree(joint)).forEach(swinging::set);
                appendages.add(new Appendage(
                        joint,
                        Arrays.stream(hierarchy.subtree(joint))
                                .mapToObj(this::outline)
                                .flatMap(List::stream)
                                .toList()));
            }
            boolean isHeld = isHeld(body, joint);
            if (isHeld && tree.surface.deforms(joint)) {
                props.add(new Appendage(joint, outline(joint)));
            }
            if (!swinging.get(joint) && !isHeld && !isAccessory(body, joint)) {
                List<Surface.Point> outline = outline(joint);
                owned.computeIfAbsent(hierarchy.owner(joint), unused -> new ArrayList<>())
                        .addAll(outline);
                outline.forEach(
                        point -> partOf(body, hierarchy.owner(joint), point).add(point));
            }
        }
    }

    private static float span(List<Surface.Point> points) {
        Vector3f centre = Surface.centre(points);
        return 2
                * (float) points.stream()
                        .mapToDouble(point -> point.position.distance(centre))
                        .max()
                        .orElse(0);
    }

    private List<Surface.Point> outline(int joint) {
        List<Surface.Point> all = tree.surface.points(joint);
        int count = Math.max(
                FEWEST_DIRECTIONS, Math.min(MOST_DIRECTIONS, (int) (DIRECTIONS_PER_HEIGHT * span(all) / height)));
        return all.size() <= count
                ? all
                : Directions.spread(count).stream()
                        .map(direction -> farthest(all, direction))
                        .distinct()
                        .toList();
    }

    private static Surface.Point farthest(List<Surface.Point> points, Vector3fc direction) {
        Surface.Point best = points.get(0);
        float most = Float.NEGATIVE_INFINITY;
        for (Surface.Point point : points) {
            if (point.position.dot(direction) > most) {
                most = point.position.dot(direction);
                best = point;
            }
        }
        return best;
    }

    /** An appendage is a chain of bones that hangs from the trunk or the head, and lies mostly outside it. */
    private boolean isAppendage(Humanoid body, int joint) {
        int owner = hierarchy.owner(joint);
        int[] chain = Arrays.stream(hierarchy.subtree(joint))
                .filter(tree.surface::deforms)
                .toArray();
        if (owner == joint
                || !body.column().contains(owner)
                || chain.length == 0
                || (chain.length == 1 && !tree.names.get(joint).isAnimalPart())) {
            return false;
        }
        List<Surface.Point> skin = Arrays.stream(chain)
                .mapToObj(tree.surface::points)
                .flatMap(List::stream)
                .toList();
        Vector3f centre = Surface.centre(skin);
        List<Surface.Point> around = tree.surface.points(owner);
        return skin.stream().anyMatch(point -> point.position.distance(tree.position(joint)) > APPENDAGE_REACH * height)
                && Directions.spread(FEWEST_DIRECTIONS).stream()
                        .anyMatch(direction -> centre.dot(direction) > Surface.extent(around, direction))
                && body.roles().values().stream().noneMatch(role -> tree.carries(joint, role));
    }

    private boolean isAccessory(Humanoid body, int joint) {
        int owner = hierarchy.owner(joint);
        return owner != joint
                && owner != body.trunk.head
                && !tree.surface.deforms(joint)
                && tree.surface.deforms(body.limbs.get(2).upper());
    }

    private boolean isHeld(Humanoid body, int joint) {
        int owner = hierarchy.owner(joint);
        return owner != joint
                && body.limbs.subList(0, 2).stream()
                        .filter(arm -> owner == arm.end())
                        .anyMatch(arm -> tree.surface.points(joint).stream()
                                .anyMatch(point ->
                                        point.position.distance(tree.position(joint)) > PROP_REACH * arm.length(tree)));
    }

    private List<Surface.Point> partOf(Humanoid body, int owner, Surface.Point point) {
        for (int i = 0; i < 4; i++) {
            Limb limb = body.limbs.get(i);
            float along = tree.segment(limb.upper(), limb.end()).share(point.position);
            if (hierarchy.lineage(owner).anyMatch(joint -> joint == limb.upper())
                    && (hierarchy.lineage(owner).anyMatch(joint -> joint == limb.end())
                            || along > (limb.isArm() ? SHOULDER_END : FOOT_START))) {
                return limbs.get(i);
            }
        }
        return owner == body.trunk.head
                ? head
                : hierarchy.lineage(owner).anyMatch(body.trunk.spine::contains) ? chest : hips;
    }

    /** Returns the outline of what a joint of the trunk or of a limb carries. */
    List<Surface.Point> ownedBy(int joint) {
        return owned.getOrDefault(joint, List.of());
    }

    /** Returns the height of the lowest of some points in a pose; with none, infinity. */
    static float lowest(List<Surface.Point> points, ModelPose pose, Vector3fc up) {
        Vector3f place = new Vector3f();
        float lowest = Float.POSITIVE_INFINITY;
        for (Surface.Point point : points) {
            lowest = Math.min(lowest, pose.skin(point, place).dot(up));
        }
        return lowest;
    }
}
