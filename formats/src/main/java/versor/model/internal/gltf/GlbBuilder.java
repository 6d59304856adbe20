package versor.model.internal.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects a glTF document, as maps and lists, with its binary chunk, and writes them as GLB. */
final class GlbBuilder {
    /** The buffer view target of data that is not for the GPU. */
    static final int NO_TARGET = 0;

    private static final Map<Integer, String> TYPES = Map.of(1, "SCALAR", 2, "VEC2", 3, "VEC3", 4, "VEC4", 16, "MAT4");

    private final Map<String, Object> root = object("asset", object("version", "2.0", "generator", "Versor"));
    private final Map<String, List<Object>> arrays = new LinkedHashMap<>();
    private final ByteArrayOutputStream binary = new ByteArrayOutputStream();

    /** Makes a JSON object from names and values in turn. */
    static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }

    /** Appends to one of the document's arrays, and returns the index. */
    int add(String array, Map<String, Object> element) {
        List<Object> elements = arrays.computeIfAbsent(array, unused -> new ArrayList<>());
        elements.add(element);
        return elements.size() - 1;
    }

    void set(String name, Object value) {
        root.put(name, value);
    }

    int view(byte[] bytes, int target) {
        Map<String, Object> view = object("buffer", 0, "byteOffset", binary.size(), "byteLength", bytes.length);
        if (target != NO_TARGET) {
            view.put("target", target);
        }
        binary.writeBytes(bytes);
        binary.writeBytes(new byte[-bytes.length & 3]);
        return add("bufferViews", view);
    }

    /** Adds an accessor of floats; {@code bounded} ones state their minimum and maximum. */
    int floats(float[] values, int components, int target, boolean bounded) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        Map<String, Object> accessor = accessor(bytes.array(), target, Gl.FLOAT, values.length, components);
        if (bounded) {
            float[] min = Arrays.copyOf(values, components);
            float[] max = min.clone();
            for (int i = 0; i < values.length; i++) {
                min[i % components] = Math.min(min[i % components], values[i]);
                max[i % components] = Math.max(max[i % components], values[i]);
            }
            accessor.putAll(object("min", min, "max", max));
        }
        return add("accessors", accessor);
    }

    /** Adds an accessor of unsigned integers, of 32 bits if {@code wide} and otherwise 16. */
    int integers(int[] values, int components, int target, boolean wide) {
        ByteBuffer bytes = ByteBuffer.allocate((wide ? 4 : 2) * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int value : values) {
            if (wide) {
                bytes.putInt(value);
            } else {
                bytes.putShort((short) value);
            }
        }
        return add(
                "accessors",
                accessor(bytes.array(), target, wide ? Gl.UNSIGNED_INT : Gl.UNSIGNED_SHORT, values.length, components));
    }

    private Map<String, Object> accessor(byte[] bytes, int target, int type, int numbers, int components) {
        return object(
                "bufferView",
                view(bytes, target),
                "componentType",
                type,
                "count",
                numbers / components,
                "type",
                Objects.requireNonNull(TYPES.get(components)));
    }

    void writeTo(OutputStream out) throws IOException {
        if (binary.size() > 0) {
            add("buffers", object("byteLength", binary.size()));
        }
        root.putAll(arrays);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try (JsonGenerator generator = new JsonFactory().createGenerator(json)) {
            write(root, generator);
        }
        while (json.size() % 4 != 0) {
            json.write(' ');
        }
        int length = 20 + json.size() + (binary.size() > 0 ? 8 + binary.size() : 0);
        writeWords(out, Gl.GLB_MAGIC, 2, length, json.size(), Gl.JSON_CHUNK);
        json.writeTo(out);
        if (binary.size() > 0) {
            writeWords(out, binary.size(), Gl.BINARY_CHUNK);
            binary.writeTo(out);
        }
    }

    private static void write(Object value, JsonGenerator generator) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                generator.writeFieldName(field.getKey().toString());
                write(field.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (value instanceof List<?> elements) {
            generator.writeStartArray();
            for (Object element : elements) {
                write(element, generator);
            }
            generator.writeEndArray();
        } else if (value instanceof float[] numbers) {
            generator.writeStartArray();
            for (float number : numbers) {
                generator.writeNumber(number);
            }
            generator.writeEndArray();
        } else {
            generator.writeObject(value);
        }
    }

    private static void writeWords(OutputStream out, int... words) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        out.write(bytes.array());
    }
}
