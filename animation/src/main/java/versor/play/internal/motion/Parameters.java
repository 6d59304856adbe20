package versor.play.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import versor.internal.Names;
import versor.play.internal.snapshot.StateBuffer;

/** An animator's named numbers and triggers. Blend spaces and state machines declare them, and the game sets them. */
public final class Parameters {
    /** Seconds; a trigger that ran out only by rounding is still pulled. */
    private static final double GRACE = 1e-9;

    /** The values of one kind. A few names are searched as quickly in a list as in a map, and a list can be restored in place. */
    public static final class Table {
        public final List<String> names = new ArrayList<>();

        private final String kind;
        private double[] values = {};

        private Table(String kind) {
            this.kind = kind;
        }

        public void declare(String name, double initial) {
            if (!names.contains(name)) {
                values = values.length > names.size() ? values : Arrays.copyOf(values, 2 * values.length + 2);
                values[names.size()] = initial;
                names.add(name);
            }
        }

        private void transfer(StateBuffer buffer) {
            buffer.transferAll(names);
            values = values.length < names.size() ? new double[names.size()] : values;
            for (int i = 0; i < names.size(); i++) {
                values[i] = buffer.transfer(values[i]);
            }
        }

        public double get(String name) {
            return values[Names.indexOf(kind, name, names)];
        }

        public void set(String name, double value) {
            values[Names.indexOf(kind, name, names)] = value;
        }
    }

    public final Table numbers = new Table("parameter");

    /** The seconds for which each stays pulled. */
    private final Table triggers = new Table("trigger");

    public float number(String name) {
        return (float) numbers.get(name);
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
