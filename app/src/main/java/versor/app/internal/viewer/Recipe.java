package versor.app.internal.viewer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.Models;
import versor.samples.internal.characters.Bundled;

/**
 * The files that make up what is shown: a model, and any files of clothes and clips added to it.
 *
 * @param file null for the bundled character
 */
public record Recipe(@Nullable Path file, List<Path> partFiles, List<ClipSource> clipSources, LoadOptions options) {

    /** A model whose clips are its own and then the added ones. */
    public record Loaded(Model model, List<Clip> own, List<Clip> added) {}

    Model load() {
        return loadVersion().model();
    }

    /** Tells {@code progress}, from any thread, the share of the files of clips that are done. */
    public Loaded load(DoubleConsumer progress) {
        Version version = loadVersion(progress);
        List<Clip> clips = version.model().clips();
        int own = clips.size()
                - version.borrowed().stream()
                        .mapToInt(each -> each.clipNames().size())
                        .sum();
        return new Loaded(version.model(), clips.subList(0, own), clips.subList(own, clips.size()));
    }

    Version loadVersion() {
        return loadVersion(share -> {});
    }

    private Version loadVersion(DoubleConsumer progress) {
        Model model = file == null ? Bundled.load(Bundled.SCOUT) : Models.load(file, options);
        for (Path parts : partFiles) {
            model = Models.addParts(model, parts, options);
        }
        Version version = new Version(model);
        double total = clipFiles().count();
        AtomicInteger done = new AtomicInteger();
        for (ClipSource source : clipSources) {
            version = source.addTo(version, options, () -> progress.accept(done.incrementAndGet() / total));
        }
        return version;
    }

    Version combine(Version version, Model library, Path libraryFile) {
        return version.borrowing(library, libraryFile, options);
    }

    public Path name() {
        return file == null ? Path.of(Bundled.SCOUT) : file;
    }

    public List<Path> files() {
        return Stream.of(Stream.ofNullable(file), partFiles.stream(), clipFiles())
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<Path> clipFiles() {
        return clipSources.stream().flatMap(source -> source.files().stream());
    }

    /** Returns the recipe for another file on its own, with the same options. */
    Recipe only(Path other) {
        return new Recipe(other, List.of(), List.of(), options);
    }

    Recipe withClips(ClipSource clips) {
        return new Recipe(
                file,
                partFiles,
                Stream.concat(clipSources.stream(), Stream.of(clips)).distinct().toList(),
                options);
    }

    /** Returns something that changes whenever one of the files is saved, or one that a .gltf keeps beside it. */
    List<Long> fingerprint() {
        return files().stream()
                .flatMap(path -> Stream.of(
                        path,
                        path.resolveSibling(String.valueOf(path.getFileName()).replaceFirst("(?i)\\.gltf$", ".bin"))))
                .flatMap(path -> stampOf(path).stream())
                .toList();
    }

    /** Returns something that changes whenever one file is saved or removed. */
    public static List<Long> stampOf(Path path) {
        try {
            return List.of(Files.size(path), Files.getLastModifiedTime(path).to(TimeUnit.MICROSECONDS));
        } catch (IOException absent) {
            return List.of(-1L);
        }
    }
}
