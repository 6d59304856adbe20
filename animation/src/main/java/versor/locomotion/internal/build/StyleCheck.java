package versor.locomotion.internal.build;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.Clip;
import versor.internal.Angles;
import versor.locomotion.internal.data.Gaits;

/**
 * Finds the frames that do not go with the rest of a set. The set's own gaits say how its arms and hips are held, so a set that
 * carries a rifle keeps the idle that does, and loses the one that waves.
 */
final class StyleCheck {
    /** Hips below this share of their usual height are crouching. */
    private static final float CROUCHING = 0.8f;

    // A hand is gesturing if it is the first of these, in arms, above its usual place, or the second from it over a
    // whole stride.
    private static final float RAISED_HAND = 0.9f;
    private static final float HELD_HAND = 0.45f;

    /** Both grow by this for each leg a second, since a runner's arms are bent. */
    private static final float ARM_SWING = 0.15f;

    /** Seconds to each side that cover a stride. */
    private static final double STRIDE = 0.8;

    /** Legs a second in one direction, over two strides, that show a real walk. */
    private static final float TRAVELLING = 0.8f;

    /** A stand is kept if its {@link #unrest} is within this of the calmest. */
    private static final float UNREST_MARGIN = 0.22f;

    /** Seconds for which a hand's velocity or a turn counts as a distance. That of the hips counts for four times as long. */
    private static final float SPEED_WEIGHT = 0.25f;

    /** Seconds to each side over which unrest is averaged, so that the turning point of a gesture is not taken for rest. */
    private static final double UNREST_SMOOTHING = 0.4;

    /** A set whose hands are this many arms from being mirror images holds something in one of them. */
    private static final float LOPSIDED = 0.3f;

    /** A single pose has no motion to count against it, but it is lifeless, and may be a T-pose. It gets this unrest. */
    private static final float SINGLE_POSE = 0.5f;

    /** No clip needs a name, but of two calm stands, one that is called this is the one that was meant. */
    private static final Pattern IDLE_NAME = Pattern.compile("idle|stand(?!_?(to|up))", Pattern.CASE_INSENSITIVE);

    private record Sample(Analysis analysis, int frame) {}

    private final List<Vector3f> usualHands;
    private final float usualHeight;
    private final float calmest;

    /** Takes each clip with the frames that have passed its {@link GaitCheck}. */
    StyleCheck(Map<Analysis, BitSet> sound) {
        List<Sample> walking = narrowed(
                narrowed(samples(sound, false), StyleCheck::travels),
                sample -> sample.analysis.speed(sample.frame) < Gaits.RUNNING);
        usualHands = List.of(medianHand(walking, 0), medianHand(walking, 1));
        usualHeight =
                Series.quantile(walking.stream().mapToDouble(sample -> sample.analysis.height(sample.frame)), 0.75);
        // Each clip speaks for itself, since a short calm one may stand beside a long restless one.
        calmest = (float) sound.entrySet().stream()
                .mapToDouble(clip -> {
                    float[] unrest = unrest(clip.getKey());
                    return Series.quantile(
                                    samples(Map.ofEntries(clip), true).stream()
                                            .mapToDouble(sample -> unrest[sample.frame]),
                                    0.5)
                            - Math.min(0, bias(clip.getKey().capture().source));
                })
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    private static List<Sample> samples(Map<Analysis, BitSet> sound, boolean standing) {
        return sound.entrySet().stream()
                .flatMap(clip -> clip.getValue().stream().mapToObj(frame -> new Sample(clip.getKey(), frame)))
                .filter(sample ->
                        (standing ? sample.analysis.path().standing : sample.analysis.stepping()).get(sample.frame))
                .toList();
    }

    /** Returns the samples that pass a test, unless too few do to speak for the set. */
    private static List<Sample> narrowed(List<Sample> samples, Predicate<Sample> test) {
        List<Sample> passed = samples.stream().filter(test).toList();
        return passed.size() >= Capture.RATE ? passed : samples;
    }

    /** Whether the steps around a frame go somewhere, as those of a dance do not. */
    private static boolean travels(Sample sample) {
        Capture capture = sample.analysis.capture();
        int from = Math.max(0, sample.frame - capture.framesIn(2 * STRIDE));
        int to = Math.min(capture.size() - 1, sample.frame + capture.framesIn(2 * STRIDE));
        CharacterPath path = sample.analysis.path();
        return path.position(from).distance(path.position(to))
                > TRAVELLING * capture.biped.legLength * (to - from) * capture.step;
    }

    private static Vector3f medianHand(List<Sample> samples, int side) {
        float[] median = Series.of(
                3,
                axis -> Series.quantile(
                        samples.stream()
                                .mapToDouble(sample -> sample.analysis
                                        .capture()
                                        .at(sample.frame)
                                        .hands()
                                        .get(side)
                                        .get(axis)),
                        0.5));
        return new Vector3f(median);
    }

    private static float bias(Clip clip) {
        return clip.duration() < 2.0 / Capture.RATE
                ? SINGLE_POSE
                : IDLE_NAME.matcher(clip.name()).find() ? -UNREST_MARGIN : 0;
    }

    /** Returns how far each frame is from holding the usual posture still, in arms and legs. */
    float[] unrest(Analysis analysis) {
        Capture capture = analysis.capture();
        float bias = bias(capture.source);
        float[] unrest = Series.of(capture.size(), frame -> {
            int from = Math.min(frame, capture.size() - 2);
            BodyFrame here = capture.at(from);
            BodyFrame next = capture.at(from + 1);
            float hands = 0;
            for (int side = 0; side < 2; side++) {
                Vector3fc hand = here.hands().get(side);
                float speed = hand.distance(next.hands().get(side)) / capture.step;
                hands = Math.max(hands, hand.distance(usualHands.get(side)) + SPEED_WEIGHT * speed);
            }
            float sway = here.pelvis().distance(next.pelvis()) / capture.biped.legLength / capture.step;
            float twist =
                    ((float) Math.abs(Angles.wrapped(next.facing() - here.facing())) + here.largestTurnTo(next) / 2)
                            / capture.step;
            return bias
                    + hands
                    + SPEED_WEIGHT * (4 * sway + twist)
                    + 2 * Math.max(0, usualHeight - analysis.height(frame));
        });
        return Series.smoothed(unrest, capture.framesIn(UNREST_SMOOTHING));
    }

    void addFlaws(Analysis analysis, Map<Flaw, BitSet> flaws) {
        Capture capture = analysis.capture();
        int radius = capture.framesIn(UNREST_SMOOTHING);
        float[] height = Series.smoothed(Series.of(capture.size(), analysis::height), radius);
        flaws.put(Flaw.CROUCH, Series.where(capture.size(), frame -> height[frame] < CROUCHING * usualHeight));
        BitSet gestures = gestures(analysis, 0);
        gestures.or(gestures(analysis, 1));
        gestures = Series.widened(gestures, radius, capture.size());
        // The body is still settling for a moment after a stop, and is already leaning before a start.
        BitSet nearGait = Series.widened(analysis.stepping(), radius, capture.size());
        float[] unrest = unrest(analysis);
        gestures.or(
                Series.where(capture.size(), frame -> !nearGait.get(frame) && unrest[frame] > calmest + UNREST_MARGIN));
        flaws.put(Flaw.GESTURE, gestures);
    }

    private BitSet gestures(Analysis analysis, int side) {
        Capture capture = analysis.capture();
        Vector3fc usual = usualHands.get(side);
        int radius = capture.framesIn(STRIDE);
        // The arms are bent a little before a run, and stay so a little after it.
        float[] slowness = Series.lowestWithin(Series.of(capture.size(), frame -> -analysis.speed(frame)), 2 * radius);
        return Series.where(capture.size(), frame -> {
            Vector3f mean = new Vector3f();
            int from = Math.max(0, Math.min(frame - radius, capture.size() - 2 * radius));
            int to = Math.min(capture.size(), from + 2 * radius);
            IntStream.range(from, to)
                    .forEach(at -> mean.add(capture.at(at).hands().get(side)));
            float swing = -ARM_SWING * slowness[frame];
            return capture.at(frame).hands().get(side).y() > usual.y() + RAISED_HAND + swing
                    || mean.div(to - from).distance(usual) > HELD_HAND + swing;
        });
    }

    /** Whether a mirrored clip would go with the others. */
    boolean isSymmetrical() {
        return new Vector3f(usualHands.get(0)).mul(-1, 1, 1).distance(usualHands.get(1)) < LOPSIDED;
    }
}
