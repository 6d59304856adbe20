package versor.benchmarks.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import versor.clip.Clip;
import versor.internal.kernel.Kernels;
import versor.locomotion.Locomotion;
import versor.locomotion.internal.build.DatabaseBuilder;
import versor.model.Model;
import versor.model.Models;
import versor.skin.Skin;

/** Times motion matching: building a database, searching it, and a steered character. */
final class DriveBench {
    private static final int CHARACTERS = 1000;
    private static final List<Integer> SEARCH_SIZES = List.of(30_000, 120_000);
    private static final Pattern CLIP_FILE = Pattern.compile("(?i)[^.].*\\.(bvh|fbx|glb|gltf|dae|vrma)");

    private DriveBench() {}

    /** With no files or folders, it uses the model's own clips. */
    static void report(Model model, List<Path> sources, PrintWriter out) throws IOException {
        if (model.skins().isEmpty()) {
            throw new IllegalArgumentException("The model has no skin to make a palette for");
        }
        long start = System.nanoTime();
        List<Clip> clips = sources.isEmpty() ? model.clips() : borrowed(model, sources);
        long loaded = System.nanoTime();
        Locomotion moves = Locomotion.of(clips);
        long built = System.nanoTime();
        List<float[]> frames = DatabaseBuilder.build(Map.of(Set.of(), clips), true, true, share -> {})
                .sets()
                .get(0)
                .points();
        out.printf(
                Locale.ROOT,
                "%d joints; %d clips in use, with %d frames to jump to; Java %s, %s kernel%n",
                model.skeleton().jointCount(),
                moves.clips().size(),
                frames.size(),
                Runtime.version().feature(),
                Kernels.ACTIVE.name());
        if (!sources.isEmpty()) {
            out.printf(
                    Locale.ROOT,
                    "%nLoading and retargeting took %.1f s, and building %.1f s: %.2f times as long%n",
                    (loaded - start) / 1e9,
                    (built - loaded) / 1e9,
                    (double) (built - loaded) / (loaded - start));
        }
        timeCharacters(model, moves, out);
        out.printf(Locale.ROOT, "%n%-38s %12s %12s %8s%n", "A search", "ns, plain", "ns, Versor", "speed");
        SEARCH_SIZES.forEach(size -> timeSearch(new SearchBench(frames, size), size, out));
    }

    private static List<Clip> borrowed(Model model, List<Path> sources) throws IOException {
        Model all = model;
        for (Path source : sources) {
            try (Stream<Path> files =
                    Files.isDirectory(source) ? Files.walk(source).filter(DriveBench::holdsClips) : Stream.of(source)) {
                for (Path file : files.sorted().toList()) {
                    all = Models.addClips(all, file);
                }
            }
        }
        return all.clips().subList(model.clips().size(), all.clips().size());
    }

    private static boolean holdsClips(Path file) {
        return CLIP_FILE.matcher(String.valueOf(file.getFileName())).matches();
    }

    private static void timeCharacters(Model model, Locomotion moves, PrintWriter out) {
        Skin skin =
                model.skins().stream().max(Comparator.comparingInt(Skin::size)).orElseThrow();
        Clip walk = (model.clips().isEmpty() ? moves.clips() : model.clips()).get(0);
        AnimatorPoser single = new AnimatorPoser(skin, walk, CHARACTERS, true);
        Map<String, Runnable> frames = new LinkedHashMap<>();
        frames.put("One clip", () -> single.pose(Workload.FRAME_SECONDS));
        frames.put("Driven, on a level floor", new DrivenCrowd(moves, skin, null, CHARACTERS)::frame);
        frames.put(
                "Driven, on ramps and stairs",
                new DrivenCrowd(moves, skin, DrivenCrowd.ridges(moves.legLength()), CHARACTERS)::frame);
        Map<String, Turns.Cost> costs = Turns.time(frames, name -> CHARACTERS, System::nanoTime);
        double baseline = costs.values().iterator().next().nanos();
        out.printf(
                Locale.ROOT, "%n%-38s %12s %12s %8s%n", "A character, of " + CHARACTERS, "ns", "bytes/frame", "time");
        costs.forEach((name, cost) -> out.printf(
                Locale.ROOT,
                "  %-36s %12.0f %12.0f %7.1fx%n",
                name,
                cost.nanos(),
                cost.bytes(),
                cost.nanos() / baseline));
    }

    private static void timeSearch(SearchBench bench, int size, PrintWriter out) {
        bench.searchPlainly();
        double[] expected = bench.costs();
        bench.searchIndex();
        if (!Arrays.equals(expected, bench.costs())) {
            throw new IllegalStateException("The index and the plain loop found frames of different costs");
        }
        Map<String, Runnable> searches = new LinkedHashMap<>();
        searches.put("plain", bench::searchPlainly);
        searches.put("index", bench::searchIndex);
        double[] nanos = Turns.time(searches, name -> SearchBench.QUERIES, System::nanoTime).values().stream()
                .mapToDouble(Turns.Cost::nanos)
                .toArray();
        out.printf(
                Locale.ROOT,
                "  %-36s %12.0f %12.0f %7.1fx%n",
                String.format(Locale.ROOT, "%,d frames", size),
                nanos[0],
                nanos[1],
                nanos[0] / nanos[1]);
    }
}
