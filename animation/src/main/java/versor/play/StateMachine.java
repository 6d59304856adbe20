package versor.play;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.internal.Checks;
import versor.internal.Names;
import versor.skeleton.Skeleton;

/**
 * States that play clips or blend spaces, and transitions between them. Immutable, so any number of characters can share
 * one; each {@link Animator} keeps its own current state and parameters.
 */
public final class StateMachine {
    /** Plays {@code space}, or if that is null, {@code clip}. */
    record State(
            String name, Clip clip, Repeat repeat, @Nullable BlendSpace space) {}

    record Edge(Transition transition, int target) {}

    final List<State> states;
    private final List<String> names;
    final Map<String, Float> parameters;
    final List<String> triggers;

    /** For each state, the ways out in the order they are tried. */
    final List<List<Edge>> edges;

    private StateMachine(Builder builder) {
        if (builder.states.isEmpty()) {
            throw new IllegalArgumentException("A state machine needs at least one state");
        }
        states = List.copyOf(builder.states);
        parameters = new LinkedHashMap<>(builder.parameters);
        triggers = List.copyOf(builder.triggers);
        names = states.stream().map(State::name).toList();
        builder.transitions.forEach(this::check);
        edges = names.stream()
                .map(name -> builder.transitions.stream()
                        .filter(transition -> transition.from == null || transition.from.equals(name))
                        .sorted(Comparator.comparing(transition -> transition.from != null))
                        .map(transition -> new Edge(transition, names.indexOf(transition.to)))
                        .toList())
                .toList();
    }

    private void check(Transition transition) {
        Names.indexOf("state", transition.to, names);
        Names.indexOf("state", Objects.requireNonNullElse(transition.from, transition.to), names);
        for (Transition.Condition condition : transition.conditions) {
            boolean trigger = condition.test() == Transition.Test.TRIGGERED;
            Names.indexOf(
                    trigger ? "trigger" : "parameter",
                    condition.name(),
                    trigger ? triggers : List.copyOf(parameters.keySet()));
        }
        if (transition.conditions.isEmpty() && Double.isNaN(transition.exitTime)) {
            throw new IllegalArgumentException(
                    "The transition to \"" + transition.to + "\" needs a condition or an exit time");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    int indexOf(String state) {
        return Names.indexOf("state", state, names);
    }

    void requireSkeleton(Skeleton skeleton) {
        states.get(0).clip().requireSkeleton(skeleton);
    }

    /** Collects a machine's parts in any order. The first state is where it starts. */
    public static final class Builder {
        private final List<State> states = new ArrayList<>();
        private final Map<String, Float> parameters = new LinkedHashMap<>();
        private final Set<String> triggers = new LinkedHashSet<>();
        private final List<Transition> transitions = new ArrayList<>();

        private Builder() {}

        public Builder parameter(String name, float initial) {
            parameters.put(name, (float) Checks.finite(initial, "A parameter"));
            return this;
        }

        public Builder trigger(String name) {
            triggers.add(name);
            return this;
        }

        public Builder state(String name, Clip clip, Repeat repeat) {
            return add(new State(name, clip, repeat, null));
        }

        /** Adds a state that loops a blend space, and declares the space's parameters. */
        public Builder state(String name, BlendSpace space) {
            if (space.layout.clips.isEmpty()) {
                throw new IllegalArgumentException("The blend space of state \"" + name + "\" has no clips");
            }
            space.layout.parameters.forEach(parameter -> parameters.putIfAbsent(parameter, 0f));
            return add(new State(name, space.layout.clips.get(0), Repeat.LOOP, space));
        }

        private Builder add(State state) {
            if (states.stream().anyMatch(other -> other.name().equals(state.name()))) {
                throw new IllegalArgumentException("Two states are named \"" + state.name() + "\"");
            }
            state.clip()
                    .requireSkeleton(
                            (states.isEmpty() ? state : states.get(0)).clip().skeleton());
            states.add(state);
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
