package versor.benchmarks.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import versor.model.Model;
import versor.model.Models;

/** Times warm loads beside Assimp's bare import, and shows how time and memory grow with a file's size. */
final class LoadBench {
    private static final int FACTOR = 10;
    private static final int CHAINS = 8;
    private static final int LEAST_ROUNDS = 7;
    private static final double SECONDS_EACH = 4;

    private record Cost(
            double fileBytes, double seconds, double assimpSeconds, double allocatedBytes, double retainedBytes) {}

    private final PrintWriter out;

    private LoadBench(PrintWriter out) {
        this.out = out;
    }

    static void report(Path file, Model model, PrintWriter out) throws IOException {
        LoadBench bench = new LoadBench(out);
        out.printf(
                Locale.ROOT,
                "%-28s %8s %9s %10s %9s %14s %13s%n",
                "Loading",
                "file, MB",
                "time, ms",
                "Assimp, ms",
                "of Assimp",
                "allocated, MB",
                "retained, MB");
        bench.row(String.valueOf(file.getFileName()), measure(file));
        bench.grow(
                "glb",
                "that as GLB",
                (copies, path) -> Models.save(
                        new Model(
                                model.skeleton(),
                                repeated(model.parts(), copies),
                                repeated(model.clips(), copies),
                                List.of()),
                        path));
        bench.grow(
                "fbx",
                "synthetic FBX",
                (copies, path) -> Files.write(path, SyntheticFbx.of(new SyntheticRig(CHAINS * copies))));
        bench.grow(
                "dae",
                "synthetic Collada",
                (copies, path) -> Files.write(path, SyntheticCollada.of(new SyntheticRig(CHAINS * copies))));
        bench.grow(
                "bvh", "synthetic BVH", (copies, path) -> Files.write(path, new SyntheticRig(CHAINS * copies).bvh()));
    }

    private interface Writer {
        void write(int copies, Path file) throws IOException;
    }

    private void grow(String extension, String label, Writer writer) throws IOException {
        Path file = Files.createTempFile("versor-bench", "." + extension);
        try {
            writer.write(1, file);
            Cost once = measure(file);
            writer.write(FACTOR, file);
            Cost tenfold = measure(file);
            row(label, once);
            row("  " + FACTOR + " times", tenfold);
            out.printf(
                    Locale.ROOT,
                    "%-28s %8.1f %9.1f %10.1f %9s %14.1f %13.1f%n",
                    "  ratio",
                    tenfold.fileBytes() / once.fileBytes(),
                    tenfold.seconds() / once.seconds(),
                    tenfold.assimpSeconds() / once.assimpSeconds(),
                    "",
                    tenfold.allocatedBytes() / once.allocatedBytes(),
                    tenfold.retainedBytes() / once.retainedBytes());
        } finally {
            Files.delete(file);
        }
    }

    private void row(String label, Cost cost) {
        out.printf(
                Locale.ROOT,
                "%-28.28s %8.2f %9.1f %10.1f %9.2f %14.1f %13.2f%n",
                label.replaceAll("\\p{Cc}", "?"),
                cost.fileBytes() / 1e6,
                cost.seconds() * 1e3,
                cost.assimpSeconds() * 1e3,
                cost.seconds() / cost.assimpSeconds(),
                cost.allocatedBytes() / 1e6,
                cost.retainedBytes() / 1e6);
    }

    /** The two take turns, and each figure is the least of its rounds. */
    private static Cost measure(Path file) throws IOException {
        double seconds = Double.MAX_VALUE;
        double assimpSeconds = Double.MAX_VALUE;
        double allocated = Double.MAX_VALUE;
        long end = System.nanoTime() + (long) (SECONDS_EACH * 1e9);
        for (int round = 0; round < LEAST_ROUNDS || System.nanoTime() < end; round++) {
            long bytesBefore = Memory.allocatedByThisThread();
            long start = System.nanoTime();
            Models.load(file);
            seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
            allocated = Math.min(allocated, (double) (Memory.allocatedByThisThread() - bytesBefore));
            assimpSeconds = Math.min(assimpSeconds, assimpSeconds(file));
        }
        return new Cost(
                (double) Files.size(file),
                seconds,
                assimpSeconds,
                allocated,
                Memory.retainedBy(() -> Models.load(file), 2));
    }

    /** With no post-processing, and nothing copied into Java. NaN if Assimp refuses the file. */
    static double assimpSeconds(Path file) {
        long start = System.nanoTime();
        AIScene scene = Assimp.aiImportFile(file.toString(), 0);
        long end = System.nanoTime();
        Assimp.aiReleaseImport(scene);
        return scene == null ? Double.NaN : (end - start) / 1e9;
    }

    private static <T> List<T> repeated(List<T> items, int copies) {
        return Collections.nCopies(copies, items).stream().flatMap(List::stream).toList();
    }
}
