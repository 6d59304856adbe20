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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the files that a model refers to, as the artist's machine would have, without leaving the permitted folders. */
final class Neighbours {
    private static final Pattern NETWORK = Pattern.compile("(?i)(?!file:)[a-z][a-z0-9+.-]+://|//|file://(?!/)");
    private static final Pattern ABSOLUTE = Pattern.compile("(?i)/|[a-z]:/");
    private static final int MOST_LISTED = 20_000;

    private final Path folder;
    private final boolean outsideAllowed;

    Neighbours(Path model, boolean outsideAllowed) {
        folder = Objects.requireNonNullElse(model.toAbsolutePath().getParent(), model.toAbsolutePath());
        this.outsideAllowed = outsideAllowed;
    }

    /** Returns a file's name as Unicode, which its string form is not under the C locale. */
    static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.chars().allMatch(c -> c < 128 && c != '?')) {
            return name;
        }
        String path = Objects.requireNonNullElse(file.toUri().getPath(), name).replaceFirst("/$", "");
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Finds a file that must be exactly where the model says, apart from letter case and the direction of slashes. */
    Path exact(String reference) {
        return find(reference, folder);
    }

    /** Finds an image, which may also be in a folder beside the model's, or by its name alone in or just below it. */
    Path texture(String reference) {
        try {
            return find(reference, Objects.requireNonNullElse(folder.getParent(), folder));
        } catch (Fault notThere) {
            List<String> names = segments(reference.replace('\\', '/'));
            List<String> last = names.subList(Math.max(0, names.size() - 1), names.size());
            Stream<Optional<Path>> byEnding = IntStream.range(Math.max(0, names.size() - 8), names.size())
                    .mapToObj(from -> walk(folder, names.subList(from, names.size())));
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
        String slashed = reference.replace('\\', '/');
        if (NETWORK.matcher(slashed).lookingAt()) {
            throw Fault.inaccessible("it is a network address, and loading never uses the network");
        }
        String path = slashed.replaceFirst("(?i)^file:(//)?(/(?=[a-z]:))?", "");
        if (NETWORK.matcher(path).lookingAt()) {
            return find(path, permitted);
        }
        Path found = (ABSOLUTE.matcher(path).lookingAt() ? parse(path) : walk(folder, segments(path)))
                .filter(Files::exists)
                .orElseThrow(() -> Fault.inaccessible("no such file or folder"));
        if (!outsideAllowed && !isInside(found, permitted)) {
            throw Fault.inaccessible(
                    "it is outside the model's folder, which is read only with --allow-outside-files or LoadOptions.withOutsideFiles");
        }
        return found;
    }

    private static List<String> segments(String path) {
        return Pattern.compile("/")
                .splitAsStream(path)
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .toList();
    }

    private static Optional<Path> walk(Path start, List<String> names) {
        Optional<Path> at = Optional.of(start);
        for (String name : names) {
            at = at.flatMap(parent -> parse(name)
                    .map(parent::resolve)
                    .filter(Files::exists)
                    .or(() -> list(parent).stream()
                            .filter(entry -> comparable(nameOf(entry)).equals(comparable(name)))
                            .findFirst()));
        }
        return at;
    }

    private static String comparable(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static Optional<Path> parse(String path) {
        try {
            return Optional.of(Path.of(path));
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
