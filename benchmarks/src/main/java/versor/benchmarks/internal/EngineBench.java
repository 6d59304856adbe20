package versor.benchmarks.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import versor.benchmarks.internal.EngineCrowd.Activity;
import versor.internal.kernel.Kernels;
import versor.model.Model;
import versor.model.Models;
import versor.skin.Bounds;

/** Times the adapters inside their engines, beside those engines' own animation. It runs in a JVM that has no flags. */
public final class EngineBench {
    /** So few stay in the processor's cache, and so many do not. */
    private static final int FEW = 50;

    private static final int MANY = 1000;

    /** jMonkeyEngine copies the vertices for each character, so a crowd of a large model is smaller. */
    private static final int MOST_VERTICES = 20_000_000;

    /** A few are enough to compare, and each is skinned on the processor for that. */
    private static final int COMPARED = 8;

    /** As a share of the model's size. The engines do not slerp, and play stepped and cubic keys as linear ones. */
    static final double ALIKE = 0.02;

    /** The first of an engine's rows is the engine's own animation. */
    record Row(String label, BiFunction<Activity, Integer, EngineCrowd> crowd) {}

    private EngineBench() {}

    /** The arguments are the model's file and the clip's index. */
    public static void main(String[] arguments) throws IOException {
        Logger.getLogger("").setLevel(Level.SEVERE);
        Model model = Models.load(Path.of(arguments[0]));
        EngineScene scene = new EngineScene(model, model.clips().get(Integer.parseInt(arguments[1])));
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        out.printf(
                Locale.ROOT,
                "%d joints in %d parts; Java %s, %s kernel; from the update to bone matrices that are ready to draw%n",
                model.skeleton().jointCount(),
                model.parts().size(),
                Runtime.version().feature(),
                Kernels.ACTIVE.name());
        rows(scene).forEach((engine, rows) -> report(engine, rows, scene, out));
    }

    static Map<String, List<Row>> rows(EngineScene scene) {
        Map<String, List<Row>> rows = new LinkedHashMap<>();
        rows.put(
                "jMonkeyEngine",
                List.of(
                        jme("Its own loader and AnimComposer", JmeCrowd.Player.ENGINE, scene),
                        jme("VersorLoader", JmeCrowd.Player.VERSOR, scene),
                        jme("Its own loader, and takeOver", JmeCrowd.Player.TAKEN_OVER, scene)));
        rows.put(
                "libGDX",
                List.of(
                        gdx("Its own AnimationController", GdxCrowd.Player.ENGINE, scene),
                        gdx("VersorInstance", GdxCrowd.Player.VERSOR, scene),
                        gdx("NodeDriver", GdxCrowd.Player.NODE_DRIVER, scene)));
        return rows;
    }

    private static Row jme(String label, JmeCrowd.Player player, EngineScene scene) {
        return new Row(label, (activity, count) -> new JmeCrowd(scene, player, activity, count));
    }

    private static Row gdx(String label, GdxCrowd.Player player, EngineScene scene) {
        return new Row(label, (activity, count) -> new GdxCrowd(scene, player, activity, count));
    }

    /** Returns how far what a row would draw is from what another would, as a share of the model's size. */
    static double difference(Row row, Row other, EngineScene scene) {
        EngineCrowd first = row.crowd().apply(Activity.MOVING, COMPARED);
        EngineCrowd second = other.crowd().apply(Activity.MOVING, COMPARED);
        first.frame();
        second.frame();
        return IntStream.range(0, COMPARED)
                        .mapToDouble(i -> distance(first.drawnBounds(i), second.drawnBounds(i)))
                        .max()
                        .orElseThrow()
                / scene.size();
    }

    private static double distance(Bounds a, Bounds b) {
        return Math.max(a.min().distance(b.min()), a.max().distance(b.max()));
    }

    private static void report(String engine, List<Row> rows, EngineScene scene, PrintWriter out) {
        int vertices = scene.model().meshes().stream()
                .mapToInt(mesh -> mesh.mesh().vertexCount())
                .sum();
        int many = Math.max(FEW, Math.min(MANY, MOST_VERTICES / Math.max(1, vertices)));
        for (Activity activity : Activity.values()) {
            List<Turns.Cost> crowd = time(rows, activity, many);
            List<Turns.Cost> group = time(rows, activity, FEW);
            out.printf(
                    Locale.ROOT,
                    "%n%-42s %12s %7s %12s %7s %12s%n",
                    engine + ", " + describe(activity),
                    "ns, of " + many,
                    "speed",
                    "ns, of " + FEW,
                    "speed",
                    "bytes/frame");
            for (int i = 0; i < rows.size(); i++) {
                out.printf(
                        Locale.ROOT,
                        "  %-40s %12.0f %6.1fx %12.0f %6.1fx %12.0f%n",
                        rows.get(i).label(),
                        crowd.get(i).nanos(),
                        crowd.get(0).nanos() / crowd.get(i).nanos(),
                        group.get(i).nanos(),
                        group.get(0).nanos() / group.get(i).nanos(),
                        crowd.get(i).bytes());
            }
        }
        for (Row row : rows.subList(1, rows.size())) {
            double difference = difference(row, rows.get(0), scene);
            if (!(difference <= ALIKE)) {
                out.printf(
                        Locale.ROOT,
                        "Not a fair comparison: \"%s\" differs from %s's own animation by %.0f%% of the model's size%n",
                        row.label(),
                        engine,
                        100 * difference);
            }
        }
    }

    private static List<Turns.Cost> time(List<Row> rows, Activity activity, int characters) {
        Map<Row, Runnable> frames = new LinkedHashMap<>();
        rows.forEach(row -> frames.put(row, row.crowd().apply(activity, characters)::frame));
        frames.values().forEach(Runnable::run);
        // The garbage of loading would otherwise be collected during some row's turn.
        System.gc();
        return List.copyOf(
                Turns.time(frames, row -> characters, System::nanoTime).values());
    }

    private static String describe(Activity activity) {
        return switch (activity) {
            case IN_PLACE -> "in place";
            case MOVING -> "moving, with an attachment";
            case OUT_OF_VIEW -> "out of view";
        };
    }
}
