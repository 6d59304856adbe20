package versor.model.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import versor.model.ModelException;

/** Reads files from any file system, within the limit on size. */
public final class InputFiles {
    private InputFiles() {}

    /** Throws what loading would if the file is missing, without reading it. */
    public static void requireReadable(Path path) {
        try {
            check(path);
        } catch (Fault fault) {
            throw new ModelException(path, fault.kind, fault.reason, fault);
        }
    }

    /** Returns a file's name as Unicode, which its string form is not under the C locale. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.chars().allMatch(c -> c < 128 && c != '?')) {
            return name;
        }
        String path = Objects.requireNonNullElse(file.toUri().getPath(), name).replaceFirst("/$", "");
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static byte[] read(Path path) {
        check(path);
        try {
            return Files.readAllBytes(path);
        } catch (IOException failure) {
            throw Fault.inaccessible(Fault.describe(failure));
        }
    }

    private static void check(Path path) {
        try {
            long size = Files.size(path);
            if (!Files.isRegularFile(path)) {
                throw Fault.inaccessible(Files.isDirectory(path) ? "it is a folder" : "it is not a regular file");
            }
            Limits.check(size, Limits.FILE_BYTES, "bytes");
        } catch (IOException failure) {
            throw Fault.inaccessible(Fault.describe(failure));
        }
    }
}
