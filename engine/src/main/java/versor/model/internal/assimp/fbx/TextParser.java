package versor.model.internal.assimp.fbx;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import versor.model.internal.Fault;

/** Parses ASCII FBX: lines of {@code Name: value, value { … }}, with arrays written as {@code *3 { a: 1,2,3 }}. */
final class TextParser {
    private final byte[] text;
    private int at;

    TextParser(byte[] text) {
        this.text = text;
    }

    Element parse() {
        return new Element("", List.of(), records(0, true));
    }

    private List<Element> records(int depth, boolean keep) {
        List<Element> records = new ArrayList<>();
        while (peek() != '}' && peek() != 0) {
            String name = word();
            if (peek() != ':' || depth > Element.DEEPEST) {
                throw fault("expected a name and a colon");
            }
            at++;
            boolean wanted = keep && !Element.isSkipped(name);
            List<Object> values = values(wanted);
            List<Element> children = List.of();
            if (peek() == '{') {
                at++;
                children = records(depth + 1, wanted);
                at++;
            }
            if (wanted) {
                boolean isArray = children.size() == 1 && children.get(0).name().equals("a");
                records.add(
                        isArray
                                ? new Element(
                                        name, List.of(array(children.get(0).values())), List.of())
                                : new Element(name, values, children));
            }
        }
        if ((peek() == '}') != (depth > 0)) {
            throw fault(depth > 0 ? "the file ends inside a record" : "a brace closes nothing");
        }
        return records;
    }

    private List<Object> values(boolean keep) {
        List<Object> values = new ArrayList<>();
        while (peek() != '{' && peek() != '}' && peek() != 0) {
            int start = at;
            if (peek() == ',') {
                at++;
                continue;
            }
            boolean quoted = peek() == '"';
            String token = quoted ? quoted() : word();
            if (!quoted && peek() == ':') {
                at = start;
                break;
            }
            if (keep) {
                values.add(quoted ? token : number(token));
            }
        }
        return values;
    }

    private Object array(List<Object> values) {
        if (!values.stream().allMatch(Number.class::isInstance)) {
            throw fault("an array holds something that is not a number");
        }
        return values.stream().allMatch(Long.class::isInstance)
                ? values.stream().mapToLong(value -> (Long) value).toArray()
                : values.stream()
                        .mapToDouble(value -> ((Number) value).doubleValue())
                        .toArray();
    }

    /** Returns a long or a double, or the word itself if it is neither. */
    private static Object number(String word) {
        try {
            boolean whole = word.length() < 20 && word.chars().allMatch(c -> c == '-' || Character.isDigit(c));
            return whole ? (Object) Long.valueOf(word) : (Object) Double.valueOf(word);
        } catch (NumberFormatException notANumber) {
            return word;
        }
    }

    private String quoted() {
        int start = ++at;
        while (at < text.length && text[at] != '"') {
            at++;
        }
        return new String(text, start, at++ - start, StandardCharsets.UTF_8);
    }

    private String word() {
        int start = at;
        while (at < text.length && Byte.toUnsignedInt(text[at]) > ' ' && ",:{};\"".indexOf(text[at]) < 0) {
            at++;
        }
        if (at == start) {
            throw fault("expected a name or a value");
        }
        return new String(text, start, at - start, StandardCharsets.UTF_8);
    }

    /** Skips spaces and comments, and returns the next byte, or 0 at the end. */
    private int peek() {
        for (boolean comment = false; at < text.length; at++) {
            comment = text[at] == ';' || (comment && text[at] != '\n');
            if (!comment && Byte.toUnsignedInt(text[at]) > ' ') {
                return text[at];
            }
        }
        return 0;
    }

    private Fault fault(String problem) {
        long line = 1
                + IntStream.range(0, Math.min(at, text.length))
                        .filter(i -> text[i] == '\n')
                        .count();
        return Fault.malformed("invalid FBX at line " + line + ": " + problem);
    }
}
