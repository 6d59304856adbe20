package versor.play.internal.motion;

import java.util.Arrays;
import versor.play.PoseBlender;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** A thread's spare poses of one skeleton. Blends nest, so they are lent as from a stack. */
public final class Workspace {
    private static final PerSkeleton<Workspace> SHARED = new PerSkeleton<>(Workspace::new);

    final PoseBlender blender;

    private final Skeleton skeleton;
    private Pose[] poses = {};
    private int lent;

    private Workspace(Skeleton skeleton) {
        this.skeleton = skeleton;
        blender = new PoseBlender(skeleton);
    }

    public static Workspace of(Skeleton skeleton) {
        return SHARED.get(skeleton);
    }

    /** Returns a pose that nothing else holds. Give it back in a {@code finally}, since a game's motion may throw. */
    public Pose borrow() {
        if (lent == poses.length) {
            poses = Arrays.copyOf(poses, lent + 1);
            poses[lent] = new Pose(skeleton);
        }
        return poses[lent++];
    }

    public void giveBack() {
        lent--;
    }
}
