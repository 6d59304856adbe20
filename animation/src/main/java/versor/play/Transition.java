package versor.play;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.play.internal.machine.Condition;

/** A way from one state to another, taken when all its conditions hold. Immutable: each method returns a changed copy. */
public final class Transition {
    /** Null for any state. */
    final @Nullable String from;

    final String to;
    final double fadeSeconds;
    final boolean inertial;
    final List<Condition> conditions;

    /** NaN if it may be taken at any time. */
    final double exitTime;

    /** The window that must be open, if any. */
    final @Nullable String window;

    /** The events by which it keeps the phase, which may be none; null if it does not keep it. */
    final @Nullable List<String> syncMarkers;

    private Transition(@Nullable String from, String to, double fadeSeconds) {
        this.from = from;
        this.to = to;
        this.fadeSeconds = Checks.notNegative(fadeSeconds, "A fade's length");
        inertial = false;
        conditions = List.of();
        exitTime = Double.NaN;
        window = null;
        syncMarkers = null;
    }

    private Transition(
            Transition old,
            boolean inertial,
            List<Condition> conditions,
            double exitTime,
            @Nullable String window,
            @Nullable List<String> syncMarkers) {
        from = old.from;
        to = old.to;
        fadeSeconds = old.fadeSeconds;
        this.inertial = inertial;
        this.conditions = conditions;
        this.exitTime = exitTime;
        this.window = window;
        this.syncMarkers = syncMarkers;
    }

    public static Transition between(String from, String to, double fadeSeconds) {
        return new Transition(from, to, fadeSeconds);
    }

    /** Returns a transition from every state but {@code to} itself. Such transitions are tried before the others. */
    public static Transition fromAny(String to, double fadeSeconds) {
        return new Transition(null, to, fadeSeconds);
    }

    public Transition whenAbove(String parameter, float threshold) {
        return with(new Condition(parameter, Condition.Test.ABOVE, threshold));
    }

    public Transition whenBelow(String parameter, float threshold) {
        return with(new Condition(parameter, Condition.Test.BELOW, threshold));
    }

    /** For a parameter that is set to true or false. */
    public Transition when(String parameter, boolean value) {
        return value ? whenAbove(parameter, 0.5f) : whenBelow(parameter, 0.5f);
    }

    /** Needs a trigger to have been pulled, and uses it up. */
    public Transition on(String trigger) {
        return with(new Condition(trigger, Condition.Test.TRIGGERED, 0));
    }

    /** Waits for an exit time, as a fraction of the state's cycle: from then on if it plays once, and just then in every loop if it repeats. */
    public Transition at(double fraction) {
        return new Transition(
                this, inertial, conditions, Checks.fraction(fraction, "An exit time"), window, syncMarkers);
    }

    /**
     * Waits until the state's clip has a window of this name open. A trigger that is pulled a little early then acts as a
     * buffered press, as in a combo.
     */
    public Transition during(String window) {
        return new Transition(this, inertial, conditions, exitTime, Objects.requireNonNull(window), syncMarkers);
    }

    /** Makes the fade {@linkplain Player#setInertial inertial}. */
    public Transition inertial() {
        return new Transition(this, true, conditions, exitTime, window, syncMarkers);
    }

    /**
     * Starts the new state as far through its cycle as the old one is, and keeps the two in step while they fade. Given the
     * names of events, such as footsteps, it matches those instead, wherever each clip starts and however many strides it has.
     */
    public Transition keepPhase(String... events) {
        return new Transition(this, inertial, conditions, exitTime, window, List.of(events));
    }

    private Transition with(Condition condition) {
        Checks.finite(condition.threshold(), "A threshold");
        List<Condition> all =
                Stream.concat(conditions.stream(), Stream.of(condition)).toList();
        return new Transition(this, inertial, all, exitTime, window, syncMarkers);
    }
}
