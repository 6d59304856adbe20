package versor.benchmarks.internal;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes times for {@code --json}. */
final class Json {
    private Json() {}

    /** Returns an object's members, one for each group with {@code suffix} on its name. Pose and skin are there even if empty. */
    static String groups(Map<Contender, Double> times, String suffix) {
        return Stream.concat(Stream.of("pose", "skin"), times.keySet().stream().map(contender -> contender.group))
                .distinct()
                .map(group -> times.entrySet().stream()
                        .filter(time -> time.getKey().group.equals(group))
                        .map(time -> String.format(Locale.ROOT, "\"%s\":%.1f", time.getKey().key, time.getValue()))
                        .collect(Collectors.joining(",", "\"" + group + suffix + "\":{", "}")))
                .collect(Collectors.joining(","));
    }
}
