package versor.model.internal.collada;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.keys.Curve;

/** An animation's keys, as a curve for each number of its output. */
final class Sampler {
    final Table output;

    private final double[] times;
    private final List<String> interpolations;
    private final Table inTangents;
    private final Table outTangents;
    private final Curve.End before;
    private final Curve.End after;
    private final Source source;

    /** The numbers of one key; a source may give them as several rows. */
    private final int width;

    Sampler(Xml sampler, Document document) {
        source = document.source;
        times = document.table(sampler.input("INPUT")).column(0);
        output = document.table(sampler.input("OUTPUT"));
        interpolations = document.table(sampler.input("INTERPOLATION")).names();
        inTangents = document.table(sampler.input("IN_TANGENT"));
        outTangents = document.table(sampler.input("OUT_TANGENT"));
        before = end(sampler, "pre", document);
        after = end(sampler, "post", document);
        if (output.rows < times.length) {
            throw sampler.fault("has " + times.length + " times but " + output.rows + " values");
        }
        width = output.width() == 1 && times.length > 0 && output.rows % times.length == 0
                ? output.rows / times.length
                : output.width();
    }

    /** Version 1.5 has an attribute for it; before that, Maya's exporters put it with the times. */
    private static Curve.End end(Xml sampler, String side, Document document) {
        String stated = sampler.attribute(side + "_behavior")
                + document.table(sampler.input("INPUT"))
                        .element
                        .child("technique")
                        .child(side + "_infinity")
                        .text();
        Curve.Beyond beyond = switch (stated) {
            case "GRADIENT", "LINEAR" -> Curve.Beyond.SLOPE;
            case "CYCLE" -> Curve.Beyond.REPEAT;
            case "OSCILLATE" -> Curve.Beyond.MIRROR;
            case "CYCLE_RELATIVE" -> Curve.Beyond.ACCUMULATE;
            default -> Curve.Beyond.HOLD;
        };
        return new Curve.End(beyond, Double.POSITIVE_INFINITY);
    }

    int keyCount() {
        return times.length;
    }

    int width() {
        return width;
    }

    double value(int key, int component) {
        return width == output.width() ? output.get(key, component) : output.get(key * width + component, 0);
    }

    private String interpolation(int key) {
        return interpolations.isEmpty() ? "LINEAR" : interpolations.get(Math.min(key, interpolations.size() - 1));
    }

    private boolean hasTangents() {
        return Math.min(inTangents.rows, outTangents.rows) >= times.length
                && Math.min(inTangents.width(), outTangents.width()) >= width;
    }

    /** Returns whether anything but steps and lines joins the keys. */
    boolean isCurved() {
        return new HashSet<>(interpolations)
                .stream()
                        .anyMatch(kind -> hasTangents()
                                ? !kind.equals("LINEAR") && !kind.equals("STEP")
                                : kind.equals("BSPLINE") || kind.equals("CARDINAL"));
    }

    /** Returns a curve that gives the number of the current key, with a fraction between two. */
    Curve keyNumbers() {
        Curve curve = new Curve(
                times, IntStream.range(0, times.length).asDoubleStream().toArray());
        for (int key = 0; key < times.length; key++) {
            if (interpolation(key).equals("STEP")) {
                curve.setStep(key, false);
            }
        }
        curve.setEnds(before, after);
        return curve;
    }

    Curve curve(int component) {
        source.reserve(60L * times.length);
        double[] values = new double[times.length];
        Arrays.setAll(values, key -> value(key, component));
        double[] knotTimes = knots(times);
        double[] knotValues = knots(values);
        Curve curve = new Curve(knotTimes, knotValues);
        for (int key = 0; key + 1 < times.length; key++) {
            String kind = interpolation(key);
            double span = knotTimes[key + 1] - knotTimes[key];
            if (kind.equals("STEP")) {
                curve.setStep(key, false);
            } else if (!kind.equals("LINEAR") && span > 0) {
                Vector2d leaving = control(kind, key, 1, values, component).sub(knotTimes[key], knotValues[key]);
                Vector2d arriving =
                        control(kind, key + 1, -1, values, component).sub(knotTimes[key + 1], knotValues[key + 1]);
                curve.setBezier(key, leaving.x / span, leaving.y, -arriving.x / span, -arriving.y);
            }
        }
        curve.setEnds(before, after);
        return curve;
    }

    /** A B-spline passes not through its inner keys but through their averages. */
    private double[] knots(double[] points) {
        double[] knots = points.clone();
        for (int key = 1; key + 1 < points.length; key++) {
            if (interpolation(key - 1).equals("BSPLINE") && interpolation(key).equals("BSPLINE")) {
                knots[key] = (points[key - 1] + 4 * points[key] + points[key + 1]) / 6;
            }
        }
        return knots;
    }

    /** Returns the time and value of the Bézier control point after a key (side 1) or before it (side −1). */
    private Vector2d control(String kind, int key, int side, double[] values, int component) {
        Vector2d onLine = new Vector2d(times[key], values[key])
                .lerp(new Vector2d(times[key + side], values[key + side]), Curve.THIRD);
        if (hasTangents() && (kind.equals("BEZIER") || kind.equals("HERMITE") || kind.equals("CARDINAL"))) {
            Table tangents = side > 0 ? outTangents : inTangents;
            // The oldest files give a tangent's value alone.
            boolean timed = tangents.width() >= 2 * width;
            double time = timed ? tangents.get(key, 2 * component) : Double.NaN;
            double value = tangents.get(key, timed ? 2 * component + 1 : component);
            return kind.equals("BEZIER")
                    ? new Vector2d(timed ? time : onLine.x, value)
                    : new Vector2d(timed ? times[key] + side * time / 3 : onLine.x, values[key] + side * value / 3);
        }
        if (kind.equals("CARDINAL")) {
            int low = Math.max(0, key - 1);
            int high = Math.min(times.length - 1, key + 1);
            double slope = (values[high] - values[low]) / (times[high] - times[low]);
            return new Vector2d(onLine.x, values[key] + slope * (onLine.x - times[key]));
        }
        if (!kind.equals("BSPLINE")) {
            source.warn(Fault.quoted(kind) + " keys have no usable tangents, and were joined by lines");
        }
        return onLine;
    }
}
