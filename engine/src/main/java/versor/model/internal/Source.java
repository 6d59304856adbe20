package versor.model.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import versor.model.ModelException;
import versor.skeleton.Skeleton;

/** One load in progress: the model's file, the files beside it, and the warnings so far. */
public final class Source {
    private final Path file;
    private final Neighbours neighbours;
    private final byte @Nullable [] content;
    private final Set<String> warnings = new LinkedHashSet<>();

    private long expandedBytes;

    /** Given {@code content}, the model is in memory and has no files beside it. */
    Source(Path file, byte @Nullable [] content, boolean outsideFiles) {
        this.file = file;
        this.content = content;
        neighbours = new Neighbours(file, outsideFiles);
    }

    public Path file() {
        return file;
    }

    /** Records a warning; repeats are dropped. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Accounts for memory that the reader is about to take. */
    public void reserve(long bytes) {
        expandedBytes += bytes;
        Limits.check(expandedBytes, Limits.EXPANDED_BYTES, "bytes of decoded data");
    }

    /** Accounts for the base pose that every clip holds. */
    public void reserveClip(Skeleton skeleton) {
        reserve(40L * skeleton.jointCount() + 4L * skeleton.morphCount());
    }

    /** Returns a file's name without its extension. */
    public static String stem(Path file) {
        return Neighbours.nameOf(file).replaceFirst("\\.[^.]*$", "");
    }

    /** Returns a file's extension in lower case, without the dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the bytes of the model's file; as UTF-8 if it is text. */
    public byte[] read() {
        Limits.check(content == null ? 0 : content.length, Limits.FILE_BYTES, "bytes");
        return TextFiles.normalized(content != null ? content : read(file), extension(file), this::warn);
    }

    /** Returns the bytes of a file that the model cannot do without, given by a path relative to the model. */
    public byte[] readRequired(String reference) {
        try {
            return read(beside().exact(reference));
        } catch (Fault fault) {
            throw fault.reworded("cannot read \"" + reference + "\": " + fault.reason);
        }
    }

    /** Returns the bytes of a file that the model may or may not have beside it, or null. */
    public byte @Nullable [] readOptional(String reference) {
        try {
            Path found = beside().exact(reference);
            return TextFiles.normalized(read(found), extension(found), this::warn);
        } catch (Fault absent) {
            if (reference.toLowerCase(Locale.ROOT).endsWith(".mtl") && !reference.contains("//")) {
                warn("Materials \"" + reference.replaceFirst("^\\./", "") + "\" were left out: " + absent.reason);
            }
            return null;
        }
    }

    /** Returns the bytes of an image that the model refers to, or warns and returns null. */
    public byte @Nullable [] readTexture(String reference) {
        try {
            return read(beside().texture(reference));
        } catch (Fault fault) {
            warn("Texture \"" + reference + "\" was left out: " + fault.reason);
            return null;
        }
    }

    private Neighbours beside() {
        if (content != null) {
            throw Fault.inaccessible("a model in memory has no files beside it");
        }
        return neighbours;
    }

    /** Throws what loading would if the file is missing, without reading it. */
    public static void requireReadable(Path path) {
        try {
            check(path);
        } catch (Fault fault) {
            throw new ModelException(path, fault.kind, fault.reason, fault);
        }
    }

    private static byte[] read(Path path) {
        check(path);
        try {
            return Files.readAllBytes(path);
        } catch (IOException failure) {
            throw Fault.inaccessible(Fault.describe(failure));
        }
    }

    private static void check(Path path) {
        try {
            long size = Files.size(path);
            if (!Files.isRegularFile(path)) {
                throw Fault.inaccessible(Files.isDirectory(path) ? "it is a folder" : "it is not a regular file");
            }
            Limits.check(size, Limits.FILE_BYTES, "bytes");
        } catch (IOException failure) {
            throw Fault.inaccessible(Fault.describe(failure));
        }
    }
}
