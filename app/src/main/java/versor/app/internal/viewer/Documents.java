package versor.app.internal.viewer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.ModelException;
import versor.samples.internal.ui.Text;
import versor.samples.internal.ui.Theme;

/** Opens files for the viewer, and reloads them when they change. A file that fails leaves the current model in place. */
final class Documents {
    private final ViewerState state;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private Recipe recipe;
    private List<Long> loaded;
    private List<Long> lastSeen;

    Documents(ViewerState state, Recipe recipe) {
        this.state = state;
        this.recipe = recipe;
        loaded = recipe.fingerprint();
        lastSeen = loaded;
    }

    String name() {
        return String.valueOf(recipe.name().getFileName());
    }

    Recipe recipe() {
        return recipe;
    }

    /** Notes that one of the open files now holds everything, so that it is neither reloaded nor added to again. */
    void savedAs(Path file) {
        adopt(recipe.only(file), recipe.only(file).fingerprint());
    }

    void open(Path file) {
        open(recipe.only(file), Set.of(), Study::showpiece, 1);
    }

    void open(Recipe next, Set<String> hidden, Function<Model, @Nullable Clip> firstClip, int every) {
        waiting.add(() -> state.jobs.start(
                "Loading " + next.name().getFileName(),
                () -> opened(next, next.fingerprint(), next.loadVersion().hiding(hidden), firstClip, every)));
    }

    void addClips(Path file) {
        receive(file, false);
    }

    /** Adds the file's clips if they can play on the model that the user has open, and otherwise opens it. A folder is always added. */
    void drop(Path file) {
        receive(file, true);
    }

    private void receive(Path file, boolean mayOpen) {
        waiting.add(() -> {
            Recipe current = recipe;
            Version version = state.study().version();
            state.jobs.start("Loading " + file.getFileName(), () -> {
                if (Files.isDirectory(file)) {
                    ClipSource folder = ClipSource.of(file, current.files());
                    return extended(current, folder, version, folder.addTo(version, current.options(), () -> {}));
                }
                Recipe alone = current.only(file);
                List<Long> fingerprint = alone.fingerprint();
                Model other = alone.load();
                boolean replaces = current.options().retargeting() == null
                        && (current.file() == null || file.equals(current.file()));
                if (!mayOpen || !(replaces || other.clips().isEmpty())) {
                    try {
                        return extended(
                                current,
                                ClipSource.of(file, List.of()),
                                version,
                                current.combine(version, other, file));
                    } catch (ModelException misfit) {
                        if (!mayOpen || current.options().retargeting() != null) {
                            throw misfit;
                        }
                    }
                }
                return opened(alone, fingerprint, new Version(other), Study::showpiece, 1);
            });
        });
    }

    private Runnable opened(
            Recipe next,
            List<Long> fingerprint,
            Version version,
            Function<Model, @Nullable Clip> firstClip,
            int every) {
        Model model = version.model();
        Study study = new Study(version, firstClip.apply(model));
        study.setEvery(every);
        return () -> unlessUnsaved(
                name() + " has unsaved edits. Open " + next.name().getFileName() + " and lose them?", "Open", () -> {
                    adopt(next, fingerprint);
                    state.show(study);
                    announce(sentences(model.notes()), model.warnings());
                });
    }

    private void unlessUnsaved(String question, String verb, Runnable action) {
        if (state.editor.hasUnsavedEdits()) {
            state.ask(new Prompt(question, null).or("Keep my edits", () -> {}).or(verb, action));
        } else {
            action.run();
        }
    }

    private Runnable extended(Recipe current, ClipSource source, Version before, Version after) {
        Path file = source.path();
        return () -> {
            if (!state.study().version().equals(before)) {
                addClips(file);
                return;
            }
            // The added clips are still in their own file, so adding them loses nothing on closing.
            if (!state.editor.hasUnsavedEdits()) {
                state.editor.markSaved(after);
            }
            Model was = before.model();
            Model now = after.model();
            adopt(current.withClips(source), current.withClips(source).fingerprint());
            state.editor.change(after, was.clips().size(), "adding " + file.getFileName());
            state.autoFraming = true;
            announce(
                    sentences(
                            now.notes().subList(was.notes().size(), now.notes().size())),
                    now.warnings().subList(was.warnings().size(), now.warnings().size()));
        };
    }

    private static String sentences(List<String> notes) {
        return notes.stream().map(note -> note + ".").collect(Collectors.joining(" "));
    }

    private void adopt(Recipe next, List<Long> fingerprint) {
        recipe = next;
        loaded = fingerprint;
    }

    private void announce(String news, List<String> warnings) {
        state.notice = null;
        if (!warnings.isEmpty()) {
            String more = warnings.size() == 1
                    ? ""
                    : " (" + Text.count(warnings.size(), "warning") + " in all; versor inspect lists them)";
            state.post((news + " " + warnings.get(0) + more).strip(), Theme.WARNING);
        } else if (!news.isEmpty()) {
            state.post(news, Theme.ACCENT);
        }
    }

    /** Applies finished loads and starts the next, which may depend on them. Returns whether anything happened or is under way. */
    boolean pump() {
        boolean busy = state.jobs.current() != null || !waiting.isEmpty();
        state.jobs.finish();
        while (state.jobs.current() == null && !waiting.isEmpty()) {
            waiting.remove().run();
            state.jobs.finish();
        }
        return busy;
    }

    /** Reloads once the files have changed and then stayed the same for one call, so that a save can finish. */
    void checkForChanges() {
        List<Long> now = recipe.fingerprint();
        if (!now.equals(loaded) && now.equals(lastSeen) && state.jobs.current() == null && state.prompts.isEmpty()) {
            loaded = now;
            Recipe same = recipe;
            Set<String> hidden = state.study().version().hidden();
            state.jobs.start("Reloading " + name(), () -> {
                Version version = same.loadVersion().hiding(hidden);
                Study study = new Study(version, Study.showpiece(version.model()));
                return () -> unlessUnsaved(
                        name() + " has changed on disk. Reload it and lose your unsaved edits?", "Reload", () -> {
                            state.replace(study);
                            announce("Reloaded " + name() + ".", version.model().warnings());
                        });
            });
        }
        lastSeen = now;
    }
}
