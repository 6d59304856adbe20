package versor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import versor.samples.internal.viewer.Recipe;

/** The option that adds other files' clips to a model. */
final class ExtraClips {
    @Option(
            names = "--clips",
            paramLabel = "FILE",
            description = "Adds another file's clips, matching joints by name. Repeatable.")
    private List<Path> files = new ArrayList<>();

    Recipe recipe(@Nullable Path model) {
        return new Recipe(model, List.copyOf(files));
    }
}
