package versor.benchmarks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import versor.internal.Names;

/** Finds a clip or a joint in a list of names. */
final class Lookup {
    /** Words end at punctuation, before a capital in camel case, and before a number. */
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");

    private Lookup() {}

    /** Reads what a user typed. {@code kind} is a noun for the error, such as "clip". */
    static int byNameOrIndex(String kind, String text, List<String> names) {
        boolean isIndex = !names.contains(text) && text.matches("\\d{1,9}") && Integer.parseInt(text) < names.size();
        return isIndex ? Integer.parseInt(text) : Names.indexOf(kind, text, names);
    }

    /** Follows the first hint that fits an allowed name. The shortest name wins, since longer ones are usually variants. */
    static Optional<Integer> byHints(List<String> hints, List<String> names, IntPredicate allowed) {
        return hints.stream()
                .flatMap(hint -> IntStream.range(0, names.size())
                        .filter(index -> fits(hint, names.get(index)) && allowed.test(index))
                        .boxed()
                        .min(Comparator.comparingInt(index -> names.get(index).length()))
                        .stream())
                .findFirst();
    }

    /** Each word of the hint must start a word of the name, so that "run" fits "Running" but not "Drunk". */
    private static boolean fits(String hint, String name) {
        return Stream.of(hint.split(" "))
                .allMatch(start -> WORD_BREAK
                        .splitAsStream(name)
                        .anyMatch(word -> word.toLowerCase(Locale.ROOT).startsWith(start)));
    }
}
