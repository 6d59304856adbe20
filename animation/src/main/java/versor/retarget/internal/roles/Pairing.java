package versor.retarget.internal.roles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.retarget.internal.rig.NameMatcher;
import versor.retarget.internal.rig.Surface;
import versor.skeleton.Skeleton;

/** Which joint of a source drives which of a target: by their roles, by their names, and as the caller says. */
public final class Pairing {
    public final Skeleton source;
    public final Skeleton target;
    public final @Nullable Humanoid sourceBody;
    public final @Nullable Humanoid targetBody;

    /** Target joint to source joint. */
    public final NavigableMap<Integer, Integer> pairs = new TreeMap<>();

    /** The pairs that the caller gave. */
    public final Map<Integer, Integer> explicit;

    /** Whether the two have the same names for their limbs, so that their other joints were paired by name too. */
    public final boolean namesAgree;

    /** {@code motion} is a clip of the source, or null. With {@code byName}, even skeletons that are no humanoids pair so. */
    public Pairing(
            Skeleton source, Skeleton target, @Nullable Clip motion, Map<Integer, Integer> explicit, boolean byName) {
        this.source = source;
        this.target = target;
        this.explicit = explicit;
        Optional<Humanoid> from = Humanoid.find(source, motion, Map.of());
        Optional<Humanoid> to = Humanoid.find(target, null, Map.of());
        // A pair passes on the role of whichever of its joints has one.
        sourceBody = from.or(() -> to.flatMap(body -> Humanoid.find(source, motion, passedOn(body, explicit))))
                .orElse(null);
        Map<Integer, Integer> reversed = new HashMap<>();
        explicit.forEach((driven, driver) -> reversed.put(driver, driven));
        targetBody = to.or(() -> from.flatMap(body -> Humanoid.find(target, null, passedOn(body, reversed))))
                .orElse(null);

        int[] named = NameMatcher.match(target.jointNames(), source.jointNames());
        if (sourceBody != null && targetBody != null) {
            namesAgree =
                    IntStream.range(0, 12).allMatch(i -> named[limbJoint(targetBody, i)] == limbJoint(sourceBody, i));
            pairRoles(sourceBody, targetBody, named);
        } else {
            namesAgree = byName;
        }
        for (int joint = 0; namesAgree && joint < named.length; joint++) {
            if (named[joint] != NameMatcher.NONE) {
                pairs.putIfAbsent(joint, named[joint]);
            }
        }
        pairs.putAll(explicit);
    }

    private static int limbJoint(@Nullable Humanoid body, int index) {
        return Objects.requireNonNull(body).limbs.get(index / 3).joints().get(index % 3);
    }

    private static Map<String, Integer> passedOn(Humanoid known, Map<Integer, Integer> toOther) {
        Map<String, Integer> roles = new HashMap<>();
        known.roles()
                .forEach((role, joint) ->
                        Optional.ofNullable(toOther.get(joint)).ifPresent(other -> roles.put(role, other)));
        return roles;
    }

    private void pairRoles(Humanoid from, Humanoid to, int[] named) {
        to.roles()
                .forEach((role, joint) ->
                        Optional.ofNullable(from.roles().get(role)).ifPresent(match -> pairs.put(joint, match)));
        pairChains(from.trunk.spine, to.trunk.spine, named);
        pairChains(from.trunk.neck, to.trunk.neck, named);
        for (int i = 0; i < 4; i++) {
            if (!from.turnsEnd(from.limbs.get(i)) || !to.turnsEnd(to.limbs.get(i))) {
                pairs.remove(to.limbs.get(i).end());
            }
        }
    }

    /** The last joints always pair, so that the chest turns as the chest. */
    private void pairChains(List<Integer> from, List<Integer> to, int[] named) {
        for (int i = 0; i < to.size() && !from.isEmpty(); i++) {
            int same = named[to.get(i)];
            pairs.put(
                    to.get(i),
                    namesAgree && from.contains(same) && i < to.size() - 1
                            ? same
                            : from.get(Math.max(0, Math.round((i + 1f) * from.size() / to.size()) - 1)));
        }
    }

    public boolean isHumanoid() {
        return sourceBody != null && targetBody != null;
    }

    /** Says why the skeletons were not both taken for humanoids. */
    public String obstacle() {
        return sourceBody == null
                ? "the source skeleton " + BodyFinder.lack(source, Surface.NONE)
                : "the target skeleton " + BodyFinder.lack(target, Surface.NONE);
    }
}
