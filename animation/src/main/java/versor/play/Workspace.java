package versor.play;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Working space for blending. A thread's animators share one for each skeleton, so that it stays in the cache. */
final class Workspace {
    /** Soft, because a workspace refers to its key. */
    private static final ThreadLocal<Map<Skeleton, SoftReference<Workspace>>> SHARED =
            ThreadLocal.withInitial(WeakHashMap::new);

    final Pose spare;
    final PoseBlender blender;

    private @Nullable Pose scratch;
    private @Nullable PoseVelocity movement;

    /** For blending into {@link #spare}. */
    private @Nullable Workspace inner;

    private Workspace(Skeleton skeleton) {
        spare = new Pose(skeleton);
        blender = new PoseBlender(skeleton);
    }

    /** Returns the workspace for blending into a pose. */
    static Workspace of(Pose pose) {
        Workspace workspace = of(pose.skeleton());
        for (Workspace outer = workspace; outer != null; outer = outer.inner) {
            if (outer.spare == pose) {
                outer.inner = outer.inner == null ? new Workspace(pose.skeleton()) : outer.inner;
                return outer.inner;
            }
        }
        return workspace;
    }

    static Workspace of(Skeleton skeleton) {
        SoftReference<Workspace> held = SHARED.get().get(skeleton);
        Workspace workspace = held == null ? null : held.get();
        if (workspace == null) {
            workspace = new Workspace(skeleton);
            SHARED.get().put(skeleton, new SoftReference<>(workspace));
        }
        return workspace;
    }

    /** Returns a pose to evaluate into that no caller holds. */
    Pose scratch() {
        scratch = scratch == null ? new Pose(spare.skeleton()) : scratch;
        return scratch;
    }

    PoseVelocity movement() {
        movement = movement == null ? new PoseVelocity(spare.skeleton()) : movement;
        return movement;
    }
}
