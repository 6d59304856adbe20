package versor.model.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.model.Model;
import versor.model.ModelException;
import versor.retarget.ClipTransfer;
import versor.retarget.JointMap;
import versor.retarget.Retargeter;

/** Adds the clips of a second file to a model, under names that tell them apart. */
public final class ClipLibrary {
    /** What exporters call a clip that nobody named. */
    private static final Pattern GENERIC = Pattern.compile(
            "(.*mixamo\\.com.*)|(.*\\|)?(|take|default take|unreal take|motion|animation|anim|clip|action|armature ?action|scene|layer|base ?layer|untitled|default|combinedanim)[ _.]?\\d*",
            Pattern.CASE_INSENSITIVE);

    private ClipLibrary() {}

    /** Matches the joints by name. */
    public static Model transfer(Model model, Model library, Path file) {
        ClipTransfer transfer = new ClipTransfer(library.skeleton(), model.skeleton());
        List<String> unmatched = library.clips().stream()
                .flatMap(clip -> transfer.unmatched(clip).stream())
                .distinct()
                .toList();
        if (!library.clips().isEmpty() && library.clips().stream().allMatch(clip -> transfer.coverage(clip) == 0)) {
            throw refusal(
                    file,
                    "none of the joints that it animates (" + Source.listed(unmatched)
                            + ") is in the model; retarget it instead");
        }
        List<String> warnings =
                unmatched.isEmpty() ? List.of() : List.of("the model has no match for " + Source.listed(unmatched));
        return add(model, library, file, transfer::apply, warnings);
    }

    /** Retargets by humanoid names and the given pairs, from the library's joint to the model's. */
    public static Model retarget(Model model, Model library, Path file, Map<String, String> pairs) {
        Retargeter retargeter;
        try {
            JointMap map = JointMap.between(library.skeleton(), model.skeleton());
            for (Map.Entry<String, String> pair : pairs.entrySet()) {
                map = map.with(pair.getKey(), pair.getValue());
            }
            retargeter = new Retargeter(map);
        } catch (IllegalArgumentException unpaired) {
            throw refusal(file, "it cannot be retargeted. " + unpaired.getMessage());
        }
        return add(model, library, file, retargeter::apply, List.of());
    }

    private static Model add(
            Model model, Model library, Path file, UnaryOperator<Clip> convert, List<String> problems) {
        if (library.clips().isEmpty()) {
            throw refusal(file, "it has no clips");
        }
        String stem = Source.stem(InputFiles.nameOf(file));
        List<Clip> clips = new ArrayList<>(model.clips());
        Set<String> taken = clips.stream().map(Clip::name).collect(Collectors.toCollection(HashSet::new));
        for (Clip clip : library.clips()) {
            boolean generic = GENERIC.matcher(clip.name()).matches();
            String base = !generic && !taken.contains(clip.name())
                    ? clip.name()
                    : generic || library.clips().size() == 1 ? stem : stem + "_" + clip.name();
            String name = base;
            for (int copy = 2; !taken.add(name); copy++) {
                name = base + "_" + copy;
            }
            clips.add(convert.apply(clip).withName(name));
        }
        // The library's meshes are not used, so neither are its warnings about their textures.
        Stream<String> own = library.warnings().stream()
                .filter(warning -> !warning.toLowerCase(Locale.ROOT).contains("texture"));
        Stream<String> added =
                Stream.concat(own, problems.stream()).map(warning -> file.getFileName() + ": " + warning);
        return new Model(
                model.skeleton(),
                model.parts(),
                clips,
                Stream.concat(model.warnings().stream(), added).toList());
    }

    private static ModelException refusal(Path file, String reason) {
        return new ModelException(file, ModelException.Kind.UNSUPPORTED, reason, null);
    }
}
