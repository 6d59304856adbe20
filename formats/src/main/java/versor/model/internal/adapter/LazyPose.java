package versor.model.internal.adapter;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import versor.play.Animator;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** An animator's pose with a game's edits, made only when it is wanted. */
public final class LazyPose {
    public final Animator animator;

    /** The animator's own, so that an editor can use what takes an animator, such as foot placement. */
    public final Pose pose;

    public @Nullable Consumer<Pose> editor;

    private boolean due;
    private boolean edited;

    public LazyPose(Skeleton skeleton) {
        animator = new Animator(skeleton);
        pose = animator.pose();
    }

    public void advance(float seconds) {
        edited = false;
        // A listener may want the pose during the update, and may change the animator after that.
        due = true;
        animator.update(seconds);
        due = true;
    }

    /** Returns whether the animator has advanced since the pose was made. */
    public boolean isDue() {
        return due;
    }

    public void make() {
        due = false;
        animator.pose();
        if (edited) {
            animator.pose(pose);
        }
        if (editor != null) {
            edited = true;
            editor.accept(pose);
        }
    }
}
