package versor.play.internal.motion;

import versor.clip.Motion;
import versor.play.internal.root.RootSetup;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** What plays when nothing else does. */
public record RestPose(Skeleton skeleton) implements Motion {
    @Override
    public Instance newInstance(Context context) {
        return new Resting(PlaybackInstance.of(context).player());
    }

    private record Resting(PlayerContext player) implements BuiltInInstance {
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
            RootSetup root = player.root();
            if (root != null) {
                root.placeRest(dest);
            }
        }

        @Override
        public float reachBeyondRest() {
            return 0;
        }

        @Override
        public boolean travelsExactly() {
            return true;
        }
    }
}
