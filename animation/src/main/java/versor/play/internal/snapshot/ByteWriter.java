package versor.play.internal.snapshot;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Writes the values of a stored snapshot, big-endian, and small ones in few bytes. {@link ByteReader} reads them. */
public final class ByteWriter {
    // A number is one byte if it is a whole number below these tags.
    static final int FLOAT = 252;
    static final int DOUBLE = 253;

    private ByteBuffer bytes = ByteBuffer.allocate(256);

    private ByteBuffer room(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(2 * bytes.position() + more).put(bytes.array(), 0, bytes.position());
        }
        return bytes;
    }

    public void int32(int value) {
        room(Integer.BYTES).putInt(value);
    }

    /** Keeps every bit, but for those that tell one NaN from another. */
    public void number(double value) {
        ByteBuffer dest = room(1 + Double.BYTES);
        if (value >= 0 && value < FLOAT && Double.compare(value, (int) value) == 0) {
            dest.put((byte) (int) value);
        } else if (Double.compare(value, (float) value) == 0) {
            dest.put((byte) FLOAT).putInt(Float.floatToIntBits((float) value));
        } else {
            dest.put((byte) DOUBLE).putDouble(value);
        }
    }

    /** Writes its UTF-16 units as numbers, so that any string comes back as it was. */
    public void text(String value) {
        number(value.length());
        for (int i = 0; i < value.length(); i++) {
            number(value.charAt(i));
        }
    }

    /** Writes runs of zeros and of other values in turn, since most joints neither move nor scale. */
    void floats(float[] values, int count) {
        number(count);
        for (int at = 0; at < count; ) {
            int start = at;
            while (at < count && Float.floatToIntBits(values[at]) == 0) {
                at++;
            }
            int end = at;
            while (end < count && Float.floatToIntBits(values[end]) != 0) {
                end++;
            }
            number(at - start);
            number(end - at);
            while (at < end) {
                int32(Float.floatToIntBits(values[at++]));
            }
        }
    }

    /** Returns all that has been written, followed by its CRC-32. */
    public byte[] finish() {
        int32(checksum(bytes.array(), bytes.position()));
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
