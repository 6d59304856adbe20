package versor.model.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.model.internal.adapter.Puppetry.Target;
import versor.skeleton.Skeleton;
import versor.skeleton.Transform;

/**
 * Finds the engine's nodes whose matrices can be taken straight from a pose, so that the engine need not compose them. That is so
 * wherever both have the same hierarchy and the same bones.
 */
public final class DirectRig {
    /** A matrix that the engine wants: a target's own, in the space of that target's root, times an inverse bind matrix. */
    public record Bone(int target, Matrix4fc inverseBind) {}

    /** The target's matrix is the joint's times the offset. A target that nothing moves has no joint. */
    private record Place(int joint, Matrix4fc offset) {}

    /** Lengths that differ by no more than this share are the same but for rounding. */
    private static final float SAME_LENGTH = 1e-5f;

    private static final Matrix4fc IDENTITY = new Matrix4f();

    private final Skeleton skeleton;
    private final List<Target> targets;

    /** The skeleton's parents, but none for a joint that is a root in the engine. */
    private final int[] parents;

    private final @Nullable Place[] places;

    /** The targets that the pose sets. */
    private final boolean[] driven;

    private final boolean sharesSpace;

    public DirectRig(Puppetry match) {
        skeleton = match.skeleton();
        targets = match.targets();
        parents =
                IntStream.range(0, skeleton.jointCount()).map(skeleton::parent).toArray();
        places = new Place[targets.size()];
        driven = new boolean[targets.size()];
        boolean sameUnit = Math.abs(match.unit() - 1) <= SAME_LENGTH;
        for (int joint = 0; joint < parents.length; joint++) {
            int target = match.target(joint);
            if (target >= 0) {
                driven[target] = true;
                driven[match.top(joint)] = true;
                Target top = targets.get(match.top(joint));
                parents[joint] = top.parent() < 0 ? Skeleton.NO_PARENT : parents[joint];
                if (sameUnit && agrees(joint, top)) {
                    places[target] = new Place(joint, IDENTITY);
                }
            }
        }
        sharesSpace = sameUnit
                && IntStream.range(0, parents.length)
                        .filter(joint -> match.target(joint) >= 0)
                        .flatMap(joint -> IntStream.iterate(joint, above -> above >= 0, skeleton::parent))
                        .allMatch(joint ->
                                match.target(joint) >= 0 || skeleton.rest(joint).equals(Transform.IDENTITY));
    }

    private boolean agrees(int joint, Target top) {
        Vector3fc offset = skeleton.rest(joint).translation();
        Place above = top.parent() < 0 ? null : places[top.parent()];
        return top.rest().translation().distance(offset) <= SAME_LENGTH * offset.length()
                && (top.parent() < 0 || (above != null && above.joint() == parents[joint]));
    }

    /** Returns whether the pose sets a target. */
    public boolean isDriven(int target) {
        return driven[target];
    }

    /** Returns whether the skeleton's model space is the engine's. It is not if the engine lacks a root that moves or scales it. */
    public boolean sharesSpace() {
        return sharesSpace;
    }

    /** Returns the joint that moves a target: its own, or the nearest above it. It is −1 if none does, or if the rigs differ. */
    public int joint(int target) {
        Place place = place(target);
        return place == null ? -1 : place.joint();
    }

    /** A target that has no joint is taken to stay at rest. */
    private @Nullable Place place(int target) {
        Matrix4f offset = new Matrix4f();
        int above = target;
        for (; above >= 0 && !driven[above]; above = targets.get(above).parent()) {
            offset.mulLocalAffine(targets.get(above).rest().toMatrix(new Matrix4f()));
        }
        Place place = above < 0 ? new Place(Skeleton.NO_PARENT, IDENTITY) : places[above];
        return place == null ? null : new Place(place.joint(), offset);
    }

    /** Returns what makes these matrices from a pose; or null if the rigs differ, so that the engine must compose them. */
    public @Nullable BonePalette palette(List<Bone> bones) {
        List<Matrix4fc> offsets = new ArrayList<>();
        int[] joints = new int[bones.size()];
        for (Bone bone : bones) {
            Place place = place(bone.target());
            if (place == null) {
                return null;
            }
            joints[offsets.size()] = place.joint();
            offsets.add(place.offset().mulAffine(bone.inverseBind(), new Matrix4f()));
        }
        return BonePalette.of(skeleton, parents, joints, offsets);
    }
}
