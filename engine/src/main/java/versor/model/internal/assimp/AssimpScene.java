package versor.model.internal.assimp;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import versor.model.internal.Fault;

/** Runs Assimp's importer, and lends out the scene until it is freed. */
final class AssimpScene {
    /** Steps that join vertices, limit weights or drop "invalid" data are left out: they damage rigs. */
    static final int MODEL_STEPS =
            Assimp.aiProcess_Triangulate | Assimp.aiProcess_SortByPType | Assimp.aiProcess_GenSmoothNormals;

    private static final float CREASE_DEGREES = 66;

    private AssimpScene() {}

    /** Imports the file called {@code name}; {@code files} gives its bytes and those of any that it refers to. */
    static <T> T with(String name, Function<String, byte @Nullable []> files, int steps, Function<AIScene, T> use) {
        AIScene scene = load(name, files, steps);
        try {
            return use.apply(scene);
        } finally {
            Assimp.aiReleaseImport(scene);
        }
    }

    /** Synchronized because Assimp keeps its last error in one global string. */
    private static synchronized AIScene load(String name, Function<String, byte @Nullable []> files, int steps) {
        AIPropertyStore options = Objects.requireNonNull(Assimp.aiCreatePropertyStore());
        try (AssimpFiles system = new AssimpFiles(files)) {
            Assimp.aiSetImportPropertyInteger(options, Assimp.AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
            Assimp.aiSetImportPropertyInteger(options, Assimp.AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, 1);

            Assimp.aiSetImportPropertyFloat(options, Assimp.AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, CREASE_DEGREES);
            AIScene scene = Assimp.aiImportFileExWithProperties(name, steps, system.system(), options);
            if (scene == null) {
                String reason = String.valueOf(Assimp.aiGetErrorString()).strip();
                throw reason.startsWith("No suitable reader")
                        ? Fault.unsupported("it is not in a known model format")
                        : Fault.malformed("Assimp could not read it: " + reason);
            }
            return scene;
        } finally {
            Assimp.aiReleasePropertyStore(options);
        }
    }
}
