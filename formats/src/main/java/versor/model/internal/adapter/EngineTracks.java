package versor.model.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Interpolation;
import versor.clip.Track;
import versor.skeleton.Skeleton;

/** Collects the linear tracks of one of an engine's clips. Engines accept any keys, so a track that cannot be used is a warning. */
public final class EngineTracks {
    private final String name;
    private final Skeleton skeleton;
    private final Consumer<String> warn;
    private final List<Track> tracks = new ArrayList<>();
    private double end;

    public EngineTracks(String name, Skeleton skeleton, Consumer<String> warn) {
        this.name = name;
        this.skeleton = skeleton;
        this.warn = warn;
    }

    /** Adds a track, unless it has no keys. As in the engines, it replaces an earlier one of the same thing. */
    public void add(Channel channel, int target, float[] times, float[] values) {
        if (times.length == 0) {
            return;
        }
        try {
            Track track = new Track(channel, target, Interpolation.LINEAR, times, values);
            tracks.removeIf(earlier -> earlier.channel() == channel && earlier.target() == target);
            tracks.add(track);
            end = Math.max(end, times[times.length - 1]);
        } catch (IllegalArgumentException unusable) {
            int joint = channel == Channel.MORPH_WEIGHT ? skeleton.morphJoint(target) : target;
            leaveOut("\"" + skeleton.name(joint) + "\": " + unusable.getMessage());
        }
    }

    /** Warns of a track that is not added, by what it animates. */
    public void leaveOut(String what) {
        warn.accept("Clip \"" + name + "\" is read without a track of " + what);
    }

    /** Returns the clip, which lasts until its last key or the engine's length for it. */
    public Clip build(double length) {
        return new Clip(name, skeleton, tracks, Math.max(end, length));
    }
}
