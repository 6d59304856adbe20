package versor.play;

import java.util.ArrayList;
import java.util.List;
import versor.play.internal.fade.CheckClock;
import versor.play.internal.fade.HemisphereTracker;
import versor.play.internal.motion.RotationBounds;
import versor.play.internal.motion.Workspace;
import versor.play.internal.snapshot.StateBuffer;

/**
 * Brings an animator's hemisphere trackers up to date at fixed times while anything is blended. A check costs a whole pose, so
 * they are suspended while no two of the clips that play can be near a half-turn apart.
 */
final class HemisphereChecks {
    /** Seconds. No shorter piece is cut off a step; at 60 Hz, rounding would cut many. */
    private static final double SHORTEST_PIECE = 1e-6;

    private final Animator animator;
    private final CheckClock clock = new CheckClock();
    private final List<RotationBounds> bounds = new ArrayList<>();
    private boolean suspended;

    HemisphereChecks(Animator animator) {
        this.animator = animator;
    }

    /** Asks for a check before any more time passes. Whatever changes the set of clips that play must do so. */
    void request() {
        clock.request();
        suspended = false;
    }

    boolean areSuspended() {
        return suspended;
    }

    /**
     * Makes a check if one is due, and returns how much of a step can pass before the next. Steps are cut at these times even
     * while checks are suspended. Whether they are depends on poses, whose rounding must never reach the playheads.
     */
    double runIfDue(double step) {
        if (!isBlending()) {
            return step;
        }
        if (clock.isDue()) {
            suspended = suspended || !check();
            clock.restart(interval());
        }
        return step <= clock.secondsLeft() + SHORTEST_PIECE ? step : clock.secondsLeft();
    }

    private boolean isBlending() {
        for (int i = 0; i < animator.playerCount(); i++) {
            if (animator.player(i).isBlending()) {
                return true;
            }
        }
        return false;
    }

    private double interval() {
        double interval = Double.POSITIVE_INFINITY;
        for (int i = 0; i < animator.playerCount(); i++) {
            Player<?> player = animator.player(i);
            interval = player.isBlending() ? Math.min(interval, player.checkInterval()) : interval;
        }
        return interval;
    }

    /** Returns whether more checks are needed. */
    private boolean check() {
        boolean near = clipsStayNear();
        if (near && tracking() == HemisphereTracker.Tracking.NOTHING) {
            return false;
        }
        Workspace workspace = Workspace.of(animator.skeleton);
        try {
            animator.evaluate(animator.layers.length, true, workspace.borrow());
        } finally {
            workspace.giveBack();
        }
        // A joint that earlier clips took the long way round must be followed until it is back.
        if (!near || tracking() == HemisphereTracker.Tracking.LONG_WAY) {
            return true;
        }
        for (int i = 0; i < animator.playerCount(); i++) {
            animator.player(i).forgetHemispheres();
        }
        return false;
    }

    private boolean clipsStayNear() {
        bounds.clear();
        for (int i = 0; i < animator.playerCount(); i++) {
            if (!animator.player(i).addBounds(bounds)) {
                return false;
            }
        }
        return RotationBounds.allStayNear(bounds);
    }

    private HemisphereTracker.Tracking tracking() {
        HemisphereTracker.Tracking most = HemisphereTracker.Tracking.NOTHING;
        for (int i = 0; i < animator.playerCount(); i++) {
            most = most.or(animator.player(i).tracking());
        }
        return most;
    }

    void advance(double seconds) {
        clock.advance(seconds);
    }

    void transfer(StateBuffer buffer) {
        clock.transfer(buffer);
        suspended = buffer.transfer(suspended);
    }
}
