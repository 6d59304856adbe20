package versor.model.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;
import versor.model.ModelException;

/** A reader's refusal, which {@code Models} turns into a {@link ModelException} that names the file. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final ModelException.Kind kind;
    public final String reason;

    public Fault(ModelException.Kind kind, String reason) {
        super(reason);
        this.kind = kind;
        this.reason = reason;
    }

    public static Fault inaccessible(String reason) {
        return new Fault(ModelException.Kind.INACCESSIBLE, reason);
    }

    public static Fault malformed(String reason) {
        return new Fault(ModelException.Kind.MALFORMED, reason);
    }

    public static Fault unsupported(String reason) {
        return new Fault(ModelException.Kind.UNSUPPORTED, reason);
    }

    public static Fault tooLarge(String reason) {
        return new Fault(ModelException.Kind.TOO_LARGE, reason);
    }

    public Fault reworded(String other) {
        return new Fault(kind, other);
    }

    /** Runs a constructor that checks its arguments, and reports a refusal as a fault of the file at {@code place}. */
    public static <T> T at(String place, Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (IllegalArgumentException refusal) {
            throw malformed(place + ": " + refusal.getMessage());
        }
    }

    /** Quotes a piece of a file for a message, cut short if it is long. */
    public static String quoted(String text) {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + '"';
    }

    /** Says why a file operation failed, without the exception's class or a repeat of the path. */
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
