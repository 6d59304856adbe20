package versor.model.internal.adapter;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import versor.model.Model;
import versor.model.internal.gltf.GlbWriter;

/** Writes a model for an engine to keep within a file of its own. */
public final class ModelBytes {
    private ModelBytes() {}

    /** Returns a GLB file, in which compressed clips stay so. {@code lost} is told of whatever that cannot hold. */
    public static byte[] of(Model model, Consumer<String> lost) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GlbWriter.write(model, bytes, true, lost);
        return bytes.toByteArray();
    }
}
