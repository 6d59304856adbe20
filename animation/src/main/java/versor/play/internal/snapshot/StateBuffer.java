package versor.play.internal.snapshot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Saved state, in order. Each part of an animator has one method that passes its fields through a buffer, which stores them
 * when saving and replaces them when restoring; so the two cannot disagree. It allocates only to grow.
 */
public final class StateBuffer {
    private boolean saving;
    private double[] numbers = new double[64];
    private float[] floats = new float[16];
    private @Nullable Object[] objects = new Object[16];
    private int numberAt;
    private int floatAt;
    private int objectAt;

    public void rewind(boolean toSave) {
        saving = toSave;
        numberAt = 0;
        floatAt = 0;
        objectAt = 0;
    }

    public double transfer(double value) {
        if (saving) {
            numbers = numberAt < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * numberAt);
            numbers[numberAt] = value;
        }
        return numbers[numberAt++];
    }

    public float transfer(float value) {
        return (float) transfer((double) value);
    }

    public int transfer(int value) {
        return (int) transfer((double) value);
    }

    public boolean transfer(boolean value) {
        return transfer(value ? 1 : 0) == 1;
    }

    public <T> T transfer(T value) {
        return Objects.requireNonNull(transferNullable(value));
    }

    @SuppressWarnings("unchecked") // It is read where it was written.
    public <T> @Nullable T transferNullable(@Nullable T value) {
        if (saving) {
            objects = objectAt < objects.length ? objects : Arrays.copyOf(objects, 2 * objectAt);
            objects[objectAt] = value;
        }
        return (T) objects[objectAt++];
    }

    /** Passes the first {@code count} values, and returns the array, or a longer one in its place. */
    public double[] transfer(double[] values, int count) {
        double[] room = values.length < count ? new double[count] : values;
        for (int i = 0; i < count; i++) {
            room[i] = transfer(room[i]);
        }
        return room;
    }

    public void transferAll(float[] values) {
        if (saving) {
            floats = floatAt + values.length <= floats.length
                    ? floats
                    : Arrays.copyOf(floats, 2 * (floatAt + values.length));
            System.arraycopy(values, 0, floats, floatAt, values.length);
        } else {
            System.arraycopy(floats, floatAt, values, 0, values.length);
        }
        floatAt += values.length;
    }

    /** The elements must be immutable. */
    public <T> void transferAll(List<T> values) {
        int count = transfer(values.size());
        if (!saving) {
            values.clear();
        }
        for (int i = 0; i < count; i++) {
            if (saving) {
                transferNullable(values.get(i));
            } else {
                values.add(Objects.requireNonNull(transferNullable(null)));
            }
        }
    }
}
