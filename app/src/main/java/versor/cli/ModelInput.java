package versor.cli;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import versor.app.internal.viewer.Recipe;

/** The model that a command works on. */
final class ModelInput {
    @Parameters(index = "0", paramLabel = "FILE", description = "A glTF, GLB, FBX, Collada, BVH or other model file.")
    Path file = Path.of("");

    @Mixin
    private LoadingOptions loading = new LoadingOptions();

    /** See {@link LoadingOptions#recipe}. */
    Recipe recipe(Path... others) {
        return loading.recipe(file, others);
    }

    /** Refuses an output that is one of the inputs, under whatever name. */
    void protectFrom(Path output) {
        Overwriting.refuseInputs(output, recipe().files());
    }
}
