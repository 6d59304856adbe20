package versor.play.internal.snapshot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import versor.clip.Motion;

/**
 * Saved state, in order. Each part of an animator has one method that passes its fields through the buffer, which stores them
 * when saving and replaces them when restoring; so the two cannot disagree. It allocates only to grow.
 *
 * <p>What is passed, and in which order, is the stored format of snapshots. A change to either needs a new version of that.
 */
public final class StateBuffer implements Motion.Archive {
    private boolean saving;
    private double[] numbers = new double[64];
    private float[] floats = new float[16];
    private @Nullable Object[] objects = new Object[16];
    private int numberAt;
    private int floatAt;
    private int objectAt;

    // How many of each were saved.
    private int numberCount;
    private int floatCount;
    private int objectCount;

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
        if (toSave) {
            numberCount = 0;
            floatCount = 0;
            objectCount = 0;
        }
    }

    /** Whether all that was saved has been passed. */
    public boolean isAtEnd() {
        return numberAt == numberCount && floatAt == floatCount && objectAt == objectCount;
    }

    public void write(ByteWriter out, Consumer<@Nullable Object> objectWriter) {
        out.number(numberCount);
        for (int i = 0; i < numberCount; i++) {
            out.number(numbers[i]);
        }
        out.floats(floats, floatCount);
        out.number(objectCount);
        for (int i = 0; i < objectCount; i++) {
            objectWriter.accept(objects[i]);
        }
    }

    public void read(ByteReader in, Supplier<@Nullable Object> objectReader) {
        numberCount = in.count();
        numbers = new double[numberCount];
        for (int i = 0; i < numberCount; i++) {
            numbers[i] = in.number();
        }
        floats = in.floats();
        floatCount = floats.length;
        objectCount = in.count();
        objects = new Object[objectCount];
        for (int i = 0; i < objectCount; i++) {
            objects[i] = objectReader.get();
        }
    }

    private static void requireSaved(int end, int count) {
        if (end > count) {
            throw new IllegalStateException(
                    "A motion's instance must transfer as many values on restoring as it did on saving");
        }
    }

    public boolean isSaving() {
        return saving;
    }

    @Override
    public double transfer(double value) {
        if (saving) {
            numbers = numberAt < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * numberAt + 1);
            numbers[numberCount++] = value;
        }
        requireSaved(numberAt + 1, numberCount);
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
        if (saving) {
            floatCount += values.length;
            floats = floatCount <= floats.length ? floats : Arrays.copyOf(floats, 2 * floatCount);
            System.arraycopy(values, 0, floats, floatAt, values.length);
        } else {
            requireSaved(floatAt + values.length, floatCount);
            System.arraycopy(floats, floatAt, values, 0, values.length);
        }
        floatAt += values.length;
    }

    /** Passes one of an enum's constants by its place among them. It may be null when restoring. */
    @SuppressWarnings("EnumOrdinal") // The order of the constants is part of the stored format.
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
            objects = objectAt < objects.length ? objects : Arrays.copyOf(objects, 2 * objectAt + 1);
            objects[objectCount++] = value;
        }
        requireSaved(objectAt + 1, objectCount);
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
        int firstFloat = floatAt;
        int savedNumbers = transfer(0);
        int savedFloats = transfer(0);
        instance.transfer(this);
        if (saving) {
            numbers[header] = numberAt - header;
            numbers[header + 1] = floatAt - firstFloat;
        } else if (numberAt - header != savedNumbers || floatAt - firstFloat != savedFloats) {
            throw new IllegalStateException(
                    "The instance of " + motion + " must transfer as many values on restoring as it did on saving");
        }
    }
}
