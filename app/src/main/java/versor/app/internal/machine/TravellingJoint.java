package versor.app.internal.machine;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.model.Model;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skin.Bounds;

/** Chooses the joint to take root motion from, as a game's programmer would: the highest that the clips carry away. */
final class TravellingJoint {
    /** A joint that ends this share of the skeleton's radius from where it started has travelled. Less is sway. */
    private static final float SHORTEST_TRAVEL = 0.3f;

    private TravellingJoint() {}

    /** It is empty if all the clips play in place. */
    static OptionalInt of(Model model, List<Clip> clips) {
        Skeleton skeleton = model.skeleton();
        Pose first = new Pose(skeleton);
        Pose last = new Pose(skeleton);
        Bounds rest = new Bounds();
        IntStream.range(0, skeleton.jointCount())
                .forEach(joint -> rest.add(first.modelPosition(joint, new Vector3f())));
        BitSet travelling = new BitSet();
        for (Clip clip : clips) {
            clip.sample(0, first);
            clip.sample(clip.duration(), last);
            clip.tracks().stream()
                    .filter(track -> track.channel() == Channel.TRANSLATION)
                    .mapToInt(Track::target)
                    .filter(joint -> stepOf(joint, first, last) - stepOf(skeleton.parent(joint), first, last)
                            > SHORTEST_TRAVEL * rest.radius())
                    .forEach(travelling::set);
        }
        // Of joints that travel side by side, such as the hips and the feet's IK targets, the body has most below it.
        int[] below = new int[skeleton.jointCount()];
        for (int joint = below.length - 1; joint >= 0; joint--) {
            if (skeleton.parent(joint) >= 0) {
                below[skeleton.parent(joint)] += 1 + below[joint];
            }
        }
        return travelling.stream().reduce((a, b) -> below[b] > below[a] ? b : a);
    }

    /** Returns how far a joint moves over the ground between two poses. */
    private static float stepOf(int joint, Pose first, Pose last) {
        return joint == Skeleton.NO_PARENT
                ? 0
                : last.modelPosition(joint, new Vector3f())
                        .sub(first.modelPosition(joint, new Vector3f()))
                        .mul(1, 0, 1)
                        .length();
    }
}
