package versor.model.internal.child;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Starts a second JVM with this one's classes and native libraries. */
final class ChildJvm {
    private ChildJvm() {}

    /** It names no collector, because the JVM refuses to start if the environment names another. */
    static Process start(long memoryLimit, String mainClass) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Math.max(64, memoryLimit >> 20) + "m",
                "-Xms32m",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "--enable-native-access=ALL-UNNAMED"));
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("org.lwjgl.")
                        || name.equals("java.library.path")
                        || name.equals("java.io.tmpdir"))
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.addAll(List.of("-cp", classPath(), mainClass));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** Versor may be on the class path, the module path, or a class loader such as a build tool's. */
    private static String classPath() {
        List<String> entries = new ArrayList<>();
        for (ClassLoader loader = ChildJvm.class.getClassLoader(); loader != null; loader = loader.getParent()) {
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
}
