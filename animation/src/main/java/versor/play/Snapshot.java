package versor.play;

import org.jspecify.annotations.Nullable;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Skeleton;

/**
 * An animator's state at one moment, for rollback and replays. Keep one and save into it again: once it has grown to fit,
 * neither {@link Animator#save} nor {@link Animator#restore} allocates. It refers to the clips, so it lives in memory only.
 */
public final class Snapshot {
    private final StateBuffer buffer = new StateBuffer();
    private final SavedLayers layers = new SavedLayers();
    private @Nullable Skeleton skeleton;

    public Snapshot() {}

    void save(Animator animator) {
        skeleton = animator.skeleton;
        buffer.rewind(true);
        layers.save(animator, buffer);
        for (int i = 0; i < animator.playerCount(); i++) {
            animator.player(i).transfer(buffer);
        }
    }

    void restore(Animator animator) {
        if (skeleton == null || !skeleton.matches(animator.skeleton)) {
            throw new IllegalArgumentException(
                    skeleton == null
                            ? "Nothing has been saved in the snapshot"
                            : "The snapshot is of another skeleton");
        }
        buffer.rewind(false);
        int players = 1 + layers.restore(animator, buffer);
        for (int i = 0; i < players; i++) {
            animator.player(i).transfer(buffer);
        }
    }
}
