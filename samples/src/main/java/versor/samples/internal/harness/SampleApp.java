package versor.samples.internal.harness;

import java.nio.file.Path;
import java.util.function.Supplier;
import versor.samples.internal.ui.App;
import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Offscreen;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.Shortcut;
import versor.samples.internal.ui.Theme;

/** Shows a sample with its name, idea and keys. */
public final class SampleApp implements App {
    private static final float PANEL_WIDTH = 300;
    private static final float KEY_ROW = 23;

    private final String name;
    private final String idea;
    public final Sample sample;
    private String lastScreenshot = "";

    public SampleApp(String name, String idea, Sample sample) {
        this.name = name;
        this.idea = idea;
        this.sample = sample;
    }

    /** Rehearses the sample off screen and saves its picture. */
    public static void screenshot(Supplier<SampleApp> opener, Path file) {
        try (Offscreen offscreen = new Offscreen(1120, 700);
                SampleApp app = opener.get()) {
            app.sample.rehearse(new Rehearsal(offscreen, app));
            offscreen.draw(1, 0, app::frame).savePng(file);
        }
    }

    @Override
    public String title() {
        return name + " - Versor";
    }

    @Override
    public void frame(Frame frame) {
        Rect side = frame.area().left(PANEL_WIDTH);
        frame.canvas.fill(side, 0, Theme.PANEL);
        Panel panel = new Panel(frame, side.inset(16, 12));
        frame.canvas.font(20, true).text(panel.row(30), name, Theme.TEXT);
        panel.note(idea, Theme.TEXT);
        for (Shortcut shortcut : sample.keys()) {
            frame.widgets.shortcut(panel.row(KEY_ROW), 62, shortcut.keys(), shortcut.action());
        }
        panel.rule();
        sample.frame(frame, frame.area().withoutLeft(PANEL_WIDTH), panel);
        panel.note(lastScreenshot, Theme.MUTED);
    }

    @Override
    public void screenshotTaken(String outcome) {
        lastScreenshot = outcome;
    }

    @Override
    public void close() {
        sample.close();
    }
}
