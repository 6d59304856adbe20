package versor.internal;

/** Argument checks whose messages name the value at fault. */
public final class Checks {
    private Checks() {}

    public static double finite(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " must be finite, but is " + value);
        }
        return value;
    }

    public static double notNegative(double value, String what) {
        if (finite(value, what) < 0) {
            throw new IllegalArgumentException(what + " must not be negative, but is " + value);
        }
        return value;
    }

    /** Returns a copy of {@code values}, which must be {@code length} finite numbers. */
    public static float[] finiteCopy(float[] values, long length, String what) {
        if (values.length != length) {
            throw new IllegalArgumentException(
                    "Expected " + length + " numbers for " + what + ", found " + values.length);
        }
        float[] copy = values.clone();
        for (float value : copy) {
            if (!Float.isFinite(value)) {
                throw new IllegalArgumentException("Found " + value + " among " + what);
            }
        }
        return copy;
    }

    public static int index(int index, int count, String kind) {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException("There is no " + kind + " " + index + " among " + count);
        }
        return index;
    }

    public static double fraction(double value, String what) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException(what + " must be from 0 to 1, but is " + value);
        }
        return value;
    }

    public static void room(float[] array, int offset, int needed, String what) {
        if (offset < 0 || array.length - offset < needed) {
            throw new IllegalArgumentException(what + " needs " + needed + " floats from offset " + offset
                    + ", but the array has " + array.length);
        }
    }
}
