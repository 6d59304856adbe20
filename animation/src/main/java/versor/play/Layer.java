package versor.play;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.play.internal.events.EventQueue;
import versor.play.internal.fade.HemisphereTracker;
import versor.play.internal.motion.RotationBounds;
import versor.play.internal.motion.Workspace;
import versor.play.internal.root.RootSetup;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;

/** Plays motions over part of an animator's pose, such as a wave over a run. It is made by the animator, and updated with it. */
public final class Layer extends Player<Layer> {
    private final Animator animator;
    private final int index;
    private final JointMask mask;

    /** What an additive layer's clips are compared with; null for a layer that overrides. */
    private final @Nullable Pose reference;

    /** Between this layer and what lies beneath it. */
    final HemisphereTracker hemispheres;

    private float weight = 1;

    Layer(Animator animator, JointMask mask, @Nullable Pose reference) {
        super(animator.skeleton, false);
        if (!mask.skeleton.matches(skeleton)) {
            throw new IllegalArgumentException("The mask is for another skeleton than this animator's");
        }
        this.animator = animator;
        index = animator.playerCount();
        this.mask = mask;
        hemispheres = new HemisphereTracker(skeleton);
        this.reference = reference == null ? null : new Pose(skeleton).set(reference);
    }

    /** Sets the layer's strength, from 0 to 1. */
    public Layer setWeight(float weight) {
        boolean wasBlending = isBlending();
        this.weight = (float) Checks.fraction(weight, "A layer's weight");
        if (!wasBlending && isBlending()) {
            animator.requestCheck();
        }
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
    int index() {
        return index;
    }

    @Override
    @Nullable
    EventQueue eventQueue() {
        return weight > 0 ? animator.eventQueue() : null;
    }

    @Override
    Layer changed() {
        animator.changed();
        return this;
    }

    @Override
    boolean isBlending() {
        return weight > 0 && (super.isBlending() || mixer.isInertializing() || isPartial());
    }

    @Override
    double checkInterval() {
        // Where little is left of a layer, a clip that fades in takes over its pose much sooner than the fade ends.
        double takeover = mixer.fadeLeft() > 0 && !mixer.current().isRest()
                ? Math.max(1e-3, mixer.presence(0) * mixer.fadeLength() / 2)
                : 1;
        return Math.min(takeover, Math.min(super.checkInterval(), animator.checkInterval()));
    }

    /** An additive layer's reference keeps its root motion, so its clips must too. */
    @Override
    @Nullable
    RootSetup root() {
        return isAdditive() ? null : animator.root();
    }

    @Override
    BitSet includedJoints() {
        return mask.included;
    }

    private boolean isAdditive() {
        return reference != null;
    }

    boolean isLike(Layer other) {
        return isAdditive() == other.isAdditive() && Arrays.equals(mask.weights, other.mask.weights);
    }

    /** What an additive layer makes lies outside the bounds of its clips. */
    @Override
    boolean addBounds(List<RotationBounds> dest) {
        return isAdditive() ? mixer.count() == 1 && mixer.current().isRest() : super.addBounds(dest);
    }

    @Override
    HemisphereTracker.Tracking tracking() {
        return super.tracking().or(hemispheres.tracking());
    }

    @Override
    void forgetHemispheres() {
        super.forgetHemispheres();
        hemispheres.forget();
    }

    private boolean isPartial() {
        float strength = weight * mixer.presence(0);
        return strength > 0 && (strength < 1 || mask.hasFractions);
    }

    @Override
    void advance(double seconds) {
        if (!animator.checksAreSuspended()) {
            if (!isBlending()) {
                forgetHemispheres();
            }
            hemispheres.advance(seconds);
        }
        super.advance(seconds);
    }

    void applyTo(Pose pose, boolean check) {
        float strength = weight * mixer.presence(0);
        if (strength > 0 || (check && isBlending())) {
            Workspace workspace = Workspace.of(skeleton);
            try {
                applyTo(pose, strength, check, workspace.borrow());
            } finally {
                workspace.giveBack();
            }
        }
    }

    private void applyTo(Pose pose, float strength, boolean check, Pose own) {
        mixer.evaluate(0, check, own);
        if (!animator.checksAreSuspended() && isBlending()) {
            hemispheres.prepare(pose, reference == null ? pose : reference, own, strength, mask.weights, 0, check);
        }
        if (reference == null) {
            Poses.mix(pose, own, strength, mask);
        } else {
            Poses.add(pose, own, reference, strength, mask);
        }
    }

    @Override
    void transfer(StateBuffer buffer) {
        super.transfer(buffer);
        weight = buffer.transfer(weight);
        hemispheres.transfer(buffer);
    }
}
