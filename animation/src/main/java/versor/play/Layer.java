package versor.play;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;
import versor.internal.Checks;
import versor.play.internal.fade.HemisphereTracker;
import versor.play.internal.layer.ModelRotations;
import versor.play.internal.motion.PlayerContext;
import versor.play.internal.motion.RotationBounds;
import versor.play.internal.motion.Workspace;
import versor.play.internal.root.RootSetup;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;

/** Plays motions over part of an animator's pose, such as a wave over a run. It is made by the animator, and updated with it. */
public final class Layer extends Player<Layer> {
    /** The index of a layer that is not, or no longer, among its animator's. */
    static final int REMOVED = -1;

    final LayerOptions options;

    /** Null for a layer that the game added. */
    final @Nullable OwnedLayer owned;

    /** Between this layer and what lies beneath it. */
    final HemisphereTracker hemispheres;

    private final Animator animator;
    private final JointMask mask;

    /** The joints and morphs that are sampled. In model space the ancestors of the masked joints count too. */
    private final BitSet sampled;

    /** Null unless the layer blends in model space. */
    private final @Nullable ModelRotations modelRotations;

    /** What an additive layer's clips are compared with, in the space of the blend; null for a layer that overrides. */
    private final @Nullable Pose reference;

    /** As {@link PlayerContext#unkeyedValues}. */
    private final @Nullable Pose unkeyedValues;

    private int index = REMOVED;
    private float weight;

    Layer(Animator animator, OwnedLayer owned) {
        this(animator, owned.options(), owned);
    }

    Layer(Animator animator, LayerOptions options, @Nullable OwnedLayer owned) {
        super(animator.skeleton);
        mask = options.mask;
        if (!mask.skeleton.matches(skeleton)) {
            throw new IllegalArgumentException("The mask is for another skeleton than this animator's");
        }
        this.animator = animator;
        this.options = options;
        this.owned = owned;
        weight = options.weight;
        hemispheres = new HemisphereTracker(skeleton);
        sampled = options.modelSpace ? ModelRotations.withAncestors(skeleton, mask.included) : mask.included;
        modelRotations = options.modelSpace ? new ModelRotations(skeleton, sampled) : null;
        Pose local = options.reference;
        reference = local == null || modelRotations == null
                ? local
                : modelRotations.fromLocal(new Pose(skeleton).set(local));
        unkeyedValues = !options.keyedOnly ? null : local != null ? local : new Pose(skeleton);
    }

    /** Sets the layer's strength, from 0 to 1. */
    public Layer setWeight(float weight) {
        boolean wasBlending = isBlending();
        this.weight = (float) Checks.fraction(weight, "A layer's weight");
        if (!isAudible()) {
            mixer.closeWindows();
        }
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

    /** Whether the animator made this layer, with the name and options of another. */
    boolean serves(OwnedLayer other) {
        return owned != null && owned.name().equals(other.name()) && options.isSameAs(other.options());
    }

    void setIndex(int index) {
        this.index = index;
    }

    @Override
    void requireAccepted(Motion motion) {
        Motions.requireNoLayers(motion);
        if (index == REMOVED) {
            throw new IllegalStateException("The layer has been removed from its animator");
        }
    }

    @Override
    boolean isAudible() {
        return weight > 0;
    }

    @Override
    Layer changed() {
        animator.changed();
        return this;
    }

    @Override
    boolean isBlending() {
        return weight > 0 && (mixer.isFading() || isPartial());
    }

    @Override
    double checkInterval() {
        double interval = Math.min(super.checkInterval(), animator.checkInterval());
        // In model space a joint turns with all those above it too.
        return modelRotations == null ? interval : interval / 2;
    }

    /** An additive layer's reference keeps its root motion, so its clips must too. */
    @Override
    @Nullable
    RootSetup root() {
        return isAdditive() ? null : animator.root();
    }

    @Override
    BitSet includedJoints() {
        return sampled;
    }

    private boolean isAdditive() {
        return reference != null;
    }

    @Override
    @Nullable
    Pose unkeyedValues() {
        return unkeyedValues;
    }

    @Override
    void updateUnkeyedValues() {
        if (unkeyedValues != null && !isAdditive()) {
            animator.evaluate(index - 1, false, unkeyedValues);
        }
    }

    /** Only what a plain layer makes lies within the bounds of its clips. */
    @Override
    boolean addBounds(List<RotationBounds> dest) {
        boolean plain = !isAdditive() && modelRotations == null && unkeyedValues == null;
        return plain
                ? super.addBounds(dest)
                : mixer.count() == 1 && mixer.current().isRest();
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

    /** Returns a curve's value over that from beneath. */
    float curve(String name, float beneath) {
        return beneath + weight * (isAdditive() ? mixer.curve(name, 0) : mixer.curve(name, beneath) - beneath);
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
        if (unkeyedValues != null && !isAdditive()) {
            unkeyedValues.set(pose);
        }
        mixer.evaluate(0, check, own);
        if (modelRotations != null) {
            modelRotations.fromLocal(pose);
            modelRotations.fromLocal(own);
        }
        if (!animator.checksAreSuspended() && isBlending()) {
            hemispheres.prepare(pose, reference == null ? pose : reference, own, strength, mask.weights, 0, check);
        }
        if (reference == null) {
            Poses.mix(pose, own, strength, mask);
        } else {
            Poses.add(pose, own, reference, strength, mask);
        }
        if (modelRotations != null) {
            modelRotations.toLocal(pose);
        }
    }

    @Override
    void transfer(StateBuffer buffer) {
        super.transfer(buffer);
        weight = buffer.transfer(weight);
        hemispheres.transfer(buffer);
    }
}
