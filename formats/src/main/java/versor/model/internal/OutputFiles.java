package versor.model.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import versor.model.ModelException;

/** Writes a file whole or not at all: to a temporary file beside it, which then takes its name. */
public final class OutputFiles {
    /** Produces a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Throws a {@link ModelException} that names the file if it cannot be written. */
    public static void write(Path file, Content content) {
        Path temporary = file.resolveSibling(".versor-" + UUID.randomUUID() + ".tmp");
        try {
            try {
                if (Files.isDirectory(file)) {
                    throw new IOException("it is a folder");
                }
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                    content.writeTo(out);
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (Fault fault) {
            throw new ModelException(file, fault.kind, "cannot write: " + fault.reason, fault);
        } catch (IOException failure) {
            throw new ModelException(
                    file, ModelException.Kind.INACCESSIBLE, "cannot write: " + Fault.describe(failure), failure);
        }
    }
}
