package versor.samples.internal.harness;

import versor.samples.internal.ui.Frame;
import versor.samples.internal.ui.Rect;
import versor.samples.internal.ui.Text;
import versor.samples.internal.ui.Theme;
import versor.samples.internal.ui.Widgets;

/** The column beside a sample, filled from the top. */
public final class Panel {
    private final Frame frame;
    private Rect free;

    public Panel(Frame frame, Rect area) {
        this.frame = frame;
        free = area;
    }

    public Rect row(float height) {
        Rect row = free.top(height);
        free = free.withoutTop(height);
        return row;
    }

    public void rule() {
        frame.canvas.fill(row(17).inset(0, 8), 0, Theme.LINE);
    }

    public void value(String label, String value) {
        Rect row = row(21);
        float taken = frame.canvas.font(Theme.BODY, false).text(row, label, Theme.MUTED);
        frame.canvas.font(Theme.BODY, true).text(row.withoutLeft(taken + 8), 1, value, Theme.TEXT);
    }

    public void note(String text, int rgb) {
        row(frame.canvas.font(Theme.BODY, false).paragraph(free.withoutTop(4), 18, text, rgb) + 10);
    }

    public float slider(String label, double value, double min, double max, int places, String unit) {
        return (float) frame.widgets.slider(
                label, row(Widgets.ROW + 4).inset(0, 2), label, Text.decimal(value, places) + unit, value, min, max);
    }
}
