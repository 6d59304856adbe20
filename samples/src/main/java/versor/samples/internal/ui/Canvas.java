package versor.samples.internal.ui;

import static org.lwjgl.nanovg.NanoVG.NVG_ALIGN_LEFT;
import static org.lwjgl.nanovg.NanoVG.NVG_ALIGN_MIDDLE;
import static org.lwjgl.nanovg.NanoVG.NVG_ROUND;
import static org.lwjgl.nanovg.NanoVG.nvgBeginFrame;
import static org.lwjgl.nanovg.NanoVG.nvgBeginPath;
import static org.lwjgl.nanovg.NanoVG.nvgCancelFrame;
import static org.lwjgl.nanovg.NanoVG.nvgCircle;
import static org.lwjgl.nanovg.NanoVG.nvgEndFrame;
import static org.lwjgl.nanovg.NanoVG.nvgFill;
import static org.lwjgl.nanovg.NanoVG.nvgFillColor;
import static org.lwjgl.nanovg.NanoVG.nvgFontFaceId;
import static org.lwjgl.nanovg.NanoVG.nvgFontSize;
import static org.lwjgl.nanovg.NanoVG.nvgIntersectScissor;
import static org.lwjgl.nanovg.NanoVG.nvgLineJoin;
import static org.lwjgl.nanovg.NanoVG.nvgLineTo;
import static org.lwjgl.nanovg.NanoVG.nvgMoveTo;
import static org.lwjgl.nanovg.NanoVG.nvgRGBA;
import static org.lwjgl.nanovg.NanoVG.nvgRestore;
import static org.lwjgl.nanovg.NanoVG.nvgRoundedRect;
import static org.lwjgl.nanovg.NanoVG.nvgSave;
import static org.lwjgl.nanovg.NanoVG.nvgStroke;
import static org.lwjgl.nanovg.NanoVG.nvgStrokeColor;
import static org.lwjgl.nanovg.NanoVG.nvgStrokeWidth;
import static org.lwjgl.nanovg.NanoVG.nvgText;
import static org.lwjgl.nanovg.NanoVG.nvgTextAlign;
import static org.lwjgl.nanovg.NanoVG.nvgTextBounds;

import java.util.ArrayList;
import java.util.List;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NanoVGGL3;

/** Flat drawing in points. Nothing reaches the framebuffer until the frame ends, so it lies over any 3D drawing. */
public final class Canvas implements AutoCloseable {
    private final long context = NanoVGGL3.nvgCreate(NanoVGGL3.NVG_ANTIALIAS);
    private final Fonts fonts = new Fonts(context);
    private final NVGColor color = NVGColor.create();

    Canvas() {}

    void begin(Rect area, float scale) {
        nvgBeginFrame(context, area.width(), area.height(), scale);
    }

    void end(boolean show) {
        if (show) {
            nvgEndFrame(context);
        } else {
            nvgCancelFrame(context);
        }
    }

    /** Draws with everything outside {@code area} cut away. */
    public void clipped(Rect area, Runnable drawing) {
        nvgSave(context);
        nvgIntersectScissor(context, area.x(), area.y(), area.width(), area.height());
        drawing.run();
        nvgRestore(context);
    }

    public void fill(Rect area, float cornerRadius, int rgb) {
        nvgBeginPath(context);
        nvgRoundedRect(
                context, area.x(), area.y(), Math.max(0, area.width()), Math.max(0, area.height()), cornerRadius);
        fillPath(rgb);
    }

    public void circle(float x, float y, float radius, int rgb) {
        nvgBeginPath(context);
        nvgCircle(context, x, y, radius);
        fillPath(rgb);
    }

    /** Fills the polygon through points given as x, y, x, y… */
    public void polygon(int rgb, float... points) {
        trace(points);
        fillPath(rgb);
    }

    /** Draws the line through points given as x, y, x, y… */
    public void line(float width, int rgb, float... points) {
        trace(points);
        nvgLineJoin(context, NVG_ROUND);
        nvgStrokeWidth(context, width);
        nvgStrokeColor(context, color(rgb));
        nvgStroke(context);
    }

    /** Chooses the size and weight of the text that follows. */
    public Canvas font(float size, boolean bold) {
        nvgFontSize(context, size);
        nvgFontFaceId(context, bold ? fonts.bold : fonts.regular);
        return this;
    }

    public float width(String text) {
        fonts.cover(text);
        return nvgTextBounds(context, 0, 0, text, (float[]) null);
    }

    /** Draws one line at the left of an area, shortened with an ellipsis if it does not fit. Returns its width. */
    public float text(Rect area, String text, int rgb) {
        return text(area, 0, text, rgb);
    }

    /** As {@link #text(Rect, String, int)}, placed from 0 for the left to 1 for the right. */
    public float text(Rect area, float alignment, String text, int rgb) {
        String shown = shortened(Text.printable(text), area.width());
        float width = width(shown);
        nvgTextAlign(context, NVG_ALIGN_LEFT | NVG_ALIGN_MIDDLE);
        nvgFillColor(context, color(rgb));
        nvgText(context, area.x() + alignment * (area.width() - width), area.centreY() + 0.7f, shown);
        return width;
    }

    /** Breaks text into lines that fit a width, between words where it can. */
    public List<String> wrap(String text, float width) {
        List<String> lines = new ArrayList<>();
        for (String rest = Text.printable(text); !rest.isEmpty(); ) {
            int end = Math.max(rest.offsetByCodePoints(0, 1), fitting(rest, "", width));
            int space = rest.lastIndexOf(' ', end);
            end = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    /** Draws wrapped text from the top of an area, and returns the height that it took. */
    public float paragraph(Rect area, float lineHeight, String text, int rgb) {
        List<String> lines = wrap(text, area.width());
        for (int i = 0; i < lines.size(); i++) {
            text(area.withoutTop(i * lineHeight).top(lineHeight), lines.get(i), rgb);
        }
        return lines.size() * lineHeight;
    }

    private String shortened(String text, float width) {
        return width(text) <= width + 0.5f ? text : text.substring(0, fitting(text, "…", width)) + "…";
    }

    /** Returns the length of the longest start of {@code text} that fits with {@code ending} after it. */
    private int fitting(String text, String ending, float width) {
        int low = 0;
        int high = text.codePointCount(0, text.length());
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (width(text.substring(0, text.offsetByCodePoints(0, middle)) + ending) <= width) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return text.offsetByCodePoints(0, low);
    }

    private void trace(float[] points) {
        nvgBeginPath(context);
        nvgMoveTo(context, points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            nvgLineTo(context, points[i], points[i + 1]);
        }
    }

    private void fillPath(int rgb) {
        nvgFillColor(context, color(rgb));
        nvgFill(context);
    }

    private NVGColor color(int rgb) {
        return nvgRGBA((byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb, (byte) ~(rgb >> 24), color);
    }

    @Override
    public void close() {
        NanoVGGL3.nvgDelete(context);
        fonts.close();
    }
}
