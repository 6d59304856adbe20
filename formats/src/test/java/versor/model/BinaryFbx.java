package versor.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;

/** Rewrites a text fixture, which has one record to a line, as binary FBX. */
final class BinaryFbx {
    private final ByteBuffer out = ByteBuffer.allocate(1 << 16);
    private final Iterator<String> lines;
    private final int version;

    private BinaryFbx(String text, int version, ByteOrder order) {
        lines = text.replace("\n,", ",")
                .lines()
                .filter(line -> !line.startsWith(";"))
                .iterator();
        this.version = version;
        out.order(order).put("Kaydara FBX Binary  \0\u001a".getBytes(StandardCharsets.US_ASCII));
        out.put((byte) (order == ByteOrder.BIG_ENDIAN ? 1 : 0)).putInt(version);
    }

    static byte[] of(String text, int version, ByteOrder order) {
        BinaryFbx fbx = new BinaryFbx(text, version, order);
        fbx.records();
        return Arrays.copyOf(fbx.out.array(), fbx.out.position());
    }

    private void records() {
        while (lines.hasNext()) {
            String line = lines.next();
            if (line.equals("}")) {
                break;
            }
            String name = line.substring(0, line.indexOf(':'));
            String rest = line.substring(name.length() + 1).replace("{", "").strip();
            int start = out.position();
            out.position(start + 3 * wordBytes())
                    .put((byte) name.length())
                    .put(name.getBytes(StandardCharsets.US_ASCII));
            int first = out.position();
            List<String> values = Pattern.compile(",")
                    .splitAsStream(rest)
                    .map(String::strip)
                    .filter(value -> !value.isEmpty())
                    .toList();
            if (rest.startsWith("*")) {
                array(
                        name,
                        Pattern.compile(",")
                                .splitAsStream(lines.next().substring(3))
                                .toList());
                lines.next();
            } else {
                values.forEach(this::value);
            }
            word(start, 1, values.size());
            word(start, 2, out.position() - first);
            if (line.endsWith("{") && !rest.startsWith("*")) {
                records();
            }
            word(start, 0, out.position());
        }
        out.put(new byte[3 * wordBytes() + 1]);
    }

    private int wordBytes() {
        return version >= 7500 ? 8 : 4;
    }

    private void word(int start, int index, int value) {
        if (wordBytes() == 8) {
            out.putLong(start + 8 * index, value);
        } else {
            out.putInt(start + 4 * index, value);
        }
    }

    private void value(String value) {
        if (value.startsWith("\"")) {
            byte[] text = value.replace("\"", "")
                    .replaceFirst("(.*)::(.*)", "$2\0\1$1")
                    .getBytes(StandardCharsets.UTF_8);
            out.put((byte) 'S').putInt(text.length).put(text);
        } else if (value.matches("[A-Za-z]")) {
            out.put((byte) 'C').put((byte) value.charAt(0));
        } else if (value.contains(".")) {
            out.put((byte) 'D').putDouble(Double.parseDouble(value));
        } else {
            out.put((byte) 'L').putLong(Long.parseLong(value));
        }
    }

    /** Arrays of an even length are deflated. */
    private void array(String name, List<String> values) {
        char type = name.equals("KeyAttrDataFloat")
                ? 'f'
                : name.equals("KeyTime") ? 'l' : name.contains("Index") ? 'i' : 'd';
        ByteBuffer data = ByteBuffer.allocate(8 * values.size()).order(out.order());
        for (String value : values) {
            switch (type) {
                case 'l' -> data.putLong(Long.parseLong(value));
                case 'd' -> data.putDouble(Double.parseDouble(value));
                default -> data.putInt(Integer.parseInt(value));
            }
        }
        data.flip();
        boolean deflated = values.size() % 2 == 0;
        if (deflated) {
            Deflater deflater = new Deflater();
            deflater.setInput(data);
            deflater.finish();
            data = ByteBuffer.allocate(1000);
            deflater.deflate(data);
            deflater.end();
            data.flip();
        }
        out.put((byte) type)
                .putInt(values.size())
                .putInt(deflated ? 1 : 0)
                .putInt(data.remaining())
                .put(data);
    }
}
