package versor.locomotion.internal.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import versor.clip.Clip;
import versor.play.internal.root.PortableSampler;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.skeleton.Pose;

/** Finds poses in which a foot is flat on the floor, for a rig whose rest pose is only a frame of some clip. */
final class FlatFeet {
    // A standing body's ankles are at least this many legs below its hips, and within this many of each other's height.
    private static final float LEAST_DROP = 0.75f;
    private static final float UNEVEN = 0.04f;

    private static final int POSES_A_CLIP = 16;

    /** This share of the poses, those with the foot most nearly under its hip, are taken for mid-stance. */
    private static final double MID_STANCE = 0.15;

    private FlatFeet() {}

    static boolean stands(Humanoid body, Pose pose) {
        float leg = body.legLength(pose);
        List<Limb> legs = body.limbs.subList(2, 4);
        return Math.abs(Measures.offset(pose, legs.get(0).end(), legs.get(1).end()).y) < UNEVEN * leg
                && legs.stream().allMatch(limb -> Measures.offset(pose, limb.end(), limb.upper()).y > LEAST_DROP * leg);
    }

    /** Returns a pose of the clips in which one leg bears the body. Of the likely ones, it has the middle height of ankle. */
    static Pose find(Limb leg, Limb other, List<Clip> clips) {
        List<Pose> poses = new ArrayList<>();
        for (Clip clip : clips) {
            PortableSampler sampler = new PortableSampler(clip);
            for (int i = 0; i < POSES_A_CLIP; i++) {
                poses.add(sampler.sample(clip.duration() * (i + 0.5) / POSES_A_CLIP, new Pose(clip.skeleton())));
            }
        }
        List<Pose> likely = poses.stream()
                .sorted(Comparator.comparingDouble(pose -> Yaw.flatLength(Measures.offset(pose, leg.upper(), leg.end()))
                        + 4 * Math.max(0, Measures.offset(pose, other.end(), leg.end()).y)))
                .limit((long) (MID_STANCE * poses.size()))
                .sorted(Comparator.comparingDouble(pose -> Measures.position(pose, leg.end()).y))
                .toList();
        return likely.get(likely.size() / 2);
    }
}
