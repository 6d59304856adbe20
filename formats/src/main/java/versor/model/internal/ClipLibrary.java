package versor.model.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.internal.Names;
import versor.model.LoadOptions;
import versor.model.Model;
import versor.model.ModelException;
import versor.retarget.internal.Transfer;
import versor.retarget.internal.check.Faults;
import versor.retarget.internal.contacts.Contacts;

/** Adds the clips of other files to a model, under names that tell them apart. */
public final class ClipLibrary {
    /** What exporters call a clip that nobody named. */
    private static final Pattern GENERIC = Pattern.compile(
            "(.*mixamo\\.com.*)|(.*\\|)?(|take|default take|unreal take|motion|animation|anim|clip|action|armature ?action|scene|layer|base ?layer|untitled|default|combinedanim)[ _.]?\\d*",
            Pattern.CASE_INSENSITIVE);

    private ClipLibrary() {}

    /** A file's clips, made to fit a model. Several files may be fitted at once, on different threads. */
    public static final class Fitted {
        public final Path file;
        public final Model library;
        public final Map<Integer, Integer> pairs;
        private final List<Transfer.Result> results;
        private final List<String> warnings = new ArrayList<>();

        /** Copies, adapts or retargets the library's clips, as each needs. */
        public Fitted(Model model, Model library, Path file, LoadOptions options) {
            if (library.clips().isEmpty()) {
                throw refusal(file, "it has no clips");
            }
            Transfer transfer;
            try {
                transfer = new Transfer(
                        library.clips(),
                        library.meshes(),
                        model.skeleton(),
                        model.meshes(),
                        options.retargeting(),
                        new Contacts.Kept(!options.hasFreeFeet(), !options.hasFreeHands()));
            } catch (IllegalArgumentException unpaired) {
                throw refusal(file, String.valueOf(unpaired.getMessage()));
            }
            this.file = file;
            this.library = library;
            pairs = transfer.pairs();
            results = library.clips().stream().map(transfer::apply).toList();
            // The library's meshes are not used, so neither are its warnings about their textures.
            library.warnings().stream()
                    .filter(warning -> !warning.toLowerCase(Locale.ROOT).contains("texture"))
                    .forEach(warnings::add);
            List<String> unmatched = results.stream()
                    .flatMap(result -> result.unmatched().stream())
                    .distinct()
                    .toList();
            if (!unmatched.isEmpty()) {
                warnings.add("the model has no match for " + Names.listed(unmatched));
            }
        }
    }

    /**
     * Adds the clips of one file, or of several in a folder. They share their notes, and any warning that is the same.
     *
     * @param source the file or the folder
     * @param failures why the folder's other files could not be used, each with its name
     */
    public static Model add(Model model, Path source, List<Fitted> files, List<String> failures) {
        List<Clip> clips = new ArrayList<>(model.clips());
        List<Transfer.Result> results = new ArrayList<>();
        Map<String, List<Path>> filesByWarning = new LinkedHashMap<>();
        for (Fitted fitted : files) {
            List<String> own = new ArrayList<>(fitted.warnings);
            int first = clips.size();
            addNamed(clips, fitted.results.stream().map(Transfer.Result::clip).toList(), fitted.file);
            for (int i = 0; i < fitted.results.size(); i++) {
                String name = clips.get(first + i).name();
                fitted.results.get(i).faults().forEach(fault -> own.add(Faults.inClip(name, fault)));
            }
            own.forEach(warning -> filesByWarning
                    .computeIfAbsent(warning, unused -> new ArrayList<>())
                    .add(fitted.file));
            results.addAll(fitted.results);
        }
        List<String> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(failures);
        filesByWarning.forEach((warning, paths) -> warnings.add(paths.get(0).getFileName()
                + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "") + ": " + warning));
        return Inside.get()
                .derived(
                        model,
                        new Model(model.skeleton(), model.parts(), clips, warnings),
                        joined(
                                model.notes(),
                                source,
                                notes(results, clips.subList(model.clips().size(), clips.size()))));
    }

    static List<String> joined(List<String> earlier, Path file, List<String> added) {
        return Stream.concat(earlier.stream(), added.stream().map(line -> file.getFileName() + ": " + line))
                .toList();
    }

    private static List<String> notes(List<Transfer.Result> results, List<Clip> added) {
        Map<Transfer.Way, List<Integer>> byWay = IntStream.range(0, results.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> results.get(i).way(), TreeMap::new, Collectors.toList()));
        List<String> notes = new ArrayList<>();
        byWay.forEach((way, own) -> {
            String clips = own.size() + (own.size() == 1 ? " clip " : " clips ");
            String how = switch (way) {
                case COPIED -> "copied, since the rig is the same";
                case ADAPTED -> "adapted, since the names match but the axes or proportions differ";
                case RETARGETED -> "retargeted";
            };
            OptionalDouble slide = own.stream()
                    .mapToDouble(i -> results.get(i).slide())
                    .filter(Double::isFinite)
                    .max();
            notes.add(clips
                    + how + ": "
                    + Names.listed(own.stream().map(i -> added.get(i).name()).toList())
                    + (slide.isEmpty()
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    "; planted feet slide at most %.1f%% of a leg more than the source's",
                                    100 * slide.getAsDouble())));
        });
        return notes;
    }

    private static void addNamed(List<Clip> clips, List<Clip> added, Path file) {
        String stem = Source.stem(InputFiles.nameOf(file));
        Set<String> taken = clips.stream().map(Clip::name).collect(Collectors.toCollection(HashSet::new));
        for (Clip clip : added) {
            boolean generic = GENERIC.matcher(clip.name()).matches();
            String base = !generic && !taken.contains(clip.name())
                    ? clip.name()
                    : generic || added.size() == 1 ? stem : stem + "_" + clip.name();
            String name = base;
            for (int copy = 2; !taken.add(name); copy++) {
                name = base + "_" + copy;
            }
            clips.add(clip.withName(name));
        }
    }

    private static ModelException refusal(Path file, String reason) {
        return new ModelException(file, ModelException.Kind.UNSUPPORTED, reason, null);
    }
}
