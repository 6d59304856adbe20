package versor.play.internal.motion;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.Motion;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.DerivedData;
import versor.play.internal.root.GroundMove;
import versor.play.internal.root.RootCursor;
import versor.play.internal.root.RootPath;
import versor.skeleton.Pose;

/** Reads one clip's pose and root motion for a player. The pose is in place if the player takes root motion out. */
final class ClipSampler {
    private static final DerivedData.Kind<Clip> MASKED =
            (clip, joint, mask) -> ClipAccess.get().masked(clip, Objects.requireNonNull(mask));

    private final PlayerContext player;
    private Clip clip;

    /** The part of the clip that the player's mask lets through. */
    private Clip sampled;

    /** The joint that {@link #root} was chosen for. A game may choose another at any time. */
    private int rootJoint = PlayerContext.NO_ROOT;

    /** Null unless the clip moves that joint. */
    private @Nullable RootCursor root;

    /** The last cursor that was needed, for the next clip that needs one. */
    private @Nullable RootCursor spareRoot;

    ClipSampler(PlayerContext player, Clip clip) {
        this.player = player;
        this.clip = clip;
        sampled = masked(clip, player.mask());
    }

    private static Clip masked(Clip whole, @Nullable BitSet mask) {
        return mask == null ? whole : ClipAccess.get().derived(whole).get(MASKED, PlayerContext.NO_ROOT, mask);
    }

    Clip clip() {
        return clip;
    }

    void setClip(Clip other) {
        if (other != clip) {
            clip = other;
            sampled = masked(other, player.mask());
            rootJoint = PlayerContext.NO_ROOT;
            root = null;
        }
    }

    /** A phase counts loops of the clip; without {@code loops} it is from 0 to 1, and 1 is the end. */
    void sample(double phase, boolean loops, Pose dest) {
        double fraction = loops ? phase - Math.floor(phase) : phase;
        sampled.sample(fraction * sampled.duration(), dest);
        RootCursor cursor = root();
        if (cursor != null) {
            cursor.removeFrom(dest, fraction);
        }
    }

    void travel(double from, double to, double share, Motion.Travel dest) {
        RootCursor cursor = root();
        if (cursor != null) {
            GroundMove move = cursor.travel(from, to);
            dest.add(share * move.x, share * move.z, share * move.yaw);
        }
    }

    RotationBounds bounds() {
        int joint = turns() ? rootJoint : PlayerContext.NO_ROOT;
        return ClipAccess.get().derived(clip).get(RotationBounds.OF_CLIP, joint, player.mask());
    }

    boolean moves() {
        return root() != null;
    }

    boolean turns() {
        RootCursor cursor = root();
        return cursor != null && cursor.path().turns();
    }

    private @Nullable RootCursor root() {
        if (rootJoint != player.rootJoint()) {
            rootJoint = player.rootJoint();
            RootPath path = RootPath.of(clip, rootJoint);
            if (path.moves()) {
                spareRoot = spareRoot == null ? new RootCursor(path) : spareRoot.follow(path);
            }
            root = path.moves() ? spareRoot : null;
        }
        return root;
    }
}
