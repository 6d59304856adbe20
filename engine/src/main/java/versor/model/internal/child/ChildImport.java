package versor.model.internal.child;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.internal.Fault;
import versor.model.internal.References;
import versor.model.internal.Source;

/** Starts a {@link Worker}, serves it files, holds it to its limits, and reads the model that it leaves. */
public final class ChildImport {
    private static final long WATCH_MILLIS = 20;
    private static final int LONGEST_COMPLAINT = 500;

    /** Follows the last line of the child's output, and can be no line of it. */
    private static final String END = "\n";

    private final Process child;
    private final DataOutputStream out;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    /** What the JVM printed before the worker started; null once it has. */
    private @Nullable String complaint = "";

    private ChildImport(Process child) {
        this.child = child;
        out = new DataOutputStream(child.getOutputStream());
        Thread listener = new Thread(this::listen, "versor-child");
        listener.setDaemon(true);
        listener.start();
    }

    public static Model load(Source source, byte[] bytes, LoadOptions options) {
        return load(source, bytes, options, Worker.class.getName());
    }

    static Model load(Source source, byte[] bytes, LoadOptions options, String mainClass) {
        try {
            Path result = Files.createTempFile("versor-import", null);
            try {
                Process child = ChildJvm.start(options.memoryLimit(), mainClass);
                try {
                    new ChildImport(child).serve(source, bytes, options, result);
                } finally {
                    child.destroyForcibly().onExit().join();
                }
                return receive(result, source);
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

    private void listen() {
        try (BufferedReader reader = child.inputReader(StandardCharsets.UTF_8)) {
            reader.lines().forEach(lines::add);
        } catch (IOException | UncheckedIOException stopped) {
            child.destroyForcibly();
        } finally {
            lines.add(END);
        }
    }

    private void serve(Source source, byte[] bytes, LoadOptions options, Path result)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        String line = "";
        for (long round = 1; !END.equals(line); round++) {
            line = lines.poll(WATCH_MILLIS, TimeUnit.MILLISECONDS);
            if (line == null || !line.startsWith(Protocol.MARK)) {
                note(line);
            } else if (Protocol.verbOf(line).equals(Protocol.STARTED)) {
                complaint = null;
                sendModel(source.name(), bytes, options, result);
            } else {
                sendFile(source.references(), line);
            }
            checkLimits(options, Duration.ofNanos(System.nanoTime() - start), round);
        }
        if (complaint != null) {
            throw new IOException("Java did not start: " + complaint.strip());
        }
        if (child.waitFor() != 0) {
            throw Fault.malformed(
                    "it crashed the importer (exit status " + child.exitValue() + "), so it is probably damaged");
        }
    }

    private void note(@Nullable String line) {
        if (line != null && complaint != null && complaint.length() < LONGEST_COMPLAINT) {
            complaint += " " + line;
        }
    }

    /** The path travels as a URI, which keeps its bytes under any locale. */
    private void sendModel(String name, byte[] bytes, LoadOptions options, Path result) throws IOException {
        out.writeUTF(name);
        out.writeUTF(result.toUri().toASCIIString());
        out.writeUTF(options.reader().name());
        Protocol.writeBytes(out, bytes);
        out.flush();
    }

    private void sendFile(References references, String request) throws IOException {
        String reference = Protocol.referenceOf(request);
        try {
            byte[] file = Protocol.verbOf(request).equals(Protocol.TEXTURE)
                    ? references.texture(reference)
                    : references.exact(reference);
            Protocol.writeSuccess(out);
            Protocol.writeBytes(out, file);
        } catch (Fault fault) {
            Protocol.writeFailure(out, fault.kind, fault.reason);
        }
        out.flush();
    }

    private void checkLimits(LoadOptions options, Duration elapsed, long round) {
        if (elapsed.compareTo(options.timeLimit()) > 0) {
            throw Fault.tooLarge("importing it took longer than the limit of "
                    + options.timeLimit().toMillis() / 1000.0 + " s; it may be damaged");
        }
        if (ResidentMemory.isDue(round) && ResidentMemory.of(child.pid()) > options.memoryLimit()) {
            throw Fault.tooLarge("importing it took more than the limit of " + (options.memoryLimit() >> 20)
                    + " MiB of memory; it may be damaged");
        }
    }

    private static Model receive(Path result, Source source) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(result)))) {
            Protocol.readOutcome(in);
            Model model = new ModelDecoder(in).read();
            model.warnings().forEach(source::warn);
            return new Model(model.skeleton(), model.parts(), model.clips(), source.warnings());
        }
    }
}
