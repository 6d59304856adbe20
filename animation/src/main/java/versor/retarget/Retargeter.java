package versor.retarget;

import java.util.List;
import versor.clip.Clip;
import versor.retarget.internal.Retargeted;
import versor.retarget.internal.Solver;
import versor.retarget.internal.roles.Pairing;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/**
 * Plays one skeleton's motion on another that differs in names, rest pose, joint axes, units and proportions. Limbs point
 * where the source's do; other joints turn from their rest as the source's do; and travel is scaled by leg length. It
 * belongs to one thread at a time.
 */
public final class Retargeter {
    private final Pairing pairing;
    private final Solver live;

    /** Retargets between two humanoids. */
    public Retargeter(Skeleton source, Skeleton target) {
        this(JointMap.between(source, target));
    }

    /**
     * Retargets by a map.
     *
     * @throws IllegalArgumentException naming the joints that were not found, if the map has no pairs
     */
    public Retargeter(JointMap map) {
        pairing = map.pairing;
        if (pairing.pairs.isEmpty()) {
            throw new IllegalArgumentException("No joints could be paired: " + pairing.obstacle());
        }
        live = new Solver(pairing, List.of());
    }

    /**
     * Overwrites {@code dest}, a pose of the target, to follow a pose of the source, and returns it. Allocates nothing. It
     * knows only the rest poses, so the source must stand upright in its own, and feet are not planted.
     */
    public Pose apply(Pose source, Pose dest) {
        return live.apply(source, dest);
    }

    /**
     * Bakes a clip of the source into one of the target, with the same events. Up, forward and the floor come from the
     * motion where the rest pose cannot give them, and the feet stay planted while the source's are.
     */
    public Clip apply(Clip clip) {
        return Retargeted.of(Retargeted.solver(pairing, clip), clip, true).clip();
    }
}
