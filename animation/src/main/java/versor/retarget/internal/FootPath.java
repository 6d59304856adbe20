package versor.retarget.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.align.Ground;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.rig.Tree;
import versor.retarget.internal.roles.Limb;
import versor.skeleton.Pose;

/**
 * Where one of the target's feet should be through a clip. While the source's ankle or toes are planted, the target's
 * keep a fixed offset from them, so they slide only as the source's do.
 */
final class FootPath {
    private static final float EASE_SECONDS = 0.14f;
    private static final float HANDOVER_SECONDS = 0.05f;

    final Limb leg;

    /** The foot's far point: its toes, or the ankle again if either body has none. */
    final int toes;

    // For each key, in the target's space: the source's two points, and the target's before and after planting.
    final Vector3f[] sourceAnkle;
    final Vector3f[] sourceToes;
    final Vector3f[] ankle;
    final Vector3f[] tip;

    private final Alignment alignment;
    private final float[] times;
    private final int sourceEnd;
    private final int sourceTip;
    private @Nullable Contacts ankleContacts;
    private @Nullable Contacts toeContacts;

    FootPath(Alignment alignment, int limb, float[] times) {
        this.alignment = alignment;
        this.times = times;
        leg = alignment.target.body.limbs.get(limb);
        sourceEnd = alignment.source.body.limbs.get(limb).end();
        int own = alignment.target.body.joint(leg.side(), "Toes");
        int other = alignment.source.body.joint(leg.side(), "Toes");
        toes = own == Tree.NONE ? leg.end() : own;
        sourceTip = other == Tree.NONE || own == Tree.NONE ? sourceEnd : other;
        sourceAnkle = new Vector3f[times.length];
        sourceToes = new Vector3f[times.length];
        ankle = new Vector3f[times.length];
        tip = new Vector3f[times.length];
    }

    void record(int key, Pose source, Pose target) {
        sourceAnkle[key] = alignment.place(Measures.position(source, sourceEnd));
        sourceToes[key] = alignment.place(Measures.position(source, sourceTip));
        recordTarget(key, target);
    }

    void recordTarget(int key, Pose target) {
        ankle[key] = Measures.position(target, leg.end());
        tip[key] = Measures.position(target, toes);
    }

    /** Moves {@link #ankle} and {@link #tip} to where they should be. With {@code loops}, the two ends stay alike. */
    void plant(Vector3fc belt, boolean loops) {
        Ground ground = alignment.target.ground;
        Contacts heel = new Contacts(times, sourceAnkle, ground.up, ground.legLength, belt);
        Contacts ball = new Contacts(times, sourceToes, ground.up, ground.legLength, belt);
        ankleContacts = heel;
        toeContacts = ball;
        boolean rolls = sourceTip != sourceEnd;
        float[] onHeel = heel.weights(EASE_SECONDS);
        float[] fullyOnHeel = heel.weights(HANDOVER_SECONDS);
        float[] onBall = rolls ? ball.weights(EASE_SECONDS) : new float[times.length];
        Vector3f[][] offsets = offsets(heel, ball);
        float ankleFloor = ground.origin.dot(ground.up);
        Pose rest = new Pose(alignment.target.body.tree.skeleton);
        float toeFloor = ankleFloor + Measures.offset(rest, leg.end(), toes).dot(ground.up);
        Vector3f[][] moves = new Vector3f[2][times.length];
        for (int key = 0; key < times.length; key++) {
            Vector3f ankleGoal = sourceAnkle[key].add(offsets[0][key], new Vector3f());
            Vector3f toeGoal = sourceToes[key].add(offsets[1][key], new Vector3f());
            Vector3f foot = tip[key].sub(ankle[key], new Vector3f());
            float length = foot.length();
            Measures.unit(foot.lerp(toeGoal.sub(ankleGoal, new Vector3f()), Math.min(onHeel[key], onBall[key])))
                    .mul(length);
            Vector3f at = new Vector3f(ankle[key])
                    .lerp(ankleGoal, onHeel[key])
                    .lerp(toeGoal.sub(foot), onBall[key] * (1 - fullyOnHeel[key]));
            // A foot longer than the source's cannot hold both points while it pivots, so they share the slip.
            at.fma(0.5f * onBall[key] * fullyOnHeel[key], Turner.flatten(toeGoal.sub(at), ground.up));
            at.fma(
                    Math.max(
                            0,
                            Math.max(
                                    ankleFloor - at.dot(ground.up),
                                    toeFloor - at.dot(ground.up) - foot.dot(ground.up))),
                    ground.up);
            moves[1][key] = foot.add(at).sub(tip[key]);
            moves[0][key] = at.sub(ankle[key]);
        }
        apply(moves[0], ankle, loops);
        apply(moves[1], tip, loops);
    }

    private void apply(Vector3f[] moves, Vector3f[] path, boolean loops) {
        int last = times.length - 1;
        Vector3f gap = loops ? moves[0].sub(moves[last], new Vector3f()) : new Vector3f();
        for (int key = 0; key <= last; key++) {
            path[key]
                    .add(moves[key])
                    .fma(
                            Contacts.smooth(1 - (times[last] - times[key]) / Math.min(times[last], 2 * EASE_SECONDS)),
                            gap);
        }
    }

    /** Returns the ankle's and the toes' offsets for each key: those at the flattest moment of each step, blended between steps. */
    private Vector3f[][] offsets(Contacts heel, Contacts ball) {
        Vector3fc up = alignment.target.ground.up;
        Vector3f[][] offsets = new Vector3f[2][times.length];
        int previous = -1;
        for (int first = 0; first < times.length; first++) {
            int end = first;
            while (end < times.length && (heel.planted[end] || ball.planted[end])) {
                end++;
            }
            if (end == first) {
                continue;
            }
            int[] flat = IntStream.range(first, end)
                    .filter(key -> heel.planted[key] && ball.planted[key])
                    .toArray();
            int middle = flat.length > 0 ? flat[flat.length / 2] : (first + end) / 2;
            Vector3f ankleOffset = Turner.flatten(ankle[middle].sub(sourceAnkle[middle], new Vector3f()), up);
            Vector3f toeOffset = new Vector3f(tip[middle])
                    .sub(ankle[middle])
                    .add(sourceAnkle[middle])
                    .add(ankleOffset)
                    .sub(sourceToes[middle]);
            for (int key = previous + 1; key < times.length && key < end; key++) {
                float t = previous < 0 || key >= first
                        ? 1
                        : Contacts.smooth((times[key] - times[previous]) / (times[first] - times[previous]));
                offsets[0][key] = t == 1 ? ankleOffset : offsets[0][previous].lerp(ankleOffset, t, new Vector3f());
                offsets[1][key] = t == 1 ? toeOffset : offsets[1][previous].lerp(toeOffset, t, new Vector3f());
            }
            previous = end - 1;
            first = end;
        }
        for (Vector3f[] each : offsets) {
            Arrays.fill(each, previous + 1, times.length, previous < 0 ? new Vector3f() : each[previous]);
        }
        return offsets;
    }

    /** Returns how much farther than the source's the ankle or the toes slide in any one contact, as a share of the leg. */
    float slide() {
        Vector3fc up = alignment.target.ground.up;
        float ofAnkle = ankleContacts == null ? 0 : ankleContacts.slide(ankle, sourceAnkle, up);
        float ofToes = toeContacts == null || sourceTip == sourceEnd ? 0 : toeContacts.slide(tip, sourceToes, up);
        return Math.max(ofAnkle, ofToes) / alignment.target.ground.legLength;
    }
}
