package versor.play.internal.reach;

import java.util.List;
import versor.clip.Clip;
import versor.play.Animator;
import versor.play.internal.motion.AnimatorAccess;
import versor.play.internal.motion.BuiltInInstance;
import versor.play.internal.motion.NestedMachine;
import versor.play.internal.motion.PlaybackInstance;
import versor.play.internal.motion.WeightSink;
import versor.skeleton.Skeleton;

/** The radius of a sphere about the model's origin that holds whatever one animator is playing. It allocates once for each clip. */
public final class PoseReach implements WeightSink, BuiltInInstance.ClipSink {
    /** Covers a spline between its samples, and the small shifts of foot placement and root motion. */
    private static final float MARGIN = 1.1f;

    private final Animator animator;
    private final JointRanges rest;

    // The state of one call to radius.
    private float[] extents = {};
    private float restRadius;
    private float playerRadius;

    private float lastFinite;

    public PoseReach(Skeleton skeleton, Animator animator) {
        this.animator = animator;
        rest = new JointRanges(skeleton, List.of());
    }

    /**
     * Returns the radius in model units. It is infinite while a game's own motion or a held pose shows, which could be anywhere.
     *
     * @param extents for each joint, how far the geometry that it carries extends from it, in its own space; negative for none
     */
    public float radius(float[] extents) {
        this.extents = extents;
        restRadius = rest.radius(extents);
        float radius = restRadius;
        boolean fading = false;
        // Layers move other joints than the animator does, or add to them, so their reaches add up.
        for (int player = 0; player < AnimatorAccess.get().playerCount(animator); player++) {
            playerRadius = restRadius;
            fading |= AnimatorAccess.get().forEachInput(animator, player, this);
            radius += playerRadius - restRadius;
        }
        // An inertial fade still shows some of a clip that has stopped playing.
        radius = fading ? Math.max(radius, lastFinite) : radius;
        lastFinite = Float.isFinite(radius) ? radius : lastFinite;
        return MARGIN * radius;
    }

    @Override
    public void add(PlaybackInstance playback, float weight) {
        if (playback.instance() instanceof NestedMachine machine) {
            machine.forEachState(this);
        } else if (!(playback.instance() instanceof BuiltInInstance builtIn)) {
            playerRadius = Float.POSITIVE_INFINITY;
        } else if (!builtIn.forEachClip(playback.phase(), this)) {
            playerRadius = Math.max(playerRadius, restRadius + builtIn.reachBeyondRest());
        }
    }

    @Override
    public void add(Clip clip, float weight, double fraction) {
        playerRadius = Math.max(playerRadius, JointRanges.of(clip).radius(extents));
    }
}
