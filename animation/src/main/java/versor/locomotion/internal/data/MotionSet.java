package versor.locomotion.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import versor.locomotion.internal.search.FeatureTree;

/** The takes that have the same tags, and the index over their frames. An <em>entry</em> is a frame that can be jumped to. Immutable. */
public final class MotionSet {
    /** Seconds to each side of the playing frame that are not jumped to. The character would only stutter. */
    private static final float TOO_NEAR = 0.4f;

    /** A bit for each of the database's tags. */
    public final int tags;

    public final List<Take> takes;
    public final Gaits gaits;
    public final Idle idle;

    private final float[] scales;
    private final FeatureTree tree;

    /** Each take's first entry, and then the number of entries. */
    private final int[] firstEntries;

    public MotionSet(int tags, List<Take> takes, Gaits gaits, Idle idle, float legLength) {
        this.tags = tags;
        this.takes = List.copyOf(takes);
        this.gaits = gaits;
        this.idle = idle;
        scales = Features.scales(takes, legLength);
        firstEntries = new int[takes.size() + 1];
        for (int take = 0; take < takes.size(); take++) {
            firstEntries[take + 1] = firstEntries[take] + takes.get(take).entries();
        }
        tree = new FeatureTree(points());
    }

    /** Returns each entry's searched features, scaled. */
    public List<float[]> points() {
        List<float[]> points = new ArrayList<>();
        for (Take take : takes) {
            for (int frame = 0; frame < take.entries(); frame++) {
                float[] point = new float[Features.SEARCHED];
                for (int feature = 0; feature < point.length; feature++) {
                    point[feature] = take.get(frame, feature);
                }
                points.add(scale(point));
            }
        }
        return points;
    }

    /** Weights the searched features as the index has them, and returns them. */
    public float[] scale(float[] features) {
        for (int feature = 0; feature < scales.length; feature++) {
            features[feature] *= scales[feature];
        }
        return features;
    }

    /** Returns the entry nearest to a scaled query, of those that cost less than a limit; or {@link FeatureTree#NONE}. */
    public int nearest(float[] query, float limit, FeatureTree.Search search) {
        return tree.nearest(query, limit, 0, 0, search);
    }

    /** As {@link #nearest}, leaving out the frames around a time in a take. */
    public int nearestElsewhere(float[] query, float limit, int take, double seconds, FeatureTree.Search search) {
        Take playing = takes.get(take);
        int first = firstEntries[take];
        int end = firstEntries[take + 1];
        int here = first + (int) (seconds / playing.step);
        int near = (int) (TOO_NEAR / playing.step);
        return tree.nearest(query, limit, Math.max(first, here - near), Math.min(end, here + near), search);
    }

    /**
     * Returns the index of a take that a snapshot names by its {@link Take#key} and a time in its clip. Clips may since have been
     * added or cut differently, so the index that it had is only tried first.
     */
    public int find(int index, int key, double seconds) {
        if (index >= 0 && index < takes.size() && distance(index, key, seconds) == 0) {
            return index;
        }
        return IntStream.range(0, takes.size())
                .filter(take -> takes.get(take).key == key)
                .boxed()
                .min(Comparator.comparingDouble(take -> distance(take, key, seconds)))
                .orElseThrow(() ->
                        new IllegalArgumentException("The snapshot plays a clip that this locomotion does not use"));
    }

    private double distance(int index, int key, double seconds) {
        Take take = takes.get(index);
        return take.key != key
                ? Double.POSITIVE_INFINITY
                : Math.max(0, Math.max(take.start - seconds, seconds - take.start - take.duration));
    }

    public int takeOf(int entry) {
        int found = Arrays.binarySearch(firstEntries, entry);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns an entry's seconds from the start of its take. */
    public double timeOf(int entry) {
        int take = takeOf(entry);
        return (entry - firstEntries[take]) * (double) takes.get(take).step;
    }
}
