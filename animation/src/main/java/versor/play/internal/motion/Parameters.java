package versor.play.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import versor.internal.Names;
import versor.play.internal.snapshot.StateBuffer;

/** An animator's named numbers and triggers. Motions declare them, and the game sets them. */
public final class Parameters {
    /** Seconds; a trigger that ran out only by rounding is still pulled. */
    private static final double GRACE = 1e-9;

    // A few names are searched as quickly in a list as in a map. The lists are immutable. They are the first
    // motion's own until another adds to them, so characters that play the same motions share them.
    private List<String> names = List.of();
    private List<String> triggers = List.of();

    /** A number is NaN, and reads as 0, until the game or a state machine gives it a value. */
    private double[] numbers = {};

    /** The seconds for which each trigger stays pulled. */
    private double[] pulled = {};

    private boolean initialised;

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
            initialised = true;
        }
    }

    /** Returns whether a number has been initialised since the last call, so that the motions which read it are out of date. */
    public boolean takeInitialised() {
        boolean result = initialised;
        initialised = false;
        return result;
    }

    public void set(String name, float value) {
        numbers[indexOf(name)] = value;
    }

    public float number(String name) {
        double value = numbers[indexOf(name)];
        return Double.isNaN(value) ? 0 : (float) value;
    }

    private int indexOf(String name) {
        return Names.indexOf("parameter", name, names);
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

    public void advance(double seconds) {
        for (int i = 0; i < triggers.size(); i++) {
            pulled[i] -= seconds;
        }
    }

    public void transfer(StateBuffer buffer) {
        names = buffer.transferObject(names);
        numbers = transfer(numbers, names.size(), buffer);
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
