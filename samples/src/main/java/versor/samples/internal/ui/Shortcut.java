package versor.samples.internal.ui;

import java.util.List;
import java.util.stream.IntStream;

/** A key, or a gesture, and what it does. */
public record Shortcut(String keys, String action) {
    /** Makes a list from keys and actions in turn. */
    public static List<Shortcut> list(String... keysAndActions) {
        return IntStream.range(0, keysAndActions.length / 2)
                .mapToObj(i -> new Shortcut(keysAndActions[2 * i], keysAndActions[2 * i + 1]))
                .toList();
    }
}
