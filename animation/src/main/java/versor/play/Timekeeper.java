package versor.play;

import versor.play.internal.fade.CheckClock;
import versor.play.internal.fade.HemisphereTracker;
import versor.play.internal.motion.Workspace;
import versor.play.internal.snapshot.StateBuffer;

/**
 * Moves an animator and its layers through time together, in pieces that end wherever something happens: a fade ends, a
 * motion starts, or the {@link HemisphereTracker}s are checked. So nothing depends on where the frames fall.
 */
final class Timekeeper {
    /** Seconds at the end of a step in which blends are followed closely. What comes before is too far back to show. */
    private static final double CLOSELY_FOLLOWED = 60;

    /** A step is cut into no more pieces than this, so that any step ends. The rest passes with nothing decided. */
    private static final int MOST_PIECES = 100_000;

    private final Animator animator;
    private final CheckClock checks = new CheckClock();

    Timekeeper(Animator animator) {
        this.animator = animator;
    }

    /** Asks for a check before any more time passes. */
    void requestCheck() {
        checks.request();
    }

    void advance(double seconds) {
        double left = seconds;
        double untilDecision = decide();
        for (int piece = 1; left > 0; piece++) {
            for (int i = 0; i < animator.playerCount(); i++) {
                animator.player(i).mixer.measureInertialTargets();
            }
            boolean close = left <= CLOSELY_FOLLOWED;
            double untilCheck = close ? Math.min(left, checkIfDue()) : left - CLOSELY_FOLLOWED;
            double step = piece == MOST_PIECES ? left : Math.min(untilDecision, untilCheck);
            RootMotion root = animator.rootMotion;
            if (root != null) {
                root.accumulate(animator.mixer, step, close);
            }
            for (int i = 0; i < animator.playerCount(); i++) {
                animator.player(i).advance(step);
            }
            checks.advance(step);
            left -= step;
            untilDecision = decide();
        }
    }

    private double decide() {
        double untilNext = Double.POSITIVE_INFINITY;
        for (int i = 0; i < animator.playerCount(); i++) {
            untilNext = Math.min(untilNext, animator.player(i).decide());
        }
        animator.refreshIfInitialised();
        return untilNext;
    }

    /** Checks come as a blend begins, and then at fixed times while any lasts. Returns the seconds until the next. */
    private double checkIfDue() {
        double interval = Double.POSITIVE_INFINITY;
        for (int i = 0; i < animator.playerCount(); i++) {
            Player<?> player = animator.player(i);
            interval = player.isBlending() ? Math.min(interval, player.checkInterval()) : interval;
        }
        if (interval == Double.POSITIVE_INFINITY) {
            return interval;
        }
        if (checks.isDue()) {
            Workspace workspace = Workspace.of(animator.skeleton);
            try {
                animator.evaluate(true, workspace.borrow());
            } finally {
                workspace.giveBack();
            }
            checks.restart(interval);
        }
        return checks.secondsLeft();
    }

    void transfer(StateBuffer buffer) {
        checks.transfer(buffer);
    }
}
