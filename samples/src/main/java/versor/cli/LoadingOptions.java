package versor.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import versor.model.LoadOptions;
import versor.samples.internal.viewer.Recipe;

/** The options that say what is loaded with a model, and how. */
final class LoadingOptions {
    @Option(
            names = "--clips",
            paramLabel = "FILE",
            description = "Adds another file's clips, matching joints by name. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--allow-outside-files",
            description = "Lets a model refer to buffers and textures outside its folder.")
    private boolean outsideFiles;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = EveryOption.Positive.class,
            description = "How long Assimp may take over one file. Default: ${DEFAULT-VALUE}.")
    private int seconds = (int) LoadOptions.ISOLATED.timeLimit().toSeconds();

    Recipe recipe(@Nullable Path model) {
        return new Recipe(
                model,
                List.copyOf(files),
                LoadOptions.ISOLATED
                        .withLimits(Duration.ofSeconds(seconds), LoadOptions.ISOLATED.memoryLimit())
                        .withOutsideFiles(outsideFiles));
    }
}
