package versor.app.internal.viewer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.Part;
import versor.model.internal.ClipLibrary;

/** One state of what is open, which undo can return to. */
record Version(Model model, Set<String> hidden, List<Borrowed> borrowed) {
    Version(Model model) {
        this(model, Set.of(), List.of());
    }

    Model shown() {
        return hidden.isEmpty() ? model : model.withoutParts(hidden.toArray(String[]::new));
    }

    Version withClips(List<Clip> clips) {
        return new Version(model.withClips(clips), hidden, borrowed);
    }

    /** Names that the model lacks are dropped. */
    Version hiding(Set<String> names) {
        return new Version(
                model,
                model.parts().stream().map(Part::name).filter(names::contains).collect(Collectors.toUnmodifiableSet()),
                borrowed);
    }

    /** Adds another file's clips, after the model's own. */
    Version borrowing(Model library, Path file, LoadOptions options) {
        return borrowing(file, List.of(new ClipLibrary.Fitted(model, library, file, options)), List.of(), options);
    }

    /** Adds clips as {@link ClipLibrary#add} does. */
    Version borrowing(Path source, List<ClipLibrary.Fitted> files, List<String> failures, LoadOptions options) {
        Model combined = ClipLibrary.add(model, source, files, failures);
        List<Borrowed> all = new ArrayList<>(borrowed);
        int first = model.clips().size();
        for (ClipLibrary.Fitted each : files) {
            List<String> names = combined.clips().stream()
                    .skip(first)
                    .limit(each.library.clips().size())
                    .map(Clip::name)
                    .toList();
            all.add(new Borrowed(each.file, each.library, options, new TreeMap<>(each.pairs), names));
            first += names.size();
        }
        return new Version(combined, hidden, List.copyOf(all));
    }

    /** Retargets a file's clips again with one pair corrected. They keep their places, names and events. */
    Version corrected(Borrowed old, String source, String target, Consumer<String> warn) {
        Version fresh = new Version(model.withClips(List.of()))
                .borrowing(old.library(), old.file(), old.forcedWith(source, target));
        List<Clip> clips = model.clips().stream()
                .map(clip -> {
                    int place = old.clipNames().indexOf(clip.name());
                    return place < 0 ? clip : withKeysOf(fresh.model.clips().get(place), clip);
                })
                .toList();
        fresh.model.warnings().stream().skip(model.warnings().size()).forEach(warn);
        Borrowed made = fresh.borrowed.get(0);
        Borrowed next = new Borrowed(old.file(), old.library(), made.options(), made.sources(), old.clipNames());
        return new Version(
                model.withClips(clips),
                hidden,
                borrowed.stream().map(each -> each.equals(old) ? next : each).toList());
    }

    private static Clip withKeysOf(Clip keys, Clip clip) {
        return new Clip(clip.name(), keys.skeleton(), keys.tracks(), keys.duration()).withAnnotationsOf(clip);
    }

    static Clip withOnlyEvents(Clip clip, List<ClipEvent> events) {
        return new Clip(clip.name(), clip.skeleton(), clip.tracks(), clip.duration())
                .withEvents(events)
                .withWindows(clip.windows())
                .withCurves(clip.curves());
    }
}
