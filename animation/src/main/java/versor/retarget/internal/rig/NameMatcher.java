package versor.retarget.internal.rig;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Pairs names exactly where it can, and otherwise without their case and their namespace, such as "mixamorig:". */
public final class NameMatcher {
    public static final int NONE = -1;

    private static final Pattern PREFIX =
            Pattern.compile("^(.*[:|]|mixamorig\\d*_?)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private static final Pattern SERIAL = Pattern.compile("_\\d+$");

    private NameMatcher() {}

    public static String withoutPrefix(String name) {
        return PREFIX.matcher(name).replaceFirst("");
    }

    /** Returns, for each source name, its index among the target names or {@link #NONE}. Repeats pair off in order. */
    public static int[] match(List<String> source, List<String> target) {
        int[] plain = matchAsSpelled(source, target);
        int[] unnumbered = matchAsSpelled(withoutSerials(source), withoutSerials(target));
        return count(unnumbered) > count(plain) ? unnumbered : plain;
    }

    private static long count(int[] matches) {
        return Arrays.stream(matches).filter(match -> match != NONE).count();
    }

    /** Some converters put a serial number after nearly every name, as in "Hips_01". */
    private static List<String> withoutSerials(List<String> names) {
        boolean numbered =
                names.stream().filter(name -> SERIAL.matcher(name).find()).count() > 0.7 * names.size();
        return numbered
                ? names.stream()
                        .map(name -> SERIAL.matcher(name).replaceFirst(""))
                        .toList()
                : names;
    }

    private static int[] matchAsSpelled(List<String> source, List<String> target) {
        int[] matches = new int[source.size()];
        Arrays.fill(matches, NONE);
        BitSet taken = new BitSet();
        for (UnaryOperator<String> key : List.<UnaryOperator<String>>of(
                name -> name, name -> withoutPrefix(name).toLowerCase(Locale.ROOT))) {
            Map<String, Deque<Integer>> free = new HashMap<>();
            for (int index = taken.nextClearBit(0); index < target.size(); index = taken.nextClearBit(index + 1)) {
                free.computeIfAbsent(key.apply(target.get(index)), unused -> new ArrayDeque<>())
                        .add(index);
            }
            for (int index = 0; index < matches.length; index++) {
                Deque<Integer> candidates = free.get(key.apply(source.get(index)));
                if (matches[index] == NONE && candidates != null && !candidates.isEmpty()) {
                    matches[index] = candidates.remove();
                    taken.set(matches[index]);
                }
            }
        }
        return matches;
    }
}
