package versor.play;

import versor.play.internal.fade.Moment;
import versor.play.internal.snapshot.StateBuffer;

/**
 * Moves an animator and its layers through time together, in pieces that end wherever something happens: a fade ends, a
 * script moves on, or the {@link HemisphereTracker}s are checked. So nothing depends on where the frames fall.
 */
final class Timekeeper {
    /** Seconds at the end of a step in which blends are followed closely. What comes before is too far back to show. */
    private static final double CLOSELY_FOLLOWED = 60;

    /** A step is cut into no more pieces than this, so that any step ends. The rest passes with nothing decided. */
    private static final int MOST_PIECES = 100_000;

    private final Animator animator;
    private double untilCheck;

    Timekeeper(Animator animator) {
        this.animator = animator;
    }

    /** Asks for a check before any more time passes. */
    void requestCheck() {
        untilCheck = 0;
    }

    void advance(double seconds) {
        double left = seconds;
        double untilDecision = decide();
        for (int piece = 1; left > 0; piece++) {
            for (int i = 0; i < animator.playerCount(); i++) {
                animator.player(i).mixer.setOff();
            }
            boolean close = left <= CLOSELY_FOLLOWED;
            double untilLook = close ? Math.min(left, checkIfDue()) : left - CLOSELY_FOLLOWED;
            double step = piece == MOST_PIECES ? left : Math.min(untilDecision, untilLook);
            RootMotion root = animator.rootMotion;
            if (root != null) {
                root.accumulate(animator.mixer, step, close);
            }
            for (int i = 0; i < animator.playerCount(); i++) {
                animator.player(i).advance(step);
            }
            untilCheck -= step;
            left -= step;
            untilDecision = decide();
        }
    }

    private double decide() {
        double untilNext = Double.POSITIVE_INFINITY;
        for (int i = 0; i < animator.playerCount(); i++) {
            untilNext = Math.min(untilNext, animator.player(i).decide());
        }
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
        if (untilCheck < 1e-9) {
            animator.evaluate(Moment.CHECK, animator.scratch());
            untilCheck = interval;
        }
        return untilCheck;
    }

    void transfer(StateBuffer buffer) {
        untilCheck = buffer.transfer(untilCheck);
    }
}
