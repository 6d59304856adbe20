package versor.retarget;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import versor.ik.internal.Turner;
import versor.skeleton.Pose;
import versor.skeleton.Skeleton;

/** Which of a skeleton's joints play which {@link Role}, and the measures of its rest pose that follow from that. */
final class Humanoid {
    final Skeleton skeleton;
    final Map<Role, Integer> joints = new EnumMap<>(Role.class);
    private final Pose rest;

    /** Finds roles by name, the highest joint first; {@code given} roles take precedence. */
    Humanoid(Skeleton skeleton, Map<Role, Integer> given) {
        this.skeleton = skeleton;
        rest = new Pose(skeleton);
        List<String> names = skeleton.jointNames().stream().map(Role::simplify).toList();
        for (Role role : Role.values()) {
            IntStream.range(0, names.size())
                    .filter(joint -> role.matches(names.get(joint)))
                    .findFirst()
                    .ifPresent(joint -> joints.put(role, joint));
        }
        joints.putAll(given);
        nameUpperArm(Role.LEFT_SHOULDER, Role.LEFT_UPPER_ARM, Role.LEFT_FOREARM);
        nameUpperArm(Role.RIGHT_SHOULDER, Role.RIGHT_UPPER_ARM, Role.RIGHT_FOREARM);
        if (missing().isEmpty() && !joints.containsKey(Role.HIPS) && fork(Role.LEFT_THIGH, Role.RIGHT_THIGH) >= 0) {
            joints.put(Role.HIPS, fork(Role.LEFT_THIGH, Role.RIGHT_THIGH));
        }
    }

    /** Some rigs name joints rather than bones, and call the top of the arm the shoulder. */
    private void nameUpperArm(Role shoulder, Role upperArm, Role forearm) {
        if (!joints.containsKey(upperArm) && joints.containsKey(forearm) && skeleton.parent(joint(forearm)) >= 0) {
            joints.put(upperArm, skeleton.parent(joint(forearm)));
            joints.remove(shoulder, joint(upperArm));
        }
    }

    int joint(Role role) {
        return Objects.requireNonNull(joints.get(role));
    }

    List<Role> missing() {
        return Role.LIMBS.stream()
                .flatMap(List::stream)
                .filter(role -> !joints.containsKey(role))
                .toList();
    }

    boolean isComplete() {
        return missing().isEmpty() && joints.containsKey(Role.HIPS);
    }

    /** Returns the lowest joint above both, or −1. */
    private int fork(Role first, Role second) {
        int a = joint(first);
        int b = joint(second);
        while (a != b) {
            int higher = Math.min(a, b);
            b = skeleton.parent(Math.max(a, b));
            a = higher;
        }
        return a;
    }

    /** Returns the joints above the hips, up to the one that the arms hang from. Their number and names vary too much to look up. */
    List<Integer> spine() {
        Deque<Integer> spine = new ArrayDeque<>();
        Integer neck = joints.get(Role.NECK);
        for (int joint = fork(Role.LEFT_UPPER_ARM, Role.RIGHT_UPPER_ARM);
                joint > joint(Role.HIPS);
                joint = skeleton.parent(joint)) {
            if (neck == null || joint != neck) {
                spine.push(joint);
            }
        }
        return List.copyOf(spine);
    }

    Vector3f position(Role role) {
        return rest.modelPosition(joint(role), new Vector3f());
    }

    Vector3f between(Role left, Role right) {
        return position(left).lerp(position(right), 0.5f);
    }

    /** Returns the rotation from a body that stands along +Y and faces +Z to this one at rest. Its up is taken to be an axis. */
    Quaternionf stance() {
        Vector3f torso =
                between(Role.LEFT_UPPER_ARM, Role.RIGHT_UPPER_ARM).sub(between(Role.LEFT_THIGH, Role.RIGHT_THIGH));
        Vector3f up = new Vector3f().setComponent(torso.maxComponent(), Math.signum(torso.get(torso.maxComponent())));
        Vector3f left = Turner.flatten(position(Role.LEFT_THIGH).sub(position(Role.RIGHT_THIGH)), up)
                .normalize();
        Quaternionf stance =
                new Quaternionf().setFromNormalized(new Matrix3f(left, up, left.cross(up, new Vector3f())));
        return stance.isFinite() ? stance.normalize() : stance.identity();
    }

    float legLength() {
        return position(Role.LEFT_THIGH).distance(position(Role.LEFT_SHIN))
                + position(Role.LEFT_SHIN).distance(position(Role.LEFT_FOOT));
    }

    /** Returns how high the tops of the legs are when they are straight. */
    float standingHeight() {
        Vector3f up = stance().transform(new Vector3f(0, 1, 0));
        float ankle = position(Role.LEFT_FOOT).dot(up);
        // A motion capture rig rests with its hips at the origin, not its feet on the floor.
        boolean onFloor = ankle >= 0 && ankle < legLength();
        return legLength() + (onFloor ? ankle : 0.08f * legLength());
    }
}
