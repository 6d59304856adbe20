package versor.samples;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import versor.samples.internal.harness.Sample;
import versor.samples.internal.harness.SampleApp;
import versor.samples.internal.ui.Runner;

/** Every sample, by name. */
public final class Catalog {
    /** A sample is made only when it is run. */
    private record Entry(String name, Supplier<Sample> factory, String idea) {}

    private static final List<Entry> ALL = List.of(
            new Entry("stick", StickSample::new, "Accumulated Euler angles lock; an accumulated quaternion does not."),
            new Entry(
                    "blend",
                    BlendSample::new,
                    "Cross-fades that can be interrupted, and a wave on an upper-body layer."),
            new Entry(
                    "character",
                    CharacterSample::new,
                    "A state machine from a file, with a combo, a layer that aims, and a vault that is warped to fit."),
            new Entry(
                    "drive",
                    DriveSample::new,
                    "Motion matching finds the steps, and foot placement fits them to the ground."),
            new Entry(
                    "procedural",
                    ProceduralSample::new,
                    "A motion written in code gets fades, root motion and rewinding, as a clip does."),
            new Entry(
                    "retarget",
                    RetargetSample::new,
                    "One clip drives rigs with other names, axes, units and proportions."),
            new Entry(
                    "skinning",
                    SkinningSample::new,
                    "A twisted limb collapses under linear skinning, and not under dual quaternions."),
            new Entry(
                    "crowd",
                    CrowdSample::new,
                    "A thousand characters on mixed clips, posed together and drawn by instancing."),
            new Entry(
                    "deform",
                    DeformSample::new,
                    "Taper, twist, bend and free-form lattices, stacked on a walking character."),
            new Entry(
                    "flight",
                    FlightSample::new,
                    "Three ways to keep an attitude: angles lock, vectors drift, a quaternion does neither."),
            new Entry("julia", JuliaSample::new, "A 3D slice of the quaternions that stay bounded under z ← z² + c."));

    private Catalog() {}

    public static List<String> names() {
        return ALL.stream().map(Entry::name).toList();
    }

    /** Returns what a sample shows, in a sentence. */
    public static String idea(String name) {
        return entry(name).idea();
    }

    /** Shows a sample in a window, until that is closed. */
    public static void run(String name) {
        Runner.run(open(name));
    }

    /** Plays a sample off screen for a moment, and saves its picture as PNG. */
    public static void screenshot(String name, Path file) {
        SampleApp.screenshot(() -> open(name), file);
    }

    static SampleApp open(String name) {
        return new SampleApp(name, idea(name), entry(name).factory().get());
    }

    private static Entry entry(String name) {
        return ALL.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No sample is named " + name));
    }
}
