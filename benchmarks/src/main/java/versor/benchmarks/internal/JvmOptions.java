package versor.benchmarks.internal;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;

/** The options of the JVMs in which contenders are timed. */
final class JvmOptions {
    private static final String VECTOR_FLAG = "--add-modules=jdk.incubator.vector";

    private JvmOptions() {}

    /** Returns this JVM's options, with the Vector API's module or without it. */
    static List<String> inherited(boolean vectorFlag) {
        return withVectorFlag(ManagementFactory.getRuntimeMXBean().getInputArguments(), vectorFlag);
    }

    static List<String> withVectorFlag(List<String> options, boolean vectorFlag) {
        return Stream.concat(
                        options.stream().filter(option -> !option.startsWith("--add-modules")),
                        vectorFlag ? Stream.of(VECTOR_FLAG) : Stream.empty())
                .toList();
    }
}
