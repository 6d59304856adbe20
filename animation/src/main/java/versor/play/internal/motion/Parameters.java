package versor.play.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import versor.internal.Names;
import versor.play.internal.snapshot.StateBuffer;

/** An animator's named numbers and triggers. Motions declare them, and the game sets them. */
public final class Parameters {
    /** Seconds; a trigger that ran out only by rounding is still pulled. */
    private static final double GRACE = 1e-9;

    /** The values of one kind. A few names are searched as quickly in a list as in a map, and a list can be restored in place. */
    private static final class Table {
        final List<String> names = new ArrayList<>();
        final String kind;
        double[] values = {};

        Table(String kind) {
            this.kind = kind;
        }

        void declare(String name, double initial) {
            if (!names.contains(name)) {
                values = values.length > names.size() ? values : Arrays.copyOf(values, 2 * values.length + 2);
                values[names.size()] = initial;
                names.add(name);
            }
        }

        double get(String name) {
            return values[Names.indexOf(kind, name, names)];
        }

        void set(String name, double value) {
            values[Names.indexOf(kind, name, names)] = value;
        }

        void transfer(StateBuffer buffer) {
            buffer.transferAll(names);
            values = values.length < names.size() ? new double[names.size()] : values;
            for (int i = 0; i < names.size(); i++) {
                values[i] = buffer.transfer(values[i]);
            }
        }
    }

    /** A number is NaN, and reads as 0, until the game or a state machine gives it a value. */
    private final Table numbers = new Table("parameter");

    /** The seconds for which each stays pulled. */
    private final Table triggers = new Table("trigger");

    private boolean initialised;

    public List<String> names() {
        return List.copyOf(numbers.names);
    }

    public void declare(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            numbers.declare(names.get(i), Double.NaN);
        }
    }

    /** Gives a declared number its first value, unless it has been given one. */
    public void initialise(String name, float value) {
        if (Double.isNaN(numbers.get(name))) {
            numbers.set(name, value);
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
        numbers.set(name, value);
    }

    public float number(String name) {
        double value = numbers.get(name);
        return Double.isNaN(value) ? 0 : (float) value;
    }

    public void declareTrigger(String name) {
        triggers.declare(name, Double.NEGATIVE_INFINITY);
    }

    public void pull(String trigger, double seconds) {
        triggers.set(trigger, seconds);
    }

    public void release(String trigger) {
        triggers.set(trigger, Double.NEGATIVE_INFINITY);
    }

    public boolean isPulled(String trigger) {
        return triggers.get(trigger) > -GRACE;
    }

    public void advance(double seconds) {
        for (int i = 0; i < triggers.names.size(); i++) {
            triggers.values[i] -= seconds;
        }
    }

    public void transfer(StateBuffer buffer) {
        numbers.transfer(buffer);
        triggers.transfer(buffer);
    }
}
