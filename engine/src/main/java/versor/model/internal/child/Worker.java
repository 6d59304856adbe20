package versor.model.internal.child;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.internal.Fault;
import versor.model.internal.Loader;
import versor.model.internal.References;
import versor.model.internal.Source;

/** The child process. It opens no model's file itself, so every file system and resolver works as in the parent. */
public final class Worker implements References {
    private final BlockingQueue<Supplier<byte[]>> answers = new LinkedBlockingQueue<>();

    private Worker() {}

    public static void main(String[] arguments) throws IOException {
        say(Protocol.STARTED, "");
        DataInputStream in = new DataInputStream(System.in);
        String name = in.readUTF();
        Path result = Path.of(URI.create(in.readUTF()));
        LoadOptions options = LoadOptions.DEFAULT.withReader(LoadOptions.Reader.valueOf(in.readUTF()));
        byte[] bytes = Protocol.readBytes(in);
        Worker worker = new Worker();
        Thread importer = new Thread(() -> answer(new Source(name, worker), bytes, options, result), "import");
        importer.setUncaughtExceptionHandler(
                (thread, failure) -> Runtime.getRuntime().halt(1));
        importer.start();
        try {
            while (true) {
                worker.receive(in);
            }
        } finally {
            // The input ends only if the parent dies, and then nobody would stop an import that hangs.
            Runtime.getRuntime().halt(1);
        }
    }

    private void receive(DataInputStream in) throws IOException {
        try {
            Protocol.readOutcome(in);
            byte[] file = Protocol.readBytes(in);
            answers.add(() -> file);
        } catch (Fault fault) {
            answers.add(() -> {
                throw fault;
            });
        }
    }

    private static void answer(Source source, byte[] bytes, LoadOptions options, Path result) {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(result)))) {
            try {
                Model model = Loader.guarded(result, () -> Loader.read(source, bytes, options));
                Protocol.writeSuccess(out);
                new ModelEncoder(out).write(model);
            } catch (ModelException failure) {
                Protocol.writeFailure(out, failure.kind(), failure.reason());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Runtime.getRuntime().halt(0);
    }

    @Override
    public byte[] exact(String reference) {
        return ask(Protocol.EXACT, reference);
    }

    @Override
    public byte[] texture(String reference) {
        return ask(Protocol.TEXTURE, reference);
    }

    private byte[] ask(String verb, String reference) {
        say(verb, reference);
        try {
            return answers.take().get();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw Fault.inaccessible("loading was interrupted");
        }
    }

    static void say(String verb, String reference) {
        System.out.writeBytes(Protocol.request(verb, reference));
        System.out.flush();
    }
}
