package versor.locomotion.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The layout of a frame's row of numbers. All are in the character's frame, which faces +Z with its left at +X, and in model
 * units, seconds and radians. The searched features are those of Daniel Holden's Motion-Matching.
 */
public final class Features {
    /** The left ankle's x, y and z, and then the right's. */
    public static final int FEET = 0;

    public static final int FOOT_VELOCITIES = 6;
    public static final int HIP_VELOCITY = 12;

    /** The x and z of each future point. */
    public static final int PATH = 15;

    /** The x and z of the direction that is faced at each future point. */
    public static final int FACINGS = 21;

    /** 1 if the character stands and will go on doing so, and 0 if it moves. A query may go beyond these, to insist. */
    public static final int STANDS = 27;

    /** From 0 to 1 as the frame's take comes to its end. A query has 0. */
    public static final int SHORTNESS = 28;

    public static final int SEARCHED = 29;

    // The root motion.
    public static final int VELOCITY_X = 29;
    public static final int VELOCITY_Z = 30;
    public static final int YAW_RATE = 31;

    /** The left foot's and the right's: 1 while planted and −1 while lifted. */
    public static final int CONTACTS = 32;

    // The whole turn of the frames within the horizon, and the mean of their velocities, each in its own frame.
    public static final int TURN_AHEAD = 34;
    public static final int AHEAD_X = 35;
    public static final int AHEAD_Z = 36;

    /** The seconds for which the character will go on standing. */
    public static final int REST = 37;

    /** How far the body is from holding the set's usual posture still. */
    public static final int UNREST = 38;

    public static final int WIDTH = 39;

    public static final int POINTS = 3;

    /** Seconds between the future points. */
    public static final float POINT_SPACING = 1 / 3f;

    /** Seconds within which steering makes up for whatever the playing frames will not do. It is about one step. */
    public static final float HORIZON = 0.5f;

    private static final int[] GROUP_STARTS = {FEET, FOOT_VELOCITIES, HIP_VELOCITY, PATH, FACINGS, STANDS};
    private static final float[] GROUP_WEIGHTS = {0.75f, 1, 1, 1.5f, 1.5f};

    private static final float STANDS_WEIGHT = 1.5f;
    private static final float SHORTNESS_WEIGHT = 3;

    /** The least spread of each group, in legs or radians. A set with no turns would otherwise divide by nothing. */
    private static final float[] LEAST_SPREADS = {0.1f, 0.5f, 0.3f, 0.3f, 0.2f};

    /** The most is this many times that. Beside a sprint, a slow walk could otherwise not be told from a stand. */
    private static final float SPREAD_RANGE = 4;

    private static final int[] SIDEWAYS = {
        FEET,
        FEET + 3,
        FOOT_VELOCITIES,
        FOOT_VELOCITIES + 3,
        HIP_VELOCITY,
        PATH,
        PATH + 2,
        PATH + 4,
        FACINGS,
        FACINGS + 2,
        FACINGS + 4,
        VELOCITY_X,
        YAW_RATE,
        TURN_AHEAD,
        AHEAD_X
    };

    private Features() {}

    /** Returns the rows of the same frames with left and right exchanged. */
    public static float[] mirrored(float[] rows) {
        float[] image = rows.clone();
        for (int row = 0; row < rows.length; row += WIDTH) {
            exchange(rows, image, row + FEET, 3);
            exchange(rows, image, row + FOOT_VELOCITIES, 3);
            exchange(rows, image, row + CONTACTS, 1);
            for (int feature : SIDEWAYS) {
                image[row + feature] = -image[row + feature];
            }
        }
        return image;
    }

    private static void exchange(float[] from, float[] to, int left, int width) {
        System.arraycopy(from, left, to, left + width, width);
        System.arraycopy(from, left + width, to, left, width);
    }

    /** Returns each searched feature's factor: its group's weight over the group's mean standard deviation. */
    static float[] scales(List<Take> takes, float legLength) {
        float[] scales = new float[SEARCHED];
        for (int group = 0; group < GROUP_WEIGHTS.length; group++) {
            int from = GROUP_STARTS[group];
            int to = GROUP_STARTS[group + 1];
            double spread = IntStream.range(from, to)
                            .mapToDouble(feature -> deviation(takes, feature))
                            .sum()
                    / (to - from);
            double least = LEAST_SPREADS[group] * (from == FACINGS ? 1 : legLength);
            Arrays.fill(scales, from, to, (float)
                    (GROUP_WEIGHTS[group] / Math.max(least, Math.min(SPREAD_RANGE * least, spread))));
        }
        scales[STANDS] = STANDS_WEIGHT;
        scales[SHORTNESS] = SHORTNESS_WEIGHT;
        return scales;
    }

    private static double deviation(List<Take> takes, int feature) {
        double sum = 0;
        double squares = 0;
        long count = 0;
        for (Take take : takes) {
            for (int frame = 0; frame < take.steps(); frame++) {
                double value = take.get(frame, feature);
                sum += value;
                squares += value * value;
                count++;
            }
        }
        return Math.sqrt(Math.max(0, squares - sum * sum / count) / count);
    }
}
