package versor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import versor.app.internal.viewer.Recipe;
import versor.clip.Clip;
import versor.clip.KeyReducer;
import versor.clip.Reduction;
import versor.compress.Compression;
import versor.compress.Compressor;
import versor.model.Model;
import versor.model.Models;
import versor.model.internal.Loader;
import versor.samples.internal.ui.Text;

@Command(name = "convert", description = "Writes a model, with its clips and textures, as GLB.")
final class ConvertCommand extends Subcommand {
    @Mixin
    private ModelInput input = new ModelInput();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.glb",
            description = "The file to write.")
    private Path output = Path.of("");

    @Option(
            names = "--reduce",
            paramLabel = "METRES",
            description = "Removes keys as long as no vertex moves by more than this, such as 0.001.")
    private @Nullable Double tolerance;

    @Option(
            names = "--compress",
            paramLabel = "METRES",
            description =
                    "Compresses clips so that no vertex moves by more than this at any key, such as 0.0001. Only Versor reads the result.")
    private @Nullable Double compression;

    @Mixin
    private EditOptions edits = new EditOptions();

    @Mixin
    private HideOption hide = new HideOption();

    @Override
    void execute() {
        requireExtension(output, "glb");
        requireDistance("--reduce", tolerance);
        requireDistance("--compress", compression);
        if (tolerance != null && compression != null) {
            throw usage("--reduce and --compress cannot be combined; compression works best on all the keys");
        }
        edits.mistake().ifPresent(mistake -> {
            throw usage(mistake);
        });
        Recipe recipe = input.recipe(output);
        Overwriting.refuseInputs(output, recipe.files());
        Model loaded = hide.from(load(recipe).model(), input.file);
        List<String> spoilt = new ArrayList<>();
        Model model = edits.apply(loaded, input.file, spoilt::add);
        Overwriting.refuseOtherClips(
                output, recipe, model.clips().stream().map(Clip::name).toList());
        report(model);
        warn(spoilt);

        if (compression != null) {
            compress(Loader.asStored(model), compression);
        } else if (tolerance != null) {
            reduce(model, tolerance);
        } else {
            save(model);
        }
    }

    private void requireDistance(String option, @Nullable Double metres) {
        if (metres != null && !(metres >= 0 && Double.isFinite(metres))) {
            throw usage(option + " must be a distance that is not negative, but is " + metres);
        }
    }

    private <T> List<T> eachClip(Model model, String doing, Function<Clip, T> work) {
        List<T> results = new ArrayList<>();
        for (Clip clip : model.clips()) {
            progress()
                    .stage(doing + " clip " + (results.size() + 1) + " of "
                            + model.clips().size() + ", " + clip.name());
            results.add(work.apply(clip));
        }
        progress().stage("Writing");
        return results;
    }

    private void compress(Model model, double metres) {
        Compressor compressor = new Compressor(model.skeleton(), model.meshes(), metres);
        List<Compression> results =
                eachClip(model, "Compressing", clip -> compressor.compress(clip, progress()::share));
        Models.saveCompressed(
                model.withClips(results.stream().map(Compression::clip).toList()),
                output,
                warning -> warn(List.of(warning)));
        Table table = new Table(
                "lrrrlrr", "clip", "KB before", "after", "error at keys", "worst joint", "at", "between keys");
        results.forEach(result -> addCompressed(table, result.clip().name(), List.of(result)));
        if (results.size() > 1) {
            addCompressed(table, "all clips", results);
        }
        table.print(out(), "");
    }

    private static void addCompressed(Table table, String name, List<Compression> results) {
        Compression worst = Collections.max(results, Comparator.comparingDouble(Compression::maxError));
        boolean exact = worst.maxError() == 0;
        table.row(
                name,
                Text.decimal(
                        results.stream().mapToLong(Compression::bytesBefore).sum() / 1000.0, 1),
                Text.decimal(results.stream().mapToLong(Compression::bytesAfter).sum() / 1000.0, 1),
                millimetres(worst.maxError()),
                exact ? "-" : worst.clip().skeleton().name(worst.worstJoint()),
                exact ? "-" : Text.decimal(worst.worstTime(), 3) + " s",
                millimetres(results.stream()
                        .mapToDouble(Compression::maxErrorBetweenKeys)
                        .max()
                        .orElse(0)));
    }

    private static String millimetres(double metres) {
        return Text.decimal(1000 * metres, 3) + " mm";
    }

    private void reduce(Model model, double metres) {
        List<Reduction> reductions =
                eachClip(model, "Reducing", new KeyReducer(model.skeleton(), model.meshes(), metres)::reduce);
        save(model.withClips(reductions.stream().map(Reduction::clip).toList()));
        Table table = new Table("lrrrlr", "clip", "keys before", "after", "largest error", "worst joint", "at");
        reductions.forEach(reduction -> addRow(table, reduction.clip().name(), List.of(reduction)));
        if (reductions.size() > 1) {
            addRow(table, "all clips", reductions);
        }
        table.print(out(), "");
    }

    private static void addRow(Table table, String name, List<Reduction> reductions) {
        Reduction worst = Collections.max(reductions, Comparator.comparingDouble(Reduction::maxError));
        boolean exact = worst.maxError() == 0;
        table.row(
                name,
                reductions.stream().mapToLong(Reduction::keysBefore).sum(),
                reductions.stream().mapToLong(Reduction::keysAfter).sum(),
                millimetres(worst.maxError()),
                exact ? "-" : worst.clip().skeleton().name(worst.worstJoint()),
                exact ? "-" : Text.decimal(worst.worstTime(), 3) + " s");
    }

    private void save(Model model) {
        Models.save(model, output, warning -> warn(List.of(warning)));
    }
}
