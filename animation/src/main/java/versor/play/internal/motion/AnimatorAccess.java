package versor.play.internal.motion;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import versor.play.Animator;

/** Lets Versor's other packages reach into an animator without adding to its API. That class lends this as it initialises. */
public abstract class AnimatorAccess {
    private static final AtomicReference<@Nullable AnimatorAccess> LENT = new AtomicReference<>();

    /** A constant, so that the compiler inlines calls through it. */
    private static final class Holder {
        static final AnimatorAccess ACCESS = Objects.requireNonNull(LENT.get());
    }

    public static void lend(AnimatorAccess access) {
        LENT.compareAndSet(null, access);
    }

    /** An animator must have been made. */
    public static AnimatorAccess get() {
        return Holder.ACCESS;
    }

    public abstract Parameters parameters(Animator animator);

    /** Shows the motions several parameters that have been set at once. */
    public abstract void parametersChanged(Animator animator);

    /** Returns what is fading in or playing alone, within any state machines. */
    public abstract PlaybackInstance playing(Animator animator);

    /** Counts the animator and its layers. */
    public abstract int playerCount(Animator animator);

    /** Passes on each motion of the animator, which is player 0, or of a layer. Returns whether that player is in a fade. */
    public abstract boolean forEachInput(Animator animator, int player, WeightSink dest);
}
