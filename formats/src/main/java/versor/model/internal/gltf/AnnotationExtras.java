package versor.model.internal.gltf;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.clip.ClipCurve;
import versor.clip.ClipEvent;
import versor.clip.ClipWindow;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.json.Json;

/** A clip's events, windows and curves, as they are kept in its animation's {@code extras}. */
final class AnnotationExtras {
    static final String KEY = "versor";

    /** A clip that has only events is still written in this version, so that earlier releases read them. */
    private static final int EVENTS_VERSION = 1;

    private static final int VERSION = 2;

    private AnnotationExtras() {}

    static void write(Clip clip, Map<String, Object> animation) {
        boolean onlyEvents = clip.windows().isEmpty() && clip.curves().isEmpty();
        if (onlyEvents && clip.events().isEmpty()) {
            return;
        }
        Map<String, Object> own = GlbBuilder.object("version", onlyEvents ? EVENTS_VERSION : VERSION);
        put(own, "events", clip.events(), event -> GlbBuilder.object("name", event.name(), "time", event.time()));
        put(
                own,
                "windows",
                clip.windows(),
                window -> GlbBuilder.object("name", window.name(), "start", window.start(), "end", window.end()));
        put(
                own,
                "curves",
                clip.curves(),
                curve -> GlbBuilder.object("name", curve.name(), "times", curve.times(), "values", curve.values()));
        animation.put("extras", GlbBuilder.object(KEY, own));
    }

    private static <T> void put(
            Map<String, Object> dest, String field, List<T> values, Function<T, Map<String, Object>> writer) {
        if (!values.isEmpty()) {
            dest.put(field, values.stream().map(writer).toList());
        }
    }

    /** Returns the clip with its annotations. Extras never stop a model from loading, so what cannot be used is a warning. */
    static Clip read(Clip clip, Json animation, Source source) {
        if (!animation.get("extras").isObject()
                || !animation.get("extras").get(KEY).exists()) {
            return clip;
        }
        Json own = animation.get("extras").get(KEY);
        try {
            int version = own.get("version").count();
            if (version < EVENTS_VERSION || version > VERSION) {
                throw own.get("version").fault("is " + version + ", and this Versor reads up to " + VERSION);
            }
        } catch (Fault fault) {
            source.warn("Events, windows and curves of " + clip + " were left out: " + fault.reason);
            return clip;
        }
        Predicate<ClipEvent> eventFits = event -> fits(event.time(), event.time(), clip, "events", source);
        Predicate<ClipWindow> windowFits = window -> fits(window.start(), window.end(), clip, "windows", source);
        return clip.withEvents(list(own.get("events"), "Events of " + clip, AnnotationExtras::event, source)
                        .filter(eventFits)
                        .toList())
                .withWindows(list(own.get("windows"), "Windows of " + clip, AnnotationExtras::window, source)
                        .filter(windowFits)
                        .toList())
                .withCurves(list(own.get("curves"), "Curves of " + clip, AnnotationExtras::curve, source)
                        .toList());
    }

    /** Returns the items up to the first that is wrong. */
    private static <T> Stream<T> list(Json items, String what, Function<Json, T> reader, Source source) {
        Stream.Builder<T> read = Stream.builder();
        try {
            items.items().forEach(item -> read.add(Fault.at(item.place(), () -> reader.apply(item))));
        } catch (Fault fault) {
            source.warn(what + " were left out: " + fault.reason);
        }
        return read.build();
    }

    private static boolean fits(double start, double end, Clip clip, String kind, Source source) {
        boolean fits =
                start >= 0 && (float) end <= (float) clip.duration() && (start == end || start < clip.duration());
        if (!fits) {
            source.warn(clip + " has " + kind + " outside its length; they were left out");
        }
        return fits;
    }

    private static ClipEvent event(Json json) {
        return new ClipEvent(json.get("name").text(), json.get("time").decimal());
    }

    private static ClipWindow window(Json json) {
        return new ClipWindow(
                json.get("name").text(),
                json.get("start").decimal(),
                json.get("end").decimal());
    }

    private static ClipCurve curve(Json json) {
        return new ClipCurve(json.get("name").text(), numbers(json.get("times")), numbers(json.get("values")));
    }

    private static float[] numbers(Json json) {
        return json.numbers(new float[json.size()]);
    }
}
