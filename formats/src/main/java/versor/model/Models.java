package versor.model;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import versor.model.internal.ClipLibrary;
import versor.model.internal.Loader;
import versor.model.internal.MachineReader;
import versor.model.internal.OutputFiles;
import versor.model.internal.Wardrobe;
import versor.model.internal.gltf.GlbWriter;
import versor.play.StateMachine;

/** Loads and saves models. Safe to call from any thread; needs no OpenGL. */
public final class Models {
    private Models() {}

    /**
     * Loads glTF, FBX, Collada or BVH in Java, or another format through Assimp if versor-engine is present. The path may
     * be on any file system. The result is in metres with Y up wherever the file states its units and axes.
     *
     * @throws ModelException naming the file and the cause, if it cannot be used
     */
    public static Model load(Path file) {
        return load(file, LoadOptions.DEFAULT);
    }

    /** As {@link #load(Path)}. Pass {@link LoadOptions#ISOLATED} for a file that you did not make or test yourself. */
    public static Model load(Path file, LoadOptions options) {
        return Loader.load(file, null, options);
    }

    /**
     * Loads a self-contained model from memory, such as a GLB from the class path. No other file is read.
     *
     * @param name a file name, for its extension and for messages
     * @throws ModelException naming the file and the cause, if it cannot be used
     */
    public static Model load(byte[] bytes, String name) {
        return load(bytes, name, LoadOptions.DEFAULT);
    }

    /** As {@link #load(byte[], String)}, with options. Other files come from their resolver, if they have one. */
    public static Model load(byte[] bytes, String name, LoadOptions options) {
        return Loader.load(Paths.get(name), bytes, options);
    }

    /**
     * Returns the model with another file's clips added. They are copied if the rig is the same, adapted if only the names
     * are, and retargeted if both are humanoids; {@link Model#notes} says which. The result's bones and skin are
     * measured, and any fault is among the warnings. A clip whose name is generic or taken is named after the file.
     *
     * @throws ModelException saying what was missing, if the file cannot be used, has no clips, or does not fit the model
     */
    public static Model addClips(Model model, Path file) {
        return addClips(model, file, LoadOptions.DEFAULT);
    }

    /** As {@link #addClips(Model, Path)}, with options for reading the file, and for feet, hands and pairs of joints. */
    public static Model addClips(Model model, Path file, LoadOptions options) {
        return ClipLibrary.add(
                model, file, List.of(new ClipLibrary.Fitted(model, load(file, options), file, options)), List.of());
    }

    /**
     * Returns the model with another file's meshes added, such as clothes, bound to its joints by name. If they have morph
     * targets, the result has a new skeleton with the same joints.
     *
     * @throws ModelException if the file cannot be used, or its meshes follow none of the model's joints
     */
    public static Model addParts(Model model, Path file) {
        return addParts(model, file, LoadOptions.DEFAULT);
    }

    /** As {@link #addParts(Model, Path)}, with options. */
    public static Model addParts(Model model, Path file, LoadOptions options) {
        return Wardrobe.add(model, load(file, options), file);
    }

    /**
     * Reads a state machine that plays the model's clips from a JSON file.
     *
     * @throws ModelException giving the place of a mistake, and the nearest valid names
     */
    public static StateMachine loadStateMachine(Model model, Path file) {
        return MachineReader.load(file, null, model).machine();
    }

    /** As {@link #loadStateMachine(Model, Path)}, from memory; {@code name} is for messages. */
    public static StateMachine loadStateMachine(Model model, byte[] bytes, String name) {
        return MachineReader.load(Paths.get(name), bytes, model).machine();
    }

    /**
     * Writes a model as a standard GLB file with its textures inside, whole or not at all. A model that was read from
     * glTF keeps all that its file held, except compression.
     *
     * @throws ModelException naming the file and the cause, if it cannot be written
     */
    public static void save(Model model, Path file) {
        save(model, file, warning -> {});
    }

    /** As {@link #save(Model, Path)}. If anything could not be kept, {@code warn} gets one sentence that lists it. */
    public static void save(Model model, Path file, Consumer<String> warn) {
        save(model, file, false, warn);
    }

    /**
     * As {@link #save(Model, Path, Consumer)}, but clips from a {@link versor.compress.Compressor} stay compressed, under an
     * extension that only Versor reads.
     */
    public static void saveCompressed(Model model, Path file, Consumer<String> warn) {
        save(model, file, true, warn);
    }

    private static void save(Model model, Path file, boolean compressed, Consumer<String> warn) {
        Set<String> lost = new LinkedHashSet<>();
        OutputFiles.write(file, out -> GlbWriter.write(model, out, compressed, lost::add));
        if (!lost.isEmpty()) {
            warn.accept("Not written: " + String.join("; ", lost));
        }
    }
}
