package versor.natives.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;

/**
 * Makes LWJGL's natives loadable from the module path. Each system's jar has the same module name there, so no
 * {@code requires} can pick the right one, and a module that nothing requires is invisible. On the class path this does
 * nothing.
 */
public final class NativeLibraries {
    private static final class Once {
        static {
            if (Platform.class.getModule().isNamed() && Configuration.LIBRARY_PATH.get() == null) {
                unpackFromModulePath();
            }
        }

        static void run() {}
    }

    private NativeLibraries() {}

    /** To be called before LWJGL is first used. */
    public static void locate() {
        Once.run();
    }

    private static void unpackFromModulePath() {
        String system = (Platform.get().name().replace("MACOSX", "MACOS") + "/" + Platform.getArchitecture() + "/")
                .toLowerCase(Locale.ROOT);
        List<Path> jars = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("jdk.module.path", ""))
                .flatMap(entry -> Arrays.stream(
                        Objects.requireNonNullElse(new File(entry).listFiles(), new File[] {new File(entry)})))
                .map(File::toPath)
                .filter(jar -> String.valueOf(jar.getFileName()).matches("lwjgl.*natives.*\\.jar"))
                .toList();
        if (jars.isEmpty()) {
            return;
        }
        try {
            Path folder = Files.createTempDirectory("versor-natives");
            folder.toFile().deleteOnExit();
            for (Path jar : jars) {
                unpack(jar, system, folder);
            }
            Configuration.LIBRARY_PATH.set(folder.toString());
        } catch (IOException failure) {
            throw new UncheckedIOException("LWJGL's native libraries could not be unpacked", failure);
        }
    }

    private static void unpack(Path jar, String system, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                Path library = folder.resolve(name.substring(name.lastIndexOf('/') + 1));
                if (name.startsWith(system) && !Files.exists(library)) {
                    Files.copy(zip.getInputStream(entry), library);
                    library.toFile().deleteOnExit();
                }
            }
        }
    }
}
