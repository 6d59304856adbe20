package versor.retarget.internal.roles;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import versor.retarget.internal.rig.JointName;
import versor.retarget.internal.rig.Tree;

/** Finds a limb by its joints' names, held to the order that they have in the tree. */
final class NamedLimbs {
    static final String HAND = "hand|wrist|fist|手首";
    static final String FOREARM = "forearm|lo(w|wer)?arm|armlo(w|wer)?|radius|elbow|ひじ";
    static final String UPPER_ARM = "upp?(er)?arm|armupp?(er)?|humerus|shldr|biceps?|arm|腕";
    static final String SHIN = "shin|calf|lo(w|wer)?leg|leglo(w|wer)?|tibia|knee|ひざ";
    static final String THIGH = "upp?(er)?leg|legupp?(er)?|thigh|femur|足";
    static final String FOOT = "foot|ankle|足首";

    /** An upper bone this much shorter than the lower one may be only the second half of the real bone. */
    private static final float HALF_BONE = 0.7f;

    /** A roll joint lies within this share of its bone's length from the bone's middle. */
    private static final float MID_BONE = 0.2f;

    private NamedLimbs() {}

    static Optional<Limb> find(Tree tree, boolean isArm, int side) {
        // "Leg" is the shin in Mixamo and the thigh elsewhere, so it is tried last, and only below a thigh.
        IntStream vague = tree.named(side, isArm ? "arm" : "leg")
                .filter(joint -> above(tree, joint, side, isArm ? UPPER_ARM : THIGH + "|leg|hip") != Tree.NONE);
        return IntStream.concat(tree.named(side, isArm ? FOREARM : SHIN), vague)
                .mapToObj(lower ->
                        new Limb(isArm, side, upper(tree, lower, isArm, side), lower, end(tree, lower, isArm, side)))
                .filter(limb -> limb.upper() != Tree.NONE && limb.end() != Tree.NONE && limb.isPlausible(tree))
                .findFirst()
                .map(limb -> startsAtRollJoint(tree, limb)
                        ? new Limb(isArm, side, tree.parent(limb.upper()), limb.lower(), limb.end())
                        : limb);
    }

    /** Whether the joint that the names gave for the top, such as a "bicep", is only halfway along the upper bone. */
    private static boolean startsAtRollJoint(Tree tree, Limb limb) {
        int above = tree.parent(limb.upper());
        if (above == Tree.NONE || tree.parent(above) == Tree.NONE) {
            return false;
        }
        // A clavicle is in line with a level arm too, but it has no other joint of its side above it.
        boolean belowGirdle = tree.names.get(above).side() == limb.side()
                && (!limb.isArm() || tree.names.get(tree.parent(above)).side() == limb.side());
        return belowGirdle
                && tree.distance(limb.upper(), limb.lower()) < HALF_BONE * tree.distance(limb.lower(), limb.end())
                && tree.between(above, limb.lower()).distance(tree.position(limb.upper()))
                        < MID_BONE * tree.distance(above, limb.lower());
    }

    /** Returns the nearest joint above with a fitting name; of a bone that is cut into pieces, the first piece. */
    private static int above(Tree tree, int lower, int side, String stems) {
        int found = Tree.NONE;
        for (int joint = tree.parent(lower); joint != Tree.NONE; joint = tree.parent(joint)) {
            JointName name = tree.names.get(joint);
            if (name.side() == side
                    && name.is(stems)
                    && (found == Tree.NONE
                            || (isPieceOf(name, tree.names.get(found)) && !isOnMidline(tree, joint, stems)))) {
                found = joint;
            } else if (found != Tree.NONE) {
                break;
            }
        }
        return found;
    }

    /** Motion capture rigs link each limb to the trunk by a joint that is named like its top but lies with its twin. */
    private static boolean isOnMidline(Tree tree, int joint, String stems) {
        return tree.named(-tree.names.get(joint).side(), stems).anyMatch(twin -> tree.distance(twin, joint) == 0);
    }

    private static boolean isPieceOf(JointName name, JointName other) {
        return name.stem().equals(other.stem()) && name.rank() == other.rank();
    }

    /** Some rigs name joints rather than bones, and call the top of the arm the shoulder. */
    private static int upper(Tree tree, int lower, boolean isArm, int side) {
        for (String stems : isArm ? List.of(UPPER_ARM, "shoulder") : List.of(THIGH, "leg", "hip")) {
            int found = above(tree, lower, side, stems);
            if (found != Tree.NONE) {
                return found;
            }
        }
        return tree.parent(lower);
    }

    private static int end(Tree tree, int lower, boolean isArm, int side) {
        String stems = isArm ? HAND : FOOT;
        int opposite = tree.named(-side, stems).findFirst().orElse(Tree.NONE);
        // A free end is an IK target at the limb's tip. A mesh that is named like one lies with its twin at the origin.
        IntStream free = tree.named(side, stems)
                .filter(joint ->
                        opposite != Tree.NONE && tree.distance(joint, opposite) > 0 && !tree.carries(joint, lower));
        IntStream unnamed = tree.chain(lower).stream()
                .skip(1)
                .mapToInt(Integer::intValue)
                .filter(joint -> !tree.names.get(joint).stem().contains("twist")
                        && !isPieceOf(tree.names.get(joint), tree.names.get(lower)));
        return Stream.of(tree.named(side, stems).filter(joint -> tree.carries(lower, joint)), free, unnamed)
                .flatMapToInt(Function.identity())
                .findFirst()
                .orElse(Tree.NONE);
    }
}
