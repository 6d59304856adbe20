package versor.samples.internal.ui;

import java.util.Locale;
import java.util.regex.Pattern;

/** Text for people: numbers that do not depend on the locale, and names that cannot act on a terminal. */
public final class Text {
    private static final int LONGEST = 2000;

    /** Control characters, line and paragraph separators, lone surrogates, and marks that reorder text. */
    private static final Pattern ACTIVE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private Text() {}

    /** Spells out the characters that would act instead of show, and cuts absurd lengths short. */
    public static String printable(String text) {
        String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        return ACTIVE.matcher(start)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04X", (int) found.group().charAt(0)));
    }

    public static String decimal(double value, int places) {
        String text = String.format(Locale.ROOT, "%." + places + "f", value);
        return text.matches("-[0.]+") ? text.substring(1) : text;
    }

    /** Returns a count with its noun, such as "1 joint" or "1,200 joints". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns the name, or a stand-in such as "(joint 3)" if it is empty. */
    public static String label(String name, String kind, int index) {
        return name.isEmpty() ? "(" + kind + " " + index + ")" : name;
    }
}
