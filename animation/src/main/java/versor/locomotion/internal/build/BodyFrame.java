package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Angles;
import versor.internal.kernel.PoseData;
import versor.locomotion.internal.body.Biped;
import versor.locomotion.internal.body.BodyPoser;
import versor.locomotion.internal.body.JointFrame;
import versor.locomotion.internal.body.Leg;
import versor.locomotion.internal.body.LegPoser;
import versor.locomotion.internal.body.Yaw;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Limb;
import versor.skeleton.Pose;
import versor.skeleton.internal.Backing;

/**
 * What is measured of one pose, in model space. Lists of two hold the left side and then the right. Immutable.
 *
 * @param pelvis the point between the tops of the legs
 * @param facing the heading of the hips and, counting half as much, of the shoulders, whose twists are opposed in a walk
 * @param gaze the head's heading
 * @param uprightness the cosine of the trunk's lean
 * @param soles the left heel and ball and then the right, each lowered to the sole
 * @param hands each hand's place from between the shoulders, as seen facing +Z, in lengths of its arm
 * @param rotations the pelvis's rotation without its heading, and then the local rotations of the head and the limbs
 */
record BodyFrame(
        Vector3fc pelvis,
        float facing,
        float gaze,
        float uprightness,
        List<Vector3fc> ankles,
        List<Vector3fc> soles,
        List<Vector3fc> hands,
        List<Quaternionfc> rotations) {

    /** The pose's model matrices must be up to date. */
    static BodyFrame of(Pose pose, Biped biped) {
        PoseData data = Backing.dataOf(pose);
        List<Vector3fc> ankles = new ArrayList<>();
        List<Vector3fc> soles = new ArrayList<>();
        List<Integer> joints = new ArrayList<>(List.of(biped.head));
        BodyPoser body = new BodyPoser();
        body.readLegs(data, biped);
        for (int side = 0; side < 2; side++) {
            Leg leg = biped.legs.get(side);
            LegPoser poser = body.leg(side);
            ankles.add(new Vector3f(poser.ankle.position));
            soles.add(new Vector3f(poser.heel));
            soles.add(new Vector3f(poser.ball).sub(0, leg.ballHeight(), 0));
            joints.addAll(List.of(leg.hip(), leg.knee(), leg.ankle()));
        }
        int leftHip = biped.legs.get(0).hip();
        int rightHip = biped.legs.get(1).hip();
        int leftShoulder = biped.arms.get(0).upper();
        int rightShoulder = biped.arms.get(1).upper();
        Vector3f pelvis = Measures.between(pose, leftHip, rightHip);
        Vector3f chest = Measures.between(pose, leftShoulder, rightShoulder);
        float facing = headingOf(Measures.direction(pose, rightHip, leftHip)
                .mul(2)
                .add(Measures.direction(pose, rightShoulder, leftShoulder)));
        List<Vector3fc> hands = new ArrayList<>();
        for (Limb arm : biped.arms) {
            float length = Measures.offset(pose, arm.upper(), arm.lower()).length()
                    + Measures.offset(pose, arm.lower(), arm.end()).length();
            hands.add(Yaw.turn(Measures.position(pose, arm.end()).sub(chest), -facing)
                    .div(length));
            joints.addAll(arm.joints());
        }
        List<Quaternionfc> rotations = new ArrayList<>();
        joints.forEach(joint -> rotations.add(pose.rotation(joint, new Quaternionf())));
        rotations.add(
                0, Yaw.rotation(-facing, new Quaternionf()).mul(new JointFrame().read(data, biped.hips).rotation));
        float gaze =
                headingOf(new JointFrame().read(data, biped.head).rotation.transform(biped.acrossHead, new Vector3f()));
        return new BodyFrame(pelvis, facing, gaze, chest.sub(pelvis).normalize().y, ankles, soles, hands, rotations);
    }

    private static float headingOf(Vector3fc left) {
        return (float) Angles.atan2(-left.z(), left.x());
    }

    /** Returns this turned about the origin and then shifted. */
    BodyFrame moved(float yaw, Vector3fc shift) {
        Function<Vector3fc, Vector3fc> move =
                point -> Yaw.turn(new Vector3f(point), yaw).add(shift);
        return new BodyFrame(
                move.apply(pelvis),
                facing + yaw,
                gaze + yaw,
                uprightness,
                ankles.stream().map(move).toList(),
                soles.stream().map(move).toList(),
                hands,
                rotations);
    }

    float soleHeight(int side) {
        return Math.min(soles.get(2 * side).y(), soles.get(2 * side + 1).y());
    }

    float lowest() {
        return Math.min(soleHeight(0), soleHeight(1));
    }

    /** Returns the largest angle by which a joint differs from its rotation in another frame, in radians. */
    float largestTurnTo(BodyFrame other) {
        return largestTurnTo(other, rotations.size());
    }

    /** As {@link #largestTurnTo(BodyFrame)}, for the pelvis alone. */
    float pelvisTurnTo(BodyFrame other) {
        return largestTurnTo(other, 1);
    }

    private float largestTurnTo(BodyFrame other, int joints) {
        float cosine = 1;
        for (int i = 0; i < joints; i++) {
            cosine = Math.min(
                    cosine, Math.abs(new Quaternionf(rotations.get(i)).dot(new Quaternionf(other.rotations.get(i)))));
        }
        return 2 * (float) Angles.atan2(Math.sqrt(1 - cosine * cosine), cosine);
    }
}
