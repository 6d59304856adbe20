package versor.samples.internal.characters;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import versor.model.Model;
import versor.model.Models;

/** The characters that are packed into the application. */
public final class Bundled {
    public static final String SCOUT = "scout.glb";
    public static final String OCTOPUS = "octopus.glb";

    private Bundled() {}

    public static Model load(String name) {
        try (InputStream in = Bundled.class.getResourceAsStream("/versor/models/" + name)) {
            return Models.load(Objects.requireNonNull(in, name).readAllBytes(), name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
