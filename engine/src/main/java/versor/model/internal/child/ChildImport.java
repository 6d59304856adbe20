package versor.model.internal.child;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.internal.Fault;

/** Starts a {@link Worker}, holds it to its limits, and reads the model that it leaves in a temporary file. */
public final class ChildImport {
    private static final long WATCH_MILLIS = 20;

    private ChildImport() {}

    public static Model load(Path file, byte @Nullable [] content, LoadOptions options) {
        return load(file, content, options, Worker.class.getName());
    }

    static Model load(Path file, byte @Nullable [] content, LoadOptions options, String mainClass) {
        try {
            Path result = Files.createTempFile("versor-import", null);
            try {
                Process child = start(options, mainClass);
                try {
                    Worker.send(child.getOutputStream(), file, content, options.allowsOutsideFiles(), result);
                    watch(child, options);
                } finally {
                    child.destroyForcibly().onExit().join();
                }
                return Worker.receive(result);
            } finally {
                Files.deleteIfExists(result);
            }
        } catch (IOException failure) {
            throw Fault.inaccessible("the importing process could not be run: " + Fault.describe(failure));
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw Fault.inaccessible("loading was interrupted");
        }
    }

    private static Process start(LoadOptions options, String mainClass) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + Math.max(64, options.memoryLimit() >> 20) + "m",
                        "-Xms32m",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        classPath(),
                        mainClass)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Versor may be on the class path, the module path, or a class loader such as a build tool's. */
    private static String classPath() {
        List<String> entries = new ArrayList<>();
        for (ClassLoader loader = ChildImport.class.getClassLoader(); loader != null; loader = loader.getParent()) {
            for (URL url : loader instanceof URLClassLoader urls ? urls.getURLs() : new URL[0]) {
                try {
                    entries.add(
                            url.getProtocol().equals("file")
                                    ? Path.of(url.toURI()).toString()
                                    : "");
                } catch (URISyntaxException unescaped) {
                    entries.add(url.getPath());
                }
            }
        }
        entries.add(System.getProperty("java.class.path", ""));
        Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("jdk.module.path", ""))
                .forEach(entry -> entries.addAll(
                        entry.isEmpty() || entry.endsWith(".jar")
                                ? List.of(entry)
                                : List.of(entry, entry + File.separator + "*")));
        return entries.stream().filter(entry -> !entry.isEmpty()).collect(Collectors.joining(File.pathSeparator));
    }

    private static void watch(Process child, LoadOptions options) throws InterruptedException {
        long start = System.nanoTime();
        for (long round = 1; !child.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS); round++) {
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(options.timeLimit()) > 0) {
                throw Fault.tooLarge("importing it took longer than the limit of "
                        + options.timeLimit().toMillis() / 1000.0 + " s; it may be damaged");
            }
            if (ResidentMemory.isDue(round) && ResidentMemory.of(child.pid()) > options.memoryLimit()) {
                throw Fault.tooLarge("importing it took more than the limit of " + (options.memoryLimit() >> 20)
                        + " MiB of memory; it may be damaged");
            }
        }
        if (child.exitValue() != 0) {
            throw Fault.malformed(
                    "it crashed the importer (exit status " + child.exitValue() + "), so it is probably damaged");
        }
    }
}
