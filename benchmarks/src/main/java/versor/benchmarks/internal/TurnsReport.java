package versor.benchmarks.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import versor.benchmarks.internal.Turns.Cost;
import versor.benchmarks.internal.TurnsJvm.Result;

/** What {@code --quick} compares, with the vector flag and without it. Each ratio is of two times from the same JVM. */
record TurnsReport(Result flagged, Result unflagged) {
    private record Row(String label, Contender contender, Contender baseline) {}

    /** A speed is the baseline's time over the row's, and a time is the reverse. */
    private record Section(String title, boolean isSpeed, List<Row> rows) {}

    private static final List<Section> SECTIONS = List.of(
            new Section(
                    "Pose: speed, as a multiple of the JOML loop's",
                    true,
                    List.of(
                            new Row("JOML loop", Contender.JOML, Contender.JOML),
                            new Row("Crowd", Contender.CROWD, Contender.JOML),
                            new Row("Animator", Contender.SINGLE, Contender.JOML),
                            new Row("Animator, in a cross-fade", Contender.FADE, Contender.JOML),
                            new Row("jMonkeyEngine", Contender.JME, Contender.JOML),
                            new Row("libGDX", Contender.GDX, Contender.JOML))),
            new Section(
                    "Skin: speed, as a multiple of the JOML loop's",
                    true,
                    List.of(
                            new Row("JOML loop", Contender.SKIN_JOML, Contender.SKIN_JOML),
                            new Row("Skinner", Contender.SKIN, Contender.SKIN_JOML),
                            new Row("jMonkeyEngine", Contender.SKIN_JME, Contender.SKIN_JOML))),
            new Section(
                    "Game: time, as a multiple of one plain clip's (the run)",
                    false,
                    List.of(
                            new Row("One clip", Contender.ONE_CLIP, Contender.ONE_CLIP),
                            new Row("Game character", Contender.GAME, Contender.ONE_CLIP),
                            new Row("One clip, compressed", Contender.ONE_CLIP_COMPRESSED, Contender.ONE_CLIP),
                            new Row("Game character, compressed", Contender.GAME_COMPRESSED, Contender.ONE_CLIP))),
            new Section(
                    "Compressed to 0.1 mm: time, as a multiple of the same on plain clips",
                    false,
                    List.of(
                            new Row("Crowd", Contender.CROWD_COMPRESSED, Contender.CROWD),
                            new Row("Animator", Contender.COMPRESSED, Contender.SINGLE),
                            new Row("Game character", Contender.GAME_COMPRESSED, Contender.GAME))));

    /** Returns the contenders that the table needs and the model allows. */
    static List<Contender> contenders(Workload work) {
        return SECTIONS.stream()
                .flatMap(section -> section.rows().stream())
                .map(Row::contender)
                .distinct()
                .filter(contender -> contender.canRun(work))
                .toList();
    }

    List<String> table() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format("%-28s%26s%26s", "", "with the vector flag", "with no flag"));
        lines.add(String.format("%-28s%26s%26s", "", flagged.kernel() + " kernel", unflagged.kernel() + " kernel"));
        lines.add(" ".repeat(28)
                + String.format("%11s%8s%7s", "ns", "ratio", "bytes").repeat(2));
        for (Section section : SECTIONS) {
            List<Row> timed = section.rows().stream()
                    .filter(row -> flagged.costs().containsKey(row.contender()))
                    .toList();
            if (!timed.isEmpty()) {
                lines.add(section.title());
            }
            timed.forEach(row -> lines.add(String.format(
                    "  %-26s%s%s", row.label(), cells(flagged, section, row), cells(unflagged, section, row))));
        }
        lines.add("");
        lines.add("Nanoseconds are for one character. Bytes are allocated in a frame that poses 1,000, or skins one.");
        lines.add("Each is the median of " + Turns.ROUNDS + " rounds in which all take turns in one JVM.");
        return lines;
    }

    private static String cells(Result result, Section section, Row row) {
        Cost cost = cost(result, row.contender());
        double time = cost.nanos() / cost(result, row.baseline()).nanos();
        return String.format(
                Locale.ROOT, " %10.0f %7.2f %6.0f", cost.nanos(), section.isSpeed() ? 1 / time : time, cost.bytes());
    }

    private static Cost cost(Result result, Contender contender) {
        return Objects.requireNonNull(result.costs().get(contender));
    }

    /** Has the keys of a full run's "pose" and "skin", and then every time with no flag in groups of its own. */
    String json() {
        Map<Contender, Double> times = nanos(flagged);
        Map<Contender, Double> scalar = nanos(unflagged);
        Map.of(Contender.SCALAR, Contender.SINGLE, Contender.SKIN_SCALAR, Contender.SKIN)
                .forEach((key, same) -> times.compute(key, (unused, absent) -> scalar.get(same)));
        return "{" + Json.groups(times, "") + "," + Json.groups(scalar, "-no-flag") + "}";
    }

    private static Map<Contender, Double> nanos(Result result) {
        Map<Contender, Double> times = new EnumMap<>(Contender.class);
        result.costs().forEach((contender, cost) -> times.put(contender, cost.nanos()));
        return times;
    }
}
