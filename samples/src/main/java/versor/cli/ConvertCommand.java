package versor.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import versor.model.Model;
import versor.model.Models;

@Command(name = "convert", description = "Writes a model, with its clips and textures, as standard GLB.")
final class ConvertCommand extends Subcommand {
    @Mixin
    private ModelInput input = new ModelInput();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.glb",
            description = "The file to write.")
    private Path output = Path.of("");

    @Override
    void execute() {
        requireExtension(output, "glb");
        input.protectFrom(output);
        Model model = input.load();
        warn(model.warnings());
        Models.save(model, output);
    }
}
