package versor.play.internal.motion;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipCurve;
import versor.clip.Motion;
import versor.clip.internal.ClipAccess;
import versor.clip.internal.DerivedData;
import versor.play.internal.root.GroundMove;
import versor.play.internal.root.RootCursor;
import versor.play.internal.root.RootPath;
import versor.play.internal.root.RootSetup;
import versor.skeleton.Pose;

/** Reads one clip's pose and root motion for a player. The pose is in place if the player takes root motion out. */
final class ClipSampler {
    private static final DerivedData.Kind<Clip> MASKED =
            (clip, joint, mask) -> ClipAccess.get().masked(clip, Objects.requireNonNull(mask));

    private final PlayerContext player;
    private final @Nullable Pose unkeyedValues;
    private Clip clip;

    /** The part of the clip that the player's mask lets through. */
    private Clip sampled;

    /** What {@link #root} was chosen for. A game may choose anew at any time. */
    private @Nullable RootSetup setup;

    /** Null unless the clip moves that joint. */
    private @Nullable RootCursor root;

    /** The last cursor that was needed, for the next clip that needs one. */
    private @Nullable RootCursor spareRoot;

    ClipSampler(PlayerContext player, Clip clip) {
        this.player = player;
        this.clip = clip;
        unkeyedValues = player.unkeyedValues();
        sampled = masked(clip, player.mask());
        declareCurves();
    }

    private static Clip masked(Clip whole, @Nullable BitSet mask) {
        return mask == null ? whole : ClipAccess.get().derived(whole).get(MASKED, DerivedData.NO_JOINT, mask);
    }

    Clip clip() {
        return clip;
    }

    void setClip(Clip other) {
        if (other != clip) {
            clip = other;
            sampled = masked(other, player.mask());
            setup = null;
            root = null;
            declareCurves();
        }
    }

    private void declareCurves() {
        for (int i = 0; i < clip.curves().size(); i++) {
            player.parameters().declareCurve(clip.curves().get(i).name());
        }
    }

    float curve(String name, double phase, boolean loops, float fallback) {
        for (int i = 0; i < clip.curves().size(); i++) {
            ClipCurve curve = clip.curves().get(i);
            if (curve.name().equals(name)) {
                return curve.sample(fraction(phase, loops) * clip.duration());
            }
        }
        return fallback;
    }

    /** A phase counts loops of the clip; without {@code loops} it is from 0 to 1, and 1 is the end. */
    static double fraction(double phase, boolean loops) {
        return loops ? phase - Math.floor(phase) : phase;
    }

    void sample(double phase, boolean loops, Pose dest) {
        double fraction = fraction(phase, loops);
        sampled.sample(fraction * sampled.duration(), dest);
        RootCursor cursor = root();
        if (cursor != null) {
            cursor.removeFrom(dest, fraction, loops);
        }
        if (unkeyedValues != null) {
            UnkeyedSlots.of(clip).copy(unkeyedValues, dest);
        }
    }

    void travel(double from, double to, boolean loops, double share, Motion.Travel dest) {
        RootCursor cursor = root();
        if (cursor != null) {
            GroundMove move = cursor.travel(from, to, loops);
            dest.add(share * move.x, share * move.z, share * move.yaw);
            if (move.y != 0) {
                dest.rise(share * move.y);
            }
        }
    }

    RotationBounds bounds() {
        int joint = turns() && setup != null ? setup.joint : DerivedData.NO_JOINT;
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
        RootSetup wanted = player.root();
        if (setup != wanted) {
            setup = wanted;
            RootPath path = wanted == null ? null : RootPath.of(clip, wanted);
            root = null;
            if (path != null && path.moves()) {
                spareRoot = spareRoot == null ? new RootCursor(path) : spareRoot.follow(path);
                root = spareRoot;
            }
        }
        return root;
    }
}
