package versor.model;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a model's file is found and read, how far it is trusted, and how its clips are added to another model. Immutable;
 * start from {@link #DEFAULT} or {@link #ISOLATED}.
 */
public final class LoadOptions {
    /** What reads a file. */
    public enum Reader {
        /** Versor's own readers for glTF, FBX, Collada and BVH, and Assimp for the other formats. */
        AUTO,
        /** Assimp for every format, as a way round a file that Versor's readers refuse. It needs versor-engine. */
        ASSIMP
    }

    /** How another file's clips are brought to a model. */
    private record Borrowing(
            boolean freeFeet, boolean freeHands, @Nullable Map<String, String> pairs) {}

    /** Loads in this process, which is quickest. A damaged file can make Assimp, which is native code, crash or hang it. */
    public static final LoadOptions DEFAULT = new LoadOptions(
            false, Duration.ofSeconds(45), 4L << 30, false, Reader.AUTO, null, new Borrowing(false, false, null));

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
    private final Borrowing borrowing;

    private LoadOptions(
            boolean isolated,
            Duration timeLimit,
            long memoryLimit,
            boolean outsideFiles,
            Reader reader,
            @Nullable FileResolver resolver,
            Borrowing borrowing) {
        this.borrowing = borrowing;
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
        return new LoadOptions(true, time, memoryBytes, outsideFiles, reader, resolver, borrowing);
    }

    /** Allows or forbids files outside the model's folder. Network addresses are never read. */
    public LoadOptions withOutsideFiles(boolean allowed) {
        return new LoadOptions(isolated, timeLimit, memoryLimit, allowed, reader, resolver, borrowing);
    }

    public LoadOptions withReader(Reader other) {
        return new LoadOptions(isolated, timeLimit, memoryLimit, outsideFiles, other, resolver, borrowing);
    }

    /** Takes every file, the model's included, from a resolver in place of the file system; null undoes that. */
    public LoadOptions withResolver(@Nullable FileResolver other) {
        return new LoadOptions(isolated, timeLimit, memoryLimit, outsideFiles, reader, other, borrowing);
    }

    /** Leaves the legs of {@linkplain Models#addClips added clips} pointing exactly as the source's do. By default feet are planted. */
    public LoadOptions withFreeFeet(boolean free) {
        return with(new Borrowing(free, borrowing.freeHands(), borrowing.pairs()));
    }

    /** Leaves the arms of added clips pointing exactly as the source's do. By default hands meet, and stay out of the body. */
    public LoadOptions withFreeHands(boolean free) {
        return with(new Borrowing(borrowing.freeFeet(), free, borrowing.pairs()));
    }

    /**
     * Retargets added clips even if their joints have the model's names; null, the default, lets Versor choose.
     *
     * @param pairs from a joint of the clips to the model's joint that it drives, besides those that are found; may be empty
     */
    public LoadOptions withRetargeting(@Nullable Map<String, String> pairs) {
        return with(new Borrowing(
                borrowing.freeFeet(),
                borrowing.freeHands(),
                pairs == null ? null : Collections.unmodifiableMap(new LinkedHashMap<>(pairs))));
    }

    private LoadOptions with(Borrowing other) {
        return new LoadOptions(isolated, timeLimit, memoryLimit, outsideFiles, reader, resolver, other);
    }

    public boolean hasFreeFeet() {
        return borrowing.freeFeet();
    }

    public boolean hasFreeHands() {
        return borrowing.freeHands();
    }

    /** Returns the pairs from {@link #withRetargeting}, or null. */
    public @Nullable Map<String, String> retargeting() {
        return borrowing.pairs();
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
