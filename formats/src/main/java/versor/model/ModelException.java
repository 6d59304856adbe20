package versor.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file could not be used. The message names the file and the cause, and is fit to show to a user. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The kind of fault. Later releases may add kinds. */
    public enum Kind {
        /** The file, or one that it needs, is missing or cannot be read or written. */
        INACCESSIBLE,
        /** The file breaks its format's rules. */
        MALFORMED,
        /** The file's format, or a feature that it requires, is not supported. */
        UNSUPPORTED,
        /** The file is beyond one of the stated limits. */
        TOO_LARGE
    }

    private final Kind kind;
    private final String reason;

    public ModelException(Path file, Kind kind, String reason, @Nullable Throwable cause) {
        super(file + ": " + reason, cause);
        this.kind = kind;
        this.reason = reason;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the message without the file's name. */
    public String reason() {
        return reason;
    }
}
