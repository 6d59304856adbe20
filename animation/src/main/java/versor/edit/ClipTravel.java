package versor.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.clip.internal.TravelPath;
import versor.ik.internal.Turner;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Measures;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Where a clip takes its character over the ground, and which joints carry it there. */
final class ClipTravel {
    private static final int SAMPLES_PER_SECOND = 60;

    /** A clip of more than ten minutes is sampled more sparsely, to bound the memory. */
    private static final int MOST_INTERVALS = 36_000;

    /** A foot that stays within this share of a leg is planted; an ankle moves about as far when the heel lifts. */
    private static final float PLANTED = 0.15f;

    /** Feet that end nearer than this share of a leg to where they began have only settled. */
    private static final float SHORTEST_STEP = 0.05f;

    /** A joint whose own translation covers this share of the body's is travelling too. */
    private static final float CARRYING_SHARE = 0.4f;

    /** A body that goes fewer leg lengths than this, as in a fall, may leave an IK target planted that is still its own. */
    private static final float LONGEST_REACH = 2;

    final Body body;

    private final List<Integer> carriers = new ArrayList<>();
    private final TravelPath path;

    /** What the hips travel beyond the end of a path that follows the feet. */
    private final Vector3f remainder = new Vector3f();

    ClipTravel(Clip clip) {
        body = Body.of(clip);
        findCarriers(clip);
        int intervals = (int) Math.max(1, Math.min(MOST_INTERVALS, Math.ceil(SAMPLES_PER_SECOND * clip.duration())));
        double interval = clip.duration() / intervals;
        Pose first = clip.sample(0, new Pose(clip.skeleton()));
        Pose pose = new Pose(clip.skeleton());
        Vector3f[] hips = new Vector3f[intervals + 1];
        Vector3f[] feet = new Vector3f[intervals + 1];
        boolean planted = body.feet().size() > 1;
        for (int i = 0; i <= intervals; i++) {
            hips[i] = Measures.position(clip.sample(i * interval, pose), body.hips());
            feet[i] = new Vector3f();
            for (int foot : body.feet()) {
                Vector3f step = body.step(first, pose, foot);
                feet[i].fma(1f / body.feet().size(), step);
                planted &= step.length() < PLANTED * body.legLength();
            }
        }
        // Over planted feet the hips go nowhere, even if they end on a chair.
        TravelPath ofHips =
                new TravelPath(planted ? Arrays.copyOf(hips, 1) : hips, interval, body.up(), body.legLength());
        Vector3f whole = Turner.flatten(new Vector3f(hips[intervals]).sub(hips[0]), body.up());
        if (ofHips.isStill() && feetFollow(first, pose, whole)) {
            // The hips alone cannot tell so short a step from a lean. The feet, which do not sway, show when it is
            // taken.
            path = new TravelPath(feet, interval, body.up(), feet[intervals].length());
            whole.sub(feet[intervals], remainder);
        } else {
            path = ofHips;
        }
    }

    /** Whether each foot ends nearer to its place under the moved hips than half of their move. */
    private boolean feetFollow(Pose first, Pose last, Vector3f move) {
        return move.length() > SHORTEST_STEP * body.legLength()
                && !body.feet().isEmpty()
                && body.feet().stream()
                        .allMatch(foot -> body.step(first, last, foot).distance(move) < move.length() / 2);
    }

    /** Feet that are IK targets travel beside the hips; what hangs from a carrier goes with it. */
    private void findCarriers(Clip clip) {
        Skeleton skeleton = clip.skeleton();
        BitSet animated = Joints.animated(clip);
        double farthest = IntStream.rangeClosed(0, body.hips())
                .filter(joint -> Joints.isUnder(skeleton, body.hips(), joint))
                .mapToDouble(body.reaches()::get)
                .max()
                .orElse(0);
        for (int joint = 0; joint < skeleton.jointCount(); joint++) {
            int own = joint;
            boolean plantedLimb = farthest < LONGEST_REACH * body.legLength()
                    && skeleton.parent(joint) >= 0
                    && !Joints.isUnder(skeleton, body.hips(), joint)
                    && (animated.get(joint)
                            || JointName.of(skeleton.name(joint), false).side() != 0);
            if ((joint == body.hips() || plantedLimb || body.reaches().get(joint) > CARRYING_SHARE * farthest)
                    && carriers.stream().noneMatch(carrier -> Joints.isUnder(skeleton, own, carrier))) {
                carriers.add(joint);
            }
        }
    }

    /** Whether the clip goes nowhere, though it may sway. */
    boolean isStill() {
        return path.isStill();
    }

    /** Whether a joint is one of the highest that must move to take the whole character over the ground. */
    boolean isCarrier(int joint) {
        return carriers.contains(joint);
    }

    /** Takes the travel so far out of the clip's pose at a time, and returns the pose. */
    Pose removeFrom(double time, Pose pose) {
        Vector3f travel = path.at(time, new Vector3f());
        Vector3f end = path.at(Double.POSITIVE_INFINITY, new Vector3f());
        if (end.lengthSquared() > 0) {
            travel.fma(travel.dot(end) / end.lengthSquared(), remainder);
        }
        travel.negate();
        carriers.forEach(joint -> Joints.move(pose, joint, travel));
        return pose;
    }
}
