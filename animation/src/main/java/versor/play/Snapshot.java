package versor.play;

import java.util.List;
import org.jspecify.annotations.Nullable;
import versor.play.internal.snapshot.StateBuffer;
import versor.skeleton.Skeleton;
import versor.spring.SpringBones;

/**
 * An animator's state at one moment, for rollback and replays. Keep one and save into it again: once it has grown to fit,
 * neither {@link Animator#save} nor {@link Animator#restore} allocates. A {@link SnapshotFormat} turns it into bytes.
 */
public final class Snapshot {
    final StateBuffer buffer = new StateBuffer();

    private final SavedLayers layers = new SavedLayers();
    private @Nullable Skeleton skeleton;

    /** Whether it was read from bytes, which another program may have written. */
    private boolean foreign;

    public Snapshot() {}

    /** Returns a snapshot whose buffer is about to be read from bytes. */
    static Snapshot readInto(Skeleton skeleton) {
        Snapshot snapshot = new Snapshot();
        snapshot.skeleton = skeleton;
        snapshot.foreign = true;
        return snapshot;
    }

    void requireSkeleton(Skeleton expected) {
        if (skeleton == null || !skeleton.matches(expected)) {
            throw new IllegalArgumentException(
                    skeleton == null
                            ? "Nothing has been saved in the snapshot"
                            : "The snapshot is of another skeleton");
        }
    }

    void save(Animator animator, @Nullable SpringBones springs) {
        skeleton = animator.skeleton;
        foreign = false;
        buffer.rewind(true);
        buffer.transfer(springs != null);
        layers.save(animator, buffer);
        transfer(animator, animator.playerCount(), springs);
    }

    private void transfer(Animator animator, int players, @Nullable SpringBones springs) {
        for (int i = 0; i < players; i++) {
            animator.player(i).transfer(buffer);
        }
        if (springs != null) {
            springs.transfer(buffer);
        }
    }

    void restore(Animator animator, @Nullable SpringBones springs) {
        requireSkeleton(animator.skeleton);
        if (!foreign) {
            load(animator, springs);
            return;
        }
        // A misfit may show only half way through, and must leave the character as it was.
        Snapshot before = new Snapshot();
        before.save(animator, springs);
        List<Layer> layersBefore = List.of(animator.layers);
        try {
            load(animator, springs);
        } catch (RuntimeException misfit) {
            LayerStack.replace(animator, layersBefore);
            before.load(animator, springs);
            throw new IllegalArgumentException(
                    "The snapshot does not fit this character. " + misfit.getMessage(), misfit);
        }
    }

    private void load(Animator animator, @Nullable SpringBones springs) {
        buffer.rewind(false);
        boolean hasSprings = buffer.transfer(false);
        if (springs != null && !hasSprings) {
            throw new IllegalArgumentException("The snapshot was saved without springs");
        }
        transfer(animator, 1 + layers.restore(animator, buffer), springs);
        if (hasSprings == (springs != null) && !buffer.isAtEnd()) {
            throw new IllegalArgumentException("The snapshot holds more than the character has");
        }
    }
}
