package versor.samples.internal.ui;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A rectangle in points, from the top left. */
public record Rect(float x, float y, float width, float height) {
    public float right() {
        return x + width;
    }

    public float bottom() {
        return y + height;
    }

    public float centreX() {
        return x + width / 2;
    }

    public float centreY() {
        return y + height / 2;
    }

    public float aspect() {
        return Math.max(width, 1) / Math.max(height, 1);
    }

    public boolean contains(float pointX, float pointY) {
        return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
    }

    public Rect inset(float sides, float ends) {
        return new Rect(x + sides, y + ends, width - 2 * sides, height - 2 * ends);
    }

    public Rect top(float size) {
        return new Rect(x, y, width, size);
    }

    public Rect left(float size) {
        return new Rect(x, y, size, height);
    }

    public Rect withoutTop(float size) {
        return new Rect(x, y + size, width, height - size);
    }

    public Rect withoutBottom(float size) {
        return top(height - size);
    }

    public Rect withoutLeft(float size) {
        return new Rect(x + size, y, width - size, height);
    }

    public Rect withoutRight(float size) {
        return left(width - size);
    }

    public Rect rightEnd(float size) {
        return withoutLeft(width - size);
    }

    public Rect bottomEnd(float size) {
        return withoutTop(height - size);
    }

    /** Returns one cell of a grid, counting along the rows. */
    public Rect cell(int index, int columns, int rows) {
        int row = index / columns;
        return new Rect(
                x + width * (index % columns) / columns, y + height * row / rows, width / columns, height / rows);
    }

    /** Divides this into {@code count} cells, in the grid that shows a standing figure largest. */
    public List<Rect> tiles(int count) {
        int columns = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(
                        across -> Math.min(1.35 * width / across, height / rows(count, across)) - across * 1e-3))
                .orElse(1);
        return IntStream.range(0, count)
                .mapToObj(index -> cell(index, columns, rows(count, columns)))
                .toList();
    }

    private static int rows(int count, int columns) {
        return (count + columns - 1) / columns;
    }
}
