package versor.benchmarks.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import versor.benchmarks.internal.Turns.Cost;
import versor.internal.kernel.Kernels;

/** Runs {@link Turns} in a child JVM, because a JVM has the vector flag or lacks it for life. */
public final class TurnsJvm {
    // These start the child's lines, which share its output with whatever the JVM logs.
    private static final String KERNEL = "versor-kernel";
    private static final String COST = "versor-cost";

    /** The options that these hold are already among the inherited ones, and could bring the vector flag back. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** What one JVM measured, and the kernel that it chose. */
    record Result(String kernel, Map<Contender, Cost> costs) {
        List<String> lines() {
            List<String> lines = new ArrayList<>(List.of(KERNEL + "\t" + kernel));
            costs.forEach((contender, cost) ->
                    lines.add(COST + "\t" + contender.name() + "\t" + cost.nanos() + "\t" + cost.bytes()));
            return lines;
        }

        static Result parse(List<String> lines) {
            String kernel = "";
            Map<Contender, Cost> costs = new EnumMap<>(Contender.class);
            for (String line : lines) {
                String[] fields = line.split("\t", -1);
                if (fields[0].equals(KERNEL)) {
                    kernel = fields[1];
                } else if (fields[0].equals(COST)) {
                    costs.put(
                            Contender.valueOf(fields[1]),
                            new Cost(Double.parseDouble(fields[2]), Double.parseDouble(fields[3])));
                }
            }
            return new Result(kernel, costs);
        }
    }

    private TurnsJvm() {}

    static Result run(List<Contender> contenders, Choice choice, boolean vectorFlag)
            throws IOException, InterruptedException, RunnerException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(JvmOptions.inherited(vectorFlag));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), TurnsJvm.class.getName()));
        command.addAll(choice.arguments());
        contenders.forEach(contender -> command.add(contender.name()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        OPTION_VARIABLES.forEach(builder.environment()::remove);
        Process child = builder.start();
        try {
            String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (child.waitFor() != 0) {
                throw new RunnerException("The JVM that times the contenders ended with status " + child.exitValue());
            }
            return Result.parse(output.lines().toList());
        } finally {
            child.destroy();
        }
    }

    /** The arguments are those of a {@link Choice}, and then the contenders. */
    public static void main(String[] arguments) {
        Workload work = Choice.parse(List.of(arguments)).load();
        Map<Contender, Runnable> frames = new EnumMap<>(Contender.class);
        List.of(arguments).subList(Choice.ARGUMENTS, arguments.length).stream()
                .map(Contender::valueOf)
                .forEach(contender -> frames.put(contender, contender.frame(work)));
        new Result(Kernels.ACTIVE.name(), Turns.time(frames, System::nanoTime))
                .lines()
                .forEach(System.out::println);
    }
}
