package versor.play.internal.layer;

import versor.clip.Motion;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/** Shows a pose that the game has given. The pose is the instance's own, so that a snapshot holds it. */
public record HeldPose(Skeleton skeleton) implements Motion {
    @Override
    public Instance newInstance(Context context) {
        return new Holding(new Pose(skeleton));
    }

    /** The instance. It shows whatever {@code pose} is set to. */
    public record Holding(Pose pose) implements Instance {
        @Override
        public double duration() {
            return 0;
        }

        @Override
        public void sample(double phase, Pose dest) {
            dest.set(pose);
        }

        @Override
        public void transfer(Archive archive) {
            archive.transfer(Backing.dataOf(pose).local);
        }
    }
}
