package versor.benchmarks.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import versor.clip.Clip;
import versor.internal.kernel.Kernels;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.Models;

/** The {@code versor bench} command. */
@Command(
        name = "versor bench",
        description =
                "Times posing and skinning beside a plain JOML loop, jMonkeyEngine and libGDX, and a game character beside one clip.")
public final class Bench implements Callable<Integer> {
    private final PrintWriter out =
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

    @Option(names = "--model", paramLabel = "FILE", description = "Default: the bundled humanoid.")
    private Path file = Path.of(System.getProperty("versor.root", "."), "models", "scout.glb");

    @Option(
            names = "--clip",
            paramLabel = "C",
            description = "A clip's name, or else its index. Default: the first clip.")
    private String clipName = "0";

    @Option(
            names = "--game",
            split = ",",
            paramLabel = "ROLE=NAME",
            description =
                    "The game character's clips (idle, walk, run, action1, action2, layer) and joints (mask, where"
                            + " the layer starts; root, for root motion), by name or index. Default: chosen by their names.")
    private Map<String, String> namedRoles = new LinkedHashMap<>();

    @Option(names = "--quick", description = "One short round, without the variations.")
    private boolean quick;

    @Option(names = "--json", description = "Print nanoseconds per character as JSON.")
    private boolean asJson;

    @Option(names = "--load", description = "Instead, time loading beside Assimp, and at ten times the size.")
    private boolean load;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    /** The first argument is the word "bench". */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof ModelException
                            || failure instanceof IllegalArgumentException
                            || failure instanceof RunnerException)) {
                        throw failure;
                    }
                    command.getErr()
                            .println("versor: "
                                    + String.valueOf(failure.getMessage()).replaceAll("\\p{Cc}", "?"));
                    return 1;
                })
                .execute(Arrays.stream(arguments).skip(1).toArray(String[]::new)));
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        Model model = Models.load(file, LoadOptions.ISOLATED);
        if (load) {
            LoadBench.report(file, model, out);
            return 0;
        }
        int clip = clipIndex(model.clips().stream().map(Clip::name).toList());
        Workload work =
                new Workload(model, model.clips().get(clip), namingFile(() -> GameRoles.choose(model, namedRoles)));
        List<String> disagreements = Agreement.disagreements(work);
        if (!disagreements.isEmpty()) {
            throw new IllegalArgumentException(
                    file + ": the contenders do not agree, so nothing was timed. " + String.join("; ", disagreements));
        }
        List<Contender> contenders = Stream.of(Contender.values())
                .filter(contender ->
                        contender.canRun(work) && (!quick || contender.skins() || contender.group.equals("pose")))
                .toList();
        // JMH copies what its child JVMs print, which is only their notices, to where the results go.
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        Map<Contender, Double> times = Timer.time(contenders, file, clip, work.roles, quick, System.err::println);
        if (asJson) {
            describeGame(work).forEach(System.err::println);
            printJson(times);
        } else {
            printTable(work, times);
        }
        return 0;
    }

    private int clipIndex(List<String> names) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException(file + ": it has no clips");
        }
        return namingFile(() -> Lookup.byNameOrIndex("clip", clipName, names));
    }

    private <T> T namingFile(Supplier<T> lookup) {
        try {
            return lookup.get();
        } catch (IllegalArgumentException failure) {
            throw new IllegalArgumentException(file + ": " + failure.getMessage(), failure);
        }
    }

    private static List<String> describeGame(Workload work) {
        String roles = work.roles.describe().replaceAll("\\p{Cc}", "?");
        return work.roles.isComplete()
                ? List.of(
                        roles,
                        GameCharacter.observe(GameCharacter.Graph.of(work.roles, clip -> clip))
                                .describe())
                : List.of(roles);
    }

    private void printJson(Map<Contender, Double> times) {
        out.println(Stream.concat(
                        Stream.of("pose", "skin"), times.keySet().stream().map(contender -> contender.group))
                .distinct()
                .map(group -> times.entrySet().stream()
                        .filter(time -> time.getKey().group.equals(group))
                        .map(time -> String.format(Locale.ROOT, "\"%s\":%.1f", time.getKey().key, time.getValue()))
                        .collect(Collectors.joining(",", "\"" + group + "\":{", "}")))
                .collect(Collectors.joining(",", "{", "}")));
    }

    private void printTable(Workload work, Map<Contender, Double> times) {
        out.printf(
                Locale.ROOT,
                "%d joints, %d in the skin, %d vertices; Java %s, %s kernel%n",
                work.skeleton.jointCount(),
                work.skin.size(),
                work.vertexCount(),
                Runtime.version().feature(),
                Kernels.ACTIVE.name());
        if (!work.asLoaded) {
            out.println(
                    "The peers cannot play this clip as it is, so all play it as linear keys on the skin's joints alone");
        }
        if (work.compressedClip() == work.versorClip) {
            out.println("This clip does not compress, so the compressed Crowd and Animator play it as it is");
        }
        describeGame(work).forEach(out::println);
        String group = "";
        for (Map.Entry<Contender, Double> time : times.entrySet()) {
            Contender contender = time.getKey();
            if (!contender.group.equals(group)) {
                group = contender.group;
                out.printf(Locale.ROOT, "%n%-38s %12s %8s %8s%n", group, "ns/character", "speed", "time");
            }
            double speed = Objects.requireNonNull(times.get(contender.baseline())) / time.getValue();
            out.printf(
                    Locale.ROOT,
                    "  %-36s %12.0f %7.2fx %7.2fx %s%n",
                    contender.label,
                    time.getValue(),
                    speed,
                    1 / speed,
                    contender.baseline().label);
        }
        if (!quick) {
            printMemory(work);
        }
    }

    private void printMemory(Workload work) {
        out.printf(
                Locale.ROOT,
                "%nThe clip, on the model's whole skeleton, holds %.1f KB%n",
                Memory.retainedBy(() -> work.original.thinned(1), 500) / 1000);
        Stream.of(Contender.CROWD, Contender.SINGLE, Contender.FADE, Contender.GAME, Contender.GAME_COMPRESSED)
                .filter(contender -> contender.canRun(work))
                .forEach(contender -> out.printf(
                        Locale.ROOT,
                        "%s allocates %d bytes a frame%n",
                        contender.label,
                        Memory.allocatedOnceWarm(contender.frame(work))));
        out.printf(
                Locale.ROOT,
                "Skinning allocates %d bytes a frame%n",
                Memory.allocatedOnceWarm(new VersorSkinner(work)::skin));
    }
}
