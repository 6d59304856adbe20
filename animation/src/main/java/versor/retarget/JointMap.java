package versor.retarget;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import versor.skeleton.Skeleton;

/** Which joint of a source skeleton drives which joint of a target. Immutable. */
public final class JointMap {
    final Skeleton source;
    final Skeleton target;

    /** The pairs that were given by name: target joint to source joint. */
    final Map<Integer, Integer> explicit;

    final Humanoid sourceBody;
    final Humanoid targetBody;

    private JointMap(Skeleton source, Skeleton target, Map<Integer, Integer> explicit) {
        this.source = source;
        this.target = target;
        this.explicit = explicit;
        // A pair passes on the role of whichever of its joints has a known name.
        Map<Role, Integer> ofSource = new EnumMap<>(Role.class);
        Map<Role, Integer> ofTarget = new EnumMap<>(Role.class);
        Humanoid namedSource = new Humanoid(source, Map.of());
        Humanoid namedTarget = new Humanoid(target, Map.of());
        explicit.forEach((to, from) -> {
            namedTarget.joints.forEach((role, joint) ->
                    putIf(joint.equals(to) && !namedSource.joints.containsKey(role), role, from, ofSource));
            namedSource.joints.forEach((role, joint) ->
                    putIf(joint.equals(from) && !namedTarget.joints.containsKey(role), role, to, ofTarget));
        });
        sourceBody = new Humanoid(source, ofSource);
        targetBody = new Humanoid(target, ofTarget);
    }

    private static void putIf(boolean condition, Role role, int joint, Map<Role, Integer> roles) {
        if (condition) {
            roles.put(role, joint);
        }
    }

    /** Pairs the hips, spine, neck, head, arms and legs of two humanoids, if both are named in a way that is known. */
    public static JointMap between(Skeleton source, Skeleton target) {
        return new JointMap(source, target, Map.of());
    }

    /**
     * Returns this map with one more pair, which replaces any that drove the same target joint.
     *
     * @throws IllegalArgumentException listing the nearest names, if either joint does not exist
     */
    public JointMap with(String sourceJoint, String targetJoint) {
        Map<Integer, Integer> pairs = new TreeMap<>(explicit);
        pairs.put(target.joint(targetJoint), source.joint(sourceJoint));
        return new JointMap(source, target, pairs);
    }

    /** Returns the source joint that drives a target joint, if any does. */
    public OptionalInt sourceOf(int targetJoint) {
        Integer joint = pairs().get(targetJoint);
        return joint == null ? OptionalInt.empty() : OptionalInt.of(joint);
    }

    boolean isHumanoid() {
        return sourceBody.isComplete() && targetBody.isComplete();
    }

    /** Target joint to source joint, parents first. */
    NavigableMap<Integer, Integer> pairs() {
        NavigableMap<Integer, Integer> pairs = new TreeMap<>();
        if (isHumanoid()) {
            List<Integer> from = sourceBody.spine();
            List<Integer> to = targetBody.spine();
            for (int i = 0; i < to.size() && !from.isEmpty(); i++) {
                pairs.put(to.get(i), from.get(Math.max(0, Math.round((i + 1f) * from.size() / to.size()) - 1)));
            }
            targetBody.joints.forEach((role, joint) ->
                    Optional.ofNullable(sourceBody.joints.get(role)).ifPresent(match -> pairs.put(joint, match)));
        }
        pairs.putAll(explicit);
        return pairs;
    }

    /** Says why the skeletons were not both taken for humanoids. */
    String obstacle() {
        Humanoid lacking = sourceBody.isComplete() ? targetBody : sourceBody;
        List<Role> missing = lacking.missing().isEmpty() ? List.of(Role.HIPS) : lacking.missing();
        return "the " + (lacking == sourceBody ? "source" : "target") + " skeleton has no joint that is named like a "
                + missing.stream().map(Role::toString).collect(Collectors.joining(", "));
    }
}
