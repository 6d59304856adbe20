package versor.play;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.ClipWindow;
import versor.internal.Checks;
import versor.play.internal.motion.AnimatorAccess;
import versor.play.internal.motion.Parameters;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.WeightSink;
import versor.play.internal.root.RootSetup;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.spring.SpringBones;

/**
 * Plays, fades and layers motions on one character. It belongs to one thread at a time, and once its buffers have grown to
 * fit what it plays, it allocates nothing per frame.
 */
public final class Animator extends Player<Animator> {
    /** Hears events together with where they came from. */
    @FunctionalInterface
    public interface Listener {
        /** {@code source} is the animator itself, or the {@link Layer} that plays the clip. */
        void heard(ClipEvent event, Clip clip, Player<?> source);
    }

    private static final Layer[] NO_LAYERS = {};

    static {
        AnimatorAccess.lend(new AnimatorAccess() {
            @Override
            public Parameters parameters(Animator animator) {
                return animator.values();
            }

            @Override
            public void parametersChanged(Animator animator) {
                animator.refreshMotions();
                animator.changed();
            }

            @Override
            public PlaybackInstance playing(Animator animator) {
                return animator.mixer.current().innermost();
            }

            @Override
            public int playerCount(Animator animator) {
                return animator.playerCount();
            }

            @Override
            public boolean forEachInput(Animator animator, int player, WeightSink dest) {
                animator.player(player).mixer.forEachInput(dest);
                return animator.player(player).mixer.isFading();
            }
        });
    }

    /** From the lowest up. Only {@link LayerStack} changes this. */
    Layer[] layers = NO_LAYERS;

    // Everything that only some characters use is made on first use, so that a crowd of plain animators stays small.
    @Nullable
    RootMotion rootMotion;

    private @Nullable Parameters parameters;
    private @Nullable Timekeeper timekeeper;
    private @Nullable Listeners listeners;
    private @Nullable Pose pose;
    private boolean poseIsCurrent;
    private double timeScale = 1;

    /** Creates an animator that holds the rest pose until it is given something to play. */
    public Animator(Skeleton skeleton) {
        super(skeleton);
    }

    /** Adds a layer that replaces the masked joints, above any added before. */
    public Layer addLayer(JointMask mask) {
        return addLayer(LayerOptions.of(mask));
    }

    /** Adds a layer that adds how its clips differ from {@code reference}, which is usually their first frame. */
    public Layer addAdditiveLayer(JointMask mask, Pose reference) {
        return addLayer(LayerOptions.of(mask).additive(reference));
    }

    /** Adds a layer above any added before. */
    public Layer addLayer(LayerOptions options) {
        return LayerStack.putOnTop(this, new Layer(this, options, null));
    }

    /**
     * Returns a layer that a {@linkplain StateMachine.Builder#layer state machine} has brought.
     *
     * @throws IllegalArgumentException listing the nearest names, if there is none
     */
    public Layer layer(String name) {
        return LayerStack.named(this, name);
    }

    /** Stops a layer at once and takes it away. To avoid a jump, first {@linkplain #stop stop} it with a fade. */
    public Animator removeLayer(Layer layer) {
        LayerStack.remove(this, layer);
        return this;
    }

    /**
     * Shows a copy of any pose, such as a ragdoll's, and fades from it to whatever this animator and its layers play. Those
     * play on undisturbed.
     */
    public Animator fadeFrom(Pose pose, double seconds) {
        LayerStack.fadeFrom(this, pose.requireSkeleton(skeleton), Checks.notNegative(seconds, "A fade's length"));
        return this;
    }

    /**
     * Sets a parameter of a motion that this animator has been given.
     *
     * @throws IllegalArgumentException listing the nearest names, if none has this one
     */
    public Animator set(String parameter, float value) {
        values().set(parameter, (float) Checks.finite(value, "A parameter"));
        refreshMotions();
        return changed();
    }

    private void refreshMotions() {
        for (int i = 0; i < playerCount(); i++) {
            player(i).mixer.current().refresh();
        }
    }

    /** Shows the motions that are playing any parameters that have changed other than by {@link #set}. */
    void refreshIfChanged() {
        if (parameters != null && parameters.takeChanged()) {
            refreshMotions();
        }
    }

    /**
     * Makes a parameter ease towards each value that is set, with no overshoot from rest. It is half way there after {@code
     * halfLife} seconds, and at 0 it follows at once. This overrides a state machine's own damping.
     */
    public Animator setDamping(String parameter, double halfLife) {
        values().setDamping(parameter, Checks.notNegative(halfLife, "A half-life"));
        refreshMotions();
        return changed();
    }

    /** Sets a parameter to 1 or 0. */
    public Animator set(String parameter, boolean value) {
        return set(parameter, value ? 1 : 0);
    }

    /** Returns a parameter as the motions see it, which for a damped one may not yet be the value that was set. */
    public float parameter(String name) {
        return values().number(name);
    }

    /** Returns the names of the parameters that can be set. */
    public List<String> parameterNames() {
        return values().names();
    }

    /** Pulls a state machine's trigger. It stays pulled until a transition uses it; each layer that can use it just then does too. */
    public Animator trigger(String name) {
        values().pull(name, Double.POSITIVE_INFINITY);
        return this;
    }

    /** Pulls a trigger that lets go by itself if no transition has used it within {@code seconds}. */
    public Animator trigger(String name, double seconds) {
        values().pull(name, Checks.notNegative(seconds, "A trigger's life"));
        return this;
    }

    public Animator clearTrigger(String name) {
        values().release(name);
        return this;
    }

    public boolean isTriggered(String name) {
        return values().isPulled(name);
    }

    /** Sets how fast time passes for the whole character: its clips, fades, layers and triggers. 0 pauses it. */
    public Animator setTimeScale(double scale) {
        timeScale = Checks.notNegative(scale, "A time scale");
        return this;
    }

    public double timeScale() {
        return timeScale;
    }

    /**
     * Sends each event that a playhead reaches to {@code listener}, once, at the end of the update; one update has at most
     * 65,536. Layers of no weight are silent, and so are clips that are fading out, unless they play once and gave way to
     * the queue or at an exit time. A blend space sends the events of its heaviest clip. The listener replaces any before it, and
     * may call anything on this animator.
     */
    public Animator listen(Listener listener) {
        listeners().event = listener;
        return this;
    }

    /** As {@link #listen}, for a listener that needs only the event. Null hears nothing. */
    public Animator onEvent(@Nullable Consumer<ClipEvent> listener) {
        listeners().event = listener == null ? null : (event, clip, source) -> listener.accept(event);
        return this;
    }

    /**
     * Tells a listener of each window that a playhead comes into, with the animator or layer that plays it. Windows come among
     * the events, and are silent whenever those are. Null hears nothing.
     */
    public Animator onWindowStart(@Nullable BiConsumer<ClipWindow, Player<?>> listener) {
        listeners().windowStart = listener;
        return this;
    }

    /** As {@link #onWindowStart}, for their ends. Each window that has started ends, also when its clip is interrupted. */
    public Animator onWindowEnd(@Nullable BiConsumer<ClipWindow, Player<?>> listener) {
        listeners().windowEnd = listener;
        return this;
    }

    /** Returns whether a window of this name is open, here or in a layer. A short one may open and close within one update. */
    public boolean isOpen(String window) {
        boolean open = mixer.isOpen(window);
        for (Layer layer : layers) {
            open |= layer.mixer.isOpen(window);
        }
        return open;
    }

    /**
     * Returns a named curve, blended as its clips are. A clip that lacks it counts as 0, or in a layer leaves the value from
     * beneath. An additive layer adds its own.
     */
    public float curve(String name) {
        float value = mixer.curve(name, 0);
        for (Layer layer : layers) {
            value = layer.curve(name, value);
        }
        return value;
    }

    /**
     * Tells a listener of each state that a machine enters, with the animator or layer that plays it. States come among the
     * events, at the end of an update: an outer one before those nested in it. Null hears nothing.
     */
    public Animator onEnter(@Nullable BiConsumer<String, Player<?>> listener) {
        listeners().enter = listener;
        return this;
    }

    /** As {@link #onEnter}, for each state that is left, however that happens. A state is left as its fade out begins. */
    public Animator onLeave(@Nullable BiConsumer<String, Player<?>> listener) {
        listeners().leave = listener;
        return this;
    }

    /**
     * Takes a joint's travel over the ground and its turn about the vertical out of the pose from now on. The returned
     * object holds the movement of each update. Choose the root bone if the clips move it, and else the hips.
     */
    public RootMotion extractRootMotion(String joint) {
        return extractRootMotion(skeleton.joint(joint));
    }

    /** As {@link #extractRootMotion(String)}, by index. */
    public RootMotion extractRootMotion(int joint) {
        return extractRootMotion(joint, RootMotion.Axis.X, RootMotion.Axis.Z, RootMotion.Axis.YAW);
    }

    /** As {@link #extractRootMotion(String)}, along some axes. What a joint does along the others stays in the pose. */
    public RootMotion extractRootMotion(String joint, RootMotion.Axis... axes) {
        return extractRootMotion(skeleton.joint(joint), axes);
    }

    /** As with a name, by index. */
    public RootMotion extractRootMotion(int joint, RootMotion.Axis... axes) {
        rootMotion = new RootMotion(this, joint, axes);
        requestCheck();
        changed();
        return rootMotion;
    }

    /** Advances by the seconds since the last frame. */
    public void update(double seconds) {
        double step = Math.min(Double.MAX_VALUE, timeScale * Checks.notNegative(seconds, "A time step"));
        poseIsCurrent = false;
        if (!hearsEvents()
                && rootMotion == null
                && layers.length == 0
                && !makesDecisions()
                && (parameters == null || !parameters.isMoving())
                && !isBlending()
                && !mixer.isInertializing()) {
            advance(step);
        } else {
            // An update by a listener belongs to the frame that it was called from.
            if (rootMotion != null && !isDelivering()) {
                rootMotion.clear();
            }
            timekeeper().advance(step);
        }
        if (listeners != null) {
            listeners.deliver();
        }
    }

    /** Whether a listener is being called. */
    boolean isDelivering() {
        return listeners != null && listeners.isDelivering();
    }

    @Override
    void advance(double seconds) {
        super.advance(seconds);
        if (parameters != null) {
            parameters.advance(seconds);
        }
    }

    /** Returns the current pose. It is the same object every time; changes to it last until the animator next changes. */
    public Pose pose() {
        if (pose == null) {
            pose = new Pose(skeleton);
        }
        if (!poseIsCurrent) {
            pose(pose);
            poseIsCurrent = true;
        }
        return pose;
    }

    /** Writes the current pose to {@code dest}. Many characters that take turns with one pose stay in the CPU's cache. */
    public Pose pose(Pose dest) {
        evaluate(layers.length, false, dest.requireSkeleton(skeleton));
        return dest;
    }

    /**
     * Writes everything that decides what this animator does from now on into a snapshot, and returns that. The listeners, the
     * choice of root motion and the layers' options are not part of it.
     */
    public Snapshot save(Snapshot dest) {
        dest.save(this, null);
        return dest;
    }

    /** As {@link #save(Snapshot)}, with the character's springs. */
    public Snapshot save(Snapshot dest, SpringBones springs) {
        dest.save(this, Objects.requireNonNull(springs));
        return dest;
    }

    /**
     * Goes back to a snapshot, exactly. It may be another animator's that was set up in the same way. Layers that have been
     * added since are stopped, and those that have been removed come back.
     */
    public Animator restore(Snapshot snapshot) {
        changed();
        snapshot.restore(this, null);
        return this;
    }

    /** As {@link #restore(Snapshot)}, with springs that swing the same joints as those that were saved. */
    public Animator restore(Snapshot snapshot, SpringBones springs) {
        changed();
        snapshot.restore(this, Objects.requireNonNull(springs));
        return this;
    }

    @Override
    void transfer(StateBuffer buffer) {
        super.transfer(buffer);
        timeScale = buffer.transfer(timeScale);
        values().transfer(buffer);
        listeners().transfer(buffer);
        timekeeper().transfer(buffer);
        RootMotion.transfer(rootMotion, buffer);
    }

    /** Writes the pose with the lowest layers. With {@code check}, the hemisphere trackers also bring their memory up to date. */
    void evaluate(int layerCount, boolean check, Pose dest) {
        mixer.evaluate(0, check, dest);
        for (int i = 0; i < layerCount; i++) {
            layers[i].applyTo(dest, check);
        }
    }

    /** Counts this animator and its layers. */
    int playerCount() {
        return 1 + layers.length;
    }

    Player<?> player(int index) {
        return index == 0 ? this : layers[index - 1];
    }

    void requestCheck() {
        if (timekeeper != null) {
            timekeeper.checks.request();
        }
    }

    boolean checksAreSuspended() {
        return timekeeper != null && timekeeper.checks.areSuspended();
    }

    /** After a cut in one player's pose, the layers from there up take the short way round afresh. */
    void blendChanged(int player, boolean cut) {
        for (int i = Math.max(0, player - 1); cut && i < layers.length; i++) {
            layers[i].hemispheres.forget();
        }
        requestCheck();
    }

    @Override
    @Nullable
    RootSetup root() {
        return rootMotion == null ? null : rootMotion.setup;
    }

    @Override
    @Nullable
    BitSet includedJoints() {
        return null;
    }

    @Override
    Animator animator() {
        return this;
    }

    @Override
    Animator changed() {
        poseIsCurrent = false;
        return this;
    }

    Parameters values() {
        parameters = parameters == null ? new Parameters() : parameters;
        return parameters;
    }

    @Override
    int index() {
        return 0;
    }

    boolean hearsEvents() {
        return listeners != null && listeners.event != null;
    }

    int pendingNotices() {
        return listeners == null ? 0 : listeners.size();
    }

    Listeners listeners() {
        listeners = listeners == null ? new Listeners(this) : listeners;
        return listeners;
    }

    private Timekeeper timekeeper() {
        timekeeper = timekeeper == null ? new Timekeeper(this) : timekeeper;
        return timekeeper;
    }
}
