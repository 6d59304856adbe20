package versor.app.internal.viewer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import versor.model.LoadOptions;
import versor.model.ModelException;
import versor.model.Models;
import versor.model.internal.ClipLibrary;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.samples.internal.ui.Refusal;

/**
 * A file of clips, or a folder of such files as it was when it was named.
 *
 * @param unread why any subfolders could not be listed
 */
public record ClipSource(Path path, List<Path> files, List<String> unread) {
    /** Formats of models and motion. Those that cannot be read are here too, so that they are not passed over in silence. */
    private static final Set<String> EXTENSIONS = Set.of(
            "gltf", "glb", "vrm", "vrma", "fbx", "dae", "zae", "bvh", "x", "md5mesh", "md5anim", "smd", "b3d", "ms3d",
            "mdl", "iqm", "csm", "ogex", "3ds", "3mf", "obj", "blend", "usd", "usda", "usdc", "usdz", "amc", "c3d",
            "vmd");

    /** Lists a folder and its subfolders in order of name, without hidden files and those in {@code taken}. */
    public static ClipSource of(Path path, List<Path> taken) {
        if (!Files.isDirectory(path)) {
            return new ClipSource(path, List.of(path), List.of());
        }
        List<Path> files = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        list(path, new HashSet<>(), files, unread);
        boolean hadFiles = !files.isEmpty();
        files.removeIf(file -> taken.stream().anyMatch(other -> isSameFile(file, other)));
        if (files.isEmpty()) {
            throw new Refusal(
                    !unread.isEmpty()
                            ? unread.get(0)
                            : path + ": the folder has no " + (hadFiles ? "other " : "")
                                    + "model or motion files, such as .bvh, .fbx or .glb");
        }
        return new ClipSource(path, List.copyOf(files), List.copyOf(unread));
    }

    private static void list(Path folder, Set<Path> visited, List<Path> files, List<String> unread) {
        try (Stream<Path> entries = Files.list(folder)) {
            // Links may lead to a folder twice, or in a circle.
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            for (Path entry :
                    entries.sorted(Comparator.comparing(Path::toString)).toList()) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    list(entry, visited, files, unread);
                } else if (EXTENSIONS.contains(Source.extension(name))) {
                    files.add(entry);
                }
            }
        } catch (IOException failure) {
            unread.add(folder + ": " + Fault.describe(failure));
        } catch (UncheckedIOException failure) {
            unread.add(folder + ": " + failure.getMessage());
        }
    }

    /** Whether two paths lead to one file that exists. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    public boolean isFolder() {
        return !files.contains(path);
    }

    /** Loads and fits a folder's files on all cores. One that fails is only a warning, unless they all do. */
    Version addTo(Version version, LoadOptions options, Runnable onFileDone) {
        if (!isFolder()) {
            Version added = version.borrowing(Models.load(path, options), path, options);
            onFileDone.run();
            return added;
        }
        Map<Path, String> failures = new ConcurrentSkipListMap<>();
        List<ClipLibrary.Fitted> fitted = files.parallelStream()
                .flatMap(file -> {
                    try {
                        return Stream.of(
                                new ClipLibrary.Fitted(version.model(), Models.load(file, options), file, options));
                    } catch (ModelException failure) {
                        failures.put(file, file + " was left out: " + failure.reason());
                        return Stream.empty();
                    } finally {
                        onFileDone.run();
                    }
                })
                .toList();
        if (fitted.isEmpty()) {
            throw new Refusal(
                    path + ": no file in the folder has clips that can be used; " + failures.get(files.get(0)));
        }
        return version.borrowing(
                path,
                fitted,
                Stream.concat(unread.stream(), failures.values().stream()).toList(),
                options);
    }
}
