package versor.play.internal.motion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.internal.Names;
import versor.play.internal.snapshot.StateBuffer;

/** An animator's named numbers and triggers. Motions declare them, and the game sets them. */
public final class Parameters {
    /** Seconds; a trigger that ran out only by rounding is still pulled, and a tick that only rounding holds off is due. */
    private static final double GRACE = 1e-9;

    // A few names are searched as quickly in a list as in a map. The lists are immutable. They are the first
    // motion's own until another adds to them, so characters that play the same motions share them.
    private List<String> names = List.of();
    private List<String> triggers = List.of();
    private List<String> curves = List.of();

    /** A number is NaN, and reads as 0, until the game or a state machine gives it a value. */
    private double[] numbers = {};

    /** The seconds for which each trigger stays pulled. */
    private double[] pulled = {};

    /** Null until a number is damped. It may be shorter than {@link #numbers}. */
    private @Nullable Damper @Nullable [] dampers;

    /** Seconds until the damped numbers next move; infinite while all are at rest. */
    private double untilTick = Double.POSITIVE_INFINITY;

    /** The triggers that have been used at the moment that is being decided. */
    private @Nullable BitSet used;

    private int lastFound;
    private boolean anyUsed;
    private boolean changed;

    public List<String> names() {
        return names;
    }

    public void declare(List<String> more) {
        int known = names.size();
        names = union(names, more);
        numbers = extended(numbers, known, names.size(), Double.NaN);
    }

    public void declareTriggers(List<String> more) {
        int known = triggers.size();
        triggers = union(triggers, more);
        pulled = extended(pulled, known, triggers.size(), Double.NEGATIVE_INFINITY);
    }

    /** Returns the names of the curves of all clips that have been played. An inertial fade must keep their values. */
    public List<String> curves() {
        return curves;
    }

    public void declareCurve(String name) {
        curves = curves.contains(name) ? curves : union(curves, List.of(name));
    }

    private static List<String> union(List<String> known, List<String> more) {
        boolean anyNew = false;
        boolean anyTwice = false;
        for (int i = 0; i < more.size(); i++) {
            anyNew |= !known.contains(more.get(i));
            anyTwice |= more.indexOf(more.get(i)) != i;
        }
        if (!anyNew) {
            return known;
        }
        return known.isEmpty() && !anyTwice
                ? List.copyOf(more)
                : List.copyOf(
                        Stream.concat(known.stream(), more.stream()).distinct().toList());
    }

    private static double[] extended(double[] values, int from, int to, double initial) {
        double[] result = values.length < to ? Arrays.copyOf(values, to) : values;
        Arrays.fill(result, from, to, initial);
        return result;
    }

    /** Gives a declared number its first value, unless it has been given one. */
    public void initialise(String name, float value) {
        if (Double.isNaN(numbers[indexOf(name)])) {
            set(name, value);
            changed = true;
        }
    }

    /** Returns whether a number has been initialised or moved by its damper since the last call, so that motions are out of date. */
    public boolean takeChanged() {
        boolean result = changed;
        changed = false;
        return result;
    }

    public void set(String name, float value) {
        aim(indexOf(name), value);
    }

    private void aim(int index, double target) {
        Damper damper = damperOf(index);
        numbers[index] = damper == null ? target : damper.aim(numbers[index], target);
        if (damper != null && damper.isMoving(numbers[index]) && !isMoving()) {
            untilTick = Damper.TICK;
        }
    }

    private @Nullable Damper damperOf(int index) {
        return dampers == null || index >= dampers.length ? null : dampers[index];
    }

    private Damper damperMadeFor(int index) {
        @Nullable Damper[] all = dampers == null ? new Damper[0] : dampers;
        all = index < all.length ? all : Arrays.copyOf(all, names.size());
        Damper damper = all[index];
        damper = damper == null ? new Damper() : damper;
        all[index] = damper;
        dampers = all;
        return damper;
    }

    public boolean hasDamping(String name) {
        return damperOf(indexOf(name)) != null;
    }

    public void setDamping(String name, double halfLife) {
        int index = indexOf(name);
        Damper old = damperOf(index);
        double target = old == null ? numbers[index] : old.target();
        damperMadeFor(index).setHalfLife(halfLife);
        aim(index, target);
    }

    /** Whether any damped number has yet to arrive. */
    public boolean isMoving() {
        return untilTick != Double.POSITIVE_INFINITY;
    }

    /** Moves the damped numbers if their tick has come, and returns the seconds until the next. */
    public double tick() {
        if (untilTick < GRACE) {
            untilTick = Double.POSITIVE_INFINITY;
            changed = true;
            for (int i = 0; i < names.size(); i++) {
                Damper damper = damperOf(i);
                if (damper != null && damper.isMoving(numbers[i])) {
                    numbers[i] = damper.tick(numbers[i]);
                    untilTick = Damper.TICK;
                }
            }
        }
        return untilTick;
    }

    public float number(String name) {
        double value = numbers[indexOf(name)];
        return Double.isNaN(value) ? 0 : (float) value;
    }

    /** A motion's parameters were declared in order and are asked for in order, so the one after the last is tried first. */
    @SuppressWarnings("ReferenceEquality") // It is only a short cut, and the names are usually the very same objects.
    private int indexOf(String name) {
        int next = lastFound + 1 < names.size() ? lastFound + 1 : 0;
        lastFound = next < names.size() && names.get(next) == name ? next : Names.indexOf("parameter", name, names);
        return lastFound;
    }

    public void pull(String trigger, double seconds) {
        pulled[Names.indexOf("trigger", trigger, triggers)] = seconds;
    }

    public void release(String trigger) {
        pull(trigger, Double.NEGATIVE_INFINITY);
    }

    public boolean isPulled(String trigger) {
        return pulled[Names.indexOf("trigger", trigger, triggers)] > -GRACE;
    }

    /** Releases a trigger that a transition has used. The players that have yet to decide at this moment will still get it. */
    public void use(String trigger) {
        release(trigger);
        used = used == null ? new BitSet() : used;
        used.set(triggers.indexOf(trigger));
        anyUsed = true;
    }

    /** Pulls again, for the next player, the triggers that have been used at this moment. */
    public void offerUsedTriggers() {
        setUsedTriggers(0);
    }

    /** Ends the moment, once all players have decided. */
    public void releaseUsedTriggers() {
        setUsedTriggers(Double.NEGATIVE_INFINITY);
        if (anyUsed && used != null) {
            used.clear();
            anyUsed = false;
        }
    }

    private void setUsedTriggers(double seconds) {
        for (int i = 0; anyUsed && used != null && i < triggers.size(); i++) {
            pulled[i] = used.get(i) ? seconds : pulled[i];
        }
    }

    public void advance(double seconds) {
        untilTick -= seconds;
        for (int i = 0; i < triggers.size(); i++) {
            pulled[i] -= seconds;
        }
    }

    public void transfer(StateBuffer buffer) {
        names = buffer.transferObject(names);
        numbers = transfer(numbers, names.size(), buffer);
        untilTick = buffer.transfer(untilTick);
        for (int i = 0; i < names.size(); i++) {
            if (buffer.transfer(damperOf(i) != null)) {
                damperMadeFor(i).transfer(buffer);
            } else if (dampers != null && i < dampers.length) {
                dampers[i] = null;
            }
        }
        if (dampers != null && !buffer.isSaving()) {
            Arrays.fill(dampers, Math.min(names.size(), dampers.length), dampers.length, null);
        }
        curves = union(curves, buffer.transferObject(curves));
        triggers = buffer.transferObject(triggers);
        pulled = transfer(pulled, triggers.size(), buffer);
    }

    private static double[] transfer(double[] values, int count, StateBuffer buffer) {
        double[] result = values.length < count ? new double[count] : values;
        for (int i = 0; i < count; i++) {
            result[i] = buffer.transfer(result[i]);
        }
        return result;
    }
}
