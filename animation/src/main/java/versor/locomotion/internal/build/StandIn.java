package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.clip.Clip;
import versor.clip.internal.PoseRecorder;
import versor.internal.kernel.Kernels;
import versor.internal.kernel.PoseData;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.BodyPoser;
import versor.locomotion.internal.body.Leg;
import versor.play.internal.root.PortableSampler;
import versor.skeleton.Pose;
import versor.skeleton.internal.Backing;

/** Makes a pose to stand in, for a set whose clips all move. */
final class StandIn {
    /** The hips stand this many legs higher than they walk on average, if the legs reach. */
    private static final float RISE = 0.02f;

    private StandIn() {}

    /** Returns the mean pose of some seconds of an {@link InPlaceClip}, with its feet flat under its hips. */
    static Clip from(Clip gait, double from, double to, Biped biped) {
        PortableSampler sampler = new PortableSampler(gait);
        Pose pose = sampler.sample(from, new Pose(biped.skeleton));
        Pose next = new Pose(biped.skeleton);
        PoseData data = Backing.dataOf(pose);
        for (int count = 1; from + (double) count / Capture.RATE < to; count++) {
            sampler.sample(from + (double) count / Capture.RATE, next);
            Kernels.SCALAR.mix(data, Backing.dataOf(next).local, 1f / (count + 1));
        }
        BodyPoser body = new BodyPoser();
        body.readLegs(data, biped);
        float rise = RISE * biped.legLength;
        List<Vector3f> ankles = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Leg leg = biped.legs.get(side);
            float height = -leg.flat().transform(leg.heel(), new Vector3f()).y;
            ankles.add(new Vector3f(body.leg(side).hip.position).setComponent(1, height));
            rise = Math.min(
                    rise,
                    body.leg(side).headroom(ankles.get(side), body.leg(side).reach()));
        }
        body.raise(data, biped, rise);
        for (int side = 0; side < 2; side++) {
            Leg leg = biped.legs.get(side);
            Quaternionf flat =
                    body.leg(side).ankle.rotation.conjugate(new Quaternionf()).premul(leg.flat());
            body.leg(side).solve(data, leg, ankles.get(side), flat, 0);
            if (leg.toe() >= 0) {
                pose.setRotation(leg.toe(), biped.skeleton.rest(leg.toe()).rotation());
            }
        }
        PoseRecorder recorder = new PoseRecorder(biped.skeleton);
        recorder.record(0, pose);
        return new Clip("stand", biped.skeleton, recorder.tracks(), 1);
    }
}
