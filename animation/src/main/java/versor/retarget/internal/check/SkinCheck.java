package versor.retarget.internal.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import versor.clip.Clip;
import versor.skeleton.Pose;

/** Checks what people see of a clip: whether its skin tears, sinks into the floor, or floats above it. */
public final class SkinCheck {
    /** Percent of the character's height: by which an edge may grow, and skin may miss the floor. */
    private static final double TORN_PERCENT = 17;

    private static final double FLOOR_PERCENT = 4;

    /** An edge may grow this many times as much as the worst in the source's own skin, for its size. */
    private static final double OVER_SOURCE = 1.5;

    private SkinCheck() {}

    /**
     * Checks a clip of the target's own skeleton.
     *
     * @param floor the floor's height
     * @param expected for a time, the height that the lowest skin should have over the floor
     */
    public static void run(SkinGauge skin, Clip result, float floor, DoubleUnaryOperator expected, Faults faults) {
        run(skin, result, floor, expected, TORN_PERCENT, faults, true);
    }

    /** Checks a clip against a source that has a skin of its own. {@code scale} takes the source's heights to the target's. */
    public static void compare(
            SkinGauge sourceSkin, Clip source, float scale, SkinGauge skin, Clip result, Faults faults) {
        if (sourceSkin.isEmpty()) {
            run(skin, result, skin.sole, time -> Double.NaN, TORN_PERCENT, faults, false);
            return;
        }
        Pose pose = new Pose(source.skeleton());
        Map<Double, SkinGauge.Reading> given = new HashMap<>();
        Arrays.stream(Moments.of(result, Moments.FOR_SKIN))
                .forEach(time -> given.put(time, sourceSkin.read(source.sample(time, pose))));
        double own = 100
                * given.values().stream()
                        .mapToDouble(SkinGauge.Reading::growth)
                        .max()
                        .orElse(0)
                / (sourceSkin.top - sourceSkin.sole);
        run(
                skin,
                result,
                skin.sole,
                time -> scale * (Objects.requireNonNull(given.get(time)).lowest() - sourceSkin.sole),
                Math.max(TORN_PERCENT, OVER_SOURCE * own),
                faults,
                false);
    }

    private static void run(
            SkinGauge skin,
            Clip result,
            float floor,
            DoubleUnaryOperator expected,
            double tornPercent,
            Faults faults,
            boolean tellsOfSource) {
        Pose pose = new Pose(result.skeleton());
        double percent = 100 / (skin.top - skin.sole);
        for (double time : skin.isEmpty() ? new double[0] : Moments.of(result, Moments.FOR_SKIN)) {
            SkinGauge.Reading reading = skin.read(result.sample(time, pose));
            double height = percent * (reading.lowest() - floor);
            double wanted = percent * expected.applyAsDouble(time);
            faults.note(
                    "stretches the skin by %.0f%% of the model's height",
                    percent * reading.growth(), tornPercent, reading.tornJoint(), time);
            faults.note(
                    "is under the floor by %.0f%% of the model's height",
                    Math.min(0, wanted) - height, FLOOR_PERCENT, reading.lowestJoint(), time);
            if (tellsOfSource && wanted < 0) {
                faults.note(
                        "follows the source under the floor by %.0f%% of the model's height",
                        -height, FLOOR_PERCENT, reading.lowestJoint(), time);
            }
            if (wanted < FLOOR_PERCENT / 2) {
                faults.note(
                        "floats above the floor by %.0f%% of the model's height",
                        height - Math.max(0, wanted), FLOOR_PERCENT, reading.lowestJoint(), time);
            }
        }
    }
}
