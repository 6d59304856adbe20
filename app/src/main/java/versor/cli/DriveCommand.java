package versor.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import versor.app.internal.drive.Baker;
import versor.app.internal.drive.DriveViewer;
import versor.app.internal.drive.StickFile;
import versor.app.internal.drive.StickTrack;
import versor.app.internal.drive.Units;
import versor.app.internal.viewer.Recipe;
import versor.clip.Clip;
import versor.internal.Names;
import versor.locomotion.Locomotion;
import versor.model.Model;
import versor.model.Models;
import versor.model.internal.InputFiles;
import versor.samples.internal.drive.GroundMesh;
import versor.samples.internal.harness.SampleApp;
import versor.samples.internal.ui.Refusal;
import versor.samples.internal.ui.Runner;
import versor.samples.internal.ui.Text;
import versor.window.Window;

@Command(name = "drive", description = "Steers a character by motion matching, in a window or into a clip.")
final class DriveCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A model file. Default: a bundled character.")
    private @Nullable Path file;

    @Option(
            names = "--ground",
            paramLabel = "FILE",
            description = "A model to walk on, in metres. Default: a level floor.")
    private @Nullable Path groundFile;

    @Option(
            names = "--stick",
            paramLabel = "F.csv",
            description =
                    "Steers from a table of time,x,z and optionally facing: seconds, metres a second, and degrees.")
    private @Nullable Path stickFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.glb",
            description = "With --stick, writes the model with a clip named drive, and needs no display.")
    private @Nullable Path output;

    @Mixin
    private LoadingOptions loading = new LoadingOptions();

    @Mixin
    private KeepOption keep = new KeepOption();

    @Mixin
    private HideOption hide = new HideOption();

    /** Every file is read before a window opens, and the quickest first, so that a mistake is soon reported. */
    @Override
    void execute() {
        List<Path> inputs = Stream.concat(Stream.ofNullable(stickFile), Stream.ofNullable(groundFile))
                .toList();
        if (output != null) {
            if (stickFile == null) {
                throw usage("-o needs --stick F.csv, which says where to go");
            }
            requireExtension(output, "glb");
        }
        Recipe recipe = loading.recipe(
                file, Stream.concat(inputs.stream(), Stream.ofNullable(output)).toArray(Path[]::new));
        if (output != null) {
            Overwriting.refuseInputs(
                    output,
                    Stream.concat(inputs.stream(), recipe.files().stream()).toList());
        }
        StickTrack track = stickFile == null ? null : StickFile.read(stickFile);
        GroundMesh ground = groundFile == null ? null : ground(groundFile, recipe);
        Recipe.Loaded loaded = load(recipe);
        Model model = hide.from(loaded.model(), recipe.name()).withClips(loaded.own());
        report(model);
        Locomotion moves = build(loaded, recipe);
        if (track != null && output != null) {
            progress().stage("Baking");
            save(
                    model,
                    Baker.bake(model, moves, ground, track, progress()::share, warning -> warn(List.of(warning))),
                    output,
                    recipe);
        } else if (Window.hasDisplay()) {
            progress().stage(null);
            progress().wipe();
            String idea = track == null ? "Motion matching finds its steps." : "It follows the stick file, in a loop.";
            Runner.run(new SampleApp(
                    Text.printable(InputFiles.nameOf(recipe.name())),
                    idea,
                    new DriveViewer(model, moves, ground, track)));
        } else {
            throw new Refusal(
                    "there is no display to show " + recipe.name() + " on; --stick F.csv -o OUT.glb needs none");
        }
    }

    private GroundMesh ground(Path path, Recipe recipe) {
        Model model = Models.load(path, recipe.options());
        warn(model.warnings().stream()
                .map(warning -> path.getFileName() + ": " + warning)
                .toList());
        try {
            return new GroundMesh(model);
        } catch (IllegalArgumentException empty) {
            throw new Refusal(path + ": " + empty.getMessage());
        }
    }

    private Locomotion build(Recipe.Loaded loaded, Recipe recipe) {
        List<Clip> all = loaded.model().clips();
        if (all.isEmpty()) {
            throw new Refusal(recipe.name() + ": it has no clips; add some walks and runs with --clips");
        }
        // Indices are those that inspect lists, which count the model's own clips first.
        int first = recipe.clipSources().isEmpty() ? 0 : loaded.own().size();
        IntPredicate kept = keep.among(all, recipe.name());
        for (int own = 0; own < first; own++) {
            if (keep.isGiven() && kept.test(own)) {
                throw new Refusal(recipe.name() + ": \"" + all.get(own).name()
                        + "\" is the model's own clip, but with --clips only the added ones are used; they are "
                        + Names.listed(all.stream().skip(first).map(Clip::name).toList()));
            }
        }
        progress().stage("Building the database");
        Locomotion moves;
        try {
            moves = Locomotion.builder()
                    .add(IntStream.range(first, all.size())
                            .filter(kept)
                            .mapToObj(all::get)
                            .filter(clip -> keep.isGiven() || !clip.name().equals(Baker.CLIP_NAME))
                            .toList())
                    .checkPosture(!keep.isGiven())
                    .onProgress(progress()::share)
                    .build();
        } catch (IllegalArgumentException unusable) {
            throw new Refusal(recipe.name() + ": " + unusable.getMessage());
        }
        moves.leftOut().forEach(reason -> note("Left out, " + reason));
        note("Matching " + Text.count(moves.clips().size(), "clip")
                + (moves.coverage().isEmpty() ? "" : ": " + String.join("; ", moves.coverage())));
        float scale = Units.metresPerUnit(moves.legLength());
        if (scale != 1) {
            note("A leg is " + Text.decimal(moves.legLength(), 3)
                    + " long, so the model is not in metres; its unit is taken to be "
                    + new BigDecimal(Float.toString(scale)).stripTrailingZeros().toPlainString() + " m");
        }
        return moves;
    }

    private void save(Model model, Clip baked, Path path, Recipe recipe) {
        List<Clip> clips = new ArrayList<>(model.clips());
        clips.removeIf(clip -> clip.name().equals(baked.name()));
        clips.add(baked);
        Overwriting.refuseOtherClips(
                path, recipe, clips.stream().map(Clip::name).toList());
        progress().stage("Writing");
        Models.save(model.withClips(clips), path, warning -> warn(List.of(warning)));
    }
}
