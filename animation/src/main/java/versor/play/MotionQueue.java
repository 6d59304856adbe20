package versor.play;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.play.internal.snapshot.StateBuffer;

/** The clips that a player has queued. */
final class MotionQueue implements Script {
    /** A null clip stands for fading out to nothing. */
    private record Queued(@Nullable Clip clip, Repeat repeat, double fadeSeconds) {}

    private final Player<?> player;
    private final List<Queued> queue = new ArrayList<>();

    MotionQueue(Player<?> player) {
        this.player = player;
    }

    void add(@Nullable Clip clip, Repeat repeat, double fadeSeconds) {
        queue.add(new Queued(clip, repeat, fadeSeconds));
    }

    void clear() {
        queue.clear();
    }

    @Override
    public double follow() {
        while (!queue.isEmpty()) {
            Queued next = queue.get(0);
            double duration = player.mixer.current.duration;
            double wait = player.secondsUntil(
                    duration > 0 ? Math.max(0, 1 - next.fadeSeconds() * Math.abs(player.speed) / duration) : 0);
            if (wait > 0) {
                return wait;
            }
            player.handOver(EventCursor.FadeOutEvents.TO_THE_END);
            Clip clip = queue.remove(0).clip();
            PlaybackInstance instance = player.fadeIn(next.fadeSeconds(), false);
            if (clip != null) {
                instance.start(clip, next.repeat());
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    void transfer(StateBuffer buffer) {
        buffer.transferAll(queue);
    }
}
