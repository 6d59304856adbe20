package versor.locomotion.internal.body;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.internal.Angles;
import versor.internal.kernel.PoseData;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;
import versor.skeleton.internal.Backing;

/** The joints of a body that walks on two legs, measured in a pose that stands with its feet flat. Immutable. */
public final class Biped {
    /** An ankle higher above Y = 0 than this share of a leg is not standing there. */
    private static final float HIGHEST_ANKLE = 0.4f;

    // A person's foot in legs, for a rig that does not show its own.
    private static final float ANKLE_HEIGHT = 0.08f;
    private static final float BALL_HEIGHT = 0.02f;
    private static final float ANKLE_TO_BALL = 0.16f;

    /** The heel rolls about a point this share of the way to the ball behind the ankle. */
    private static final float HEEL_BEHIND = 0.25f;

    /** The sine of the bend beyond which a knee that rests bent backwards is meant to, as a bird's is. */
    private static final float BACKWARD_KNEE = 0.35f;

    /** A joint that {@link JointFrame} misplaces by more than this share of a leg is scaled unevenly. */
    private static final float MISPLACED = 0.02f;

    public final Skeleton skeleton;

    /** The left leg and the right. */
    public final List<Leg> legs;

    /** The left arm and the right. */
    public final List<Limb> arms;

    public final int hips;
    public final int head;

    /** From the hip to the ankle, in model units. Thresholds are given in legs, so that they suit any size and unit. */
    public final float legLength;

    /** The quarter turn about +Y, in radians, from the model's +Z to the way that it faces. */
    public final float forward;

    /** The direction to the body's left, along the head's axes. */
    public final Vector3fc acrossHead;

    /** The slots of a pose that moving the body and bending the legs can change. */
    public final int[] placedSlots;

    /** The joints that carry the body: the hips, and any of its parts that hang beside those. */
    final int[] carriers;

    /** The joints that share a twist of the upper body, from the lowest up. */
    final int[] spine;

    /** The vertical of the standing pose, along the axes of each of those. */
    final List<Vector3fc> spineAxes;

    /** The lowest joint that carries both legs, if any does. */
    final int pelvis;

    /**
     * Measures the body in a pose if that stands, and else in some clips.
     *
     * @throws IllegalArgumentException if the skeleton is no humanoid or is scaled unevenly, or there is no pose to measure in
     */
    public Biped(Pose standing, List<Clip> clips) {
        skeleton = standing.skeleton();
        Pose given = new Pose(skeleton).set(standing);
        Backing.dataOf(given).composeWithoutKernel();
        Clip longest =
                clips.stream().max(Comparator.comparingDouble(Clip::duration)).orElse(null);
        Humanoid body = Humanoid.find(skeleton, longest, Map.of())
                .filter(found -> found.limbs.stream().skip(2).allMatch(leg -> carries(leg.upper(), leg.lower())))
                .orElseThrow(() -> new IllegalArgumentException(
                        "The skeleton is not a humanoid with two arms and two legs that bend at the knee"));
        hips = body.hips;
        head = body.trunk.head >= 0 ? body.trunk.head : body.chest();
        arms = body.limbs.subList(0, 2);
        legLength = body.legLength(given);
        forward = facing(body, given, true);
        boolean stands = FlatFeet.stands(body, given);
        if (!stands && clips.isEmpty()) {
            throw new IllegalArgumentException(
                    "The pose that the feet are measured in does not stand upright on both; give one that does");
        }
        List<Pose> flat = IntStream.range(0, 2)
                .mapToObj(side ->
                        stands ? given : FlatFeet.find(body.limbs.get(2 + side), body.limbs.get(3 - side), clips))
                .toList();
        legs = IntStream.range(0, 2)
                .mapToObj(side ->
                        leg(body, body.limbs.get(2 + side), flat.get(side), facing(body, flat.get(side), stands)))
                .toList();
        Pose pose = flat.get(0);
        acrossHead = new JointFrame()
                .read(Backing.dataOf(pose), head)
                .rotation
                .transformInverse(Yaw.turn(new Vector3f(1, 0, 0), facing(body, pose, stands)));
        carriers = IntStream.range(0, skeleton.jointCount())
                .filter(joint -> joint == hips
                        || (isBesideHips(joint)
                                && body.roles().values().stream().anyMatch(role -> carries(joint, role))))
                .toArray();
        spine = Stream.concat(
                        body.trunk.spine.stream(), body.trunk.neck.stream().limit(1))
                .filter(joint -> !carries(joint, legs.get(0).hip()))
                .mapToInt(Integer::intValue)
                .toArray();
        spineAxes = IntStream.of(spine)
                .<Vector3fc>mapToObj(joint -> new JointFrame()
                        .read(Backing.dataOf(pose), joint)
                        .rotation
                        .transformInverse(new Vector3f(0, 1, 0)))
                .toList();
        pelvis = IntStream.range(0, skeleton.jointCount())
                .filter(joint -> legs.stream().allMatch(leg -> carries(joint, leg.hip())))
                .max()
                .orElse(Skeleton.NO_PARENT);
        IntStream moved = IntStream.concat(
                IntStream.of(carriers),
                legs.stream().filter(leg -> !leg.hangsFromKnee()).mapToInt(Leg::ankle));
        IntStream turned = legs.stream()
                .flatMapToInt(leg -> IntStream.of(leg.hip(), leg.knee(), leg.ankle(), leg.toe()))
                .filter(joint -> joint >= 0);
        placedSlots = IntStream.concat(
                        slots(moved, PoseData.TRANSLATION_ROW, 3), slots(turned, PoseData.ROTATION_ROW, 4))
                .distinct()
                .toArray();
    }

    private IntStream slots(IntStream joints, int firstRow, int rows) {
        int stride = PoseData.padded(skeleton.jointCount());
        return joints.flatMap(
                joint -> IntStream.range(firstRow, firstRow + rows).map(row -> row * stride + joint));
    }

    /** A model is made {@code square} to its axes. */
    private static float facing(Humanoid body, Pose pose, boolean square) {
        Vector3f left = body.left(pose);
        double angle = Angles.atan2(-left.z, left.x);
        return (float) (square ? Math.PI / 2 * Math.rint(angle / (Math.PI / 2)) + 0.0 : angle);
    }

    private Leg leg(Humanoid body, Limb limb, Pose pose, float facing) {
        PoseData data = Backing.dataOf(pose);
        JointFrame ankle = new JointFrame().read(data, limb.end());
        if (!(ankle.position.distance(Measures.position(pose, limb.end())) < MISPLACED * legLength)) {
            throw new IllegalArgumentException("Joint \"" + skeleton.name(limb.end())
                    + "\" hangs from a joint that is scaled unevenly, so its leg cannot be bent exactly");
        }
        int named = body.joint(limb.side(), "Toes");
        int toe = named >= 0 && carries(limb.end(), named) ? named : Skeleton.NO_PARENT;
        Vector3f ahead = Yaw.turn(new Vector3f(0, 0, 1), facing);
        Vector3f left = new Vector3f(ahead.z, 0, -ahead.x);
        Vector3f ball = toe >= 0 ? Measures.offset(pose, limb.end(), toe) : new Vector3f();
        boolean onFloor = ankle.position.y > 0 && ankle.position.y < HIGHEST_ANKLE * legLength;
        float ankleHeight =
                onFloor ? ankle.position.y : toe >= 0 ? BALL_HEIGHT * legLength - ball.y : ANKLE_HEIGHT * legLength;
        if (ball.dot(ahead) < ANKLE_TO_BALL * legLength / 4) {
            ahead.mul(ANKLE_TO_BALL * legLength, ball).y = -ankleHeight;
            toe = Skeleton.NO_PARENT;
        }
        Vector3f heel = new Vector3f(-HEEL_BEHIND * ball.x, -ankleHeight, -HEEL_BEHIND * ball.z);
        return new Leg(
                limb.upper(),
                limb.lower(),
                limb.end(),
                toe,
                carries(limb.lower(), limb.end()),
                new JointFrame()
                        .read(data, limb.upper())
                        .rotation
                        .transformInverse(
                                left.mul(limb.bend(pose).dot(left) < -BACKWARD_KNEE ? -1 : 1, new Vector3f())),
                Yaw.rotation(forward - facing, new Quaternionf()).mul(ankle.rotation),
                ankle.rotation.transformInverse(left),
                ankle.rotation.transformInverse(heel),
                ankle.rotation.transformInverse(ball, new Vector3f()),
                ankleHeight + ball.y);
    }

    /** Whether a joint is another or one of its ancestors. */
    public boolean carries(int top, int joint) {
        int above = joint;
        while (above > top) {
            above = skeleton.parent(above);
        }
        return above == top;
    }

    public boolean isAboveHips(int joint) {
        return joint != hips && carries(joint, hips);
    }

    /** Whether a joint branches off above the hips, or is another root. */
    public boolean isBesideHips(int joint) {
        return !carries(joint, hips) && isAboveHips(skeleton.parent(joint));
    }

    public boolean isCarrier(int joint) {
        return IntStream.of(carriers).anyMatch(carrier -> carrier == joint);
    }
}
