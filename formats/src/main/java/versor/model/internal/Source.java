package versor.model.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import versor.skeleton.Skeleton;

/** One load in progress: the model's name, the files beside it, and the warnings so far. */
public final class Source {
    private static final int MOST_WARNINGS = 200;

    private final String name;
    private final References references;
    private final Set<String> warnings = new LinkedHashSet<>();
    private long expandedBytes;
    private long vertices;
    private long keys;

    /** {@code name} is the file's, without its folder. */
    public Source(String name, References references) {
        this.name = name;
        this.references = references;
    }

    public String name() {
        return name;
    }

    public References references() {
        return references;
    }

    /** Records a warning; repeats are dropped. */
    public void warn(String warning) {
        warnings.add(
                warnings.size() < MOST_WARNINGS || warnings.contains(warning)
                        ? warning
                        : "There were more warnings than these");
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Accounts for memory that the reader is about to take. */
    public void reserve(long bytes) {
        expandedBytes += bytes;
        Limits.check(expandedBytes, Limits.EXPANDED_BYTES, "bytes of decoded data");
    }

    public void reserveVertices(long count) {
        vertices += count;
        Limits.check(vertices, Limits.VERTICES, "vertices");
    }

    public void reserveKeys(long count) {
        keys += count;
        Limits.check(keys, Limits.KEYS, "keys");
        reserve(20 * count);
    }

    /** Accounts for the base pose that every clip holds. */
    public void reserveClip(Skeleton skeleton) {
        reserve(40L * skeleton.jointCount() + 4L * skeleton.morphCount());
    }

    /** Returns a file's name without its extension. */
    public static String stem(String name) {
        return name.replaceFirst("\\.[^.]*$", "");
    }

    /** Returns a file's extension in lower case, without the dot. */
    public static String extension(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Returns the bytes of a file that the model cannot do without, given by a path relative to the model. */
    public byte[] readRequired(String reference) {
        try {
            return references.exact(reference);
        } catch (Fault fault) {
            throw fault.reworded("cannot read \"" + reference + "\": " + fault.reason);
        }
    }

    /** Returns the bytes of a file that the model may or may not have beside it, or null. */
    public byte @Nullable [] readOptional(String reference) {
        try {
            return TextFiles.normalized(references.exact(reference), extension(reference), this::warn);
        } catch (Fault absent) {
            if (extension(reference).equals("mtl") && !reference.contains("//")) {
                warn("Materials \"" + reference.replaceFirst("^\\./", "") + "\" were left out: " + absent.reason);
            }
            return null;
        }
    }

    /** Returns the bytes of an image at the first of its paths that works, or warns and returns null. */
    public byte @Nullable [] readTexture(String reference, String... alternatives) {
        try {
            return references.texture(reference);
        } catch (Fault fault) {
            for (String alternative : alternatives) {
                try {
                    return references.texture(alternative);
                } catch (Fault alsoAbsent) {
                    fault.addSuppressed(alsoAbsent);
                }
            }
            warn("Texture \"" + reference + "\" was left out: " + fault.reason);
            return null;
        }
    }
}
