package versor.locomotion.internal.data;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.ClipAccess;
import versor.internal.kernel.SkeletonData;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/** The parts of a pose in which a database's clips can differ. Few joints are translated or scaled, so a blend skips most. Immutable. */
public final class MovingSlots {
    /** The slots of translations, scales and morph weights. */
    public final int[] numbers;

    /** The slot of each rotation's x. */
    public final int[] rotations;

    /** A value this close to that at rest, as a share of its size, is only an exporter's rounding. */
    private static final float ROUNDING = 1e-5f;

    public MovingSlots(Skeleton skeleton, List<Clip> clips) {
        SkeletonData data = Backing.dataOf(skeleton);
        BitSet plain = new BitSet();
        BitSet turned = new BitSet();
        for (Track track :
                clips.stream().flatMap(clip -> clip.tracks().stream()).toList()) {
            float[] values = track.values();
            int width = track.channel().components();
            double size = IntStream.range(0, width)
                    .mapToDouble(i -> Math.abs(values[i]))
                    .sum();
            for (int i = 0; i < values.length; i++) {
                int slot = ClipAccess.get().slot(track, i % width, data.stride);
                if (Math.abs(values[i] - data.restLocal[slot]) > ROUNDING * size) {
                    boolean rotation = track.channel() == Channel.ROTATION;
                    (rotation ? turned : plain).set(rotation ? slot - i % width * data.stride : slot);
                }
            }
        }
        numbers = plain.stream().toArray();
        rotations = turned.stream().toArray();
    }
}
