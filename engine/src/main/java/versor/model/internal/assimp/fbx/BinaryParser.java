package versor.model.internal.assimp.fbx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import versor.model.internal.Fault;
import versor.model.internal.Limits;
import versor.model.internal.Source;

/** Parses binary FBX. */
final class BinaryParser {
    private static final byte[] MAGIC = "Kaydara FBX Binary".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION_OFFSET = 23;
    private static final int FIRST_WIDE_VERSION = 7500;

    /** Deflate cannot shrink anything by more than this. */
    private static final long BEST_COMPRESSION = 1040;

    private final ByteBuffer file;
    private final Source source;
    private boolean wide;

    BinaryParser(byte[] bytes, Source source) {
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.source = source;
    }

    static boolean recognizes(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    Element parse() {
        try {
            wide = file.position(Math.min(VERSION_OFFSET, file.limit())).getInt() >= FIRST_WIDE_VERSION;
            return new Element("", List.of(), records(file.limit(), 0));
        } catch (BufferUnderflowException cutShort) {
            throw damaged();
        }
    }

    private List<Element> records(long limit, int depth) {
        List<Element> records = new ArrayList<>();
        while (file.position() < limit) {
            long end = word();
            long valueCount = word();
            word();
            String name = new String(bytes(Byte.toUnsignedInt(file.get())), StandardCharsets.UTF_8);
            if (end == 0) {
                break;
            }
            if (end < file.position() || end > limit || depth > Element.DEEPEST) {
                throw damaged();
            }
            if (!Element.isSkipped(name)) {
                List<Object> values = new ArrayList<>();
                while (values.size() < valueCount) {
                    values.add(value());
                }
                records.add(new Element(name, values, records(end, depth + 1)));
            }
            file.position((int) end);
        }
        return records;
    }

    private long word() {
        return wide ? file.getLong() : Integer.toUnsignedLong(file.getInt());
    }

    private Object value() {
        char type = (char) file.get();
        return switch (type) {
            case 'C', 'B', 'Z' -> Long.valueOf(file.get());
            case 'Y' -> Long.valueOf(file.getShort());
            case 'I' -> Long.valueOf(file.getInt());
            case 'L' -> Long.valueOf(file.getLong());
            case 'F' -> Double.valueOf(file.getFloat());
            case 'D' -> Double.valueOf(file.getDouble());
            case 'S', 'R' -> new String(bytes(file.getInt()), StandardCharsets.UTF_8);
            case 'b', 'c' -> array(type, 1);
            case 'i', 'f' -> array(type, 4);
            case 'l', 'd' -> array(type, 8);
            default -> throw damaged();
        };
    }

    private Object array(char type, int width) {
        int count = file.getInt();
        boolean deflated = file.getInt() != 0;
        byte[] stored = bytes(file.getInt());
        long length = (long) count * width;
        if (count < 0 || length > Math.min(Limits.FILE_BYTES, stored.length * (deflated ? BEST_COMPRESSION : 1))) {
            throw damaged();
        }
        source.reserve(8L * count);
        ByteBuffer data = ByteBuffer.wrap(deflated ? inflate(stored, (int) length) : stored)
                .order(ByteOrder.LITTLE_ENDIAN);
        IntStream indices = IntStream.range(0, count);
        return switch (type) {
            case 'd' -> indices.mapToDouble(i -> data.getDouble(8 * i)).toArray();
            case 'l' -> indices.mapToLong(i -> data.getLong(8 * i)).toArray();
            case 'i' -> indices.mapToLong(i -> data.getInt(4 * i)).toArray();
            case 'f' -> indices.mapToDouble(i -> data.getFloat(4 * i)).toArray();
            default -> indices.mapToLong(data::get).toArray();
        };
    }

    private byte[] inflate(byte[] stored, int length) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored))) {
            byte[] data = in.readNBytes(length);
            if (data.length < length) {
                throw damaged();
            }
            return data;
        } catch (IOException invalid) {
            throw damaged();
        }
    }

    private byte[] bytes(int count) {
        if (count < 0 || count > file.remaining()) {
            throw damaged();
        }
        byte[] bytes = new byte[count];
        file.get(bytes);
        return bytes;
    }

    private Fault damaged() {
        return Fault.malformed("the FBX data is damaged or cut short near byte " + file.position());
    }
}
