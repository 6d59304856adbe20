package versor.play;

import versor.play.internal.motion.Parameters;
import versor.play.internal.snapshot.StateBuffer;

/**
 * Moves an animator and its layers through time together, in pieces that end wherever something happens: a fade ends, a
 * motion starts, or a hemisphere check is due. So nothing depends on where the frames fall.
 */
final class Timekeeper {
    /** Seconds at the end of a step in which blends are followed closely. What comes before is too far back to show. */
    private static final double CLOSELY_FOLLOWED = 60;

    /** A step is cut into no more pieces than this, so that any step ends. The rest passes with nothing decided. */
    private static final int MOST_PIECES = 100_000;

    /** Seconds. A last piece this short is only rounding, and would make what has just been decided count as played. */
    private static final double ROUNDING = 1e-12;

    final HemisphereChecks checks;

    private final Animator animator;

    Timekeeper(Animator animator) {
        this.animator = animator;
        checks = new HemisphereChecks(animator);
    }

    void advance(double seconds) {
        double left = seconds;
        double untilDecision = decide();
        for (int piece = 1; left > 0; piece++) {
            for (int i = 0; i < animator.playerCount(); i++) {
                animator.player(i).mixer.measureInertialTargets();
            }
            boolean close = left <= CLOSELY_FOLLOWED;
            double untilCheck = close ? checks.runIfDue(left) : left - CLOSELY_FOLLOWED;
            RootMotion root = animator.rootMotion;
            if (root != null) {
                untilDecision = Math.min(untilDecision, root.locateWarps(animator.mixer));
            }
            double step = Math.min(untilDecision, untilCheck);
            step = piece == MOST_PIECES || left - step < ROUNDING ? left : step;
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
        Parameters parameters = animator.values();
        double untilNext = parameters.tick();
        animator.refreshIfChanged();
        try {
            for (int i = 0; i < animator.playerCount(); i++) {
                parameters.offerUsedTriggers();
                untilNext = Math.min(untilNext, animator.player(i).decide());
            }
        } finally {
            parameters.releaseUsedTriggers();
        }
        animator.refreshIfChanged();
        return untilNext;
    }

    void transfer(StateBuffer buffer) {
        checks.transfer(buffer);
    }
}
