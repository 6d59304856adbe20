package versor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import versor.app.internal.viewer.Recipe;
import versor.internal.kernel.Kernels;
import versor.model.Model;
import versor.model.internal.Source;
import versor.samples.internal.ui.Text;

/** What every command has: its streams, and a way to report wrong usage. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable Progress progress;

    abstract void execute() throws IOException;

    @Override
    public final Integer call() throws IOException {
        String kernel = System.getenv().getOrDefault(Kernels.VARIABLE, "");
        if (!Set.of("", "scalar", "vector").contains(kernel)) {
            throw usage(Kernels.VARIABLE + " must be scalar or vector, but is \"" + kernel + "\"");
        }
        if (!kernel.isEmpty() && !Kernels.ACTIVE.name().equals(kernel)) {
            throw usage(
                    "The vector kernel needs a processor with fused multiply-add, and java run with --add-modules jdk.incubator.vector");
        }
        try (Progress line = new Progress(commandLine().getErr(), Progress.standardErrorIsTerminal())) {
            progress = line;
            line.stage("Working");
            execute();
        }
        return 0;
    }

    final Progress progress() {
        return Objects.requireNonNull(progress);
    }

    /** Ends the line of progress, which would get between the results. */
    final PrintWriter out() {
        progress().stage(null);
        progress().wipe();
        return commandLine().getOut();
    }

    final PrintWriter err() {
        progress().wipe();
        return commandLine().getErr();
    }

    final Recipe.Loaded load(Recipe recipe) {
        progress().stage("Loading");
        Recipe.Loaded loaded = recipe.load(progress()::share);
        progress().stage("Working");
        return loaded;
    }

    final void report(Model model) {
        model.notes().forEach(this::note);
        warn(model.warnings());
    }

    final void note(String note) {
        err().println("note: " + Text.printable(note));
    }

    final void warn(List<String> warnings) {
        warnings.forEach(warning -> err().println("warning: " + Text.printable(warning)));
    }

    final ParameterException usage(String problem) {
        return new ParameterException(commandLine(), problem);
    }

    /** Returns an output file's extension, which must be one of those given. */
    final String requireExtension(Path file, String... allowed) {
        String extension = Source.extension(String.valueOf(file.getFileName()));
        if (!List.of(allowed).contains(extension)) {
            throw usage("'" + file + "' must end in ." + String.join(" or .", allowed));
        }
        return extension;
    }

    final CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
