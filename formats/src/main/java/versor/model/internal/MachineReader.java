package versor.model.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import versor.model.Model;
import versor.model.ModelException;
import versor.model.internal.json.Json;
import versor.model.internal.machine.MachineFile;
import versor.model.internal.machine.StatesReader;

/** Reads a state machine from a JSON file. */
public final class MachineReader {
    private MachineReader() {}

    /** {@code content} is the file's bytes if it is in memory, and otherwise null. */
    public static MachineFile load(Path file, byte @Nullable [] content, Model model) {
        try {
            Source source = new Source(InputFiles.nameOf(file), new Neighbours(file, false));
            byte[] text = TextFiles.normalized(content == null ? InputFiles.read(file) : content, "json", source::warn);
            return StatesReader.read(Json.parseStrictly(text, source), model);
        } catch (Fault fault) {
            throw new ModelException(file, fault.kind, fault.reason, fault);
        }
    }
}
