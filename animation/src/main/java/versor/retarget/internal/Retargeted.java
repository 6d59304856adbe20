package versor.retarget.internal;

import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.clip.internal.TransformKeys;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Pairing;
import versor.skeleton.Pose;

/**
 * A clip baked for another skeleton.
 *
 * @param slide how much farther than the source's a planted foot slides, as a share of the leg; NaN if none was planted
 */
public record Retargeted(Clip clip, float slide) {
    static final int MEASURED_POSES = 240;

    public static Solver solver(Pairing pairing, Clip clip) {
        return new Solver(pairing, Measures.poses(clip.requireSkeleton(pairing.source.skeleton), MEASURED_POSES));
    }

    public static Retargeted of(Solver solver, Clip clip, boolean plantFeet) {
        Pairing pairing = solver.pairing;
        Alignment alignment = solver.alignment;
        float[] times = TransformKeys.frames(clip);
        // A copy of the source's body has its feet where the source's are.
        FootPlanter planter = plantFeet && alignment != null && !alignment.sameProportions
                ? new FootPlanter(solver, alignment, clip, times)
                : null;
        Pose source = new Pose(pairing.source.skeleton);
        Pose dest = new Pose(pairing.target.skeleton);
        PoseRecorder recorder = new PoseRecorder(pairing.target.skeleton);
        for (int key = 0; key < times.length; key++) {
            solver.apply(clip.sample(times[key], source), dest);
            if (planter != null) {
                planter.apply(key, dest);
            }
            recorder.record(times[key], dest);
        }
        return new Retargeted(
                new Clip(clip.name(), pairing.target.skeleton, recorder.tracks(), clip.duration())
                        .withEvents(clip.events()),
                planter == null ? Float.NaN : planter.slide());
    }
}
