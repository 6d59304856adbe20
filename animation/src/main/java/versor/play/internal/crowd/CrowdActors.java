package versor.play.internal.crowd;

import org.jspecify.annotations.Nullable;
import versor.play.Animator;
import versor.play.Crowd;

/**
 * The animators that keep time for those of a crowd's characters that fade, do not loop, or have events to report. The others
 * need only a number.
 */
public final class CrowdActors {
    public Crowd.@Nullable Listener listener;

    private final CrowdState crowd;
    private final @Nullable Animator[] animators;

    public CrowdActors(CrowdState crowd) {
        this.crowd = crowd;
        animators = new Animator[crowd.times.length];
    }

    @Nullable
    public Animator of(int character) {
        return animators[character];
    }

    /** Returns a character's animator, which takes over from where it is if it had none. */
    public Animator cast(int character) {
        Animator animator = animators[character];
        if (animator == null) {
            animator = new Animator(crowd.skeleton)
                    .play(crowd.plans[character].original)
                    .seek(crowd.times[character])
                    .setSpeed(crowd.speeds[character]);
            animator.listen((event, clip, source) -> {
                if (listener != null) {
                    listener.heard(character, event, clip);
                }
            });
            animators[character] = animator;
            crowd.acting.set(character);
        }
        return animator;
    }

    /** Runs on the caller's thread, before any posing, so that a listener may change the crowd. */
    public void advance(double seconds) {
        for (int character = 0; listener != null && character < animators.length; character++) {
            if (!crowd.plans[character].original.events().isEmpty()) {
                cast(character);
            }
        }
        for (int character = 0; !crowd.acting.isEmpty() && character < animators.length; character++) {
            Animator animator = animators[character];
            if (animator != null) {
                animator.update(seconds);
                crowd.times[character] = animator.time();
            }
        }
    }
}
