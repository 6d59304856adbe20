package versor.samples.internal.ui;

import java.util.function.ObjIntConsumer;

/** A list that draws only its visible rows, and scrolls by wheel or by its bar. */
public final class ScrollList {
    private static final float BAR = 9;

    private final float rowHeight;

    /** Whether the row under the pointer is lit. Rows that hold controls light those instead. */
    private final boolean highlights;

    private float offset;
    private int revealed = -1;

    public ScrollList() {
        this(21, true);
    }

    public ScrollList(float rowHeight, boolean highlights) {
        this.rowHeight = rowHeight;
        this.highlights = highlights;
    }

    /** Draws the rows with {@code selected} lit, and brings that row into view whenever it changes. */
    public void draw(Frame frame, Rect area, int count, int selected, ObjIntConsumer<Rect> row) {
        float content = count * rowHeight;
        if (selected >= 0 && selected != revealed) {
            offset = Math.max(Math.min(offset, selected * rowHeight), (selected + 1) * rowHeight - area.height());
        }
        revealed = selected;
        if (frame.widgets.hovers(area)) {
            offset -= 3 * rowHeight * frame.input.scroll();
        }
        boolean overflows = content > area.height();
        if (overflows && frame.widgets.drags(this, area.rightEnd(BAR))) {
            offset = (frame.input.y() - area.y()) / area.height() * content - area.height() / 2;
        }
        offset = Math.max(0, Math.min(content - area.height(), offset));
        frame.widgets.within(area, () -> {
            for (int i = (int) (offset / rowHeight); i < count && i * rowHeight < offset + area.height(); i++) {
                Rect place = new Rect(
                        area.x(), area.y() + i * rowHeight - offset, area.width() - (overflows ? BAR : 0), rowHeight);
                if (i == selected || (highlights && frame.widgets.hovers(place))) {
                    frame.canvas.fill(place, 4, i == selected ? Theme.SELECTED : Theme.CONTROL);
                }
                row.accept(place, i);
            }
        });
        if (overflows) {
            float length = Math.max(16, area.height() * area.height() / content);
            float top = area.y() + (area.height() - length) * offset / (content - area.height());
            frame.canvas.fill(new Rect(area.right() - 5, top, 4, length), 2, Theme.HOVER);
        }
    }
}
