package versor.benchmarks.internal;

import java.io.IOException;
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
        List<String> arguments = new ArrayList<>(choice.arguments());
        contenders.forEach(contender -> arguments.add(contender.name()));
        List<String> lines = new ArrayList<>();
        ChildJvm.run(TurnsJvm.class, arguments, JvmOptions.inherited(vectorFlag), lines::add);
        return Result.parse(lines);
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
