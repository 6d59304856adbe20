package versor.retarget.internal.align;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;

/**
 * How each joint's own axes sit in the body. For each it gives the rotation from a reference body, which stands in a T
 * along +Y, faces +Z and has its palms down, to the joint's space. A rest pose that stands gives these directly. Any other
 * is ignored, and they come from the bones' directions and from how the joints move.
 */
public final class Stance {
    private static final Vector3fc LEFT = new Vector3f(1, 0, 0);
    private static final Vector3fc UP = new Vector3f(0, 1, 0);
    private static final Vector3fc FORWARD = new Vector3f(0, 0, 1);

    /** The sine of the bend from which a limb's hinge can be told. */
    private static final float CLEAR_BEND = 0.3f;

    /** Shins rest further out than this many radians in capture rigs, such as CMU's at 20°, but not in an A-pose. */
    private static final float SPLAYED = 0.26f;

    /** A limb's hinge at rest is believed within this many radians of where the trunk suggests; a hand's knuckles, within the next. */
    private static final float HINGE_DOUBT = 1.4f;

    private static final float KNUCKLE_DOUBT = 2.1f;

    /** A bone of the trunk runs within this many radians of the whole trunk, and a flat foot's up within the next of its shin. */
    private static final float ALONG_TRUNK = 0.8f;

    private static final float ALONG_SHIN = 0.9f;

    /** A joint shows a bone's direction if it is at least this share of a leg away. */
    private static final float FAR_ENOUGH = 0.08f;

    /** In the reference body, a thumb points out and also down and forward, by these amounts. */
    private static final float THUMB_DOWN = 0.4f;

    private static final float THUMB_FORWARD = 0.8f;

    public final Humanoid body;
    public final Ground ground;

    /** Whether the rest pose is upright and symmetrical. */
    public final boolean stands;

    private final List<Pose> poses;
    private final Map<Integer, Quaternionfc> axes = new HashMap<>();

    /** {@code motion} holds poses spread through a clip, or none if there is no clip. */
    public Stance(Humanoid body, List<Pose> motion) {
        this.body = body;
        Pose rest = new Pose(body.tree.skeleton);
        stands = body.stands();
        ground = new Ground(body, motion);
        poses = stands || motion.isEmpty() ? List.of(rest) : motion;
        findTrunk();
        body.limbs.forEach(this::findLimb);
    }

    /** Returns the rotation from the reference body to a joint's space, or null if the joint has no role. */
    public @Nullable Quaternionfc axes(int joint) {
        return axes.get(joint);
    }

    /** Returns the rotation from the reference body to a joint's part of this one, in a pose. */
    public Quaternionf frame(Pose pose, int joint) {
        return Measures.rotation(pose, joint).mul(Objects.requireNonNull(axes.get(joint)));
    }

    /** Returns the mean of a model-space vector, as seen from a joint. */
    private Vector3f mean(int joint, List<Pose> among, Function<Pose, Vector3f> vector) {
        Vector3f sum = new Vector3f();
        among.forEach(pose -> sum.add(Measures.rotation(pose, joint).transformInverse(vector.apply(pose))));
        return sum.div(among.size());
    }

    private Vector3f toward(int joint, int other) {
        return mean(joint, poses, pose -> Measures.direction(pose, joint, other));
    }

    /** Takes a joint to be, on average, turned as another is. */
    private Quaternionf like(int joint, int other) {
        return Measures.aligning(
                UP,
                LEFT,
                mean(joint, poses, pose -> frame(pose, other).transform(new Vector3f(UP))),
                mean(joint, poses, pose -> frame(pose, other).transform(new Vector3f(LEFT))));
    }

    /** Turns axes by the shortest arc, so that a direction of the reference body lies along one of the joint's. */
    private static Quaternionf swung(Quaternionf axes, Vector3fc reference, Vector3fc own) {
        return own.lengthSquared() == 0
                ? axes
                : axes.premul(new Quaternionf()
                        .rotationTo(
                                axes.transform(new Vector3f(reference)).normalize(), own.normalize(new Vector3f())));
    }

    private void findTrunk() {
        List<Integer> column = body.column();
        for (int i = 0; i < column.size(); i++) {
            int joint = column.get(i);
            if (stands) {
                axes.put(
                        joint,
                        Measures.rotation(poses.get(0), joint).conjugate().mul(ground.restFacing));
                continue;
            }
            List<Integer> higher = joint == body.trunk.head ? body.tree.chain(joint) : column.subList(i, column.size());
            Vector3f up = higher.stream()
                    .filter(other -> body.tree.distance(joint, other) > FAR_ENOUGH * ground.legLength)
                    .findFirst()
                    .map(other -> toward(joint, other))
                    .orElseGet(() -> mean(
                            joint,
                            poses,
                            pose -> Measures.unit(body.shoulders(pose).sub(body.pelvis(pose)))));
            Vector3f trunk = mean(
                    joint, poses, pose -> Measures.unit(body.shoulders(pose).sub(body.pelvis(pose))));
            boolean high = i > 0 && i >= body.trunk.spine.size();
            Vector3f left = mean(
                    joint,
                    poses,
                    pose -> high
                            ? Measures.direction(
                                    pose,
                                    body.limbs.get(1).upper(),
                                    body.limbs.get(0).upper())
                            : body.left(pose));
            // A head's child may be a jaw or an eye.
            axes.put(joint, Measures.aligning(UP, LEFT, up.angle(trunk) < ALONG_TRUNK ? up : trunk, left));
        }
    }

    private void findLimb(Limb limb) {
        int holder = limb.isArm() ? body.chest() : body.hips;
        int shoulder = body.joint(limb.side(), "Shoulder");
        if (limb.isArm() && shoulder != Tree.NONE) {
            axes.put(shoulder, like(shoulder, holder));
        }
        Vector3f along = limb.isArm() ? new Vector3f(limb.side(), 0, 0) : new Vector3f(0, -1, 0);
        Vector3f hinge = limb.isArm() ? new Vector3f(0, -limb.side(), 0) : new Vector3f(LEFT);
        for (int i = 0; i < 2; i++) {
            int joint = limb.joints().get(i);
            Vector3f bone = toward(joint, limb.joints().get(i + 1));
            Vector3f bend = mean(joint, poses, limb::bend);
            Quaternionf guess = swung(like(joint, i == 0 ? holder : limb.upper()), along, bone);
            boolean clear = stands
                    ? bend.length() > CLEAR_BEND && bend.angle(guess.transform(new Vector3f(hinge))) < HINGE_DOUBT
                    : bend.length() > CLEAR_BEND / 4;
            axes.put(joint, clear ? Measures.aligning(along, hinge, bone, bend) : guess);
        }
        if (limb.isArm()) {
            findHand(limb, along);
        } else {
            findFoot(limb);
        }
    }

    private void findHand(Limb arm, Vector3fc along) {
        int hand = arm.end();
        List<Integer> middle = body.finger(arm, 2);
        Quaternionf own = swung(
                like(hand, arm.lower()),
                along,
                middle.isEmpty() || !body.turnsEnd(arm) ? new Vector3f() : toward(hand, middle.get(0)));
        if (!body.finger(arm, 1).isEmpty() && !body.finger(arm, 4).isEmpty()) {
            Vector3f knuckles = mean(
                    hand,
                    poses,
                    pose -> Measures.direction(
                            pose,
                            body.finger(arm, 4).get(0),
                            body.finger(arm, 1).get(0)));
            Quaternionf measured = Measures.aligning(along, FORWARD, own.transform(new Vector3f(along)), knuckles);
            own = Quaternions.angleBetween(own, measured) < KNUCKLE_DOUBT ? measured : own;
        }
        axes.put(hand, own);
        for (int finger = 0; finger < 5; finger++) {
            int above = hand;
            List<Integer> joints = body.finger(arm, finger);
            for (int i = 0; i < joints.size(); i++) {
                int joint = joints.get(i);
                int next = i + 1 < joints.size()
                        ? joints.get(i + 1)
                        : body.tree.chain(joint).stream().skip(1).findFirst().orElse(joint);
                // With no tip to go by, a last bone is taken to point in its own axes as the one before does in its.
                Quaternionf guess = !stands && next == joint && i > 0
                        ? new Quaternionf(Objects.requireNonNull(axes.get(above)))
                        : like(joint, above);
                axes.put(
                        joint,
                        swung(
                                guess,
                                finger == 0 ? new Vector3f(arm.side(), -THUMB_DOWN, THUMB_FORWARD) : along,
                                toward(joint, next)));
                above = joint;
            }
        }
    }

    /** Returns the sideways tilt of a resting foot. A modeller keeps feet flat, but a capture rig's are square to its splayed legs. */
    private Quaternionf splay(Limb leg) {
        Vector3f shin = ground.restFacing.transformInverse(Measures.offset(poses.get(0), leg.lower(), leg.end()));
        float angle = (float) Math.atan2(shin.x, -shin.y);
        return new Quaternionf().rotationZ(body.tree.surface.isEmpty() && Math.abs(angle) > SPLAYED ? angle : 0);
    }

    /** A foot is flat at rest, or else when its ankle is lowest. */
    private void findFoot(Limb leg) {
        int toes = body.joint(leg.side(), "Toes");
        List<Pose> lowest = poses.stream()
                .sorted(Comparator.comparingDouble(
                        pose -> Measures.position(pose, leg.end()).dot(ground.up)))
                .limit(1 + poses.size() / 6)
                .toList();
        for (int joint : toes == Tree.NONE ? List.of(leg.end()) : List.of(leg.end(), toes)) {
            if (stands) {
                axes.put(joint, like(joint, body.hips).mul(splay(leg)));
                continue;
            }
            Vector3f forward = mean(
                    joint,
                    lowest,
                    pose -> toes == Tree.NONE
                            ? frame(pose, leg.lower()).transform(new Vector3f(FORWARD))
                            : Measures.direction(pose, leg.end(), toes));
            Vector3f up = mean(joint, lowest, pose -> new Vector3f(ground.up));
            Vector3f shin = mean(joint, poses, pose -> Measures.direction(pose, leg.end(), leg.lower()));
            axes.put(joint, Measures.aligning(UP, FORWARD, up.angle(shin) < ALONG_SHIN ? up : shin, forward));
        }
    }
}
