package versor.model.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a model refers to, as the artist's machine would have, without leaving the permitted folders. */
final class Neighbours implements References {
    private static final int MOST_LISTED = 20_000;

    private final Path folder;
    private final boolean outsideAllowed;

    Neighbours(Path model, boolean outsideAllowed) {
        folder = Objects.requireNonNullElse(model.toAbsolutePath().getParent(), model.toAbsolutePath());
        this.outsideAllowed = outsideAllowed;
    }

    /** Letter case and the direction of slashes may differ. */
    @Override
    public byte[] exact(String reference) {
        return InputFiles.read(find(reference, folder));
    }

    /** The image may also be in a folder beside the model's, or by its name alone in or just below it. */
    @Override
    public byte[] texture(String reference) {
        return InputFiles.read(findTexture(reference));
    }

    private Path findTexture(String reference) {
        try {
            return find(reference, Objects.requireNonNullElse(folder.getParent(), folder));
        } catch (Fault notThere) {
            List<String> last = ReferencePaths.segments(ReferencePaths.fileName(reference));
            Stream<Optional<Path>> byEnding =
                    ReferencePaths.endings(reference).stream().map(ending -> walk(folder, ending));
            Stream<Optional<Path>> byName =
                    list(folder).stream().filter(Files::isDirectory).map(below -> walk(below, last));
            return Stream.concat(byEnding, byName)
                    .flatMap(Optional::stream)
                    .filter(path -> Files.isRegularFile(path) && isInside(path, folder))
                    .findFirst()
                    .orElseThrow(() -> notThere);
        }
    }

    private Path find(String reference, Path permitted) {
        String path = ReferencePaths.local(reference);
        Path found = (ReferencePaths.isAbsolute(path) ? parse(path) : walk(folder, ReferencePaths.segments(path)))
                .filter(Files::exists)
                .orElseThrow(ReferencePaths::missing);
        if (!outsideAllowed && !isInside(found, permitted)) {
            throw ReferencePaths.outside();
        }
        return found;
    }

    private Optional<Path> walk(Path start, List<String> names) {
        Optional<Path> at = Optional.of(start);
        for (String name : names) {
            at = at.flatMap(parent -> parse(name)
                    .map(parent::resolve)
                    .filter(Files::exists)
                    .or(() -> list(parent).stream()
                            .filter(entry ->
                                    comparable(InputFiles.nameOf(entry)).equals(comparable(name)))
                            .findFirst()));
        }
        return at;
    }

    private static String comparable(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private Optional<Path> parse(String path) {
        try {
            return Optional.of(folder.getFileSystem().getPath(path));
        } catch (InvalidPathException notOnThisSystem) {
            return Optional.empty();
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MOST_LISTED).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /** Links are followed first, so that one cannot lead outside. */
    private static boolean isInside(Path file, Path folder) {
        try {
            return file.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException unreadable) {
            return false;
        }
    }
}
