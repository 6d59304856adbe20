package versor.play.internal.motion;

import versor.clip.Motion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** What plays when nothing else does. It has no state, and so is its own instance. */
public record RestPose(Skeleton skeleton) implements Motion, BuiltInInstance {
    @Override
    public Instance newInstance(Context context) {
        return this;
    }

    @Override
    public boolean reuseFor(Motion motion) {
        return motion instanceof RestPose;
    }

    @Override
    public double duration() {
        return 0;
    }

    @Override
    public void sample(double phase, Pose dest) {
        dest.reset();
    }

    @Override
    public boolean travelsExactly() {
        return true;
    }
}
