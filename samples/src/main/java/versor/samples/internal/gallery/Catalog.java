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
            new Entry("stick", StickSample::new, "Accumulated Euler angles lock; an accumulated quaternion does not."));

    private Catalog() {}
}
