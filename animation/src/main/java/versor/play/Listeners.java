package versor.play;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.ClipEvent;
import versor.clip.ClipWindow;
import versor.play.internal.events.EventQueue;
import versor.play.internal.events.Notice;
import versor.play.internal.snapshot.StateBuffer;

/** An animator's listeners, and what they have yet to hear. */
final class Listeners extends EventQueue<Player<?>> {
    Animator.@Nullable Listener event;

    @Nullable
    BiConsumer<ClipWindow, Player<?>> windowStart;

    @Nullable
    BiConsumer<ClipWindow, Player<?>> windowEnd;

    @Nullable
    BiConsumer<String, Player<?>> enter;

    @Nullable
    BiConsumer<String, Player<?>> leave;

    private final Animator animator;

    Listeners(Animator animator) {
        this.animator = animator;
    }

    @Override
    protected void send(Notice notice, Object subject, @Nullable Clip clip, Player<?> player) {
        if (subject instanceof ClipWindow window) {
            tell(notice == Notice.WINDOW_START ? windowStart : windowEnd, window, player);
        } else if (subject instanceof String state) {
            tell(notice == Notice.ENTER ? enter : leave, state, player);
        } else if (event != null) {
            event.heard((ClipEvent) subject, Objects.requireNonNull(clip), player);
        }
    }

    private static <T> void tell(@Nullable BiConsumer<T, Player<?>> listener, T subject, Player<?> player) {
        if (listener != null) {
            listener.accept(subject, player);
        }
    }

    /** A layer that has been removed has no index, so the animator stands in for it. */
    @Override
    protected Player<?> transfer(@Nullable Player<?> player, StateBuffer buffer) {
        Player<?> restored = animator.player(buffer.transfer(player == null ? 0 : Math.max(0, player.index())));
        return buffer.isSaving() && player != null ? player : restored;
    }
}
