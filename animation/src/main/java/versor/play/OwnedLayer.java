package versor.play;

import versor.clip.Motion;
import versor.play.internal.layer.HeldPose;
import versor.skeleton.Skeleton;

/** A layer that the animator makes by itself, and the motion that it plays there. */
record OwnedLayer(String name, LayerOptions options, Motion motion) {
    /** Returns the layer of {@link Animator#fadeFrom}, which has no name. */
    static OwnedLayer ofHeldPose(Skeleton skeleton) {
        return new OwnedLayer("", LayerOptions.of(JointMask.all(skeleton)), new HeldPose(skeleton));
    }
}
