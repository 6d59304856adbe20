package versor.model.internal.gltf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.model.internal.json.Json;

/** A clip's events, as they are kept in its animation's {@code extras}. */
final class AnnotationExtras {
    static final String KEY = "versor";
    private static final int VERSION = 1;

    private AnnotationExtras() {}

    static void write(Clip clip, Map<String, Object> animation) {
        if (!clip.events().isEmpty()) {
            List<Map<String, Object>> events = clip.events().stream()
                    .map(event -> GlbBuilder.object("name", event.name(), "time", event.time()))
                    .toList();
            animation.put("extras", GlbBuilder.object(KEY, GlbBuilder.object("version", VERSION, "events", events)));
        }
    }

    /** Returns the clip with its events. Extras never stop a model from loading, so what cannot be used is a warning. */
    static Clip read(Clip clip, Json animation, Source source) {
        if (!animation.get("extras").isObject()
                || !animation.get("extras").get(KEY).exists()) {
            return clip;
        }
        Json own = animation.get("extras").get(KEY);
        List<ClipEvent> events = new ArrayList<>();
        try {
            if (own.get("version").count() != VERSION) {
                throw own.get("version")
                        .fault("is " + own.get("version").count() + ", and this Versor reads " + VERSION);
            }
            for (Json event : own.get("events").items()) {
                ClipEvent read = new ClipEvent(
                        event.get("name").text(), event.get("time").decimal());
                if (read.time() >= 0 && (float) read.time() <= (float) clip.duration()) {
                    events.add(read);
                } else {
                    source.warn(clip + " has events outside its length; they were left out");
                }
            }
        } catch (Fault fault) {
            source.warn("Events of " + clip + " were left out: " + fault.reason);
        }
        return clip.withEvents(events);
    }
}
