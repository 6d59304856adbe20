package versor.app.internal.viewer;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import versor.model.LoadOptions;
import versor.model.Model;

/**
 * The clips that came from another file, and how its joints were paired with the model's.
 *
 * @param options those that the clips were added with, which hold any pairs that the user gave
 * @param sources for each of the model's joints that is driven, the file's joint that drives it
 */
record Borrowed(Path file, Model library, LoadOptions options, Map<Integer, Integer> sources, List<String> clipNames) {
    /** Returns the pairs that the user gave, by name from the file's joint to the model's. */
    Map<String, String> forced() {
        return Objects.requireNonNullElse(options.retargeting(), Map.of());
    }

    /** Returns the options with one more pair, in place of any that drove the same joint. */
    LoadOptions forcedWith(String source, String target) {
        Map<String, String> pairs = new LinkedHashMap<>(forced());
        pairs.values().remove(target);
        pairs.put(source, target);
        return options.withRetargeting(pairs);
    }
}
