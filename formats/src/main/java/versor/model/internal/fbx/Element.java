package versor.model.internal.fbx;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.model.internal.Source;

/**
 * One record of an FBX file. Each value is a {@code Long}, a {@code Double}, a {@code String}, a {@code byte[]} or
 * {@link Numbers}.
 */
record Element(String name, List<Object> values, List<Element> children) {
    static final Element ABSENT = new Element("", List.of(), List.of());

    /** Records nest a few levels deep; far more is an attack on the stack. */
    static final int DEEPEST = 32;

    /** Version 6100 writes an array as a record's values. Beyond this many, they are packed into {@link Numbers}. */
    static final int MOST_LOOSE = 16;

    /** An array, which is decoded each time that it is asked for, and never if it is not. */
    interface Numbers {
        double[] decode();

        /** Returns the array as stored, which is equal only for equal arrays; or null if that is not at hand. */
        default @Nullable ByteBuffer stored() {
            return null;
        }
    }

    /** Accounts for a record and its values, which take many times the room that they do in the file. */
    static Element of(String name, List<Object> values, List<Element> children, Source source) {
        source.reserve(100 + 40L * values.size());
        return new Element(name, values, children);
    }

    boolean exists() {
        return !name.isEmpty();
    }

    Element child(String wanted) {
        for (Element child : children) {
            if (child.name.equals(wanted)) {
                return child;
            }
        }
        return ABSENT;
    }

    List<Element> all(String wanted) {
        List<Element> found = new ArrayList<>();
        for (Element child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            }
        }
        return found;
    }

    String text(int index) {
        return index < values.size() && values.get(index) instanceof String text ? text : "";
    }

    double number(int index, double fallback) {
        return index < values.size() && values.get(index) instanceof Number number ? number.doubleValue() : fallback;
    }

    /** Returns a value that text files write as a bare letter and binary ones as its code; or 0. */
    int letter(int index) {
        return text(index).length() == 1 ? text(index).charAt(0) : (int) number(index, 0);
    }

    /** Returns the record's array, in which a letter counts as its code. The caller may keep and change it. */
    double[] doubles() {
        if (!values.isEmpty() && values.get(0) instanceof Numbers array) {
            return array.decode();
        }
        double[] numbers = new double[values.size()];
        Arrays.setAll(numbers, i -> number(i, text(i).length() == 1 ? letter(i) : Double.NaN));
        return numbers;
    }

    @Nullable
    ByteBuffer stored() {
        return !values.isEmpty() && values.get(0) instanceof Numbers array ? array.stored() : null;
    }

    float[] floats(double scale) {
        double[] numbers = doubles();
        float[] floats = new float[numbers.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) (numbers[i] * scale);
        }
        return floats;
    }

    int[] integers() {
        double[] numbers = doubles();
        int[] integers = new int[numbers.length];
        for (int i = 0; i < integers.length; i++) {
            integers[i] = (int) (long) numbers[i];
        }
        return integers;
    }
}
