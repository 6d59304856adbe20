package versor.model.internal.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.TextCursor;

/** Parses ASCII FBX: lines of {@code Name: value, value { … }}, with arrays written as {@code *3 { a: 1,2,3 }}. */
final class TextParser {
    private final TextCursor cursor;
    private final Source source;

    TextParser(byte[] text, Source source) {
        cursor = new TextCursor(text, false);
        this.source = source;
    }

    Element parse() {
        return new Element("", List.of(), records(0));
    }

    private List<Element> records(int depth) {
        List<Element> records = new ArrayList<>();
        while (peek() != '}' && peek() >= 0) {
            String name = peek() == '"' ? quoted() : word();
            if (!accept(':') || depth > Element.DEEPEST) {
                throw fault("expected a name and a colon");
            }
            List<Object> values = peek() == '*' ? List.of(array()) : values();
            records.add(Element.of(name, values, accept('{') ? records(depth + 1) : List.of(), source));
        }
        if (accept('}') != (depth > 0)) {
            throw fault(depth > 0 ? "the file ends inside a record" : "a brace closes nothing");
        }
        return records;
    }

    private List<Object> values() {
        List<Object> values = new ArrayList<>(8);
        accept(',');
        int first = cursor.at;
        do {
            int next = peek();
            int start = cursor.at;
            if (next == '{' || next == '}' || next < 0) {
                break;
            }
            if (values.size() == Element.MOST_LOOSE && values.get(0) instanceof Number) {
                cursor.at = first;
                double[] numbers = numbers(4 * Element.MOST_LOOSE);
                return List.of((Element.Numbers) numbers::clone);
            }
            Object value = next == '"' ? quoted() : unquoted();
            if (peek() == ':') {
                cursor.at = start;
                break;
            }
            values.add(value);
        } while (accept(','));
        return values;
    }

    /** Notes where an array is, and passes over it. */
    private Element.Numbers array() {
        double declared = numberAfter('*');
        if (!accept('{')) {
            throw fault("expected a brace after an array's size");
        }
        if (accept('a') && !accept(':')) {
            throw fault("expected \"a:\"");
        }
        int start = cursor.at;
        byte[] text = cursor.text;
        do {
            int at = cursor.at;
            while (at < text.length && text[at] != '}' && text[at] != ';') {
                at++;
            }
            cursor.at = at;
            if (peek() < 0) {
                throw fault("the file ends inside a record");
            }
        } while (!accept('}'));
        int expected = (int) Math.max(1, Math.min(declared, (cursor.at - start) / 2.0));
        return () -> {
            cursor.at = start;
            double[] numbers = numbers(expected);
            if (peek() != '}') {
                throw fault("an array holds something that is not a number");
            }
            return numbers;
        };
    }

    private double numberAfter(char mark) {
        accept(mark);
        return cursor.number();
    }

    /** Reads a list, in which a letter counts as its code and any other word as NaN. */
    private double[] numbers(int expected) {
        source.reserve(8L * expected);
        double[] numbers = new double[Math.max(1, expected)];
        int count = 0;
        for (boolean more = peek() != '}'; more; more = accept(',') && peek() != '}') {
            int start = cursor.at;
            double number = cursor.number();
            if (Double.isNaN(number) || !endsWord(cursor.peek())) {
                cursor.at = start;
                String word = peek() == '"' ? quoted() : word();
                if (peek() == ':') {
                    cursor.at = start;
                    break;
                }
                number = word.length() == 1 ? word.charAt(0) : Double.NaN;
            }
            if (count == numbers.length) {
                source.reserve(8L * count);
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = number;
        }
        return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
    }

    /** Returns a long, a double, or the word itself if it is neither. */
    private Object unquoted() {
        int start = cursor.at;
        double number = cursor.number();
        if (Double.isNaN(number) || !endsWord(cursor.peek())) {
            cursor.at = start;
            return word();
        }
        // Ids need all their 64 bits.
        long whole = 0;
        for (int i = start + (number < 0 ? 1 : 0); i < cursor.at; i++) {
            if (cursor.text[i] < '0' || cursor.text[i] > '9' || Math.abs(number) > 0x1p63) {
                return number;
            }
            whole = 10 * whole + (cursor.text[i] - '0');
        }
        return number < 0 ? -whole : whole;
    }

    private String quoted() {
        int start = ++cursor.at;
        while (cursor.peek() != '"') {
            if (cursor.peek() < 0) {
                throw fault("the file ends inside a quotation");
            }
            cursor.at++;
        }
        String text = cursor.since(start);
        cursor.at++;
        return text.indexOf('&') < 0
                ? text
                : text.replace("&quot;", "\"").replace("&cr;", "\r").replace("&lf;", "\n");
    }

    private String word() {
        int start = cursor.at;
        while (!endsWord(cursor.peek())) {
            cursor.at++;
        }
        if (cursor.at == start) {
            throw fault("expected a name or a value");
        }
        return cursor.since(start);
    }

    private static boolean endsWord(int next) {
        return next == ',' || next <= ' ' || next == ':' || next == '{' || next == '}' || next == ';' || next == '"';
    }

    private boolean accept(char wanted) {
        boolean found = peek() == wanted;
        cursor.at += found ? 1 : 0;
        return found;
    }

    /** Skips spaces and comments, and returns the next byte, or −1 at the end. */
    private int peek() {
        while (cursor.skipSpace() && cursor.peek() == ';') {
            while (cursor.peek() != '\n' && cursor.peek() >= 0) {
                cursor.at++;
            }
        }
        return cursor.peek();
    }

    private Fault fault(String problem) {
        return Fault.malformed("invalid FBX at line " + cursor.line() + ": " + problem);
    }
}
