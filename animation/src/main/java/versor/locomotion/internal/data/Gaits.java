package versor.locomotion.internal.data;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.body.Yaw;

/** The velocities that a set of takes can keep up, in the character's frame, and what else they can do. Immutable. */
public final class Gaits {
    /** Legs a second, below which a character is at rest. */
    private static final float STILL = 0.1f;

    /** Legs a second. A slower body is shuffling. */
    private static final float SLOWEST = 0.35f;

    /** Legs a second at which people break into a run. */
    public static final float RUNNING = 2.2f;

    /** A gait this many times as fast as the walk is another gait. */
    private static final float RUN_RATIO = 1.6f;

    /** A velocity is steady if it changes by less than a share of itself in some seconds before and after. */
    private static final float STEADY_SHARE = 0.15f;

    private static final float STEADY_SECONDS = 0.3f;
    private static final float STEADY_YAW_RATE = Numbers.radians(45);

    // Steady frames are gathered by their direction, and by their speed in steps of this ratio.
    private static final int DIRECTIONS = 8;
    private static final double SPEED_RATIO = 1.15;

    /** Seconds of frames that make a gait. Less could not be played round and round. */
    private static final float LEAST_DATA = 1;

    /** A turn of this much within {@link Features#HORIZON} is a real one. */
    private static final float TURN = Numbers.radians(25);

    /** The cost of a radian of direction squared, beside that of a speed's logarithm squared. */
    private static final float DIRECTION_COST = 1.5f;

    /** The gait in use has its cost cut to this share, so that a stick near a boundary does not flicker. */
    private static final float LOYALTY = 0.75f;

    /** The mean velocity of a group of steady frames, and how many seconds of them there are. */
    public record Gait(Vector3fc velocity, float speed, int direction, float seconds) {}

    private record Bin(int direction, int speed) {}

    /** From the slowest up. There is at least one, unless no take goes anywhere. */
    public final List<Gait> all;

    /** Whether a take turns as it travels. */
    public final boolean turns;

    public final boolean turnsInPlace;

    /** Whether a take goes sideways at all, if only for a step. */
    public final boolean sidesteps;

    /** Whether a take starts from rest, or comes to it. */
    public final boolean startsOrStops;

    private final float legLength;

    public Gaits(List<Take> takes, float legLength) {
        this.legLength = legLength;
        List<Gait> steady = gather(takes, Gaits::isSteady, LEAST_DATA);
        // A set's only run may be too short or uneven to count as steady, and is still better than a hurried walk.
        float beyond = steady.isEmpty() ? 0 : RUN_RATIO * steady.get(steady.size() - 1).speed;
        List<Gait> rough = gather(
                takes, (take, frame) -> take.velocity(frame).length() > beyond, steady.isEmpty() ? 0 : LEAST_DATA / 2);
        all = Stream.concat(steady.stream(), rough.stream()).toList();
        turns = anyFrame(takes, (take, frame) -> isTurning(take, frame) && travels(take, frame));
        sidesteps = anyFrame(
                takes,
                (take, frame) -> travels(take, frame)
                        && Math.abs(take.velocity(frame).x) > 2 * Math.abs(take.velocity(frame).z));
        turnsInPlace = takes.stream().anyMatch(this::turnsInPlace);
        startsOrStops = takes.stream()
                .anyMatch(take -> anyFrame(List.of(take), this::travels)
                        && anyFrame(
                                List.of(take),
                                (own, frame) -> own.velocity(frame).length() < STILL * legLength));
    }

    private static boolean anyFrame(List<Take> takes, BiPredicate<Take, Integer> test) {
        return takes.stream()
                .anyMatch(take -> IntStream.range(0, take.steps()).anyMatch(frame -> test.test(take, frame)));
    }

    private boolean travels(Take take, int frame) {
        return take.velocity(frame).length() > SLOWEST * legLength;
    }

    private static boolean isTurning(Take take, int frame) {
        return Math.abs(take.get(frame, Features.TURN_AHEAD)) > TURN;
    }

    private boolean turnsInPlace(Take take) {
        int second = Math.round(1 / take.step);
        return anyFrame(
                List.of(take),
                (own, frame) -> isTurning(own, frame)
                        && IntStream.rangeClosed(frame - second, frame + 2 * second)
                                .noneMatch(other -> travels(own, other)));
    }

    private static boolean isSteady(Take take, int frame) {
        int span = Math.round(STEADY_SECONDS / take.step);
        Vector3f velocity = take.velocity(frame);
        float most = STEADY_SHARE * velocity.length();
        return velocity.distance(take.velocity(frame - span)) < most
                && velocity.distance(take.velocity(frame + span)) < most
                && Math.abs(take.get(frame, Features.YAW_RATE)) < STEADY_YAW_RATE;
    }

    private List<Gait> gather(List<Take> takes, BiPredicate<Take, Integer> counts, float leastSeconds) {
        // Each sum holds the velocity times the seconds in x and z, and the seconds in y.
        Map<Bin, Vector3f> sums = new LinkedHashMap<>();
        for (Take take : takes) {
            float seconds = take.loops ? Math.max(take.step, 2 * LEAST_DATA / take.steps()) : take.step;
            for (int frame = 0; frame < take.steps(); frame++) {
                if (travels(take, frame) && counts.test(take, frame)) {
                    Vector3f velocity = take.velocity(frame);
                    Bin bin = new Bin(
                            Math.floorMod((int) Math.round(Yaw.of(velocity) * DIRECTIONS / (2 * Math.PI)), DIRECTIONS),
                            (int) (StrictMath.log(velocity.length() / (SLOWEST * legLength))
                                    / StrictMath.log(SPEED_RATIO)));
                    sums.computeIfAbsent(bin, absent -> new Vector3f()).fma(seconds, velocity.setComponent(1, 1));
                }
            }
        }
        return sums.entrySet().stream()
                .filter(sum ->
                        sum.getValue().y >= leastSeconds / 2 && secondsAround(sum.getKey(), sums) >= leastSeconds)
                .map(sum -> {
                    float seconds = sum.getValue().y;
                    Vector3f mean = sum.getValue().div(seconds, new Vector3f()).setComponent(1, 0);
                    return new Gait(mean, mean.length(), sum.getKey().direction, seconds);
                })
                .sorted(Comparator.comparingDouble(Gait::speed))
                .toList();
    }

    /** A clip's speed wavers, so its frames may fall on both sides of a bin's edge. */
    private static double secondsAround(Bin bin, Map<Bin, Vector3f> sums) {
        return IntStream.rangeClosed(bin.speed - 1, bin.speed + 1)
                .mapToDouble(speed -> sums.getOrDefault(new Bin(bin.direction, speed), new Vector3f()).y)
                .sum();
    }

    /** Returns the index of the gait that is easiest to warp to a velocity that is not zero, favouring that in use. */
    public int nearest(Vector3fc velocity, int inUse) {
        float speed = velocity.length();
        int best = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < all.size(); i++) {
            Gait gait = all.get(i);
            // These are close to the squares of the logarithm and the angle, and need neither.
            float product = speed * gait.speed;
            float cost = ((speed - gait.speed) * (speed - gait.speed)
                            + 2 * DIRECTION_COST * (product - gait.velocity.dot(velocity)))
                    / product
                    * (i == inUse ? LOYALTY : 1);
            best = cost < least ? i : best;
            least = cost < least ? cost : least;
        }
        return best;
    }

    /** Returns the gaits whose direction is so many eighths of a turn to the left of forwards. */
    public List<Gait> towards(int eighths) {
        return all.stream().filter(gait -> gait.direction == eighths).toList();
    }

    /** Returns the speed of the forward walk that there is most of. With no walk, it is the slowest gait's. */
    public float walkSpeed() {
        return commonest(0, RUNNING * legLength).orElse(forwards().get(0).speed);
    }

    /** Returns the speed of the commonest forward gait that is clearly faster than the walk, or else the walk's. */
    public float runSpeed() {
        return commonest(RUN_RATIO * walkSpeed(), Float.POSITIVE_INFINITY).orElse(walkSpeed());
    }

    private List<Gait> forwards() {
        return towards(0).isEmpty() ? all : towards(0);
    }

    private Optional<Float> commonest(float from, float to) {
        return forwards().stream()
                .filter(gait -> gait.speed >= from && gait.speed < to)
                .max(Comparator.comparingDouble(Gait::seconds))
                .map(Gait::speed);
    }
}
