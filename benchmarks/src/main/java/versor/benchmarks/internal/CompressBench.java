package versor.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongSupplier;
import versor.compress.Compression;
import versor.compress.Compressor;
import versor.model.Model;
import versor.skin.SkinnedMesh;

/** Compresses all the clips of some models, and reports their sizes, the error and the time. */
final class CompressBench {
    private CompressBench() {}

    /** Each row is timed once, with no warm-up, as a tool runs it. {@code clock} gives nanoseconds. */
    static List<String> table(List<Model> models, LongSupplier clock) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                "%-20s %6s %11s %15s %18s %8s",
                "Compressed to 0.1 mm", "clips", "loaded, KB", "compressed, KB", "largest error, mm", "time, s"));
        lines.add(row("with no meshes", models, model -> List.of(), clock));
        if (models.stream().anyMatch(model -> !model.meshes().isEmpty())) {
            lines.add(row("with meshes", models, Model::meshes, clock));
        }
        return lines;
    }

    private static String row(
            String label, List<Model> models, Function<Model, List<SkinnedMesh>> meshesOf, LongSupplier clock) {
        long start = clock.getAsLong();
        List<Compression> results = new ArrayList<>();
        for (Model model : models) {
            Compressor compressor =
                    new Compressor(model.skeleton(), meshesOf.apply(model), Workload.COMPRESSION_METRES);
            model.clips().forEach(clip -> results.add(compressor.compress(clip)));
        }
        double seconds = (clock.getAsLong() - start) / 1e9;
        return String.format(
                Locale.ROOT,
                "  %-18s %6d %11.0f %15.0f %18.3f %8.1f",
                label,
                results.size(),
                results.stream().mapToLong(Compression::bytesBefore).sum() / 1e3,
                results.stream().mapToLong(Compression::bytesAfter).sum() / 1e3,
                results.stream().mapToDouble(Compression::maxError).max().orElse(0) * 1e3,
                seconds);
    }
}
