package versor.retarget.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.contacts.Contacts;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.roles.Pairing;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;

/** Compares a transferred clip's bones with its source's: the trunk's lean, the knees, and each limb's direction and length. */
public final class BoneCheck {
    /** The degrees by which a limb's bone may point away from the source's: where nothing bends it, and where contacts do. */
    private static final double FREE_DEGREES = 10;

    private static final double ARM_DEGREES = 39;
    private static final double LEG_DEGREES = 24;

    static final double KNEE_DEGREES = 18;
    static final double LEAN_DEGREES = 22;

    /** A joint that is turned by more than this has its axes wrong, and wrings the skin. */
    private static final double AXES_DEGREES = 75;

    /** With no body to go by, rest poses differ in ways that are not known. */
    private static final double ANIMAL_DEGREES = 30;

    /** A bone may be this many percent off both its own length and the source's stretch, and the second off its own in any case. */
    private static final double LENGTH_PERCENT = 10;

    private static final double STRETCH_PERCENT = 19;

    /** What a bone shorter than this share of the longest chain does cannot be seen. */
    private static final double SHORT_BONE = 0.03;

    /** A fault that lasts less than this share of a clip is brief. */
    private static final double BRIEFLY = 0.04;

    private static final String OFF_LENGTH = "is %.0f%% off its length";

    private final Pairing pairing;
    private final Faults faults;
    private final Pose sourceRest;
    private final Pose targetRest;
    private final Pose from;
    private final Pose to;
    private final Map<Integer, Integer> offTheHips = new HashMap<>();
    private int momentCount;
    private double time;

    private BoneCheck(Pairing pairing, Faults faults) {
        this.pairing = pairing;
        this.faults = faults;
        sourceRest = new Pose(pairing.source.skeleton);
        targetRest = new Pose(pairing.target.skeleton);
        from = new Pose(pairing.source.skeleton);
        to = new Pose(pairing.target.skeleton);
    }

    /** The clips are of the rigs' {@link Rig#skeleton}s. {@code bent} says which limbs contacts may have bent. */
    public static void run(
            Pairing pairing,
            @Nullable Alignment alignment,
            Clip source,
            Clip result,
            Contacts.Kept bent,
            Faults faults) {
        BoneCheck check = new BoneCheck(pairing, faults);
        double[] times = Moments.of(source, Moments.FOR_BONES);
        check.momentCount = times.length;
        for (double time : times) {
            check.time = time;
            source.sample(time, check.from);
            result.sample(time, check.to);
            if (alignment == null) {
                check.bones();
            } else {
                check.body(alignment, bent);
            }
        }
    }

    /** Checks only that a humanoid's limbs keep together, which is all that can be asked of the bones of its own clip. */
    public static void limbLengths(Humanoid body, Clip clip, Faults faults) {
        Pose pose = new Pose(clip.skeleton());
        for (double time : Moments.of(clip, Moments.FOR_BONES)) {
            clip.sample(time, pose);
            for (int i = 0; i < 8; i++) {
                List<Integer> bone = body.limbs.get(i / 2).joints().subList(i % 2, i % 2 + 2);
                double stretch = Measures.offset(pose, bone.get(0), bone.get(1)).length()
                        / body.tree.distance(bone.get(0), bone.get(1));
                faults.note(OFF_LENGTH, 100 * Math.abs(stretch - 1), STRETCH_PERCENT, bone.get(0), time);
            }
        }
    }

    private void body(Alignment alignment, Contacts.Kept bent) {
        Humanoid given = alignment.source.body;
        Humanoid own = alignment.target.body;
        posture(given, from, alignment.source.ground.up, own, to, alignment.target.ground.up, false, time, faults);
        axes(alignment, pairing.pairs.getOrDefault(own.hips, given.hips), own.hips);
        for (int i = 0; i < 4; i++) {
            List<Integer> source = given.limbs.get(i).joints();
            Limb limb = own.limbs.get(i);
            double allowed = limb.isArm()
                    ? (bent.hands() ? ARM_DEGREES : FREE_DEGREES)
                    : (bent.feet() ? LEG_DEGREES : FREE_DEGREES);
            for (int bone = 0; bone < (own.bends(limb) ? 2 : 1); bone++) {
                int far = own.bends(limb) ? bone + 1 : 2;
                int joint = limb.joints().get(bone);
                Vector3f wanted = Measures.offset(from, source.get(bone), source.get(far));
                Vector3f actual = Measures.offset(to, joint, limb.joints().get(far));
                // A limb is seen against the hips too, though less sharply than against the world.
                double fromHips = Math.abs(wanted.angle(given.left(from)) - actual.angle(own.left(to)));
                if (!pairing.explicit.containsKey(joint)) {
                    double off = wanted.rotate(alignment.frame).angle(actual);
                    boolean lasts = Math.toDegrees(fromHips) > allowed
                            && offTheHips.merge(joint, 1, Integer::sum) > BRIEFLY * momentCount;
                    direction(lasts ? Math.max(fromHips, off) : off, allowed, joint);
                }
                length(source.get(bone), source.get(far), joint, limb.joints().get(far));
            }
            // A rigid limb points elsewhere than the source's first bone, and a bone in pieces shares its roll among
            // them.
            if (own.bends(limb) && own.tree.parent(limb.lower()) == limb.upper()) {
                axes(alignment, source.get(0), limb.upper());
            }
        }
    }

    /** Compares what the eye is quickest to notice: the trunk's lean, and the knees. */
    static void posture(
            Humanoid given,
            Pose from,
            Vector3fc sourceUp,
            Humanoid own,
            Pose to,
            Vector3fc up,
            boolean mirrored,
            double time,
            Faults faults) {
        double lean = given.shoulders(from).sub(given.pelvis(from)).angle(sourceUp)
                - own.shoulders(to).sub(own.pelvis(to)).angle(up);
        faults.note(
                "leans %.0f° more or less than in the source",
                Math.toDegrees(Math.abs(lean)), LEAN_DEGREES, own.chest(), time);
        for (int i = 2; i < 4; i++) {
            Limb leg = own.limbs.get(i);
            double gap = bend(given.limbs.get(mirrored ? i ^ 1 : i), from) - bend(leg, to);
            faults.note(
                    "bends %.0f° more or less than in the source",
                    own.bends(leg) ? Math.toDegrees(Math.abs(gap)) : 0, KNEE_DEGREES, leg.lower(), time);
        }
    }

    private static double bend(Limb limb, Pose pose) {
        return Measures.offset(pose, limb.upper(), limb.lower()).angle(Measures.offset(pose, limb.lower(), limb.end()));
    }

    private void axes(Alignment alignment, int source, int target) {
        if (!pairing.explicit.containsKey(target) && alignment.source.axes(source) != null) {
            double angle = Quaternions.angleBetween(
                    alignment.source.frame(from, source).premul(alignment.frame), alignment.target.frame(to, target));
            faults.note("is twisted by %.0f° against the source's", Math.toDegrees(angle), AXES_DEGREES, target, time);
        }
    }

    /** Without a body to go by, the bones between paired joints are compared, other than those from a root. */
    private void bones() {
        Tree tree = pairing.target.tree;
        double size = IntStream.range(0, tree.ownJoints)
                .mapToDouble(tree::reach)
                .max()
                .orElse(0);
        pairing.pairs.forEach((target, source) -> {
            int parent = tree.parent(target);
            Integer above = pairing.pairs.get(parent);
            if (above != null
                    && pairing.pairs.containsKey(tree.parent(parent))
                    && tree.distance(parent, target) > SHORT_BONE * size
                    && (tree.surface.isEmpty() || tree.surface.isSkinned(parent))) {
                length(above, source, parent, target);
                // Each animal keeps its own stance, so the two may differ by as much as they do at rest.
                double atRest =
                        Measures.offset(sourceRest, above, source).angle(Measures.offset(targetRest, parent, target));
                direction(
                        Measures.offset(from, above, source).angle(Measures.offset(to, parent, target)),
                        ANIMAL_DEGREES + Math.toDegrees(atRest),
                        parent);
            }
        });
    }

    private void direction(double radians, double allowed, int joint) {
        faults.note("points %.0f° away from the source's", Math.toDegrees(radians), allowed, joint, time);
    }

    /** A bone may keep its length, or stretch as the source's does. */
    private void length(int sourceStart, int sourceEnd, int start, int end) {
        double stretch = Measures.offset(to, start, end).length()
                / Measures.offset(targetRest, start, end).length();
        double given = Measures.offset(from, sourceStart, sourceEnd).length()
                / Measures.offset(sourceRest, sourceStart, sourceEnd).length();
        boolean between = (stretch - 1) * (stretch - given) <= 0;
        faults.note(
                OFF_LENGTH,
                between ? 0 : 100 * Math.min(Math.abs(stretch - 1), Math.abs(stretch - given)),
                LENGTH_PERCENT,
                start,
                time);
    }
}
