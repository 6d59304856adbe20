package versor.samples.internal.gallery;

import java.nio.file.Path;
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

    private final Catalog.Entry entry;
    final Sample sample;
    private String lastScreenshot = "";

    public SampleApp(Catalog.Entry entry) {
        this.entry = entry;
        sample = entry.factory.get();
    }

    /** Rehearses the sample off screen and saves its picture. */
    public static void screenshot(Catalog.Entry entry, Path file) {
        try (Offscreen offscreen = new Offscreen(1120, 700);
                SampleApp app = new SampleApp(entry)) {
            app.sample.rehearse(new Rehearsal(offscreen, app));
            offscreen.draw(1, 0, app::frame).savePng(file);
        }
    }

    @Override
    public String title() {
        return entry.name() + " - Versor";
    }

    @Override
    public void frame(Frame frame) {
        Rect side = frame.area().left(PANEL_WIDTH);
        frame.canvas.fill(side, 0, Theme.PANEL);
        Panel panel = new Panel(frame, side.inset(16, 12));
        frame.canvas.font(20, true).text(panel.row(30), entry.name(), Theme.TEXT);
        panel.note(entry.idea(), Theme.TEXT);
        for (Shortcut shortcut : sample.keys()) {
            frame.widgets.shortcut(panel.row(KEY_ROW), 62, shortcut.keys(), shortcut.action());
        }
        frame.canvas.fill(panel.row(17).inset(0, 8), 0, Theme.LINE);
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
