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
    private @Nullable Skeleton skeleton;
    private Layer[] layers = {};

    public Snapshot() {}

    void save(Animator animator) {
        skeleton = animator.skeleton;
        layers = animator.layers;
        buffer.rewind(true);
        for (int i = 0; i <= layers.length; i++) {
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
        int players = 1 + layers.length;
        if (players > animator.playerCount()) {
            throw new IllegalArgumentException("The snapshot has " + (players - 1) + " layers, but the animator only "
                    + (animator.playerCount() - 1));
        }
        for (int i = 0; i < layers.length; i++) {
            if (!layers[i].isLike(animator.layers[i])) {
                throw new IllegalArgumentException(
                        "Layer " + i + " of the snapshot has another mask, or is of another kind");
            }
        }
        for (int i = players; i < animator.playerCount(); i++) {
            animator.player(i).stop(0);
        }
        buffer.rewind(false);
        for (int i = 0; i < players; i++) {
            animator.player(i).transfer(buffer);
        }
    }
}
