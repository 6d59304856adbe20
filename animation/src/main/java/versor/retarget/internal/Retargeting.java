package versor.retarget.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.internal.Names;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.check.BoneCheck;
import versor.retarget.internal.check.Faults;
import versor.retarget.internal.check.SkinCheck;
import versor.retarget.internal.check.SkinGauge;
import versor.retarget.internal.contacts.Contacts;
import versor.retarget.internal.contacts.SkinParts;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Pairing;
import versor.retarget.internal.transfer.Hierarchy;
import versor.retarget.internal.transfer.PoseTransfer;
import versor.skeleton.Pose;
import versor.skin.SkinnedMesh;

/** Takes clips through the stages, from a pairing of two rigs: align, transfer, keep contacts, and check. It serves one thread. */
public final class Retargeting {
    /**
     * What came of one clip.
     *
     * @param slide as in {@link Contacts#slide}
     * @param faults a sentence for each kind of fault, with its joint and time
     */
    public record Result(Clip clip, float slide, List<String> faults) {}

    /** A source's clip, as it was given and for the rig's neutral skeleton, with what both copying and retargeting need of it. */
    record Aligned(Clip clip, Clip adopted, PoseTransfer transfer, Contacts contacts) {}

    /** So many poses of a clip show its floor and its joints' axes. */
    private static final int MEASURED_POSES = 240;

    /** A skin with this many joints may have limbs of its own. */
    private static final int LIMB_JOINTS = 12;

    private static final Vector3fc Y = new Vector3f(0, 1, 0);

    private final Pairing pairing;
    private final Hierarchy sourceHierarchy;
    private final Hierarchy targetHierarchy;
    private final SkinParts sourceSkin;
    private final SkinParts targetSkin;
    private final SkinGauge gauge;

    public Retargeting(Pairing pairing) {
        this.pairing = pairing;
        Humanoid to = pairing.isHumanoid() ? pairing.target.body : null;
        sourceHierarchy = new Hierarchy(pairing.source, to != null);
        targetHierarchy = new Hierarchy(pairing.target, to != null);
        sourceSkin = new SkinParts(pairing.source.tree, to == null ? null : pairing.source.body, sourceHierarchy);
        targetSkin = new SkinParts(pairing.target.tree, to, targetHierarchy);
        gauge = new SkinGauge(pairing.target, targetHierarchy, to == null ? Y : new Stance(to, List.of()).ground.up);
    }

    /** Aligns the rigs by their neutral poses alone, for poses that belong to no clip. */
    public PoseTransfer live() {
        return new PoseTransfer(pairing, sourceHierarchy, targetHierarchy, List.of());
    }

    /** Aligns the rigs for a clip of the source's own skeleton. */
    Aligned align(Clip clip) {
        Clip adopted = pairing.source.adopt(clip);
        PoseTransfer transfer =
                new PoseTransfer(pairing, sourceHierarchy, targetHierarchy, Measures.poses(adopted, MEASURED_POSES));
        return new Aligned(clip, adopted, transfer, new Contacts(transfer, adopted, sourceSkin, targetSkin));
    }

    /** Retargets a clip of the source's own skeleton. */
    public Result apply(Clip clip, Contacts.Kept kept) {
        return apply(align(clip), kept);
    }

    /** Retargets an aligned clip, which can be done only once. */
    Result apply(Aligned source, Contacts.Kept kept) {
        PoseTransfer transfer = source.transfer();
        Contacts contacts = source.contacts();
        contacts.keep(kept);
        Clip result = contacts.bake();
        List<String> faults = new ArrayList<>(check(source, result, kept));
        Alignment alignment = transfer.alignment;
        if (alignment != null) {
            if (alignment.source.ground.upIsGuessed) {
                faults.add("the source does not stand along Y, so up was taken from its motion");
            }
            if (!alignment.target.body.isUpright(new Pose(pairing.target.skeleton))) {
                faults.add("the model does not stand upright at rest, so its stance was guessed");
            }
            List<String> hands = idleHands(alignment.target.body);
            if (!hands.isEmpty()) {
                faults.add(
                        "the model has hands that are on neither of the arms that were found: " + Names.listed(hands));
            }
            List<String> others = otherRigs();
            if (!others.isEmpty()) {
                faults.add("the model has more than one rig, and the one with " + Names.listed(others)
                        + " does not follow");
            }
        }
        return new Result(result, contacts.slide(), faults);
    }

    /** Checks a clip that was copied. Within the {@code sameRig} the motion is its author's own, and only the skin may be another. */
    List<String> checkCopy(Aligned source, Clip copy, boolean sameRig) {
        return check(source, copy, sameRig ? null : Contacts.Kept.NONE);
    }

    /** {@code bent} is null if the bones need not be compared. */
    private List<String> check(Aligned source, Clip result, Contacts.@Nullable Kept bent) {
        PoseTransfer transfer = source.transfer();
        Contacts contacts = source.contacts();
        Faults faults = new Faults(pairing.target.skeleton);
        Alignment alignment = transfer.alignment;
        Clip adopted = pairing.target.adopt(result);
        if (bent != null) {
            BoneCheck.run(pairing, alignment, source.adopted(), adopted, bent, faults);
        }
        if (alignment == null) {
            SkinCheck.compare(
                    new SkinGauge(pairing.source, sourceHierarchy, Y),
                    source.clip(),
                    transfer.scale,
                    gauge,
                    result,
                    faults);
        } else {
            BoneCheck.limbLengths(alignment.target.body, adopted, faults);
            SkinCheck.run(gauge, result, alignment.target.ground.floor, contacts::expectedHeight, faults);
            contacts.misses()
                    .forEach(miss ->
                            faults.note(miss.format(), miss.percent(), miss.allowed(), miss.joint(), miss.seconds()));
        }
        return faults.sentences();
    }

    /** Names the skinned joints that are called hands and that no arm moves, a sign that the wrong joints were taken for arms. */
    private List<String> idleHands(Humanoid body) {
        Tree tree = pairing.target.tree;
        return IntStream.concat(tree.named(1, "hand|wrist"), tree.named(-1, "hand|wrist"))
                .filter(joint -> tree.surface.deforms(joint)
                        && body.column().contains(targetHierarchy.owner(joint))
                        && !pairing.pairs.containsKey(joint))
                .mapToObj(tree.skeleton::name)
                .toList();
    }

    /** Names a joint of each skin that has limbs of its own and lies outside the body that was found. */
    private List<String> otherRigs() {
        return pairing.target.meshes.stream()
                .map(SkinnedMesh::skin)
                .filter(skin -> skin.size() >= LIMB_JOINTS
                        && IntStream.range(0, skin.size())
                                .allMatch(entry -> targetHierarchy.owner(skin.joint(entry)) == Tree.NONE))
                .map(skin -> pairing.target.skeleton.name(skin.joint(0)))
                .distinct()
                .toList();
    }
}
