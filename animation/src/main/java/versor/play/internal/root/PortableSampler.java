package versor.play.internal.root;

import java.util.List;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.internal.kernel.PoseData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/** Poses a clip's joints without the kernels, whose rounding depends on the processor. Root motion is worked out from these. */
public final class PortableSampler {
    final Clip clip;
    final List<Track> tracks;

    private final float[] value = new float[4];

    public PortableSampler(Clip clip) {
        this.clip = clip;
        tracks = clip.tracks().stream()
                .filter(track -> track.channel() != Channel.MORPH_WEIGHT)
                .toList();
    }

    public static Pose rest(Skeleton skeleton) {
        return composed(new Pose(skeleton));
    }

    /** Returns the pose with its model matrices up to date. They must be made again in this way after each change. */
    static Pose composed(Pose pose) {
        Backing.dataOf(pose).composeWithoutKernel();
        return pose;
    }

    public Pose sample(double seconds, Pose dest) {
        PoseData data = Backing.dataOf(dest.reset());
        for (Track track : tracks) {
            track.sample(seconds, value);
            if (track.channel() == Channel.ROTATION) {
                data.setRotation(track.target(), value[0], value[1], value[2], value[3]);
            } else {
                int row = track.channel() == Channel.SCALE ? PoseData.SCALE_ROW : PoseData.TRANSLATION_ROW;
                data.setVector(row, track.target(), value[0], value[1], value[2]);
            }
        }
        return composed(dest);
    }
}
