package versor.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import versor.app.internal.viewer.ClipSource;
import versor.app.internal.viewer.Recipe;
import versor.model.LoadOptions;

/** The options that say what is loaded with a model, and how. */
final class LoadingOptions {
    @Option(
            names = "--clips",
            paramLabel = "FILE|FOLDER",
            description =
                    "Adds the clips of a file, or of all in a folder: copied, adapted or retargeted, as they need. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--retarget",
            description = "Retargets the added clips, even if their joints have the model's names.")
    private boolean retarget;

    @Option(
            names = "--map",
            paramLabel = "FROM=TO",
            split = ",",
            description = "Retargets, with the clips' joint FROM driving the model's joint TO. Repeatable.")
    private Map<String, String> pairs = new LinkedHashMap<>();

    @Option(
            names = "--free-feet",
            description = "Does not plant the feet of added clips, so that the legs point exactly as the source's do.")
    private boolean freeFeet;

    @Option(
            names = "--free-hands",
            description =
                    "Does not bring the hands of added clips together or out of the body, so that the arms point exactly as the source's do.")
    private boolean freeHands;

    @Option(
            names = "--wear",
            paramLabel = "FILE",
            description = "Adds another file's meshes, such as clothes, bound by joint name. Repeatable.")
    private List<Path> clothes = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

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

    @Option(
            names = "--reader",
            paramLabel = "R",
            description = "auto, or assimp to send glTF, FBX, Collada and BVH through Assimp too. Default: auto.")
    private LoadOptions.Reader reader = LoadOptions.Reader.AUTO;

    /** {@code others} are the command's other files. Like the model, they are no clips even if they lie in a folder of them. */
    Recipe recipe(@Nullable Path model, Path... others) {
        boolean retargeting = retarget || !pairs.isEmpty();
        if (retargeting && files.isEmpty()) {
            throw new ParameterException(
                    Objects.requireNonNull(command).commandLine(), "--retarget and --map need --clips FILE");
        }
        List<Path> taken = new ArrayList<>(List.of(others));
        Stream.ofNullable(model).forEach(taken::add);
        taken.addAll(clothes);
        taken.addAll(files);
        List<ClipSource> sources =
                files.stream().map(path -> ClipSource.of(path, taken)).toList();
        return new Recipe(
                model,
                List.copyOf(clothes),
                sources,
                LoadOptions.ISOLATED
                        .withLimits(Duration.ofSeconds(seconds), LoadOptions.ISOLATED.memoryLimit())
                        .withOutsideFiles(outsideFiles)
                        .withReader(reader)
                        .withRetargeting(retargeting ? pairs : null)
                        .withFreeFeet(freeFeet)
                        .withFreeHands(freeHands));
    }
}
