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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
            names = "--fade-to",
            paramLabel = "C",
            description = "The clip that the cross-fade goes to, which may be the same one. Default: the next clip.")
    private @Nullable String fadeName;

    @Option(
            names = "--game",
            split = ",",
            paramLabel = "ROLE=NAME",
            description =
                    "The game character's clips (idle, walk, run, action1, action2, layer) and joints (mask, where"
                            + " the layer starts; root, for root motion), by name or index. Default: chosen by their names.")
    private Map<String, String> namedRoles = new LinkedHashMap<>();

    @Option(
            names = "--quick",
            description =
                    "Let the main contenders take turns in one JVM, with the vector flag and then without, in about a minute.")
    private boolean quick;

    @Option(names = "--json", description = "Print nanoseconds per character as JSON.")
    private boolean asJson;

    @Option(names = "--load", description = "Instead, time loading beside Assimp, and at ten times the size.")
    private boolean load;

    @Option(
            names = "--compress",
            arity = "0..*",
            paramLabel = "FILE",
            description = "Instead, time compressing all the clips of these files. Default: those of the model.")
    private @Nullable List<Path> toCompress;

    @Option(
            names = "--drive",
            arity = "0..*",
            paramLabel = "CLIPS",
            description = "Instead, time motion matching on these files or folders of clips. Default: the model's own.")
    private @Nullable List<Path> toDrive;

    @Option(
            names = "--engines",
            description =
                    "Instead, time the adapters inside jMonkeyEngine and libGDX beside their own animation, with no JVM flag.")
    private boolean engines;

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
                    command.getErr().println("versor: " + printable(String.valueOf(failure.getMessage())));
                    return 1;
                })
                .execute(Arrays.stream(arguments).skip(1).toArray(String[]::new)));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        if (toCompress != null) {
            timeCompression(toCompress.isEmpty() ? List.of(file) : toCompress);
            return 0;
        }
        Model model = Models.load(file, LoadOptions.ISOLATED);
        if (load) {
            LoadBench.report(file, model, out);
            return 0;
        }
        if (toDrive != null) {
            DriveBench.report(model, toDrive, out);
            return 0;
        }
        int clip = clipIndex(model, clipName);
        if (engines) {
            timeEngines(model, clip);
            return 0;
        }
        int fade = fadeName == null ? (clip + 1) % model.clips().size() : clipIndex(model, fadeName);
        Choice choice = new Choice(
                file,
                clip,
                fade,
                namingFile(() -> GameRoles.choose(model, namedRoles)).encode());
        Workload work = choice.workload(model);
        List<String> disagreements = Agreement.disagreements(work);
        if (!disagreements.isEmpty()) {
            throw new IllegalArgumentException(
                    file + ": the contenders do not agree, so nothing was timed. " + String.join("; ", disagreements));
        }
        if (asJson) {
            describeGame(work).forEach(System.err::println);
        } else {
            printHeader(work);
        }
        if (quick) {
            timeInTurns(work, choice);
        } else {
            timeWithJmh(work, choice);
        }
        return 0;
    }

    private void timeCompression(List<Path> files) {
        List<Model> models = files.stream()
                .map(each -> Models.load(each, LoadOptions.ISOLATED))
                .toList();
        CompressBench.table(models, System::nanoTime).forEach(out::println);
    }

    private void timeEngines(Model model, int clip) throws IOException, InterruptedException, RunnerException {
        if (model.skins().stream().allMatch(skin -> skin.size() == 1)) {
            throw new IllegalArgumentException(file + ": it has no skinned mesh");
        }
        ChildJvm.run(EngineBench.class, List.of(file.toString(), Integer.toString(clip)), List.of(), out::println);
    }

    private void timeInTurns(Workload work, Choice choice) throws IOException, InterruptedException, RunnerException {
        List<Contender> contenders = TurnsReport.contenders(work);
        System.err.println("run 1 of 2, with the vector flag");
        TurnsJvm.Result flagged = TurnsJvm.run(contenders, choice, true);
        System.err.println("run 2 of 2, with no flag");
        TurnsReport report = new TurnsReport(flagged, TurnsJvm.run(contenders, choice, false));
        if (asJson) {
            out.println(report.json());
        } else {
            out.println();
            report.table().forEach(out::println);
        }
    }

    private void timeWithJmh(Workload work, Choice choice) throws RunnerException {
        List<Contender> contenders = Stream.of(Contender.values())
                .filter(contender -> contender.canRun(work))
                .toList();
        // JMH copies what its child JVMs print, which is only their notices, to where the results go.
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        Map<Contender, Double> times = Timer.time(contenders, choice, System.err::println);
        if (asJson) {
            out.println("{" + Json.groups(times, "") + "}");
        } else {
            printTable(times);
            printMemory(work);
        }
    }

    private int clipIndex(Model model, String name) {
        List<String> names = model.clips().stream().map(Clip::name).toList();
        if (names.isEmpty()) {
            throw new IllegalArgumentException(file + ": it has no clips");
        }
        return namingFile(() -> Lookup.byNameOrIndex("clip", name, names));
    }

    private <T> T namingFile(Supplier<T> lookup) {
        try {
            return lookup.get();
        } catch (IllegalArgumentException failure) {
            throw new IllegalArgumentException(file + ": " + failure.getMessage(), failure);
        }
    }

    /** Names come from a file, and must not steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    private static List<String> describeGame(Workload work) {
        String roles = printable(work.roles.describe());
        return work.roles.isComplete()
                ? List.of(
                        roles,
                        GameCharacter.observe(GameCharacter.Graph.of(work.roles, clip -> clip))
                                .describe())
                : List.of(roles);
    }

    private void printHeader(Workload work) {
        out.printf(
                Locale.ROOT,
                "%d joints, %d in the skin, %d vertices; Java %s, %s kernel%n",
                work.skeleton.jointCount(),
                work.skin.size(),
                work.vertexCount(),
                Runtime.version().feature(),
                Kernels.ACTIVE.name());
        out.println(printable("Clip " + work.original.name() + ", which cross-fades to "
                + work.fadeTarget().name()));
        if (!work.asLoaded) {
            out.println(
                    "The peers cannot play this clip as it is, so all play it as linear keys on the skin's joints alone");
        }
        if (work.compressedClip() == work.versorClip) {
            out.println("This clip does not compress, so the compressed Crowd and Animator play it as it is");
        }
        describeGame(work).forEach(out::println);
    }

    private void printTable(Map<Contender, Double> times) {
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
