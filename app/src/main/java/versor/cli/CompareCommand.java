package versor.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import versor.clip.Clip;
import versor.clip.Method;
import versor.compare.Comparison;
import versor.compare.Report;
import versor.compare.VisibleError;
import versor.model.Model;
import versor.samples.internal.ui.Refusal;
import versor.samples.internal.ui.Text;

@Command(name = "compare", description = "Measures every interpolation method against the clip as authored.")
final class CompareCommand extends Subcommand {
    private static final List<String> MEASURES = List.of(
            "maxAngleDegrees", "maxSpeedVariation", "minDeterminant", "maxOrthogonalityError", "maxVertexMetres");

    /** The measures are in the order of {@link #MEASURES}. */
    private record Row(
            Method method,
            List<Float> measures,
            String worstJoint,
            float worstTime,
            float fromSlerp,
            String visibleJoint,
            float visibleTime) {}

    private static final List<String> PLACES =
            List.of("worstJoint", "worstTime", "maxAngleFromSlerpDegrees", "worstVisibleJoint", "worstVisibleTime");

    @Mixin
    private ModelInput input = new ModelInput();

    @Mixin
    private ClipOption clipOption = new ClipOption();

    @Mixin
    private EveryOption every = new EveryOption();

    @Option(names = "--joint", paramLabel = "J", description = "Measures only this joint: a name, or else an index.")
    private @Nullable String jointName;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean asJson;

    @Option(names = "--csv", paramLabel = "F", description = "Also write the table to a CSV file.")
    private @Nullable Path csv;

    @Option(
            names = "--plot",
            paramLabel = "F.png",
            description = "Also plot the chosen joint, or the one that turns farthest between keys.")
    private @Nullable Path plot;

    @Override
    void execute() throws IOException {
        if (plot != null) {
            requireExtension(plot, "png");
            input.protectFrom(plot);
        }
        if (csv != null) {
            input.protectFrom(csv);
        }
        Model model = load(input.recipe()).model();
        if (model.clips().isEmpty()) {
            throw new Refusal(input.file + ": it has no clips to compare");
        }
        Clip clip = clipOption.in(model, input.file);
        Comparison all = new Comparison(clip, every.value);
        OptionalInt chosen = jointName == null
                ? OptionalInt.empty()
                : OptionalInt.of(
                        ClipOption.find("joint", jointName, model.skeleton().jointNames(), input.file));
        Comparison comparison = chosen.isPresent() ? all.only(chosen.getAsInt()) : all;
        OptionalInt widest = comparison.widestTurningJoint();
        report(model);
        if (widest.isEmpty()) {
            warn(List.of("Nothing measured has linear rotation keys that turn, so every method gives the same poses"));
        }
        List<Row> rows = Arrays.stream(Method.values())
                .parallel()
                .map(method -> measure(comparison, method, model))
                .toList();
        if (csv != null) {
            writeCsv(rows, csv);
        }
        if (plot != null) {
            PlotSheet.save(comparison, chosen.orElse(widest.orElse(0)), every.value, plot);
        }
        if (asJson) {
            JsonOutput.write(out(), json -> writeJson(rows, json));
        } else {
            printTable(rows, clip);
        }
    }

    private static Row measure(Comparison comparison, Method method, Model model) {
        Report report = comparison.report(method);
        Optional<VisibleError> visible = comparison.worstVisible(method, model.meshes());
        double metres = visible.map(VisibleError::metres).orElse(0.0);
        List<Float> measures = DoubleStream.of(
                        Math.toDegrees(report.maxAngle()),
                        report.maxSpeedVariation(),
                        report.minDeterminant(),
                        report.maxOrthogonalityError(),
                        metres)
                .mapToObj(value -> (float) value)
                .toList();
        String joint = report.worstJoint().isPresent()
                ? model.skeleton().name(report.worstJoint().getAsInt())
                : "";
        return new Row(
                method,
                measures,
                joint,
                (float) report.worstTime(),
                (float) Math.toDegrees(report.maxAngleFromSlerp()),
                visible.map(error -> model.skeleton().name(error.joint())).orElse(""),
                visible.map(VisibleError::time).orElse(0.0).floatValue());
    }

    private void printTable(List<Row> rows, Clip clip) {
        out().println(Text.printable("\"" + clip.name() + "\"")
                + (every.value > 1 ? " with 1 key in " + every.value : "")
                + ", each method at its worst against the clip as authored:\n");
        Table table = new Table(
                "lrrrrrrlrl",
                "method",
                "angle",
                "from slerp",
                "speed variation",
                "determinant",
                "orthogonality",
                "vertex",
                "worst joint",
                "at",
                "worst visible");
        for (Row row : rows) {
            List<Float> values = row.measures();
            boolean exact = values.get(0) < 5e-4;
            table.row(
                    row.method(),
                    Text.decimal(values.get(0), 3) + "°",
                    Text.decimal(row.fromSlerp(), 3) + "°",
                    values.get(1).isInfinite() ? "jumps" : Text.decimal(100 * values.get(1), 1) + "%",
                    Text.decimal(values.get(2), 4),
                    Text.decimal(values.get(3), 4),
                    Text.decimal(1000 * values.get(4), 1) + " mm",
                    exact ? "-" : row.worstJoint(),
                    exact ? "-" : Text.decimal(row.worstTime(), 3) + " s",
                    values.get(4) < 5e-5
                            ? "-"
                            : row.visibleJoint() + " at " + Text.decimal(row.visibleTime(), 3) + " s");
        }
        table.print(out(), "");
    }

    private static void writeCsv(List<Row> rows, Path file) {
        Csv table = new Csv();
        table.row(Stream.of(List.of("method"), MEASURES, PLACES)
                .flatMap(List::stream)
                .toArray());
        rows.forEach(row -> table.row(Stream.of(
                        List.of(row.method()),
                        row.measures(),
                        List.of(
                                row.worstJoint(),
                                row.worstTime(),
                                row.fromSlerp(),
                                row.visibleJoint(),
                                row.visibleTime()))
                .flatMap(List::stream)
                .toArray()));
        table.save(file);
    }

    private static void writeJson(List<Row> rows, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("methods");
        for (Row row : rows) {
            json.writeObjectFieldStart(row.method().toString());
            for (int i = 0; i < MEASURES.size(); i++) {
                json.writeObjectField(
                        MEASURES.get(i),
                        Float.isFinite(row.measures().get(i)) ? row.measures().get(i) : null);
            }
            json.writeStringField("worstJoint", row.worstJoint());
            json.writeNumberField("worstTime", row.worstTime());
            json.writeNumberField("maxAngleFromSlerpDegrees", row.fromSlerp());
            json.writeStringField("worstVisibleJoint", row.visibleJoint());
            json.writeNumberField("worstVisibleTime", row.visibleTime());
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
