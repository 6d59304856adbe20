package versor.app.internal.viewer;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Method;
import versor.clip.Track;
import versor.compare.Comparison;
import versor.model.Model;
import versor.render.Figure;
import versor.retarget.internal.rig.NameMatcher;
import versor.skeleton.Pose;

/** A model's clip under comparison: the kept keys and the selected joint. */
final class Study {
    static final int NO_JOINT = Figure.NO_JOINT;

    /** A character travels if it goes this many times its own radius. */
    private static final float TRAVELLING = 1.5f;

    final JointTree tree;

    private final Clip restPose;
    private Version version;
    private Model shown;
    private Extent extent;

    /** The extent as a camera that follows sees it; null unless the clip travels. */
    private @Nullable Extent followedExtent;

    private Travel travel;
    private double frameRate;
    private Clip clip;
    private Comparison comparison;

    private int every = 1;
    private int mostKeys;
    private int joint = NO_JOINT;
    private boolean jointWasChosen;
    private float[] allKeys = {};
    private float[] keptKeys = {};

    /** Starts on {@code first}, or on the rest pose if it is null. Slow for large models, so it is made in the background. */
    Study(Version version, @Nullable Clip first) {
        this.version = version;
        shown = version.shown();
        Model model = shown;
        tree = new JointTree(model.skeleton());
        extent = new Extent(model);
        restPose = new Clip("rest pose", model.skeleton(), List.of());
        clip = first == null ? restPose : first;
        comparison = new Comparison(restPose, 1);
        travel = new Travel(shown, restPose);
        setClip(clip);
    }

    /** Prefers a run, then a walk, since a file's first clip is often a T-pose or merely first in the alphabet. */
    static @Nullable Clip showpiece(Model model) {
        return Stream.of("(?is)(.*[^a-z])?run(ning)?([^a-z].*)?", "(?is)(.*[^a-z])?walk(ing)?([^a-z].*)?", "(?s).*")
                .flatMap(pattern -> model.clips().stream()
                        .filter(clip -> clip.duration() > 0 && clip.name().matches(pattern)))
                .findFirst()
                .orElse(model.clips().isEmpty() ? null : model.clips().get(0));
    }

    Version version() {
        return version;
    }

    Model model() {
        return version.model();
    }

    /** Returns the model without its hidden parts. */
    Model shown() {
        return shown;
    }

    Extent extent() {
        return extent;
    }

    @Nullable
    Extent followedExtent() {
        return followedExtent;
    }

    Travel travel() {
        return travel;
    }

    double frameRate() {
        return frameRate;
    }

    /** Goes over to an edit of the same model, and to one of its clips or the rest pose. */
    void adopt(Version next, int clipIndex) {
        version = next;
        shown = next.shown();
        extent = new Extent(shown);
        setClip(clipIndex < 0 ? restPose : shown.clips().get(clipIndex));
    }

    Clip clip() {
        return clip;
    }

    /** Returns the clip's place in the model, or −1 for the rest pose. */
    int clipIndex() {
        return shown.clips().indexOf(clip);
    }

    Comparison comparison() {
        return comparison;
    }

    int every() {
        return every;
    }

    /** Returns the thinning beyond which nothing more is dropped, capped where the slider would get too coarse. */
    int mostThinning() {
        return Math.max(2, Math.min(60, mostKeys - 1));
    }

    int joint() {
        return joint;
    }

    String jointLabel() {
        return joint == NO_JOINT ? "no joint" : tree.shortName(joint);
    }

    /** Returns the times of the selected joint's keys as authored. */
    float[] allKeys() {
        return allKeys;
    }

    float[] keptKeys() {
        return keptKeys;
    }

    void setClip(Clip next) {
        clip = next;
        extent.clear().add(next);
        travel = new Travel(shown, next);
        float size = new Extent(shown)
                .add(next.sample(0, new Pose(shown.skeleton())))
                .bounds()
                .radius();
        followedExtent = travel.range() > TRAVELLING * size ? new Extent(shown).add(next, travel::at) : null;
        List<Track> tracks = next.tracks();
        frameRate = KeyFacts.frameRate(tracks);
        mostKeys = tracks.stream().mapToInt(Track::keyCount).max().orElse(0);
        every = Math.min(every, mostThinning());
        comparison = new Comparison(next, every);
        if (!jointWasChosen) {
            joint = KeyFacts.widestVisibleTurn(shown, comparison.clip(Method.SLERP))
                    .orElse(NO_JOINT);
        }
        findKeys();
    }

    void setEvery(int wanted) {
        int next = Math.max(1, Math.min(mostThinning(), wanted));
        if (next != every) {
            every = next;
            comparison = new Comparison(clip, every);
            findKeys();
        }
    }

    void select(int chosen) {
        joint = chosen;
        jointWasChosen = true;
        tree.reveal(chosen);
        findKeys();
    }

    /** Takes over the clip, joint and thinning of the same file before it was saved again. */
    void continueFrom(Study old) {
        List<Clip> clips = shown.clips();
        int index = old.clipIndex();
        boolean inPlace =
                index >= 0 && index < clips.size() && clips.get(index).name().equals(old.clip.name());
        setClip(
                inPlace
                        ? clips.get(index)
                        : clips.stream()
                                .filter(candidate -> candidate.name().equals(old.clip.name()))
                                .findFirst()
                                .orElse(clip));
        setEvery(old.every);
        int same = old.joint == NO_JOINT
                ? -1
                : NameMatcher.match(
                        old.model().skeleton().jointNames(), shown.skeleton().jointNames())[old.joint];
        if (same >= 0) {
            select(same);
        }
    }

    private void findKeys() {
        allKeys = keysOf(clip);
        keptKeys = keysOf(comparison.clip(Method.SLERP));
    }

    /** The joint's rotation keys, or if it has none, those of whatever else moves it. */
    private float[] keysOf(Clip source) {
        return source.tracks().stream()
                .filter(track -> track.channel() != Channel.MORPH_WEIGHT && track.target() == joint)
                .max(Comparator.comparing((Track track) -> track.channel() == Channel.ROTATION)
                        .thenComparingInt(Track::keyCount))
                .map(Track::times)
                .orElse(new float[0]);
    }
}
