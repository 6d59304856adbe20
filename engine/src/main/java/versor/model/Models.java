package versor.model;

import java.nio.file.Path;
import versor.model.internal.ClipLibrary;
import versor.model.internal.Fault;
import versor.model.internal.OutputFiles;
import versor.model.internal.Source;
import versor.model.internal.assimp.AssimpReader;
import versor.model.internal.gltf.GlbWriter;
import versor.model.internal.gltf.GltfReader;

/** Loads and saves models. Safe to call from any thread; needs no OpenGL. */
public final class Models {
    private Models() {}

    /**
     * Loads a glTF or GLB file in Java, or FBX, Collada, BVH or another format through Assimp. The result is in metres
     * with Y up wherever the file states its units and axes.
     *
     * @throws ModelException naming the file and the cause, if it cannot be used
     */
    public static Model load(Path file) {
        return load(new Source(file));
    }

    /**
     * Loads a self-contained model from memory, such as a GLB from the class path. No other file is read.
     *
     * @param name a file name, for its extension and for messages
     * @throws ModelException naming the file and the cause, if it cannot be used
     */
    public static Model load(byte[] bytes, String name) {
        return load(new Source(Path.of(name), bytes));
    }

    private static Model load(Source source) {
        Path file = source.file();
        try {
            byte[] bytes = source.read();
            if (bytes.length == 0) {
                throw Fault.malformed("the file is empty");
            }
            return GltfReader.recognizes(file, bytes)
                    ? GltfReader.read(source, bytes)
                    : AssimpReader.read(source, bytes);
        } catch (Fault fault) {
            throw new ModelException(file, fault.kind, fault.reason, fault);
        }
    }

    /**
     * Returns the model with another file's clips added, matched to its joints as {@link ClipTransfer} does. A clip whose
     * name is generic or taken is named after the file. Joints that found no match are listed in the warnings.
     *
     * @throws ModelException if the file cannot be used, has no clips, or animates none of the model's joints
     */
    public static Model addClips(Model model, Path file) {
        return ClipLibrary.transfer(model, load(file), file);
    }

    /**
     * Writes a model as a standard GLB file with its textures inside, whole or not at all.
     *
     * @throws ModelException naming the file and the cause, if it cannot be written
     */
    public static void save(Model model, Path file) {
        OutputFiles.write(file, out -> GlbWriter.write(model, out));
    }
}
