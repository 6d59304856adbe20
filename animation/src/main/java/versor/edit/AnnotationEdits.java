package versor.edit;

import java.nio.FloatBuffer;
import java.util.Arrays;
import versor.clip.Clip;
import versor.clip.ClipCurve;
import versor.clip.ClipEvent;
import versor.clip.ClipWindow;
import versor.retarget.internal.rig.JointName;

/** Gives an edited clip the events, windows and curves of its original, changed as its poses were. */
final class AnnotationEdits {
    private AnnotationEdits() {}

    /** A window that reaches beyond the range is shortened. */
    static Clip cut(Clip original, double from, double to, Clip part) {
        return part.withEvents(original.events().stream()
                        .filter(event -> event.time() >= from && event.time() <= to)
                        .map(event -> new ClipEvent(event.name(), event.time() - from))
                        .toList())
                .withWindows(original.windows().stream()
                        .filter(window -> window.end() > from && window.start() < to)
                        .map(window -> new ClipWindow(
                                window.name(),
                                Math.max(window.start(), from) - from,
                                Math.min(window.end(), to) - from))
                        .toList())
                .withCurves(original.curves().stream()
                        .map(curve -> cut(curve, from, to))
                        .toList());
    }

    private static ClipCurve cut(ClipCurve curve, double from, double to) {
        float[] wholeTimes = curve.times();
        float[] wholeValues = curve.values();
        FloatBuffer times = FloatBuffer.allocate(wholeTimes.length + 2).put(0);
        FloatBuffer values = FloatBuffer.allocate(wholeTimes.length + 2).put(curve.sample(from));
        for (int key = 0; key < wholeTimes.length; key++) {
            if (wholeTimes[key] > (float) from && wholeTimes[key] <= (float) to) {
                times.put((float) Math.min(wholeTimes[key] - from, to - from));
                values.put(wholeValues[key]);
            }
        }
        times.put((float) (to - from));
        values.put(curve.sample(to));
        return new ClipCurve(
                curve.name(),
                Arrays.copyOf(times.array(), times.position()),
                Arrays.copyOf(values.array(), values.position()));
    }

    static Clip mirror(Clip original, Clip mirrored) {
        return mirrored.withEvents(original.events().stream()
                        .map(event -> new ClipEvent(JointName.mirrored(event.name()), event.time()))
                        .toList())
                .withWindows(original.windows().stream()
                        .map(window -> new ClipWindow(JointName.mirrored(window.name()), window.start(), window.end()))
                        .toList())
                .withCurves(original.curves().stream()
                        .map(curve -> new ClipCurve(JointName.mirrored(curve.name()), curve.times(), curve.values()))
                        .toList());
    }
}
