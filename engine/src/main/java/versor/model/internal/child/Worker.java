package versor.model.internal.child;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.internal.Fault;
import versor.model.internal.Loader;

/** The child process, and both ends of its protocol: a request on standard input, and the outcome in a file. */
public final class Worker {
    private static final String SUCCESS = "";

    private Worker() {}

    /** Paths travel as URIs, which keep their bytes under any locale. The stream stays open while the parent lives. */
    static void send(OutputStream stream, Path file, byte @Nullable [] content, boolean outsideFiles, Path result)
            throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeUTF(file.toUri().toASCIIString());
        out.writeUTF(result.toUri().toASCIIString());
        out.writeBoolean(outsideFiles);
        out.writeInt(content == null ? -1 : content.length);
        out.write(content == null ? new byte[0] : content);
        out.flush();
    }

    public static void main(String[] arguments) throws IOException {
        DataInputStream in = new DataInputStream(System.in);
        Path file = Path.of(URI.create(in.readUTF()));
        Path result = Path.of(URI.create(in.readUTF()));
        LoadOptions options = LoadOptions.DEFAULT.withOutsideFiles(in.readBoolean());
        int length = in.readInt();
        byte[] content = length < 0 ? null : in.readNBytes(length);
        Thread importer = new Thread(() -> answer(file, content, options, result), "import");
        importer.setUncaughtExceptionHandler(
                (thread, failure) -> Runtime.getRuntime().halt(1));
        importer.start();
        // The input ends only if the parent dies, and then nobody would stop an import that hangs.
        in.transferTo(OutputStream.nullOutputStream());
        Runtime.getRuntime().halt(1);
    }

    private static void answer(Path file, byte @Nullable [] content, LoadOptions options, Path result) {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(result)))) {
            try {
                Model model = Loader.load(file, content, options);
                out.writeUTF(SUCCESS);
                new ModelEncoder(out).write(model);
            } catch (ModelException failure) {
                out.writeUTF(failure.kind().name());
                out.writeUTF(
                        failure.reason().substring(0, Math.min(failure.reason().length(), 2000)));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Runtime.getRuntime().halt(0);
    }

    static Model receive(Path result) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(result)))) {
            String outcome = in.readUTF();
            if (!outcome.equals(SUCCESS)) {
                throw new Fault(ModelException.Kind.valueOf(outcome), in.readUTF());
            }
            return new ModelDecoder(in).read();
        }
    }
}
