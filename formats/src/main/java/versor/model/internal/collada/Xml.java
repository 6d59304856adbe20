package versor.model.internal.collada;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.model.internal.Fault;
import versor.model.internal.TextCursor;

/** An element of the document. Asking for a child that is not there gives {@link #ABSENT}, so that lookups chain. */
final class Xml {
    static final Xml ABSENT = new Xml("", null, new String[0]);

    final String name;
    final List<Xml> children = new ArrayList<>(0);
    String text = "";

    private final @Nullable Xml parent;

    /** Names and values in turn. */
    private final String[] attributes;

    Xml(String name, @Nullable Xml parent, String[] attributes) {
        this.name = name;
        this.parent = parent;
        this.attributes = attributes;
    }

    boolean exists() {
        return !name.isEmpty();
    }

    Xml parent() {
        return parent == null ? ABSENT : parent;
    }

    Xml or(Xml other) {
        return exists() ? this : other;
    }

    /** Returns "" for an attribute that is absent. */
    String attribute(String wanted) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(wanted)) {
                return attributes[i + 1];
            }
        }
        return "";
    }

    double number(String attribute, double fallback) {
        String value = attribute(attribute);
        return value.isBlank() ? fallback : parse(value)[0];
    }

    int count(String attribute, int fallback) {
        double value = number(attribute, fallback);
        if (!(value >= 0 && value < Integer.MAX_VALUE)) {
            throw fault("has the " + attribute + " " + Fault.quoted(attribute(attribute)));
        }
        return (int) value;
    }

    /** Returns what its author called the element. */
    String label() {
        return Stream.of("name", "id", "sid")
                .map(this::attribute)
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    Xml child(String wanted) {
        for (Xml child : children) {
            if (child.name.equals(wanted)) {
                return child;
            }
        }
        return ABSENT;
    }

    List<Xml> all(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    /** Returns the first input child with this semantic. */
    Xml input(String semantic) {
        for (Xml child : children) {
            if (child.name.equals("input") && child.attribute("semantic").equals(semantic)) {
                return child;
            }
        }
        return ABSENT;
    }

    /** Returns this element and those within it, level by level, entering only the ones that are wanted. */
    List<Xml> subtree(Predicate<Xml> wanted) {
        List<Xml> found = new ArrayList<>(List.of(this));
        for (int i = 0; i < found.size(); i++) {
            found.get(i).children.stream().filter(wanted).forEach(found::add);
        }
        return found;
    }

    List<String> words() {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    /** Returns the numbers of the text, in which the spellings of infinity and of no number become NaN. */
    double[] numbers() {
        return parse(text);
    }

    double[] numbers(int expected) {
        double[] numbers = numbers();
        if (numbers.length != expected) {
            throw fault("has " + numbers.length + " numbers, but needs " + expected);
        }
        return numbers;
    }

    int[] integers() {
        double[] numbers = numbers();
        int[] integers = new int[numbers.length];
        for (int i = 0; i < integers.length; i++) {
            integers[i] = (int) numbers[i];
        }
        return integers;
    }

    private double[] parse(String list) {
        TextCursor cursor = new TextCursor(list.getBytes(StandardCharsets.ISO_8859_1), true);
        double[] numbers = new double[16 + list.length() / 8];
        int count = 0;
        while (cursor.skipSpace()) {
            int start = cursor.at;
            double number = cursor.number();
            if (!cursor.atSpace()) {
                String word = cursor.wordFrom(start);
                if (!word.matches("(?i)[-+]?(1\\.#.*|nan.*|inf.*)")) {
                    throw fault("holds " + Fault.quoted(word) + ", which is not a number");
                }
                number = Double.NaN;
            }
            numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
            numbers[count++] = number;
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Names the element by the nearest id at or above it. */
    Fault fault(String problem) {
        Xml named = this;
        while (named.exists() && named.attribute("id").isEmpty()) {
            named = named.parent();
        }
        String place = !named.exists() ? "" : (named.equals(this) ? " " : " in ") + Fault.quoted(named.attribute("id"));
        return Fault.malformed("<" + name + ">" + place + " " + problem);
    }
}
