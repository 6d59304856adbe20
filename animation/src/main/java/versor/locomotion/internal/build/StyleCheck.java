package versor.locomotion.internal.build;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.internal.Angles;

/**
 * Finds the frames that do not go with the rest of a set. The set's own gaits say how its arms and hips are held, so a set that
 * carries a rifle keeps the idle that does, and loses the one that waves.
 */
final class StyleCheck {
    /** Hips below this share of their usual height are crouching. */
    private static final float CROUCHING = 0.8f;

    /** A hand this many arms above its usual height in a gait is gesturing. */
    private static final float RAISED_HAND = 0.9f;

    /** A runner's hands may be this much higher again for each leg a second. */
    private static final float ARM_SWING = 0.15f;

    /** A stand is kept if its {@link #unrest} is within this of the calmest. */
    private static final float UNREST_MARGIN = 0.22f;

    /** Seconds for which a hand's velocity counts as a distance. That of the hips counts for four times as long. */
    private static final float SPEED_WEIGHT = 0.25f;

    /** Seconds to each side over which unrest is averaged, so that the turning point of a gesture is not taken for rest. */
    private static final double UNREST_SMOOTHING = 0.4;

    /** A set whose hands are this many arms from being mirror images holds something in one of them. */
    private static final float LOPSIDED = 0.3f;

    private record Sample(Analysis analysis, int frame) {}

    private final List<Vector3f> usualHands;
    private final float usualHeight;
    private final float calmest;

    /** Takes each clip with the frames that have passed its {@link GaitCheck}. */
    StyleCheck(Map<Analysis, BitSet> sound) {
        List<Sample> moving = samples(sound, false);
        float slow = Series.quantile(moving.stream().mapToDouble(sample -> sample.analysis.speed(sample.frame)), 0.5);
        List<Sample> walking = moving.stream()
                .filter(sample -> sample.analysis.speed(sample.frame) <= slow)
                .toList();
        usualHands = List.of(medianHand(walking, 0), medianHand(walking, 1));
        usualHeight =
                Series.quantile(walking.stream().mapToDouble(sample -> sample.analysis.height(sample.frame)), 0.75);
        // Each clip speaks for itself, since a short calm one may stand beside a long restless one.
        calmest = (float) sound.entrySet().stream()
                .mapToDouble(clip -> {
                    float[] unrest = unrest(clip.getKey());
                    return Series.quantile(
                            samples(Map.ofEntries(clip), true).stream().mapToDouble(sample -> unrest[sample.frame]),
                            0.5);
                })
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    private static List<Sample> samples(Map<Analysis, BitSet> sound, boolean standing) {
        return sound.entrySet().stream()
                .flatMap(clip -> clip.getValue().stream().mapToObj(frame -> new Sample(clip.getKey(), frame)))
                .filter(sample -> sample.analysis.path().standing.get(sample.frame) == standing)
                .toList();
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

    /** Returns how far each frame is from holding the usual posture still, in arms and legs. */
    private float[] unrest(Analysis analysis) {
        Capture capture = analysis.capture();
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
            float twist = (float) Math.abs(Angles.wrapped(next.facing() - here.facing())) / capture.step;
            return hands + SPEED_WEIGHT * (4 * sway + twist) + 2 * Math.max(0, usualHeight - analysis.height(frame));
        });
        return Series.smoothed(unrest, capture.framesIn(UNREST_SMOOTHING));
    }

    void addFlaws(Analysis analysis, Map<Flaw, BitSet> flaws) {
        Capture capture = analysis.capture();
        int radius = capture.framesIn(UNREST_SMOOTHING);
        float[] height = Series.smoothed(Series.of(capture.size(), analysis::height), radius);
        flaws.put(Flaw.CROUCH, Series.where(capture.size(), frame -> height[frame] < CROUCHING * usualHeight));
        BitSet gestures = Series.widened(
                Series.where(
                        capture.size(),
                        frame -> IntStream.range(0, 2)
                                .anyMatch(side ->
                                        capture.at(frame).hands().get(side).y()
                                                > usualHands.get(side).y
                                                        + RAISED_HAND
                                                        + ARM_SWING * analysis.speed(frame))),
                radius,
                capture.size());
        // The body is still settling for a moment after a stop, and is already leaning before a start.
        BitSet nearGait = Series.widened(
                Series.where(capture.size(), frame -> !analysis.contacts().onBothFeet(frame)),
                2 * radius,
                capture.size());
        float[] unrest = unrest(analysis);
        gestures.or(
                Series.where(capture.size(), frame -> !nearGait.get(frame) && unrest[frame] > calmest + UNREST_MARGIN));
        flaws.put(Flaw.GESTURE, gestures);
    }

    /** Whether a mirrored clip would go with the others. */
    boolean isSymmetrical() {
        return new Vector3f(usualHands.get(0)).mul(-1, 1, 1).distance(usualHands.get(1)) < LOPSIDED;
    }
}
