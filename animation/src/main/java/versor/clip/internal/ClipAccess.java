package versor.clip.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.clip.Track;
import versor.internal.kernel.SkeletonData;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/** What Versor's other packages need of a {@link Clip} and its API does not have. The class lends it as it initialises. */
public abstract class ClipAccess {
    private static final AtomicReference<@Nullable ClipAccess> LENT = new AtomicReference<>();

    public static void lend(ClipAccess access) {
        LENT.compareAndSet(null, access);
    }

    public static ClipAccess get() {
        if (LENT.get() == null) {
            // Making any clip initialises its class.
            var unused = new Clip("", Skeleton.builder().build(), List.of());
        }
        return Objects.requireNonNull(LENT.get());
    }

    public abstract Clip of(String name, Skeleton skeleton, KeyStore keys, double duration);

    /** Returns the store of all of a clip's keys but its cubic ones, and the rotations that are not slerped. */
    public abstract KeyStore keys(Clip clip);

    /** As {@link KeyStore#writeMoving}, with the cubic tracks, for a clip whose method is slerp. */
    public abstract void writeMoving(Clip clip, double seconds, float[] local, int at, int spacing, float[] work);

    /**
     * Returns a clip that samples only the included joints and morphs, whose bits follow the joints'. The others are constant.
     * It is {@code clip} itself if none of the others moves. It is for sampling only:
     * a masked compressed clip cannot be written to a file.
     */
    public abstract Clip masked(Clip clip, BitSet included);

    /** Returns whether a mask, as {@link #masked} takes one, includes a track's target. */
    public static boolean includes(BitSet included, Skeleton skeleton, Track track) {
        return included.get(track.target() + (track.channel() == Channel.MORPH_WEIGHT ? skeleton.jointCount() : 0));
    }

    public SkeletonData dataOf(Skeleton skeleton) {
        return Backing.dataOf(skeleton);
    }

    public static void requireSkeleton(Motion motion, Skeleton expected) {
        if (!expected.matches(motion.skeleton())) {
            throw new IllegalArgumentException(motion + " animates another skeleton; transfer or retarget it first");
        }
    }

    /** Returns where one component of a track's value is in a pose whose rows are {@code stride} long. */
    public abstract int slot(Track track, int component, int stride);

    public abstract DerivedData derived(Clip clip);

    /** Returns about how much of the heap a clip's keys hold. */
    public abstract long bytes(Clip clip);
}
