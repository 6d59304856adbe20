package versor.samples.internal.ui;

import java.util.function.Consumer;
import versor.render.Capture;
import versor.window.OffscreenContext;

/** Draws frames with no window. */
public final class Offscreen implements AutoCloseable {
    private final OffscreenContext context = new OffscreenContext();
    private final int width;
    private final int height;
    private final Capture capture;
    public final Frame frame;

    public Offscreen(int width, int height) {
        this.width = width;
        this.height = height;
        try {
            capture = new Capture(width, height);
        } catch (IllegalArgumentException tooLarge) {
            context.close();
            throw tooLarge;
        }
        frame = new Frame();
    }

    /** Draws one frame, {@code scale} pixels to the point, and returns the picture. */
    public Capture draw(float scale, double seconds, Consumer<Frame> drawing) {
        capture.bind();
        frame.run(width, height, scale, seconds, drawing);
        return capture;
    }

    /** Runs one frame's logic without drawing it. */
    public void skip(double seconds, Consumer<Frame> drawing) {
        frame.skipping = true;
        draw(1, seconds, drawing);
        frame.skipping = false;
    }

    @Override
    public void close() {
        frame.close();
        capture.close();
        context.close();
    }
}
