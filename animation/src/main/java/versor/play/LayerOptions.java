package versor.play;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.skeleton.Pose;
import versor.skeleton.internal.Backing;

/** How a {@link Layer} is blended with what lies beneath it. Immutable: each method returns a changed copy. */
public final class LayerOptions {
    final JointMask mask;

    /** What an additive layer's clips are compared with; null for a layer that overrides. Only its local values are read. */
    final @Nullable Pose reference;

    final boolean modelSpace;
    final boolean keyedOnly;
    final float weight;

    /** Tells layers of different kinds apart in a snapshot, also in another process. It is part of the stored format. */
    final int fingerprint;

    private LayerOptions(
            JointMask mask, @Nullable Pose reference, boolean modelSpace, boolean keyedOnly, float weight) {
        this.mask = Objects.requireNonNull(mask, "A layer's mask is null");
        this.reference = reference;
        this.modelSpace = modelSpace;
        this.keyedOnly = keyedOnly;
        this.weight = weight;
        int kind = (reference == null ? 0 : 1) + (modelSpace ? 2 : 0) + (keyedOnly ? 4 : 0);
        int hash = kind;
        for (float share : mask.weights) {
            hash = Integer.rotateLeft(31 * hash, 7) + Float.floatToIntBits(share);
        }
        fingerprint = hash;
    }

    /** Returns the options of a layer that replaces the masked joints, each in its parent's space. */
    public static LayerOptions of(JointMask mask) {
        return new LayerOptions(mask, null, false, false, 1);
    }

    /** Makes the layer add how its clips differ from a copy of {@code reference}, which is usually their first frame. */
    public LayerOptions additive(Pose reference) {
        return new LayerOptions(mask, new Pose(mask.skeleton).set(reference), modelSpace, keyedOnly, weight);
    }

    /** Blends rotations in model space, so that an aiming chest points as in its clip however the hips beneath it turn. */
    public LayerOptions inModelSpace() {
        return new LayerOptions(mask, reference, true, keyedOnly, weight);
    }

    /** Leaves alone each translation, rotation, scale and morph for which a clip has no track, instead of putting it at rest. */
    public LayerOptions keyedOnly() {
        return new LayerOptions(mask, reference, modelSpace, true, weight);
    }

    /** Sets the weight that the layer starts with, from 0 to 1. */
    public LayerOptions weight(float weight) {
        return new LayerOptions(
                mask, reference, modelSpace, keyedOnly, (float) Checks.fraction(weight, "A layer's weight"));
    }

    boolean isSameAs(LayerOptions other) {
        return fingerprint == other.fingerprint
                && weight == other.weight
                && (reference == null
                        || (other.reference != null
                                && Arrays.equals(
                                        Backing.dataOf(reference).local, Backing.dataOf(other.reference).local)));
    }
}
