package versor.model.internal;

/** Reads the files that a model refers to. Each method throws a {@link Fault} that says why it cannot. */
public interface References {
    /** Reads a file that must be where the model says. */
    byte[] exact(String reference);

    /** Reads an image, which is also looked for in the places that artists move images to. */
    byte[] texture(String reference);
}
