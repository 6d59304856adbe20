package versor.play;

import versor.internal.PoseData;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/** Working space for blending into one pose. It lives with that pose, so animators that share a pose share this too. */
final class Workspace {
    final Pose spare;
    final PoseBlender blender;

    private Workspace(Skeleton skeleton) {
        spare = new Pose(skeleton);
        blender = new PoseBlender(skeleton);
    }

    static Workspace of(Pose pose) {
        PoseData data = Backing.dataOf(pose);
        if (data.workspace instanceof Workspace existing) {
            return existing;
        }
        Workspace created = new Workspace(pose.skeleton());
        data.workspace = created;
        return created;
    }
}
