package versor.play.internal.snapshot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;

/**
 * Saved state, in order. Each part of an animator has one method that passes its fields through the buffer, which stores them
 * when saving and replaces them when restoring; so the two cannot disagree. It allocates only to grow.
 */
public final class StateBuffer implements Motion.Archive {
    private boolean saving;
    private double[] numbers = new double[64];
    private float[] floats = new float[16];
    private @Nullable Object[] objects = new Object[16];
    private int numberAt;
    private int floatAt;
    private int objectAt;

    /** Returns the buffer behind the archive that one of Versor's own instances was given. */
    public static StateBuffer of(Motion.Archive archive) {
        if (archive instanceof StateBuffer buffer) {
            return buffer;
        }
        throw new IllegalArgumentException(
                "A state machine needs the archive that an animator gave, not another implementation");
    }

    public void rewind(boolean toSave) {
        saving = toSave;
        numberAt = 0;
        floatAt = 0;
        objectAt = 0;
    }

    public boolean isSaving() {
        return saving;
    }

    @Override
    public double transfer(double value) {
        numbers = numberAt < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * numberAt);
        if (saving) {
            numbers[numberAt] = value;
        }
        return numbers[numberAt++];
    }

    @Override
    public float transfer(float value) {
        return (float) transfer((double) value);
    }

    @Override
    public int transfer(int value) {
        return (int) transfer((double) value);
    }

    @Override
    public boolean transfer(boolean value) {
        return transfer(value ? 1 : 0) == 1;
    }

    @Override
    public void transfer(float[] values) {
        floats = floatAt + values.length <= floats.length
                ? floats
                : Arrays.copyOf(floats, 2 * (floatAt + values.length));
        if (saving) {
            System.arraycopy(values, 0, floats, floatAt, values.length);
        } else {
            System.arraycopy(floats, floatAt, values, 0, values.length);
        }
        floatAt += values.length;
    }

    /** Passes one of an enum's constants by its place among them. It may be null when restoring. */
    public <E extends Enum<E>> E transfer(@Nullable E value, E[] constants) {
        return constants[transfer(value == null ? 0 : value.ordinal())];
    }

    /** Passes a reference to something immutable. */
    public <T> T transferObject(@Nullable T value) {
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

    /** Passes a list of immutable elements. */
    public <T> void transferAll(List<T> values) {
        int count = transfer(values.size());
        if (!saving) {
            values.clear();
        }
        for (int i = 0; i < count; i++) {
            if (saving) {
                transferNullable(values.get(i));
            } else {
                values.add(transferObject(null));
            }
        }
    }

    /** Passes an instance, and fails if that reads more or less than it wrote, which would spoil all that follows. */
    public void transfer(Motion.Instance instance, Motion motion) {
        int header = numberAt;
        int savedNumbersEnd = transfer(0);
        int savedFloatsEnd = transfer(0);
        instance.transfer(this);
        if (saving) {
            numbers[header] = numberAt;
            numbers[header + 1] = floatAt;
        } else if (numberAt != savedNumbersEnd || floatAt != savedFloatsEnd) {
            throw new IllegalStateException(
                    "The instance of " + motion + " must transfer as many values on restoring as it did on saving");
        }
    }
}
