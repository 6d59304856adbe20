package versor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import picocli.CommandLine.Option;
import versor.clip.Clip;

/** The choice of some clips. */
final class KeepOption {
    @Option(names = "--keep", paramLabel = "C", split = ",", description = "Keeps only these clips.")
    private List<String> kept = new ArrayList<>();

    /** Returns the test of whether the clip at an index is kept. Clips are chosen by name, or else by index. */
    IntPredicate among(List<Clip> clips, Path file) {
        List<String> names = clips.stream().map(Clip::name).toList();
        List<Integer> chosen = kept.stream()
                .map(wanted -> ClipOption.find("clip", wanted, names, file))
                .toList();
        return index -> chosen.isEmpty() || chosen.contains(index);
    }

    boolean isGiven() {
        return !kept.isEmpty();
    }
}
