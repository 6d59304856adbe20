package versor.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import versor.model.Model;
import versor.model.Models;

/** The model that a command works on. */
final class ModelInput {
    @Parameters(index = "0", paramLabel = "FILE", description = "A glTF, GLB, FBX, Collada, BVH or other model file.")
    Path file = Path.of("");

    Model load() {
        return Models.load(file);
    }
}
