package versor.window;

/** No window or OpenGL context could be made. The message says why, and is fit to show to a user. */
public final class GraphicsException extends RuntimeException {
    private static final long serialVersionUID = 1;

    GraphicsException(String message) {
        super(message);
    }
}
