package versor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import versor.clip.Clip;
import versor.edit.Clips;
import versor.model.Model;
import versor.retarget.internal.check.EditCheck;
import versor.retarget.internal.check.Faults;
import versor.samples.internal.ui.Refusal;

/** The edits to a model's clips. They apply in the order in which they are listed here. */
final class EditOptions {
    private static final double LOOP_SECONDS = 0.3;
    private static final Pattern RANGE = Pattern.compile("(?s)(.+)=(\\d*\\.?\\d+):(\\d*\\.?\\d+)");

    @Option(
            names = "--clip",
            paramLabel = "C",
            description = "The clip to cut, by name or else index. Needed if there are several.")
    private @Nullable String take;

    @Option(
            names = "--cut",
            paramLabel = "NAME=FROM:TO",
            description = "Replaces the clip with a named range of it, in seconds. Repeatable.")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = "--mirror",
            paramLabel = "C",
            split = ",",
            description = "Adds a mirrored copy of each clip, named C_mirrored.")
    private List<String> mirrored = new ArrayList<>();

    @Option(
            names = "--in-place",
            paramLabel = "C",
            split = ",",
            description = "Removes each clip's travel over the ground.")
    private List<String> inPlace = new ArrayList<>();

    @Option(
            names = "--loop",
            paramLabel = "C",
            split = ",",
            description = "Bends each clip's last 0.3 s to end as it starts.")
    private List<String> looped = new ArrayList<>();

    @Mixin
    private KeepOption keep = new KeepOption();

    @Option(names = "--drop", paramLabel = "C", split = ",", description = "Leaves out these clips.")
    private List<String> dropped = new ArrayList<>();

    /** Returns what is wrong with the options themselves, if anything. */
    Optional<String> mistake() {
        return ranges.stream()
                .filter(range -> !RANGE.matcher(range).matches())
                .findFirst()
                .map(range -> "--cut must be like walk=1.5:2.75, but is " + range)
                .or(() -> take != null && ranges.isEmpty()
                        ? Optional.of("--clip needs --cut; to write one clip, use --keep")
                        : Optional.empty());
    }

    private static Clip checked(Model model, Clip before, Clip after, boolean mirrored, Consumer<String> warn) {
        EditCheck.faults(model.meshes(), before, after, mirrored)
                .forEach(fault -> warn.accept(Faults.inClip(after.name(), fault)));
        return after;
    }

    /** Returns the edited model, and tells {@code warn} of what an edit has spoilt. */
    Model apply(Model model, Path file, Consumer<String> warn) {
        List<Clip> clips = new ArrayList<>(model.clips());
        ToIntFunction<String> index = wanted ->
                ClipOption.find("clip", wanted, clips.stream().map(Clip::name).toList(), file);
        try {
            if (!ranges.isEmpty()) {
                if (take == null && clips.size() > 1) {
                    throw new Refusal(file + ": it has " + clips.size() + " clips; say which to cut with --clip");
                }
                int at = index.applyAsInt(take == null ? "0" : take);
                Clip whole = clips.remove(at);
                clips.addAll(
                        at,
                        ranges.stream()
                                .flatMap(range -> RANGE.matcher(range).results().limit(1))
                                .map(range -> Clips.cut(
                                                whole,
                                                Double.parseDouble(range.group(2)),
                                                Double.parseDouble(range.group(3)))
                                        .withName(range.group(1)))
                                .toList());
            }
            for (String name : ranges.stream()
                    .flatMap(range -> RANGE.matcher(range).results().limit(1))
                    .map(range -> range.group(1))
                    .toList()) {
                if (clips.stream().filter(clip -> clip.name().equals(name)).count() > 1) {
                    throw new Refusal(file + ": --cut would make a second clip named \"" + name + "\"");
                }
            }
            for (Clip clip :
                    mirrored.stream().mapToInt(index).mapToObj(clips::get).toList()) {
                clips.add(checked(
                        model,
                        clip,
                        Clips.mirror(clip, model.meshes()).withName(clip.name() + "_mirrored"),
                        true,
                        warn));
            }
            inPlace.stream()
                    .mapToInt(index)
                    .forEach(at ->
                            clips.set(at, checked(model, clips.get(at), Clips.inPlace(clips.get(at)), false, warn)));
            looped.stream()
                    .mapToInt(index)
                    .forEach(at -> clips.set(
                            at,
                            checked(model, clips.get(at), Clips.closeLoop(clips.get(at), LOOP_SECONDS), false, warn)));
        } catch (IllegalArgumentException impossible) {
            throw new Refusal(file + ": " + impossible.getMessage());
        }
        IntPredicate kept = keep.among(clips, file);
        List<Integer> drop = dropped.stream().map(index::applyAsInt).toList();
        return model.withClips(IntStream.range(0, clips.size())
                .filter(at -> kept.test(at) && !drop.contains(at))
                .mapToObj(clips::get)
                .toList());
    }
}
