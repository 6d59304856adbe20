package versor.samples.internal.ui;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_F12;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import versor.model.ModelException;
import versor.window.Window;

/** Runs an application in a window until it is closed. F12 saves a screenshot. */
public final class Runner {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 800;

    private static final double IDLE_SECONDS = 0.25;

    /** After a stall, time jumps by no more than this. */
    private static final double LONGEST_STEP = 0.25;

    /** The pace where the driver does not wait for the screen. */
    private static final double SHORTEST_STEP = 1 / 250.0;

    private Runner() {}

    public static void run(App app) {
        try (Window window = new Window(app.title(), WIDTH, HEIGHT);
                Frame frame = new Frame();
                app) {
            window.setListener(frame.input);
            frame.input.gamepads = Gamepad::poll;
            loop(app, window, frame);
        }
    }

    private static void loop(App app, Window window, Frame frame) {
        String title = app.title();
        double seconds = 0;
        // A control shows its new state one frame after the input that changed it.
        int framesOwed = 1;
        boolean resting = false;
        while (!app.isFinished() && (window.isOpen() || !app.mayClose())) {
            if (!window.isOpen()) {
                window.keepOpen();
                frame.input.damaged();
            }
            framesOwed = app.needsFrame() || frame.input.hasEvents() ? 2 : framesOwed;
            if (framesOwed == 0 || window.width() == 0 || window.height() == 0) {
                window.poll(IDLE_SECONDS);
                resting = true;
                continue;
            }
            framesOwed--;
            // Input that has piled up behind a slow frame is caught up with, step by step but unseen.
            boolean wantsScreenshot = false;
            do {
                frame.skipping = frame.input.isBacklogged();
                frame.run(
                        window.width(),
                        window.height(),
                        window.contentScale(),
                        frame.skipping ? 0 : seconds,
                        app::frame);
                wantsScreenshot |= frame.input.pressed(GLFW_KEY_F12);
            } while (frame.skipping);
            if (!title.equals(app.title())) {
                title = app.title();
                window.setTitle(title);
            }
            seconds = Math.min(LONGEST_STEP, window.nextFrame());
            seconds = resting ? 0 : seconds;
            resting = false;
            if (wantsScreenshot) {
                app.screenshotTaken(screenshot(app, frame));
            }
            window.poll(Math.max(0, SHORTEST_STEP - seconds));
        }
    }

    private static String screenshot(App app, Frame frame) {
        Path file = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> Path.of("versor-" + n + ".png"))
                .filter(name -> !Files.exists(name))
                .findFirst()
                .orElseThrow();
        try {
            frame.screenshot(app::frame, file);
            return "Saved " + file.toAbsolutePath();
        } catch (ModelException failure) {
            return String.valueOf(failure.getMessage());
        }
    }
}
