package versor.benchmarks.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.runner.RunnerException;

/** Runs a program of the benchmarks in another JVM, with only the options that it is given. */
final class ChildJvm {
    /** The options that these hold could bring the vector flag back. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private ChildJvm() {}

    static void run(Class<?> program, List<String> arguments, List<String> options, Consumer<String> output)
            throws IOException, InterruptedException, RunnerException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        OPTION_VARIABLES.forEach(builder.environment()::remove);
        Process child = builder.start();
        try {
            child.inputReader(StandardCharsets.UTF_8).lines().forEach(output);
            if (child.waitFor() != 0) {
                throw new RunnerException("The JVM that times the contenders ended with status " + child.exitValue());
            }
        } finally {
            child.destroy();
        }
    }
}
