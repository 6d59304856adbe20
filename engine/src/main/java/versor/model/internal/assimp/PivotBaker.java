package versor.model.internal.assimp;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import versor.clip.Channel;
import versor.clip.Track;
import versor.clip.internal.TransformKeys;
import versor.rotation.Quaternions;

/** Merges the tracks of a chain of helper nodes into those of one joint. */
final class PivotBaker {
    /** A turn about a pivot moves the origin along an arc, which straight steps of this angle follow to 0.01%. */
    private static final double ARC_STEP = Math.toRadians(1.5);

    private PivotBaker() {}

    static List<Track> bake(int joint, List<Rig.Link> links, List<List<Track>> linkTracks) {
        if (links.size() == 1) {
            return linkTracks.get(0);
        }
        TreeSet<Double> times = new TreeSet<>();
        for (int link = 0; link < links.size(); link++) {
            boolean offCentre = links.subList(link + 1, links.size()).stream()
                    .anyMatch(inner -> inner.rest().translation().lengthSquared() > 0);
            for (Track track : linkTracks.get(link)) {
                addTimes(track, offCentre, times);
            }
        }
        TransformKeys keys = new TransformKeys();
        for (double time : times) {
            keys.put(
                    time,
                    Rig.product(IntStream.range(0, links.size())
                            .mapToObj(link -> TransformKeys.sample(
                                    linkTracks.get(link), links.get(link).rest(), time))
                            .toList()));
        }
        return keys.tracks(joint);
    }

    private static void addTimes(Track track, boolean offCentre, Set<Double> dest) {
        float[] times = track.times();
        float[] q = track.values();
        dest.add((double) times[0]);
        for (int key = 1; key < times.length; key++) {
            int steps = 1;
            if (offCentre && track.channel() == Channel.ROTATION) {
                int i = 4 * key;
                double turn = Quaternions.angleBetween(
                        new Quaternionf(q[i - 4], q[i - 3], q[i - 2], q[i - 1]),
                        new Quaternionf(q[i], q[i + 1], q[i + 2], q[i + 3]));
                steps += (int) (turn / ARC_STEP);
            }
            for (int step = 0; step < steps; step++) {
                dest.add(times[key] - (double) (times[key] - times[key - 1]) * step / steps);
            }
        }
    }
}
