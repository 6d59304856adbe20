package versor.samples.internal.ui;

/** The input cannot be used; the message names it and says why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
