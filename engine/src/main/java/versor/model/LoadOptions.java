package versor.model;

import java.time.Duration;

/** How far a model's file is trusted. Immutable; start from {@link #DEFAULT} or {@link #ISOLATED}. */
public final class LoadOptions {
    /** Loads in this process, which is quickest. A damaged file can make Assimp, which is native code, crash or hang it. */
    public static final LoadOptions DEFAULT = new LoadOptions(false, Duration.ofSeconds(45), 4L << 30, false);

    /**
     * Runs Assimp in a child JVM that may take 45 seconds and 4 GiB, so that a crash or a hang becomes a
     * {@link ModelException}. glTF without Draco needs no child.
     */
    public static final LoadOptions ISOLATED = new LoadOptions(true, DEFAULT.timeLimit, DEFAULT.memoryLimit, false);

    private final boolean isolated;
    private final Duration timeLimit;
    private final long memoryLimit;
    private final boolean outsideFiles;

    private LoadOptions(boolean isolated, Duration timeLimit, long memoryLimit, boolean outsideFiles) {
        this.isolated = isolated;
        this.timeLimit = timeLimit;
        this.memoryLimit = memoryLimit;
        this.outsideFiles = outsideFiles;
    }

    /** Returns isolated options with other limits for the child. */
    public LoadOptions withLimits(Duration time, long memoryBytes) {
        if (time.isNegative() || time.isZero() || memoryBytes <= 0) {
            throw new IllegalArgumentException("The limits on time and memory must be positive");
        }
        return new LoadOptions(true, time, memoryBytes, outsideFiles);
    }

    /** Allows or forbids files outside the model's folder. Network addresses are never read. */
    public LoadOptions withOutsideFiles(boolean allowed) {
        return new LoadOptions(isolated, timeLimit, memoryLimit, allowed);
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
}
