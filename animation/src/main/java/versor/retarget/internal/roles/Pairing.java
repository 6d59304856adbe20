package versor.retarget.internal.roles;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import versor.retarget.internal.rig.NameMatcher;
import versor.skeleton.Skeleton;

/** Which joint of a source drives which of a target: by their roles, by their names, and as the caller says. Immutable. */
public final class Pairing {
    /** Two rigs share their tree if this share of the larger one's joints have the same name and parent in both. */
    private static final double SAME_TREE = 0.8;

    public final Rig source;
    public final Rig target;

    /** Target joint to source joint. */
    public final NavigableMap<Integer, Integer> pairs = new TreeMap<>();

    /** The pairs that the caller gave. */
    public final Map<Integer, Integer> explicit;

    /** Whether joints with no role were paired by name: the limbs have the same names, or there are no bodies to go by. */
    public final boolean namesAgree;

    private final int[] named;

    /** With {@code byName}, rigs that are not both humanoids pair whatever names they share; else only if they share their tree. */
    public Pairing(Rig from, Rig to, Map<Integer, Integer> explicit, boolean byName) {
        this.explicit = explicit;
        named = NameMatcher.match(to.original.jointNames(), from.original.jointNames());
        boolean sameTree = sharesTree(from.original, to.original);
        Map<Integer, Integer> known = new TreeMap<>();
        IntStream.range(0, named.length)
                .filter(joint -> sameTree && named[joint] != NameMatcher.NONE)
                .forEach(joint -> known.put(joint, named[joint]));
        known.putAll(explicit);
        Map<Integer, Integer> reversed = new HashMap<>();
        known.forEach((driven, driver) -> reversed.put(driver, driven));
        // A pair that is already known passes on the role of whichever of its joints has one.
        source = to.body == null ? from : informed(from, passedOn(to.body, from.body == null ? known : explicit));
        Humanoid given = from.body;
        boolean disagrees = given != null && (to.body == null || (sameTree && !haveSameLimbs(given, to.body)));
        Map<Integer, Integer> told = new HashMap<>();
        explicit.forEach((driven, driver) -> told.put(driver, driven));
        target = given == null
                ? to
                : disagrees ? to.withRoles(passedOn(given, reversed)) : informed(to, passedOn(given, told));

        if (source.body != null && target.body != null) {
            namesAgree = haveSameLimbs(source.body, target.body);
            pairRoles(source.body, target.body);
        } else {
            namesAgree = byName || sameTree;
        }
        for (int joint = 0; namesAgree && joint < named.length; joint++) {
            if (named[joint] != NameMatcher.NONE) {
                pairs.putIfAbsent(joint, named[joint]);
            }
        }
        pairs.putAll(explicit);
    }

    /** Returns a rig with the roles that pairs gave it. In a body that was found, they only replace limbs that were guessed by shape. */
    private static Rig informed(Rig rig, Map<String, Integer> roles) {
        Humanoid body = rig.body;
        if (body == null) {
            return rig.withRoles(roles);
        }
        Map<String, Integer> corrected = new HashMap<>();
        boolean changes = false;
        for (Limb limb : body.limbs) {
            List<String> names = Limb.roles(limb.isArm(), limb.side());
            Integer top = roles.get(names.get(0));
            boolean replaced = top != null
                    && !body.roles().containsValue(top)
                    && NamedLimbs.find(rig.tree, limb.isArm(), limb.side()).isEmpty();
            changes |= replaced;
            for (int i = 0; i < names.size(); i++) {
                Integer joint =
                        replaced ? roles.get(names.get(i)) : limb.joints().get(i);
                if (joint != null && joint < rig.tree.ownJoints) {
                    corrected.put(names.get(i), joint);
                }
            }
        }
        Rig better = changes ? rig.withRoles(corrected) : rig;
        return better.body == null ? rig : better;
    }

    private boolean sharesTree(Skeleton from, Skeleton to) {
        long alike = IntStream.range(0, named.length)
                .filter(joint ->
                        named[joint] != NameMatcher.NONE && !to.name(joint).isEmpty() && to.parent(joint) >= 0)
                .filter(joint -> from.parent(named[joint]) >= 0 && named[to.parent(joint)] == from.parent(named[joint]))
                .count();
        return alike >= SAME_TREE * Math.max(from.jointCount(), to.jointCount());
    }

    /** Joints that were added to short limbs have no names to compare. */
    private boolean haveSameLimbs(Humanoid from, Humanoid to) {
        return IntStream.range(0, 12).allMatch(i -> {
            int joint = to.limbs.get(i / 3).joints().get(i % 3);
            int other = from.limbs.get(i / 3).joints().get(i % 3);
            return joint < named.length ? named[joint] == other : other >= from.tree.ownJoints;
        });
    }

    private static Map<String, Integer> passedOn(Humanoid known, Map<Integer, Integer> toOther) {
        Map<String, Integer> roles = new HashMap<>();
        known.roles()
                .forEach((role, joint) ->
                        Optional.ofNullable(toOther.get(joint)).ifPresent(other -> roles.put(role, other)));
        return roles;
    }

    private void pairRoles(Humanoid from, Humanoid to) {
        to.roles()
                .forEach((role, joint) ->
                        Optional.ofNullable(from.roles().get(role)).ifPresent(match -> pairs.put(joint, match)));
        pairChains(from, from.trunk.spine, to, to.trunk.spine);
        pairChains(from, from.trunk.neck, to, to.trunk.neck);
        if (to.trunk.spine.isEmpty() && !from.trunk.spine.isEmpty()) {
            // A trunk of one bone leans as the middle of a spine does.
            pairs.put(to.hips, from.trunk.spine.get((from.trunk.spine.size() - 1) / 2));
        }
        for (int i = 0; i < 4; i++) {
            if (!from.turnsEnd(from.limbs.get(i)) || !to.turnsEnd(to.limbs.get(i))) {
                pairs.remove(to.limbs.get(i).end());
            }
        }
        pairs.tailMap(to.tree.ownJoints, true).clear();
    }

    /** Each bone pairs with the one that is as far up its chain. The last always pair, so that the chest turns as the chest. */
    private void pairChains(Humanoid from, List<Integer> drivers, Humanoid to, List<Integer> driven) {
        float[] given = middles(from, drivers);
        float[] own = middles(to, driven);
        for (int i = 0; i < driven.size() && !drivers.isEmpty(); i++) {
            float place = own[i];
            int nearest = IntStream.range(0, given.length)
                    .boxed()
                    .min(Comparator.comparingDouble(other -> Math.abs(given[other] - place)))
                    .orElseThrow();
            int same = named[driven.get(i)];
            pairs.put(
                    driven.get(i),
                    i == driven.size() - 1
                            ? drivers.get(drivers.size() - 1)
                            : namesAgree && drivers.contains(same)
                                    ? same
                                    : drivers.get(given.length == own.length ? i : nearest));
        }
    }

    /** Returns the middle of each of a chain's bones, as a share of the chain. The last is taken to be of the mean length. */
    private static float[] middles(Humanoid body, List<Integer> chain) {
        int count = chain.size();
        float[] starts = new float[count + 1];
        for (int i = 1; i < count; i++) {
            starts[i] = starts[i - 1] + body.tree.distance(chain.get(i - 1), chain.get(i));
        }
        starts[count] = count > 1 && starts[count - 1] > 0 ? starts[count - 1] * count / (count - 1) : 1;
        float[] middles = new float[count];
        IntStream.range(0, count).forEach(i -> middles[i] = (starts[i] + starts[i + 1]) / 2 / starts[count]);
        return middles;
    }

    public boolean isHumanoid() {
        return source.body != null && target.body != null;
    }

    /** Says why the skeletons were not both taken for humanoids. */
    public String obstacle() {
        return source.body == null ? "the source skeleton " + source.lack() : "the target skeleton " + target.lack();
    }
}
