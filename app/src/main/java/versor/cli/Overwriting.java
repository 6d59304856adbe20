package versor.cli;

import java.nio.file.Path;
import java.util.List;
import versor.app.internal.viewer.ClipSource;
import versor.app.internal.viewer.Recipe;
import versor.clip.Clip;
import versor.model.ModelException;
import versor.model.Models;
import versor.samples.internal.ui.Refusal;

/** Keeps a command's output from destroying its inputs. */
final class Overwriting {
    private Overwriting() {}

    /** Refuses an output that is one of the inputs, under whatever name. */
    static void refuseInputs(Path output, List<Path> inputs) {
        if (inputs.stream().anyMatch(input -> ClipSource.isSameFile(input, output))) {
            throw new Refusal(output + ": it is also an input, and will not be overwritten");
        }
    }

    /**
     * Refuses to replace a file in a folder of clips, unless it is the result of an earlier run: one with just the clips
     * that are about to be written.
     */
    static void refuseOtherClips(Path output, Recipe recipe, List<String> written) {
        for (ClipSource source : recipe.clipSources()) {
            if (ClipSource.of(source.path(), List.of()).files().stream()
                            .anyMatch(file -> ClipSource.isSameFile(file, output))
                    && !holdsOnly(written, output, recipe)) {
                throw new Refusal(output + ": it is among the clips in " + source.path()
                        + ", and will not be overwritten; remove it, or write to another file");
            }
        }
    }

    private static boolean holdsOnly(List<String> clips, Path file, Recipe recipe) {
        try {
            return Models.load(file, recipe.options()).clips().stream()
                    .map(Clip::name)
                    .toList()
                    .equals(clips);
        } catch (ModelException unreadable) {
            return false;
        }
    }
}
