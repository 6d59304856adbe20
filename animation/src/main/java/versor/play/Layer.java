package versor.play;

import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.skeleton.Pose;

/** Plays clips over part of an animator's pose, such as a wave over a run. It is made by the animator, and updated with it. */
public final class Layer extends Player<Layer> {
    private final Animator animator;
    private final JointMask mask;

    /** What an additive layer's clips are compared with; null for a layer that overrides. */
    private final @Nullable Pose reference;

    private float weight = 1;

    Layer(Animator animator, JointMask mask, @Nullable Pose reference) {
        super(animator.skeleton);
        if (mask.skeleton != skeleton) {
            throw new IllegalArgumentException("The mask is for another skeleton than this animator's");
        }
        this.animator = animator;
        this.mask = mask;
        this.reference = reference == null ? null : new Pose(skeleton).set(reference);
    }

    /** Sets the layer's strength, from 0 to 1. */
    public Layer setWeight(float weight) {
        this.weight = (float) Checks.fraction(weight, "A layer's weight");
        return changed();
    }

    public float weight() {
        return weight;
    }

    @Override
    Animator animator() {
        return animator;
    }

    @Override
    Layer changed() {
        animator.changed();
        return this;
    }

    void applyTo(Pose pose) {
        float strength = weight * mixer.presence();
        if (strength > 0) {
            Pose own = Workspace.of(pose).spare;
            mixer.evaluate(own, 0, null);
            if (reference == null) {
                Poses.mix(pose, own, strength, mask);
            } else {
                Poses.add(pose, own, reference, strength, mask);
            }
        }
    }
}
