package versor.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import versor.model.Model;
import versor.model.Models;
import versor.samples.internal.characters.Bundled;
import versor.samples.internal.ui.Runner;
import versor.samples.internal.viewer.Viewer;

@Command(name = "view", description = "Opens the viewer.")
final class ViewCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A model file. Default: a bundled character.")
    private @Nullable Path file;

    @Mixin
    private ClipOption clipOption = new ClipOption();

    @Override
    void execute() {
        Model model = file == null ? Bundled.load(Bundled.SCOUT) : Models.load(file);
        Runner.run(new Viewer(model, clipOption.in(model, file == null ? Path.of(Bundled.SCOUT) : file)));
    }
}
