package versor.samples.internal.characters;

import java.nio.file.Path;
import java.util.Map;
import versor.model.Model;
import versor.model.Models;

/** Writes the bundled characters. Run it with the folder to write to: {@code models}. */
public final class Generator {
    private Generator() {}

    static Map<String, Model> characters() {
        return Map.of(Bundled.SCOUT, Scout.build(0.0135), Bundled.OCTOPUS, Octopus.build(0.016));
    }

    public static void main(String[] arguments) {
        Path folder = Path.of(arguments.length > 0 ? arguments[0] : "models");
        characters().forEach((name, model) -> Models.save(model, folder.resolve(name)));
    }
}
