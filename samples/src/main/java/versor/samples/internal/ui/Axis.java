package versor.samples.internal.ui;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Maps a range of values onto a span of points, and picks round values to mark. */
public record Axis(double min, double max, float from, float to) {
    public float place(double value) {
        return (float) (from + (to - from) * (value - min) / (max - min));
    }

    public double value(float place) {
        return min + (max - min) * (place - from) / (to - from);
    }

    /** Returns the smallest of 1, 2 and 5 times a power of ten that is at least {@code value}. */
    public static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(step -> step * power >= value * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    /** Returns a round step whose marks are at least {@code spacing} points apart. */
    public double step(float spacing) {
        return roundUp((max - min) * spacing / Math.max(1, Math.abs(to - from)));
    }

    public DoubleStream marks(double step) {
        return LongStream.rangeClosed((long) Math.ceil(min / step - 1e-6), (long) Math.floor(max / step + 1e-6))
                .mapToDouble(n -> n * step);
    }

    public static String label(double value, double step) {
        return Text.decimal(value, (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
    }
}
