package versor.model;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Supplies a model and the files that it refers to from somewhere other than a file system, such as the class path or
 * a game's archive. {@code Game.class.getClassLoader()::getResourceAsStream} is one.
 *
 * @see LoadOptions#withResolver
 */
@FunctionalInterface
public interface FileResolver {
    /**
     * Opens a file, which the loader will close. It may ask for files that do not exist.
     *
     * @param path the model's path, or a reference joined to its folder; with forward slashes
     * @return null if there is no such file
     */
    @Nullable
    InputStream open(String path) throws IOException;
}
