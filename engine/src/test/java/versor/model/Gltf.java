package versor.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes glTF fixtures by hand, with no help from the code under test. JSON is written with single quotes. */
final class Gltf {
    private final List<String> buffers = new ArrayList<>();
    private final List<String> views = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();

    /** Adds a buffer and a view of it, and returns their index. */
    int view(byte[] bytes, String extraFields) {
        buffers.add("{'byteLength':%d,'uri':'%s'}".formatted(bytes.length, dataUri(bytes)));
        views.add("{'buffer':%d,'byteLength':%d%s}".formatted(buffers.size() - 1, bytes.length, extraFields));
        return views.size() - 1;
    }

    int accessor(String json) {
        accessors.add(json);
        return accessors.size() - 1;
    }

    int floats(String type, float... values) {
        return packed(type, 5126, false, floatBytes(values), values.length);
    }

    int bytes(String type, boolean normalized, int... values) {
        return packed(type, 5121, normalized, byteArray(values), values.length);
    }

    int packed(String type, int componentType, boolean normalized, byte[] bytes, int numbers) {
        int components =
                Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16).get(type);
        return accessor("{'bufferView':%d,'type':'%s','componentType':%d,'normalized':%b,'count':%d}"
                .formatted(view(bytes, ""), type, componentType, normalized, numbers / components));
    }

    /** The corners (1, 0, 0), (0, 1, 0) and (0, 0, 1). */
    int triangle() {
        return floats("VEC3", 1, 0, 0, 0, 1, 0, 0, 0, 1);
    }

    static byte[] floatBytes(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }

    static byte[] byteArray(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    static String dataUri(byte[] bytes) {
        return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
    }

    /** Returns the document, with {@code fields} formatted into it. */
    String json(String fields, Object... arguments) {
        return ("{'asset':{'version':'2.0'},\n'buffers':" + buffers + ",\n'bufferViews':" + views + ",\n'accessors':"
                        + accessors + ",\n" + String.format(Locale.ROOT, fields, arguments) + "}")
                .replace('\'', '"');
    }

    Model load(String fields, Object... arguments) {
        return Models.load(json(fields, arguments).getBytes(StandardCharsets.UTF_8), "fixture.gltf");
    }
}
