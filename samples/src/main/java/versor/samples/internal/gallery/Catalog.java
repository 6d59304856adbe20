package versor.samples.internal.gallery;

import java.util.List;
import java.util.function.Supplier;

/** Every sample. */
public final class Catalog {
    /** A sample's name and idea. It is made only when it is run. */
    public static final class Entry {
        private final String name;
        private final String idea;
        final Supplier<Sample> factory;

        Entry(String name, Supplier<Sample> factory, String idea) {
            this.name = name;
            this.factory = factory;
            this.idea = idea;
        }

        public String name() {
            return name;
        }

        public String idea() {
            return idea;
        }
    }

    public static final List<Entry> ALL = List.of(
            new Entry("stick", StickSample::new, "Accumulated Euler angles lock; an accumulated quaternion does not."),
            new Entry(
                    "blend",
                    BlendSample::new,
                    "Cross-fades that can be interrupted, and a wave on an upper-body layer."),
            new Entry(
                    "character",
                    CharacterSample::new,
                    "A state machine with root motion, feet planted by IK, and a look at a target."),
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
}
