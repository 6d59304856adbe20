package versor.clip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a clip tells the game, apart from its poses. The lists are immutable. */
record Annotations(List<ClipEvent> events, List<ClipWindow> windows, List<ClipCurve> curves) {
    static final Annotations NONE = new Annotations(List.of(), List.of(), List.of());

    Annotations withEvents(List<ClipEvent> more, Clip clip) {
        List<ClipEvent> all = new ArrayList<>(events);
        for (ClipEvent event : more) {
            requireWithin(clip, event, event.time(), event.time());
            all.add(new ClipEvent(event.name(), Math.min(event.time(), clip.duration())));
        }
        all.sort(Comparator.comparingDouble(ClipEvent::time));
        return new Annotations(List.copyOf(all), windows, curves);
    }

    Annotations withWindows(List<ClipWindow> more, Clip clip) {
        more.forEach(window -> requireWithin(clip, window, window.start(), window.end()));
        Stream<ClipWindow> fitted = more.stream()
                .map(window -> new ClipWindow(window.name(), window.start(), Math.min(window.end(), clip.duration())));
        List<ClipWindow> all = Stream.concat(windows.stream(), fitted)
                .distinct()
                .sorted(Comparator.comparingDouble(ClipWindow::start))
                .toList();
        return new Annotations(events, List.copyOf(all), curves);
    }

    Annotations withCurves(List<ClipCurve> more) {
        Map<String, ClipCurve> byName = new LinkedHashMap<>();
        Stream.concat(curves.stream(), more.stream()).forEach(curve -> byName.put(curve.name(), curve));
        return new Annotations(events, windows, List.copyOf(byName.values()));
    }

    /** The end is compared as a float, as key times are. */
    private static void requireWithin(Clip clip, Object annotation, double start, double end) {
        if (!(start >= 0 && (float) end <= (float) clip.duration())) {
            throw new IllegalArgumentException(
                    annotation + " is outside " + clip + ", which lasts " + (float) clip.duration() + " s");
        }
    }
}
