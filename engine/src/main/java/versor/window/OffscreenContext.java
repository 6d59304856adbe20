package versor.window;

/** An OpenGL context that shows nothing and, on Linux, needs no display. Draw into a {@code Capture}. */
public final class OffscreenContext implements AutoCloseable {
    private final long window;

    /**
     * Creates the context and makes it current on this thread.
     *
     * @throws GraphicsException if OpenGL 3.3 is not available
     */
    public OffscreenContext() {
        window = Contexts.open("", 1, 1, false);
    }

    @Override
    public void close() {
        Contexts.close(window);
    }
}
