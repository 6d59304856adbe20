package versor.play;

import java.util.List;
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

    private Transition(
            @Nullable String from,
            String to,
            double fadeSeconds,
            boolean inertial,
            List<Condition> conditions,
            double exitTime) {
        this.from = from;
        this.to = to;
        this.fadeSeconds = Checks.notNegative(fadeSeconds, "A fade's length");
        this.inertial = inertial;
        this.conditions = conditions;
        this.exitTime = exitTime;
    }

    public static Transition between(String from, String to, double fadeSeconds) {
        return new Transition(from, to, fadeSeconds, false, List.of(), Double.NaN);
    }

    /** Returns a transition from every state but {@code to} itself. Such transitions are tried before the others. */
    public static Transition fromAny(String to, double fadeSeconds) {
        return new Transition(null, to, fadeSeconds, false, List.of(), Double.NaN);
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
        return new Transition(from, to, fadeSeconds, inertial, conditions, Checks.fraction(fraction, "An exit time"));
    }

    /** Makes the fade {@linkplain Player#setInertial inertial}. */
    public Transition inertial() {
        return new Transition(from, to, fadeSeconds, true, conditions, exitTime);
    }

    private Transition with(Condition condition) {
        Checks.finite(condition.threshold(), "A threshold");
        return new Transition(
                from,
                to,
                fadeSeconds,
                inertial,
                Stream.concat(conditions.stream(), Stream.of(condition)).toList(),
                exitTime);
    }
}
