package versor.retarget.internal;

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
import versor.retarget.internal.contacts.Contacts;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.NameMatcher;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Pairing;
import versor.retarget.internal.roles.Rig;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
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
     * @param slide as in {@link Contacts#slide}
     * @param unmatched the animated joints and morphs that found no place, where matching went by name
     */
    public record Result(Clip clip, Way way, float slide, List<String> unmatched, List<String> faults) {}

    /** Below this share of both skeletons, equal names are a coincidence. */
    private static final double LEAST_SHARED = 0.5;

    /** Two rigs are the same if this share of the smaller one's joints are in both, and rest alike to within the next. */
    private static final double SAME_RIG = 0.9;

    private static final float SAME_MATRIX = 1e-4f;

    /** Bones within this many radians of each other lie the same way; joints within the next rest alike. */
    private static final float SAME_DIRECTION = 0.1f;

    private static final double SAME_ROTATION = 0.01;

    /** The share of the bones, by length, that may lie otherwise in rigs with the same axes: humanoids, and others. */
    private static final double HUMANOID_ASTRAY = 0.02;

    private static final double OTHER_ASTRAY = 0.3;

    /** Bones whose lengths keep one ratio to within this share have the same proportions. */
    private static final double SAME_PROPORTION = 0.05;

    private final Pairing pairing;
    private final ClipTransfer copier;
    private final boolean forced;
    private final Contacts.Kept kept;

    private final boolean sameRig;
    private final Retargeting retargeting;

    /**
     * Prepares for some clips of one source. With {@code forcedPairs}, which may be empty, they are retargeted.
     *
     * @throws IllegalArgumentException saying what is missing, if the clips cannot be brought over
     */
    public Transfer(
            List<Clip> clips,
            List<SkinnedMesh> sourceMeshes,
            Skeleton target,
            List<SkinnedMesh> targetMeshes,
            @Nullable Map<String, String> forcedPairs,
            Contacts.Kept kept) {
        Skeleton source = clips.get(0).skeleton();
        this.kept = kept;
        forced = forcedPairs != null;
        Map<Integer, Integer> explicit = new TreeMap<>();
        Objects.requireNonNullElse(forcedPairs, Map.<String, String>of())
                .forEach((from, to) -> explicit.put(target.joint(to), source.joint(from)));
        pairing = new Pairing(
                Rig.of(source, sourceMeshes, Collections.max(clips, Comparator.comparingDouble(Clip::duration))),
                Rig.of(target, targetMeshes, null),
                explicit,
                !forced);
        copier = new ClipTransfer(source, target);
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
            throw new IllegalArgumentException((forced ? "" : names + ", and ") + "it cannot be retargeted: "
                    + pairing.obstacle() + "; a map of the joints may help");
        }
        sameRig = !forced && (pairing.pairs.isEmpty() || isSameRig(source, target));
        retargeting = new Retargeting(pairing);
    }

    /** Returns, for each joint of the target that is driven, the source's joint that drives it. */
    public Map<Integer, Integer> pairs() {
        Map<Integer, Integer> pairs = new TreeMap<>(pairing.pairs);
        pairs.replaceAll((driven, driver) -> pairing.source.ownJoint(driver));
        return pairs;
    }

    private boolean fitsByName(Clip clip) {
        return copier.coverage(clip) >= LEAST_SHARED
                || (copier.coverage(clip) > 0
                        && pairing.pairs.size() >= LEAST_SHARED * pairing.target.original.jointCount());
    }

    public Result apply(Clip clip) {
        if (sameRig) {

            Clip copied = copier.apply(clip);
            boolean hasSkin = pairing.isHumanoid() && !pairing.target.meshes.isEmpty();
            return new Result(
                    copied,
                    Way.COPIED,
                    Float.NaN,
                    copier.unmatched(clip),
                    hasSkin ? retargeting.checkCopy(retargeting.align(clip), copied, true) : List.of());
        }
        boolean byName = !forced && pairing.namesAgree;
        List<String> unmatched = byName ? copier.unmatched(clip) : List.of();
        Result copy = null;
        Retargeting.Aligned aligned = retargeting.align(clip);
        if (byName && canCopy(aligned.transfer().alignment)) {
            Clip copied = copier.apply(clip);
            copy = new Result(copied, Way.COPIED, Float.NaN, unmatched, retargeting.checkCopy(aligned, copied, false));
            if (copy.faults().isEmpty()) {
                return copy;
            }
        }
        Retargeting.Result result = retargeting.apply(aligned, kept);
        return copy != null
                        && !pairing.isHumanoid()
                        && copy.faults().size() <= result.faults().size()
                ? copy
                : new Result(
                        result.clip(),
                        byName ? Way.ADAPTED : Way.RETARGETED,
                        result.slide(),
                        unmatched,
                        result.faults());
    }

    /** Another animal keeps its own stance, unless a rest pose is only a frame of a clip and so shows no stance. */
    private boolean canCopy(@Nullable Alignment alignment) {
        return sharesAxes()
                && (alignment == null
                        ? sharesProportions() || !pairing.source.hasSkin() || !pairing.target.hasSkin()
                        : limbsRestAlike(alignment.target.body)
                                || (alignment.sameProportions && (sharesRest() || alignment.shareAxes())));
    }

    /** Proportions are measured in motion, where a clip that slides its hips or shoulders would hide that the bodies are one. */
    private boolean limbsRestAlike(Humanoid body) {
        return body.limbs.stream()
                        .flatMap(limb -> limb.joints().stream())
                        .filter(pairing.pairs::containsKey)
                        .allMatch(joint -> pairing.target
                                .tree
                                .position(joint)
                                .equals(
                                        pairing.source.tree.position(Objects.requireNonNull(pairing.pairs.get(joint))),
                                        SAME_MATRIX))
                && sharesRest();
    }

    private boolean sharesProportions() {
        double[] ratios = bones().filter(pair -> pairing.source
                                .skeleton
                                .rest(pair.getValue())
                                .translation()
                                .length()
                        > 0)
                .mapToDouble(pair -> pairing.target
                                .skeleton
                                .rest(pair.getKey())
                                .translation()
                                .length()
                        / pairing.source
                                .skeleton
                                .rest(pair.getValue())
                                .translation()
                                .length())
                .toArray();
        double usual = Measures.quantile(Arrays.stream(ratios), 0.5);
        return Arrays.stream(ratios)
                        .filter(ratio -> Math.abs(ratio / usual - 1) > SAME_PROPORTION)
                        .count()
                <= OTHER_ASTRAY * ratios.length;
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
            astray += own.angle(pairing.source.skeleton.rest(pair.getValue()).translation()) > SAME_DIRECTION
                    ? own.length()
                    : 0;
        }
        return astray <= (pairing.isHumanoid() ? HUMANOID_ASTRAY : OTHER_ASTRAY) * total;
    }

    private boolean sharesRest() {
        return bones().allMatch(pair -> Quaternions.angleBetween(
                        pairing.target.skeleton.rest(pair.getKey()).rotation(),
                        pairing.source.skeleton.rest(pair.getValue()).rotation())
                < SAME_ROTATION);
    }

    /** Whether most joints of one skeleton are in the other, and all those rest alike. */
    private static boolean isSameRig(Skeleton source, Skeleton target) {
        int[] matches = NameMatcher.match(source.jointNames(), target.jointNames());
        int[] shared = IntStream.range(0, matches.length)
                .filter(joint -> matches[joint] != NameMatcher.NONE)
                .toArray();
        Pose from = new Pose(source);
        Pose to = new Pose(target);
        return shared.length >= SAME_RIG * Math.min(source.jointCount(), target.jointCount())
                && Arrays.stream(shared)
                        .allMatch(joint -> from.modelMatrix(joint, new Matrix4f())
                                .equals(to.modelMatrix(matches[joint], new Matrix4f()), SAME_MATRIX));
    }
}
