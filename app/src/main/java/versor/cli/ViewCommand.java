package versor.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import versor.app.internal.machine.MachineViewer;
import versor.app.internal.viewer.Recipe;
import versor.app.internal.viewer.Viewer;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.internal.InputFiles;
import versor.samples.internal.ui.Refusal;
import versor.samples.internal.ui.Runner;
import versor.window.Window;

@Command(name = "view", description = "Opens the viewer.")
final class ViewCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A model file. Default: a bundled character.")
    private @Nullable Path file;

    @Option(
            names = "--machine",
            paramLabel = "FILE",
            description =
                    "Plays a state-machine file with controls for its parameters, and reloads it when it is saved.")
    private @Nullable Path machine;

    @Mixin
    private LoadingOptions loading = new LoadingOptions();

    @Mixin
    private ClipOption clipOption = new ClipOption();

    @Mixin
    private MethodsOption methods = new MethodsOption();

    @Mixin
    private EveryOption every = new EveryOption();

    @Mixin
    private SkinningOption skinning = new SkinningOption();

    @Mixin
    private HideOption hide = new HideOption();

    @Override
    void execute() {
        progress().stage(null);
        if (machine == null) {
            show();
        } else {
            showMachine(machine);
        }
    }

    /** The files are read first, so that a mistake in one is reported with or without a display. */
    private void showMachine(Path states) {
        for (String option : List.of("--clip", "--method", "--every")) {
            if (commandLine().getParseResult().hasMatchedOption(option)) {
                throw usage(option + " does not go with --machine");
            }
        }
        Recipe recipe = loading.recipe(file);
        Model model = hide.from(load(recipe).model(), recipe.name());
        progress().stage(null);
        report(model);
        MachineViewer viewer = new MachineViewer(model, states, skinning.value);
        requireDisplay(recipe);
        Runner.run(viewer);
    }

    private static void requireDisplay(Recipe recipe) {
        if (!Window.hasDisplay()) {
            throw new Refusal(
                    "there is no display to show " + recipe.name() + " on; 'versor render' draws without one");
        }
    }

    void show() {
        Recipe recipe = loading.recipe(file);
        // A folder's files are left to warn for themselves.
        recipe.files().stream()
                .filter(path -> recipe.clipSources().stream()
                        .noneMatch(source -> source.isFolder() && source.files().contains(path)))
                .forEach(InputFiles::requireReadable);
        requireDisplay(recipe);
        Runner.run(new Viewer(
                recipe,
                hide.names,
                model -> firstClip(hide.from(model, recipe.name()), recipe),
                methods.list(),
                every.value,
                skinning.value));
    }

    /** Returns the clip that was asked for, else the last that was added, else null to leave it to the viewer. */
    private @Nullable Clip firstClip(Model model, Recipe recipe) {
        if (clipOption.wanted != null) {
            return clipOption.in(model, recipe.name());
        }
        return recipe.clipSources().isEmpty()
                ? null
                : model.clips().get(model.clips().size() - 1);
    }
}
