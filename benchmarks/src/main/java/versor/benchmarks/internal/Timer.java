package versor.benchmarks.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times contenders with JMH, each in a JVM of its own. */
final class Timer {
    private static final int ROUNDS = 3;

    private Timer() {}

    /**
     * Returns nanoseconds per character: the median of many short iterations. Rounds go through all the contenders in
     * turn, so that a slow spell of the machine does not fall on one.
     */
    static Map<Contender, Double> time(List<Contender> contenders, Choice choice, Consumer<String> progress)
            throws RunnerException {
        Map<Contender, List<Double>> samples = new EnumMap<>(Contender.class);
        for (int round = 1; round <= ROUNDS; round++) {
            for (Contender contender : contenders) {
                progress.accept("round " + round + " of " + ROUNDS + ", " + contender.group + ": " + contender.label);
                var options = new OptionsBuilder()
                        .include(FrameBenchmark.class.getName())
                        .param("model", choice.file().toAbsolutePath().toString())
                        .param("clip", Integer.toString(choice.clip()))
                        .param("fadeTarget", Integer.toString(choice.fadeTarget()))
                        .param("roles", choice.roles())
                        .param("contender", contender.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.milliseconds((contender.usesVectors() ? 2 : 1) * 1300L))
                        .measurementIterations(10)
                        .measurementTime(TimeValue.milliseconds(100))
                        .forks(1)
                        .jvmArgs(JvmOptions.inherited(!contender.isScalar()).toArray(String[]::new))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT);
                new Runner(options.build())
                        .runSingle()
                        .getBenchmarkResults()
                        .forEach(fork -> fork.getIterationResults()
                                .forEach(iteration -> samples.computeIfAbsent(contender, unused -> new ArrayList<>())
                                        .add(iteration.getPrimaryResult().getScore() / contender.characters())));
            }
        }
        Map<Contender, Double> medians = new EnumMap<>(Contender.class);
        samples.forEach((contender, times) ->
                medians.put(contender, times.stream().sorted().toList().get(times.size() / 2)));
        return medians;
    }
}
