package versor.benchmarks.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import versor.model.Model;
import versor.model.Models;

/** Loads a model, and the same model ten times over in one file, to show how time and memory grow with size. */
final class LoadScaling {
    private static final int FACTOR = 10;
    private static final int ROUNDS = 7;

    private record Cost(double fileBytes, double seconds, double allocatedBytes, double retainedBytes) {}

    private LoadScaling() {}

    static void report(Model model, PrintWriter out) throws IOException {
        Cost once = measure(model, 1);
        Cost tenfold = measure(model, FACTOR);
        out.printf(Locale.ROOT, "%-14s %10s %10s %7s%n", "Loading", "once", FACTOR + " times", "ratio");
        row(out, "file, MB", once.fileBytes() / 1e6, tenfold.fileBytes() / 1e6);
        row(out, "time, ms", once.seconds() * 1e3, tenfold.seconds() * 1e3);
        row(out, "allocated, MB", once.allocatedBytes() / 1e6, tenfold.allocatedBytes() / 1e6);
        row(out, "retained, MB", once.retainedBytes() / 1e6, tenfold.retainedBytes() / 1e6);
    }

    private static void row(PrintWriter out, String name, double once, double tenfold) {
        out.printf(Locale.ROOT, "%-14s %10.1f %10.1f %7.1f%n", name, once, tenfold, tenfold / once);
    }

    /** Each figure is the least of several warm rounds, each of which starts on a collected heap. */
    private static Cost measure(Model model, int copies) throws IOException {
        Path file = Files.createTempFile("versor-bench", ".glb");
        try {
            Models.save(
                    new Model(
                            model.skeleton(),
                            repeated(model.parts(), copies),
                            repeated(model.clips(), copies),
                            List.of()),
                    file);
            double seconds = Double.MAX_VALUE;
            double allocated = Double.MAX_VALUE;
            for (int round = 0; round < ROUNDS * FACTOR / copies; round++) {
                System.gc();
                long bytesBefore = Memory.allocatedByThisThread();
                long start = System.nanoTime();
                Models.load(file);
                seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
                allocated = Math.min(allocated, (double) (Memory.allocatedByThisThread() - bytesBefore));
            }
            return new Cost(
                    (double) Files.size(file), seconds, allocated, Memory.retainedBy(() -> Models.load(file), 2));
        } finally {
            Files.delete(file);
        }
    }

    private static <T> List<T> repeated(List<T> items, int copies) {
        return Collections.nCopies(copies, items).stream().flatMap(List::stream).toList();
    }
}
