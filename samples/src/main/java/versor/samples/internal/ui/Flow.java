package versor.samples.internal.ui;

/** Places controls from left to right, and starts a new row when one does not fit. */
public final class Flow {
    private static final float GAP = 5;

    private final Frame frame;
    private final Rect area;
    private float x;
    private float y;

    public Flow(Frame frame, Rect area) {
        this.frame = frame;
        this.area = area;
        x = area.x();
        y = area.y();
    }

    public Rect next(float width) {
        if (x > area.x() && x + width > area.right()) {
            x = area.x();
            y += Widgets.ROW + GAP;
        }
        x += width + GAP;
        return new Rect(x - width - GAP, y, width, Widgets.ROW);
    }

    /** Leaves a wider gap between groups. */
    public Flow space() {
        x += 2 * GAP;
        return this;
    }

    public boolean button(String label, boolean on, String hint) {
        return frame.widgets.button(next(frame.canvas.font(Theme.BODY, false).width(label) + 20), label, on, hint);
    }

    /** Returns the height of the rows so far. */
    public float height() {
        return y + Widgets.ROW - area.y();
    }
}
