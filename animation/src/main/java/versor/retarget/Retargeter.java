package versor.retarget;

import java.util.List;
import java.util.function.Consumer;
import versor.clip.Clip;
import versor.retarget.internal.Retargeting;
import versor.retarget.internal.check.Faults;
import versor.retarget.internal.contacts.Contacts;
import versor.retarget.internal.roles.Pairing;
import versor.retarget.internal.transfer.PoseTransfer;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * Plays one skeleton's motion on another that differs in names, rest pose, joint axes, units and proportions. Limbs point
 * where the source's do; other joints turn from their rest as the source's do; and travel is scaled by leg length. It
 * belongs to one thread at a time.
 */
public final class Retargeter {
    private final Pairing pairing;
    private final Contacts.Kept kept;
    private final Retargeting stages;
    private final PoseTransfer live;

    /** Retargets between two humanoids, by their skeletons alone. */
    public Retargeter(Skeleton source, Skeleton target) {
        this(JointMap.between(source, target));
    }

    /**
     * Retargets by a map. Give the map the {@linkplain JointMap#between(Skeleton, List, Skeleton, List) meshes} for the
     * result that adding a file's clips to a model has.
     *
     * @throws IllegalArgumentException naming the joints that were not found, if the map has no pairs
     */
    public Retargeter(JointMap map) {
        this(map.pairing, Contacts.Kept.ALL);
    }

    private Retargeter(Pairing pairing, Contacts.Kept kept) {
        if (pairing.pairs.isEmpty()) {
            throw new IllegalArgumentException("No joints could be paired: " + pairing.obstacle());
        }
        this.pairing = pairing;
        this.kept = kept;
        stages = new Retargeting(pairing);
        live = stages.live();
    }

    /** Returns a retargeter that leaves a clip's legs pointing exactly as the source's do, or not. By default it plants the feet. */
    public Retargeter withFreeFeet(boolean free) {
        return new Retargeter(pairing, new Contacts.Kept(!free, kept.hands()));
    }

    /**
     * Returns a retargeter that leaves a clip's arms pointing exactly as the source's do, or not. By default hands meet
     * where the source's do, and stay out of the body and the floor.
     */
    public Retargeter withFreeHands(boolean free) {
        return new Retargeter(pairing, new Contacts.Kept(kept.feet(), !free));
    }

    /**
     * Overwrites {@code dest}, a pose of the target, to follow a pose of the source, and returns it. Allocates nothing. It
     * sees one moment only, so the source must stand upright in its rest or bind pose, and no contacts are kept.
     */
    public Pose apply(Pose source, Pose dest) {
        live.follow(source.requireSkeleton(pairing.source.original));
        live.followRoot();
        return live.finish(source, dest.requireSkeleton(pairing.target.original));
    }

    /**
     * Bakes a clip of the source into one of the target, with the same events. Feet, hands and skin keep the source's
     * contacts, and a root bone gets the travel. To learn whether it looks wrong, use {@link #apply(Clip, Consumer)}.
     */
    public Clip apply(Clip clip) {
        return apply(clip, warning -> {});
    }

    /** As {@link #apply(Clip)}. {@code warn} gets a sentence for each kind of fault in the result, with its joint and time. */
    public Clip apply(Clip clip, Consumer<String> warn) {
        Retargeting.Result result = stages.apply(clip, kept);
        result.faults().forEach(fault -> warn.accept(Faults.inClip(clip.name(), fault)));
        return result.clip();
    }
}
