package versor.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How a model's file is found and read, and how far it is trusted. Immutable; start from {@link #DEFAULT} or {@link #ISOLATED}. */
public final class LoadOptions {
    /** What reads a file. */
    public enum Reader {
        /** Versor's own readers for glTF, FBX, Collada and BVH, and Assimp for the other formats. */
        AUTO,
        /** Assimp for every format, as a way round a file that Versor's readers refuse. It needs versor-engine. */
        ASSIMP
    }

    /** Loads in this process, which is quickest. A damaged file can make Assimp, which is native code, crash or hang it. */
    public static final LoadOptions DEFAULT =
            new LoadOptions(false, Duration.ofSeconds(45), 4L << 30, false, Reader.AUTO, null);

    /**
     * Runs Assimp in a child JVM that may take 45 seconds and 4 GiB, so that a crash or a hang becomes a
     * {@link ModelException}. FBX, Collada, BVH, and glTF without Draco need no child.
     */
    public static final LoadOptions ISOLATED = DEFAULT.withLimits(DEFAULT.timeLimit, DEFAULT.memoryLimit);

    private final boolean isolated;
    private final Duration timeLimit;
    private final long memoryLimit;
    private final boolean outsideFiles;
    private final Reader reader;
    private final @Nullable FileResolver resolver;

    private LoadOptions(
            boolean isolated,
            Duration timeLimit,
            long memoryLimit,
            boolean outsideFiles,
            Reader reader,
            @Nullable FileResolver resolver) {
        this.isolated = isolated;
        this.timeLimit = timeLimit;
        this.memoryLimit = memoryLimit;
        this.outsideFiles = outsideFiles;
        this.reader = reader;
        this.resolver = resolver;
    }

    /** Returns isolated options with other limits for the child. */
    public LoadOptions withLimits(Duration time, long memoryBytes) {
        if (time.isNegative() || time.isZero() || memoryBytes <= 0) {
            throw new IllegalArgumentException("The limits on time and memory must be positive");
        }
        return new LoadOptions(true, time, memoryBytes, outsideFiles, reader, resolver);
    }

    /** Allows or forbids files outside the model's folder. Network addresses are never read. */
    public LoadOptions withOutsideFiles(boolean allowed) {
        return new LoadOptions(isolated, timeLimit, memoryLimit, allowed, reader, resolver);
    }

    public LoadOptions withReader(Reader other) {
        return new LoadOptions(isolated, timeLimit, memoryLimit, outsideFiles, other, resolver);
    }

    /** Takes every file, the model's included, from a resolver in place of the file system; null undoes that. */
    public LoadOptions withResolver(@Nullable FileResolver other) {
        return new LoadOptions(isolated, timeLimit, memoryLimit, outsideFiles, reader, other);
    }

    public boolean isIsolated() {
        return isolated;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    /** Returns the child's limit in bytes. */
    public long memoryLimit() {
        return memoryLimit;
    }

    public boolean allowsOutsideFiles() {
        return outsideFiles;
    }

    public Reader reader() {
        return reader;
    }

    public @Nullable FileResolver resolver() {
        return resolver;
    }
}
