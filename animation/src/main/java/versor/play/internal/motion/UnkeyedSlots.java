package versor.play.internal.motion;

import java.util.BitSet;
import versor.clip.Clip;
import versor.clip.Track;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.DerivedData;
import versor.internal.kernel.PoseData;
import versor.skeleton.Pose;
import versor.skeleton.internal.Backing;

/** The slots of a pose for which a clip has no track. Immutable, and shared by all that play the clip. */
final class UnkeyedSlots {
    private static final DerivedData.Kind<UnkeyedSlots> OF_CLIP = (clip, joint, mask) -> new UnkeyedSlots(clip);

    private final int[] slots;

    private UnkeyedSlots(Clip clip) {
        int stride = PoseData.padded(clip.skeleton().jointCount());
        BitSet unkeyed = new BitSet();
        unkeyed.set(0, Backing.dataOf(clip.skeleton()).restLocal.length);
        for (Track track : clip.tracks()) {
            for (int component = 0; component < track.channel().components(); component++) {
                unkeyed.clear(ClipAccess.get().slot(track, component, stride));
            }
        }
        slots = unkeyed.stream().toArray();
    }

    static UnkeyedSlots of(Clip clip) {
        return ClipAccess.get().derived(clip).get(OF_CLIP, DerivedData.NO_JOINT, null);
    }

    void copy(Pose source, Pose dest) {
        float[] from = Backing.dataOf(source).local;
        PoseData to = Backing.dataOf(dest);
        for (int slot : slots) {
            to.local[slot] = from[slot];
        }
        to.replaced();
    }
}
