package versor.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Channel;
import versor.clip.Clip;
import versor.clip.Track;
import versor.ik.internal.Turner;
import versor.retarget.internal.Travel;
import versor.retarget.internal.align.Stance;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Where a clip takes its character over the ground, and which joints carry it there. */
final class Journey {
    /** Seconds to each side over which the path is averaged; a stride's sway cancels within it. */
    private static final double SMOOTHING = 0.6;

    private static final int TAPS = 18;

    private final Clip clip;
    private final Pose pose;
    private final Vector3fc up;
    private final List<Integer> movers = new ArrayList<>();
    private final int leader;

    Journey(Clip clip) {
        this.clip = clip;
        Skeleton skeleton = clip.skeleton();
        pose = new Pose(skeleton);
        List<Pose> poses = Measures.poses(clip, 60);
        Humanoid body = Humanoid.find(skeleton, clip, Map.of()).orElse(null);
        up = body == null ? new Vector3f(0, 1, 0) : new Stance(body, poses).ground.up;
        List<Integer> translated = clip.tracks().stream()
                .filter(track -> track.channel() == Channel.TRANSLATION)
                .map(Track::target)
                .toList();
        double[] ranges = new double[skeleton.jointCount()];
        for (int joint : translated) {
            ranges[joint] = poses.stream()
                    .mapToDouble(each -> Turner.flatten(ownMove(each, poses.get(0), joint), up)
                            .length())
                    .max()
                    .orElse(0);
        }
        double farthest = Arrays.stream(ranges).max().orElse(0);
        // Feet that are IK targets travel beside the hips; what hangs from a mover goes with it.
        BitSet carried = new BitSet();
        for (int joint = 0; joint < ranges.length; joint++) {
            carried.set(joint, skeleton.parent(joint) >= 0 && carried.get(skeleton.parent(joint)));
            if (!carried.get(joint) && ranges[joint] > 0.4 * farthest) {
                movers.add(joint);
                carried.set(joint);
            }
        }
        leader = body != null ? body.hips : movers.isEmpty() ? 0 : movers.get(0);
        if (body != null && !carried.get(leader)) {
            movers.clear();
        }
    }

    /** Returns how far a joint's own translation has taken it, in model space. */
    private static Vector3f ownMove(Pose pose, Pose first, int joint) {
        Vector3f move = pose.translation(joint, new Vector3f()).sub(first.translation(joint, new Vector3f()));
        int parent = pose.skeleton().parent(joint);
        return parent < 0 ? move : move.mulDirection(pose.modelMatrix(parent, new Matrix4f()));
    }

    /** Returns the smoothed travel since the start. At the clip's end it is the whole travel, exactly. */
    Vector3f travelled(double time) {
        Vector3f sum = new Vector3f();
        if (movers.isEmpty()) {
            return sum;
        }
        Vector3f first = position(0);
        Vector3f last = position(clip.duration());
        double reach = Math.min(SMOOTHING, clip.duration());
        for (int tap = -TAPS; tap <= TAPS; tap++) {
            double at = time + reach * tap / TAPS;
            // Beyond its ends the path is continued by turning it about them, which keeps a straight one straight.
            sum.add(
                    at < 0
                            ? position(-at).negate().fma(2, first)
                            : at > clip.duration()
                                    ? position(2 * clip.duration() - at)
                                            .negate()
                                            .fma(2, last)
                                    : position(at));
        }
        return Turner.flatten(sum.div(2 * TAPS + 1).sub(first), up);
    }

    private Vector3f position(double time) {
        return Measures.position(clip.sample(time, pose), leader);
    }

    /** Moves the character in a pose by a model-space vector, and returns the pose. */
    Pose move(Pose moved, Vector3fc by) {
        movers.forEach(joint -> Travel.move(moved, joint, new Vector3f(by), new Matrix4f(), new Vector3f()));
        return moved;
    }
}
