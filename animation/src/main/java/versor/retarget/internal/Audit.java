package versor.retarget.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import versor.clip.Clip;
import versor.clip.internal.TransformKeys;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.align.Ground;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Limb;
import versor.retarget.internal.roles.Pairing;
import versor.rotation.Quaternions;
import versor.skeleton.Pose;

/** Measures a transferred clip against its source, and keeps the worst fault of each kind. */
final class Audit {
    private record Fault(double excess, String text) {}

    private static final int MOMENTS = 60;

    private static final double DIRECTION_DEGREES = 10;

    /** Planting a foot swings its whole leg. */
    private static final double LEG_DEGREES = 25;

    private static final double AXES_DEGREES = 50;
    private static final double LENGTH_PERCENT = 10;
    private static final double HEIGHT_PERCENT = 25;

    private final Pairing pairing;
    private final Pose sourceRest;
    private final Pose targetRest;
    private final Map<String, Fault> worst = new TreeMap<>();
    private double time;

    private Audit(Pairing pairing) {
        this.pairing = pairing;
        sourceRest = new Pose(pairing.source.skeleton);
        targetRest = new Pose(pairing.target.skeleton);
    }

    /** Returns a sentence for each kind of fault, with its joint and time. */
    static List<String> of(Pairing pairing, @Nullable Alignment alignment, Clip source, Clip result) {
        Audit audit = new Audit(pairing);
        Pose from = new Pose(pairing.source.skeleton);
        Pose to = new Pose(pairing.target.skeleton);
        float[] times = TransformKeys.frames(source);
        for (int key = 0; key < times.length; key += 1 + times.length / MOMENTS) {
            audit.time = times[key];
            source.sample(audit.time, from);
            result.sample(audit.time, to);
            if (alignment == null) {
                audit.bones(from, to);
            } else {
                audit.body(alignment, from, to);
            }
        }
        return audit.worst.values().stream().map(Fault::text).toList();
    }

    private void note(String format, double value, double allowed, int joint) {
        Fault known = worst.get(format);
        if (Math.abs(value) > allowed && (known == null || Math.abs(value) / allowed > known.excess())) {
            worst.put(
                    format,
                    new Fault(
                            Math.abs(value) / allowed,
                            String.format(
                                    Locale.ROOT,
                                    "\"%s\" %s at %.2f s",
                                    pairing.target.skeleton.name(joint),
                                    String.format(Locale.ROOT, format, Math.abs(value)),
                                    time)));
        }
    }

    private void body(Alignment alignment, Pose from, Pose to) {
        for (int i = 0; i < 4; i++) {
            Limb source = alignment.source.body.limbs.get(i);
            Limb target = alignment.target.body.limbs.get(i);
            for (int bone = 0; bone < 2; bone++) {
                int own = target.joints().get(bone);
                int other = source.joints().get(bone);
                length(
                        from,
                        other,
                        source.joints().get(bone + 1),
                        to,
                        own,
                        target.joints().get(bone + 1));
                if (target.isArm() && !pairing.explicit.containsKey(own)) {
                    direction(
                            Measures.offset(from, other, source.joints().get(bone + 1))
                                    .rotate(alignment.frame),
                            Measures.offset(to, own, target.joints().get(bone + 1)),
                            DIRECTION_DEGREES,
                            own);
                }
            }
            axes(alignment, from, source.upper(), to, target.upper());
            if (!target.isArm()) {
                // A folded leg has no direction to speak of.
                Vector3f leg = Measures.offset(from, source.upper(), source.end());
                direction(
                        leg.rotate(alignment.frame),
                        Measures.offset(to, target.upper(), target.end()),
                        LEG_DEGREES * Math.max(1, alignment.source.ground.legLength / leg.length()),
                        target.upper());
            }
        }
        axes(alignment, from, alignment.source.body.hips, to, alignment.target.body.hips);
        Ground ground = alignment.target.ground;
        float error = alignment
                .target
                .body
                .pelvis(to)
                .sub(alignment.place(alignment.source.body.pelvis(from)))
                .dot(ground.up);
        note(
                "is %.0f%% of a leg off its height over the floor",
                100 * error / ground.legLength, HEIGHT_PERCENT, alignment.target.body.hips);
    }

    private void axes(Alignment alignment, Pose from, int source, Pose to, int target) {
        double degrees = Math.toDegrees(Quaternions.angleBetween(
                alignment.source.frame(from, source).premul(alignment.frame), alignment.target.frame(to, target)));
        note(
                "is turned %.0f° from the source's",
                pairing.explicit.containsKey(target) ? 0 : degrees, AXES_DEGREES, target);
    }

    /** Without a body to go by, the bones between paired joints are compared, other than those from a root. */
    private void bones(Pose from, Pose to) {
        pairing.pairs.forEach((target, source) -> {
            int parent = pairing.target.skeleton.parent(target);
            Integer above = pairing.pairs.get(parent);
            if (above != null
                    && pairing.pairs.containsKey(pairing.target.skeleton.parent(parent))
                    && Measures.offset(targetRest, parent, target).length() > 0) {
                length(from, above, source, to, parent, target);
                direction(
                        Measures.offset(from, above, source),
                        Measures.offset(to, parent, target),
                        3 * DIRECTION_DEGREES,
                        parent);
            }
        });
    }

    private void direction(Vector3f wanted, Vector3f actual, double allowed, int joint) {
        note("points %.0f° away from the source's", Math.toDegrees(wanted.angle(actual)), allowed, joint);
    }

    /** A bone may keep its length, or stretch as the source's does. */
    private void length(Pose from, int sourceStart, int sourceEnd, Pose to, int start, int end) {
        double stretch = Measures.offset(to, start, end).length()
                / Measures.offset(targetRest, start, end).length();
        double given = Measures.offset(from, sourceStart, sourceEnd).length()
                / Measures.offset(sourceRest, sourceStart, sourceEnd).length();
        note(
                "is %.0f%% off its length",
                100 * Math.min(Math.abs(stretch - 1), Math.abs(stretch - given)), LENGTH_PERCENT, start);
    }
}
