package versor.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.ClipWindow;
import versor.clip.Motion;
import versor.internal.Checks;
import versor.internal.Names;
import versor.play.internal.machine.Condition;
import versor.play.internal.machine.MachineGraph;
import versor.play.internal.machine.MachineInstance;
import versor.play.internal.motion.RestPose;
import versor.play.internal.motion.StateSetup;
import versor.skeleton.Skeleton;

/**
 * States that play motions, and transitions between them. Immutable, so any number of characters can share one; each {@link
 * Animator} keeps its own current state and parameters.
 *
 * <p>A machine may be a state of another. It then starts in its first state each time, its fades follow the player's speed,
 * and the outer machine's exit times are those of the inner one's current state.
 */
public final class StateMachine implements Motion {
    final MachineGraph graph;
    final List<OwnedLayer> layers;
    private final List<String> names;

    private StateMachine(Builder builder) {
        if (builder.states.isEmpty()) {
            throw new IllegalArgumentException("A state machine needs at least one state");
        }
        Skeleton skeleton = builder.skeleton;
        if (builder.states.isEmpty() || skeleton == null) {
            throw new IllegalArgumentException("A state machine needs at least one state"
                    + (builder.states.isEmpty() ? "" : " that is not empty"));
        }
        layers = List.copyOf(builder.layers);
        names = builder.states.stream().map(state -> state.name).toList();
        graph = new MachineGraph(
                builder.states.stream()
                        .map(state -> new MachineGraph.State(
                                setupOf(state, skeleton, builder), edgesFrom(state.name, builder)))
                        .toList(),
                List.copyOf(builder.parameters),
                Map.copyOf(builder.initialValues),
                Map.copyOf(builder.halfLives),
                List.copyOf(builder.triggers));
        builder.transitions.forEach(this::check);
    }

    private static StateSetup setupOf(MachineState state, Skeleton skeleton, Builder builder) {
        if (state.speedParameter != null) {
            Names.indexOf("parameter", state.speedParameter, List.copyOf(builder.parameters));
        }
        Motion motion = state.motion == null ? new RestPose(skeleton) : state.motion;
        return new StateSetup(state.name, motion, state.repeat, state.speed, state.speedParameter, state.start);
    }

    private List<MachineGraph.Edge> edgesFrom(String state, Builder builder) {
        return builder.transitions.stream()
                .filter(transition -> transition.from == null || transition.from.equals(state))
                .sorted(Comparator.comparing(transition -> transition.from != null))
                .map(transition -> new MachineGraph.Edge(
                        indexOf(transition.to),
                        transition.from == null,
                        transition.conditions,
                        transition.exitTime,
                        transition.window,
                        transition.fadeSeconds,
                        transition.inertial,
                        transition.syncMarkers))
                .toList();
    }

    private void check(Transition transition) {
        indexOf(transition.to);
        indexOf(Objects.requireNonNullElse(transition.from, transition.to));
        for (Condition condition : transition.conditions) {
            boolean trigger = condition.isTrigger();
            Names.indexOf(
                    trigger ? "trigger" : "parameter", condition.name(), trigger ? graph.triggers() : parameters());
        }
        for (String marker : Objects.requireNonNullElse(transition.syncMarkers, List.<String>of())) {
            requireIn(
                    transition,
                    transition.from,
                    "event",
                    marker,
                    clip -> clip.events().stream().map(ClipEvent::name));
            requireIn(
                    transition,
                    transition.to,
                    "event",
                    marker,
                    clip -> clip.events().stream().map(ClipEvent::name));
        }
        if (transition.window != null) {
            requireIn(
                    transition,
                    transition.from,
                    "window",
                    transition.window,
                    clip -> clip.windows().stream().map(ClipWindow::name));
        }
        if (transition.conditions.isEmpty() && transition.window == null && Double.isNaN(transition.exitTime)) {
            throw new IllegalArgumentException(
                    "The transition to \"" + transition.to + "\" needs a condition or an exit time");
        }
    }

    /** Fails unless some clip of a state has a name. With no state, it may be a clip of any. */
    private void requireIn(
            Transition transition,
            @Nullable String state,
            String kind,
            String name,
            Function<Clip, Stream<String>> namesOf) {
        Motion motion = state == null
                ? this
                : graph.states().get(indexOf(state)).setup().motion();
        List<String> known = Motions.clipsOf(motion).flatMap(namesOf).distinct().toList();
        if (!known.contains(name)) {
            throw new IllegalArgumentException("In the transition to \"" + transition.to + "\": "
                    + Names.unknown(state == null ? kind : kind + " of state \"" + state + "\"", name, known));
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    int indexOf(String state) {
        return Names.indexOf("state", state, names);
    }

    @Override
    public Skeleton skeleton() {
        return graph.states().get(0).setup().motion().skeleton();
    }

    /** Returns the parameters that it declares, and those of its states. */
    @Override
    public List<String> parameters() {
        return graph.parameters();
    }

    /** Returns the triggers that it declares, and those of the machines within it. */
    public List<String> triggers() {
        return graph.triggers();
    }

    /** Returns the names of its own states, in the order they were added. */
    List<String> states() {
        return names;
    }

    /** Returns the names of its layers, from the lowest up. */
    public List<String> layers() {
        return layers.stream().map(OwnedLayer::name).toList();
    }

    @Override
    public Instance newInstance(Context context) {
        Motions.requireNoLayers(this);
        return new MachineInstance(context, graph);
    }

    @Override
    public String toString() {
        return "The state machine of " + Names.listed(names);
    }

    /** Collects a machine's parts in any order. The first state is where it starts. */
    public static final class Builder {
        private final List<MachineState> states = new ArrayList<>();
        private final Set<String> parameters = new LinkedHashSet<>();
        private final Map<String, Float> initialValues = new HashMap<>();
        private final Map<String, Double> halfLives = new HashMap<>();
        private final Set<String> triggers = new LinkedHashSet<>();
        private final List<Transition> transitions = new ArrayList<>();

        private final List<OwnedLayer> layers = new ArrayList<>();
        private @Nullable Skeleton skeleton;

        private Builder() {}

        /** Declares a parameter. It starts at {@code initial}, unless the game or an earlier machine has given it a value. */
        public Builder parameter(String name, float initial) {
            initialValues.put(name, (float) Checks.finite(initial, "A parameter"));
            parameters.add(name);
            return this;
        }

        /** Declares a parameter that is {@linkplain Animator#setDamping damped}, with a half-life in seconds. */
        public Builder parameter(String name, float initial, double halfLife) {
            halfLives.put(name, Checks.notNegative(halfLife, "A half-life"));
            return parameter(name, initial);
        }

        public Builder trigger(String name) {
            triggers.add(name);
            return this;
        }

        /** Adds a state that loops a motion. */
        public Builder state(String name, Motion motion) {
            return state(name, motion, Repeat.LOOP);
        }

        public Builder state(String name, Motion motion, Repeat repeat) {
            return state(MachineState.of(name, motion, repeat));
        }

        /** Adds a state, and declares its motion's parameters; for a state machine, also its triggers and first values. */
        public Builder state(MachineState state) {
            Motion motion = state.motion;
            if (motion instanceof BlendSpace space && space.layout.clips.isEmpty()) {
                throw new IllegalArgumentException("The blend space of state \"" + state.name + "\" has no clips");
            }
            if (states.stream().anyMatch(other -> other.name.equals(state.name))) {
                throw new IllegalArgumentException("Two states are named \"" + state.name + "\"");
            }
            if (motion != null) {
                declare(motion, state.repeat);
            }
            states.add(state);
            return this;
        }

        private void declare(Motion motion, Repeat repeat) {
            Skeleton common = skeleton == null ? motion.skeleton() : skeleton;
            Motions.requirePlayable(motion, repeat, common);
            Motions.requireNoLayers(motion);
            skeleton = common;
            parameters.addAll(motion.parameters());
            if (motion instanceof StateMachine nested) {
                nested.graph.initialValues().forEach(initialValues::putIfAbsent);
                nested.graph.halfLives().forEach(halfLives::putIfAbsent);
                triggers.addAll(nested.graph.triggers());
            }
        }

        /** As {@link #state(String, Motion, Repeat)}. */
        public Builder state(String name, Clip clip, Repeat repeat) {
            return state(name, (Motion) clip, repeat);
        }

        /** As {@link #state(String, Motion)}. */
        public Builder state(String name, BlendSpace space) {
            return state(name, space, Repeat.LOOP);
        }

        /**
         * Adds a layer above those before it, which loops a motion, usually another machine, for as long as an animator plays
         * this one. The animator makes the {@linkplain Animator#layer layer} itself. A machine with layers cannot be nested.
         */
        public Builder layer(String name, LayerOptions options, Motion motion) {
            if (name.isEmpty() || layers.stream().anyMatch(other -> other.name().equals(name))) {
                throw new IllegalArgumentException(
                        name.isEmpty() ? "A layer needs a name" : "Two layers are named \"" + name + "\"");
            }
            if (!options.mask.skeleton.matches(motion.skeleton())) {
                throw new IllegalArgumentException("The mask of layer \"" + name + "\" is for another skeleton");
            }
            declare(motion, Repeat.LOOP);
            layers.add(new OwnedLayer(name, options, motion));
            return this;
        }

        /** Adds a transition. Of those that could be taken, the first that was added is. */
        public Builder transition(Transition transition) {
            transitions.add(transition);
            return this;
        }

        /**
         * Returns the machine.
         *
         * @throws IllegalArgumentException listing the nearest names, if a transition names something undeclared
         */
        public StateMachine build() {
            return new StateMachine(this);
        }
    }
}
