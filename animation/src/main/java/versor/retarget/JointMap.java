package versor.retarget;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import versor.internal.Checks;
import versor.retarget.internal.roles.Pairing;
import versor.retarget.internal.roles.Rig;
import versor.skeleton.Skeleton;
import versor.skin.SkinnedMesh;

/** Which joint of a source skeleton drives which joint of a target. Immutable. */
public final class JointMap {
    final Pairing pairing;

    private JointMap(Rig source, Rig target, Map<Integer, Integer> explicit) {
        pairing = new Pairing(source, target, explicit, false);
    }

    /**
     * Pairs the hips, spine, neck, head, arms, fingers and legs of two humanoids. They are found by each skeleton's
     * {@linkplain Skeleton#roles roles}, its names, or its shape. Skeletons that share their names and tree are paired by
     * those, whatever the animal.
     */
    public static JointMap between(Skeleton source, Skeleton target) {
        return between(source, List.of(), target, List.of());
    }

    /**
     * As {@link #between(Skeleton, Skeleton)}, knowing each skeleton's meshes; either list may be empty. The skin weights
     * settle which joint is which, and a {@link Retargeter} of this map uses the bind pose and keeps the skin's contacts.
     *
     * @throws IllegalArgumentException if a mesh is bound to another skeleton
     */
    public static JointMap between(
            Skeleton source, List<SkinnedMesh> sourceMeshes, Skeleton target, List<SkinnedMesh> targetMeshes) {
        return new JointMap(Rig.of(source, sourceMeshes, null), Rig.of(target, targetMeshes, null), Map.of());
    }

    /**
     * Returns this map with one more pair, which replaces any that drove the same target joint.
     *
     * @throws IllegalArgumentException listing the nearest names, if either joint does not exist
     */
    public JointMap with(String sourceJoint, String targetJoint) {
        return with(pairing.source.original.joint(sourceJoint), pairing.target.original.joint(targetJoint));
    }

    /** As with names, by index. */
    public JointMap with(int sourceJoint, int targetJoint) {
        Map<Integer, Integer> pairs = new TreeMap<>(pairing.explicit);
        pairs.put(
                Checks.index(targetJoint, pairing.target.original.jointCount(), "target joint"),
                Checks.index(sourceJoint, pairing.source.original.jointCount(), "source joint"));
        return new JointMap(pairing.source, pairing.target, pairs);
    }

    /** Returns the source joint that drives a target joint, if any does. */
    public OptionalInt sourceOf(int targetJoint) {
        Integer joint = pairing.pairs.get(targetJoint);
        return joint == null ? OptionalInt.empty() : OptionalInt.of(pairing.source.ownJoint(joint));
    }
}
