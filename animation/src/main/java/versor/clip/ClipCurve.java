package versor.clip;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.internal.Checks;
import versor.internal.KeyTimes;

/**
 * A named number that changes over a clip, such as how firmly a foot is planted. It is linear between its keys, and holds
 * before the first and after the last. An immutable value.
 */
public final class ClipCurve {
    private final String name;
    private final float[] times;
    private final float[] values;

    /**
     * Copies the keys.
     *
     * @param times seconds from the clip's start, at least one, never decreasing; two equal times make a jump
     * @param values one for each time
     * @throws IllegalArgumentException naming the fault, if the keys cannot be used
     */
    public ClipCurve(String name, float[] times, float[] values) {
        this.name = Objects.requireNonNull(name, "A curve's name is null");
        if (times.length == 0) {
            throw new IllegalArgumentException(this + " needs at least one key");
        }
        this.times = Checks.finiteCopy(times, times.length, "key times of curve \"" + name + "\"");
        this.values = Checks.finiteCopy(values, times.length, "key values of curve \"" + name + "\"");
        for (int key = 1; key < times.length; key++) {
            if (this.times[key] < this.times[key - 1]) {
                throw new IllegalArgumentException(this + " has key times that go backwards at key " + key);
            }
        }
    }

    public String name() {
        return name;
    }

    /** Returns a copy of the key times. */
    public float[] times() {
        return times.clone();
    }

    /** Returns a copy of the key values. */
    public float[] values() {
        return values.clone();
    }

    /** Returns the value at some seconds from the clip's start. */
    public float sample(double seconds) {
        int key = KeyTimes.interval(times, Checks.finite(seconds, "A time"));
        if (times.length == 1) {
            return values[0];
        }
        double t = KeyTimes.fraction(times, key, seconds, false);
        return (float) ((1 - t) * values[key] + t * values[key + 1]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClipCurve curve
                && name.equals(curve.name)
                && Arrays.equals(times, curve.times)
                && Arrays.equals(values, curve.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, Arrays.hashCode(times), Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return "Curve \"" + name + "\"";
    }
}
