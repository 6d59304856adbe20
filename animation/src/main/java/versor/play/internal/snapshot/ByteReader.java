package versor.play.internal.snapshot;

import java.nio.ByteBuffer;

/** Reads what a {@link ByteWriter} wrote. Bytes that cannot be that give an {@link IllegalArgumentException}. */
public final class ByteReader {
    /** Far more than any character needs. A run of zeros takes almost no bytes, so their number alone is no bound. */
    private static final int MOST_FLOATS = 1 << 22;

    private final ByteBuffer bytes;

    public ByteReader(byte[] all) {
        bytes = ByteBuffer.wrap(all, 0, Math.max(0, all.length - Integer.BYTES));
    }

    public static IllegalArgumentException damaged(String how) {
        return new IllegalArgumentException("The snapshot's bytes are damaged: " + how);
    }

    public void requireChecksum() {
        int stored = ByteBuffer.wrap(bytes.array()).getInt(bytes.limit());
        if (stored != ByteWriter.checksum(bytes.array(), bytes.limit())) {
            throw damaged("their checksum is wrong, so some have been changed, added or cut off");
        }
    }

    public void requireEnd() {
        if (bytes.hasRemaining()) {
            throw damaged("they go on after the snapshot's end");
        }
    }

    private ByteBuffer having(int count) {
        if (bytes.remaining() < count) {
            throw damaged("they end too soon");
        }
        return bytes;
    }

    public int int32() {
        return having(Integer.BYTES).getInt();
    }

    public double number() {
        int first = Byte.toUnsignedInt(having(1).get());
        if (first > ByteWriter.DOUBLE) {
            throw damaged("a number has an unknown tag");
        }
        return first == ByteWriter.DOUBLE
                ? having(Double.BYTES).getDouble()
                : first == ByteWriter.FLOAT ? having(Float.BYTES).getFloat() : first;
    }

    /** Reads a whole number from 0 to {@code most}. */
    public int upTo(int most) {
        double value = number();
        if (!(value >= 0 && value <= most && value == (int) value)) {
            throw damaged("a count is out of range");
        }
        return (int) value;
    }

    /** Reads the number of values that follow, each of a byte or more. */
    public int count() {
        return upTo(bytes.remaining());
    }

    public String text() {
        char[] units = new char[count()];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) upTo(Character.MAX_VALUE);
        }
        return new String(units);
    }

    float[] floats() {
        float[] values = new float[upTo(MOST_FLOATS)];
        for (int at = 0; at < values.length; ) {
            at += upTo(values.length - at);
            for (int left = upTo(values.length - at); left > 0; left--) {
                values[at++] = having(Float.BYTES).getFloat();
            }
        }
        return values;
    }
}
