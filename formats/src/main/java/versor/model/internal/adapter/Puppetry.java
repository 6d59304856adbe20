package versor.model.internal.adapter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Names;
import versor.model.Model;
import versor.model.internal.Loader;
import versor.model.internal.gltf.FullInheritance;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skeleton.ScaleInheritance;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/** Matches an engine's nodes with a skeleton's joints by name, and turns a pose into their local transforms without allocating. */
public final class Puppetry {
    /** One of the engine's nodes at rest; {@code parent} is its place in the same list, or −1. */
    public record Target(String name, int parent, Transform rest) {}

    /** Takes a target's local transform. The values are reused. */
    public interface Receiver {
        void set(int target, Vector3fc translation, Quaternionfc rotation, Vector3fc scale);
    }

    private static final Vector3fc ORIGIN = new Vector3f();
    private static final Quaternionfc UNTURNED = new Quaternionf();

    private final Skeleton skeleton;
    private final List<Target> targets;
    private final List<String> warnings = new ArrayList<>();

    /** Each joint's target, and the node above that which undoes its parent's scale; or −1. */
    private final int[] matched;

    private final int[] unscalers;
    private final int[] allJoints;
    private final Vector3fc[] restOffsets;

    /** The engine's lengths over the skeleton's. */
    private final float unit;

    private final Vector3f[] applied;
    private final Vector3f[] inherited;
    private final Vector3f translation = new Vector3f();
    private final Vector3f scale = new Vector3f();
    private final Quaternionf rotation = new Quaternionf();

    public Puppetry(Skeleton skeleton, List<Target> targets) {
        this.skeleton = skeleton;
        this.targets = List.copyOf(targets);
        allJoints = IntStream.range(0, skeleton.jointCount()).toArray();
        Map<String, Integer> byName = new HashMap<>();
        IntStream.range(0, targets.size())
                .forEach(i -> byName.putIfAbsent(targets.get(i).name(), i));
        matched = uniqueNames(skeleton).stream()
                .mapToInt(name -> byName.getOrDefault(name, -1))
                .toArray();
        if (matched.length > 0 && IntStream.of(matched).allMatch(target -> target < 0)) {
            throw new IllegalArgumentException("No joint's name is among the engine's: the skeleton has "
                    + Names.listed(skeleton.jointNames()) + ", and the engine "
                    + Names.listed(targets.stream().map(Target::name).toList()));
        }
        unscalers = IntStream.range(0, matched.length)
                .map(joint -> {
                    int above = matched[joint] < 0
                            ? -1
                            : targets.get(matched[joint]).parent();
                    return above >= 0
                                    && skeleton.scaleInheritance(joint) != ScaleInheritance.FULL
                                    && targets.get(above).name().contains(FullInheritance.SUFFIX)
                            ? above
                            : -1;
                })
                .toArray();
        restOffsets = IntStream.range(0, matched.length)
                .mapToObj(joint -> matched[joint] < 0
                        ? ORIGIN
                        : targets.get(top(joint)).rest().translation())
                .toArray(Vector3fc[]::new);
        double[] ratios = IntStream.range(0, matched.length)
                .mapToDouble(joint -> restOffsets[joint].length()
                        / skeleton.rest(joint).translation().length())
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        unit = ratios.length == 0 ? 1 : (float) ratios[ratios.length / 2];
        applied = Stream.generate(Vector3f::new).limit(matched.length).toArray(Vector3f[]::new);
        inherited = Stream.generate(Vector3f::new).limit(matched.length).toArray(Vector3f[]::new);
        compare();
    }

    /** Returns the joints' names, with a number after each that is empty or repeated. */
    public static List<String> uniqueNames(Skeleton skeleton) {
        return uniqueNames(skeleton.jointNames());
    }

    public static List<String> uniqueNames(List<String> given) {
        Set<String> taken = new HashSet<>(Set.of(""));
        Map<String, Integer> counts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String name : given) {
            String unique = name;
            while (!taken.add(unique)) {
                unique = name + "#" + counts.merge(name, 1, Integer::sum);
            }
            names.add(unique);
        }
        return names;
    }

    /** Returns the model as an engine must hold it, in which every joint inherits scale in full. */
    public static Model forEngine(Model model) {
        return Loader.asStored(model);
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    public List<Target> targets() {
        return targets;
    }

    /** Returns a joint's target, or −1. */
    public int target(int joint) {
        return matched[joint];
    }

    /** Returns whether a joint's transform is shared between its target and one above that, which undoes the parent's scale. */
    public boolean isSplit(int joint) {
        return unscalers[joint] >= 0;
    }

    /** Returns the target that takes a joint's translation. */
    int top(int joint) {
        return unscalers[joint] >= 0 ? unscalers[joint] : matched[joint];
    }

    private void compare() {
        List<String> missing = new ArrayList<>();
        List<String> unlike = new ArrayList<>();
        for (int joint = 0; joint < matched.length; joint++) {
            int parent = skeleton.parent(joint) < 0 ? -1 : matched[skeleton.parent(joint)];
            if (matched[joint] < 0 && parent >= 0) {
                missing.add(skeleton.name(joint));
            } else if (matched[joint] >= 0
                    && ((parent >= 0
                                    && targets.get(top(joint)).parent() >= 0
                                    && targets.get(top(joint)).parent() != parent)
                            || Quaternions.angleBetween(
                                            skeleton.rest(joint).rotation(),
                                            targets.get(matched[joint]).rest().rotation())
                                    > 0.02)) {
                unlike.add(skeleton.name(joint));
            }
        }
        if (!missing.isEmpty()) {
            warnings.add("The engine's model has no match for " + Names.listed(missing));
        }
        if (!unlike.isEmpty()) {
            warnings.add("The engine's model has another parent or rest rotation for " + Names.listed(unlike)
                    + "; if it is another rig, retarget the clips");
        }
    }

    /** Returns the engine's lengths over the skeleton's. */
    public float unit() {
        return unit;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the joints that {@link #apply} must visit in order to set some of the targets. */
    public int[] jointsFor(IntPredicate wanted) {
        BitSet joints = new BitSet();
        for (int joint = matched.length - 1; joint >= 0; joint--) {
            if (matched[joint] >= 0 && (wanted.test(matched[joint]) || wanted.test(top(joint)))) {
                joints.set(joint);
            }
            if (joints.get(joint) && unscalers[joint] >= 0 && skeleton.parent(joint) >= 0) {
                joints.set(skeleton.parent(joint));
            }
        }
        return joints.stream().toArray();
    }

    /** The engine's bones keep their own lengths, and move from them as the pose's do. */
    public void apply(Pose pose, Receiver receiver) {
        apply(pose, allJoints, receiver);
    }

    /** As with all joints, for those that {@link #jointsFor} gave. */
    public void apply(Pose pose, int[] joints, Receiver receiver) {
        pose.requireSkeleton(skeleton);
        for (int joint : joints) {
            int parent = skeleton.parent(joint);
            boolean undoes = unscalers[joint] >= 0 && parent >= 0;
            if (undoes) {
                inherited[joint].set(
                        skeleton.scaleInheritance(joint) == ScaleInheritance.PER_AXIS
                                ? applied[parent]
                                : inherited[parent]);
            } else {
                inherited[joint].set(1);
            }
            pose.scale(joint, applied[joint]).mul(inherited[joint]);
            pose.translation(joint, translation)
                    .sub(skeleton.rest(joint).translation())
                    .mul(unit)
                    .add(restOffsets[joint]);
            if (undoes) {
                receiver.set(
                        unscalers[joint],
                        translation,
                        UNTURNED,
                        scale.set(1).div(applied[parent]).isFinite() ? scale : scale.set(1));
            }
            if (matched[joint] >= 0) {
                receiver.set(
                        matched[joint], undoes ? ORIGIN : translation, pose.rotation(joint, rotation), applied[joint]);
            }
        }
    }
}
