package versor.retarget.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.internal.Names;
import versor.retarget.ClipTransfer;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.NameMatcher;
import versor.retarget.internal.rig.RestPoses;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Pairing;
import versor.retarget.internal.roles.Rig;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Skin;
import versor.skin.SkinnedMesh;

/** Brings a clip to another skeleton in the gentlest way that gives the right motion, and checks what came of it. */
public final class Transfer {
    /** How a clip got there. */
    public enum Way {
        /** Its tracks were copied, since the rig is the same. */
        COPIED,
        /** The names match, but the axes or proportions differ. */
        ADAPTED,
        RETARGETED
    }

    /**
     * What came of one clip.
     *
     * @param slide as in {@link Retargeted}
     * @param unmatched the animated joints and morphs that found no place, where matching went by name
     */
    public record Result(Clip clip, Way way, float slide, List<String> unmatched, List<String> faults) {}

    /** Below this share of both skeletons, equal names are a coincidence. */
    private static final double LEAST_SHARED = 0.5;

    private static final int LIMB_JOINTS = 12;

    private final Pairing pairing;
    private final ClipTransfer copier;
    private final Skeleton target;
    private final boolean sameRig;
    private final boolean forced;
    private final boolean plantFeet;
    private final List<String> otherRigs;

    /**
     * Prepares for some clips of one source. With {@code forced} pairs, of which there may be none, they are retargeted.
     *
     * @throws IllegalArgumentException saying what is missing, if the clips cannot be brought over
     */
    public Transfer(
            List<Clip> clips,
            List<SkinnedMesh> sourceMeshes,
            Skeleton target,
            List<SkinnedMesh> targetMeshes,
            @Nullable Map<String, String> forcedPairs,
            boolean plantFeet) {
        Skeleton source = clips.get(0).skeleton();
        this.plantFeet = plantFeet;
        forced = forcedPairs != null;
        Map<Integer, Integer> explicit = new TreeMap<>();
        Objects.requireNonNullElse(forcedPairs, Map.<String, String>of())
                .forEach((from, to) -> explicit.put(target.joint(to), source.joint(from)));
        this.target = target;
        sameRig = !forced && isSameRig(source, target);
        pairing = new Pairing(
                Rig.of(source, sourceMeshes, Collections.max(clips, Comparator.comparingDouble(Clip::duration))),
                Rig.of(target, targetMeshes, null),
                explicit,
                !forced);
        copier = sameRig
                ? new ClipTransfer(source, target)
                : new ClipTransfer(pairing.source.skeleton, pairing.target.skeleton);
        otherRigs = sameRig
                ? List.of()
                : otherRigs(targetMeshes.stream().map(SkinnedMesh::skin).toList());
        if (forced
                ? pairing.pairs.isEmpty()
                : !pairing.isHumanoid() && clips.stream().noneMatch(this::fitsByName)) {
            List<String> unmatched = clips.stream()
                    .flatMap(clip -> copier.unmatched(clip).stream())
                    .distinct()
                    .toList();
            boolean none = clips.stream().allMatch(clip -> copier.coverage(clip) == 0);
            String names = none
                    ? "none of the joints that it animates (" + Names.listed(unmatched) + ") is in the model"
                    : "the model lacks most of the joints that it animates (" + Names.listed(unmatched) + ")";
            throw new IllegalArgumentException(
                    (forced ? "" : names + ", and ") + "it cannot be retargeted: " + pairing.obstacle());
        }
    }

    /** Names a joint of each skin that has limbs of its own and lies outside the body that was found. */
    private List<String> otherRigs(List<Skin> skins) {
        Humanoid body = pairing.target.body;
        return skins.stream()
                .filter(skin -> body != null
                        && skin.size() >= LIMB_JOINTS
                        && IntStream.range(0, skin.size())
                                .map(skin::joint)
                                .noneMatch(joint -> body.tree.carries(body.trunk.carrier, joint)
                                        || body.roles().containsValue(joint)))
                .map(skin -> target.name(skin.joint(0)))
                .distinct()
                .toList();
    }

    /** Returns, for each joint of the target that is driven, the source's joint that drives it. */
    public Map<Integer, Integer> pairs() {
        return Collections.unmodifiableMap(pairing.pairs);
    }

    private boolean fitsByName(Clip clip) {
        return copier.coverage(clip) >= LEAST_SHARED
                || (copier.coverage(clip) > 0
                        && pairing.pairs.size() >= LEAST_SHARED * pairing.target.skeleton.jointCount());
    }

    public Result apply(Clip clip) {
        Result result = bring(sameRig ? clip : pairing.source.adopt(clip));
        return new Result(
                RestPoses.moved(result.clip(), target),
                result.way(),
                result.slide(),
                result.way() == Way.RETARGETED ? List.of() : copier.unmatched(clip),
                result.faults());
    }

    private Result bring(Clip clip) {
        if (sameRig || pairing.pairs.isEmpty()) {
            return new Result(copier.apply(clip), Way.COPIED, Float.NaN, List.of(), List.of());
        }
        Solver solver = Retargeted.solver(pairing, clip);
        Alignment alignment = solver.alignment;
        boolean byName = !forced && pairing.namesAgree;
        if (byName
                && (alignment == null
                        ? sharesAxes()
                        : alignment.sameProportions && sharesAxes() && (sharesRest() || alignment.shareAxes()))) {
            Clip copy = copier.apply(clip);
            List<String> faults = Audit.of(pairing, alignment, clip, copy);
            // For a humanoid there is another way to try.
            if (faults.isEmpty() || alignment == null) {
                return new Result(copy, Way.COPIED, Float.NaN, List.of(), faults);
            }
        }
        Retargeted result = Retargeted.of(solver, clip, plantFeet);
        List<String> faults = new ArrayList<>(Audit.of(pairing, alignment, clip, result.clip()));
        if (alignment != null && !alignment.target.body.isUpright(new Pose(pairing.target.skeleton))) {
            faults.add("the model does not stand upright at rest, so its stance was guessed");
        }
        if (!otherRigs.isEmpty()) {
            faults.add("the model has more than one rig, and the one with " + Names.listed(otherRigs)
                    + " does not follow");
        }
        return new Result(result.clip(), byName ? Way.ADAPTED : Way.RETARGETED, result.slide(), List.of(), faults);
    }

    /** The pairs below the first few, whose places above the floor differ from file to file. */
    private Stream<Map.Entry<Integer, Integer>> bones() {
        Humanoid body = pairing.target.body;
        return pairing.pairs.entrySet().stream().filter(pair -> {
            int parent = pairing.target.skeleton.parent(pair.getKey());
            boolean inBody = body == null
                    ? parent >= 0 && pairing.target.skeleton.parent(parent) >= 0
                    : pair.getKey() != body.hips
                            && body.roles().containsValue(pair.getKey())
                            && body.tree.carries(body.hips, pair.getKey());
            return inBody && Objects.equals(pairing.pairs.get(parent), pairing.source.skeleton.parent(pair.getValue()));
        });
    }

    /** Whether the bones lie the same way in their parents' axes, weighed by their length. */
    private boolean sharesAxes() {
        double total = 0;
        double astray = 0;
        for (Map.Entry<Integer, Integer> pair : bones().toList()) {
            Vector3fc own = pairing.target.skeleton.rest(pair.getKey()).translation();
            total += own.length();
            astray += own.angle(pairing.source.skeleton.rest(pair.getValue()).translation()) > 0.1f ? own.length() : 0;
        }
        return astray <= (pairing.isHumanoid() ? 0.02 : 0.3) * total;
    }

    private boolean sharesRest() {
        return bones().allMatch(pair -> Quaternions.angleBetween(
                        pairing.target.skeleton.rest(pair.getKey()).rotation(),
                        pairing.source.skeleton.rest(pair.getValue()).rotation())
                < 0.01);
    }

    /** Whether most joints of one skeleton are in the other, and all those rest alike. */
    private static boolean isSameRig(Skeleton source, Skeleton target) {
        int[] matches = NameMatcher.match(source.jointNames(), target.jointNames());
        int[] shared = IntStream.range(0, matches.length)
                .filter(joint -> matches[joint] != NameMatcher.NONE)
                .toArray();
        Pose from = new Pose(source);
        Pose to = new Pose(target);
        return shared.length >= 0.9 * Math.min(source.jointCount(), target.jointCount())
                && Arrays.stream(shared)
                        .allMatch(joint -> from.modelMatrix(joint, new Matrix4f())
                                .equals(to.modelMatrix(matches[joint], new Matrix4f()), 1e-4f));
    }
}
