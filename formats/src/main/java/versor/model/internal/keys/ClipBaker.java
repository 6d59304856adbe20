package versor.model.internal.keys;

import java.util.ArrayList;
import java.util.List;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.model.internal.Fault;
import versor.model.internal.Source;
import versor.skeleton.Skeleton;

/** Makes one clip from a span of a file's clock. */
public final class ClipBaker {
    private final String name;
    private final double start;
    private final double end;
    private final Skeleton skeleton;
    private final Tolerances tolerances;
    private final Source source;
    private final List<Track> tracks = new ArrayList<>();

    public ClipBaker(String name, double start, double end, Skeleton skeleton, Tolerances tolerances, Source source) {
        if (!Float.isFinite((float) (end - start)) || end < start) {
            throw Fault.malformed("clip \"" + name + "\" runs from " + start + " s to " + end + " s");
        }
        this.name = name;
        this.start = start;
        this.end = end;
        this.skeleton = skeleton;
        this.tolerances = tolerances;
        this.source = source;
        source.reserveClip(skeleton);
    }

    /** Adds a track that follows a signal, which must depend on time through {@code curves} alone. */
    public void add(Channel channel, int target, List<Curve> curves, Dependence dependence, Signal signal) {
        double tolerance = tolerances.of(channel, target);
        boolean straight = dependence.linear();
        Corners corners = new Corners(start, end);
        for (Curve curve : curves) {
            // Baking leaves rounding noise on curves that never move.
            if (curve.range() > tolerance / 50 / dependence.gain()) {
                curve.addKeys(corners);
                straight &= curve.bulge() <= tolerance / 2 / dependence.gain();
            }
        }
        source.reserve(200);
        boolean exact = straight;
        KeyFitter fitter = new KeyFitter(channel, signal, tolerance, corners, source);
        tracks.add(Fault.at("clip \"" + name + "\"", () -> fitter.fit(target, exact)));
        if (fitter.wrapped) {
            source.warn(
                    "Clip \"" + name + "\" has Euler angles that wrap between two frames; those turn the short way");
        }
    }

    public boolean isEmpty() {
        return tracks.isEmpty();
    }

    public Clip clip() {
        return new Clip(name, skeleton, SharedTimes.of(tracks), (float) (end - start));
    }
}
