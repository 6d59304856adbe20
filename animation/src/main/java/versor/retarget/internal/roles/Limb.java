package versor.retarget.internal.roles;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.skeleton.Pose;

/**
 * An arm or a leg: the joints at its top, its hinge and its end. Others may lie between, and the end may hang elsewhere.
 *
 * @param side 1 for left, −1 for right
 */
public record Limb(boolean isArm, int side, int upper, int lower, int end) {
    private static final float MOST_UNEQUAL = 3.5f;

    /** Returns VRM's names for the three joints. */
    static List<String> roles(boolean isArm, int side) {
        return Stream.of(
                        isArm
                                ? new String[] {"UpperArm", "LowerArm", "Hand"}
                                : new String[] {"UpperLeg", "LowerLeg", "Foot"})
                .map(part -> role(side, part))
                .toList();
    }

    static String role(int side, String part) {
        return (side > 0 ? "left" : "right") + part;
    }

    public List<Integer> joints() {
        return List.of(upper, lower, end);
    }

    Limb onOtherSide() {
        return new Limb(isArm, -side, upper, lower, end);
    }

    public float length(Tree tree) {
        return tree.distance(upper, lower) + tree.distance(lower, end);
    }

    boolean isPlausible(Tree tree) {
        float ratio = tree.distance(upper, lower) / tree.distance(lower, end);
        return ratio < MOST_UNEQUAL && ratio > 1 / MOST_UNEQUAL;
    }

    /** Returns the cross product of the two bones' directions, which lies along the hinge and grows as it bends. */
    public Vector3f bend(Pose pose) {
        return Measures.direction(pose, upper, lower).cross(Measures.direction(pose, lower, end));
    }
}
