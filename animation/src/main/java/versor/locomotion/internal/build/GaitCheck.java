package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import versor.internal.Angles;
import versor.locomotion.internal.body.Numbers;

/** Finds the frames of a clip that are not walking, running or standing, whatever the other clips are. Lengths are in legs. */
final class GaitCheck {
    /** The cosine of a lean of 60°, which is more than that of a crouching run. */
    private static final float LEAST_UPRIGHT = 0.5f;

    private static final float LOWEST_PELVIS = 0.45f;

    /** Seconds. No run is in the air for longer. */
    private static final double LONGEST_FLIGHT = 0.4;

    /** Both soles above this height have left the floor, and a body slower than {@link #SLOWEST_RUN} has then jumped. */
    private static final float AIRBORNE = 0.1f;

    private static final float SLOWEST_RUN = 1;

    /** Seconds of wind-up before a jump or a fall, and of recovery after it. */
    private static final double WIND_UP = 0.4;

    /** The floor may rise by this within {@link #LONGEST_STEP}. A stair is higher. */
    private static final float HIGHEST_RISE = 0.16f;

    /** Seconds from one foot's landing to the other's. */
    private static final double LONGEST_STEP = 1.2;

    /** Seconds between the steps and the stand, as the weight shifts. */
    private static final double WEIGHT_SHIFT = 0.6;

    /** Steps that go neither this far nor this far round are footwork, as in a fight or a dance. */
    private static final float SHORTEST_WALK = 0.8f;

    private static final float SMALLEST_TURN = Numbers.radians(40);

    /** A foot that is lifted above this by a body too slow to run is kicking. */
    private static final float HIGHEST_STEP = 0.45f;

    // Radians a second. A sprinter's knee reaches the first, and a body turning about does not reach the second.
    private static final float FASTEST_JOINT = Numbers.radians(1200);
    private static final float FASTEST_SPIN = Numbers.radians(420);

    /** Legs a second by which the pelvis or a foot may be faster than the character, before it is taken to have jumped. */
    private static final float FASTEST_PELVIS = 3;

    private record Step(int side, int lift, int landing) {}

    private final Analysis analysis;
    private final Capture capture;
    private final float leg;

    private GaitCheck(Analysis analysis) {
        this.analysis = analysis;
        capture = analysis.capture();
        leg = capture.biped.legLength;
    }

    static Map<Flaw, BitSet> of(Analysis analysis) {
        GaitCheck check = new GaitCheck(analysis);
        return new EnumMap<>(Map.of(
                Flaw.NOT_UPRIGHT, check.withWindUp(check.notUpright()),
                Flaw.JUMP, check.withWindUp(check.jumps()),
                Flaw.CLIMB, check.climbs(),
                Flaw.NO_GAIT, check.otherActions(),
                Flaw.GLITCH, check.glitches()));
    }

    private BitSet where(IntPredicate test) {
        return Series.where(capture.size(), test);
    }

    private BitSet withWindUp(BitSet frames) {
        return Series.widened(frames, capture.framesIn(WIND_UP), capture.size());
    }

    private BitSet notUpright() {
        return where(
                frame -> !(capture.at(frame).uprightness() > LEAST_UPRIGHT && analysis.height(frame) > LOWEST_PELVIS));
    }

    private float clearance(int frame, int side) {
        return (capture.at(frame).soleHeight(side) - analysis.contacts().floor[frame]) / leg;
    }

    private BitSet jumps() {
        BitSet jumps = new BitSet();
        for (Series.Run flight :
                Series.runs(where(frame -> !analysis.contacts().supported.get(frame)))) {
            boolean high =
                    flight.frames().anyMatch(frame -> Math.min(clearance(frame, 0), clearance(frame, 1)) > AIRBORNE);
            boolean slow = flight.frames().anyMatch(frame -> analysis.speed(frame) < SLOWEST_RUN);
            boolean offBothFeet = flight.from() > 0 && analysis.contacts().onBothFeet(flight.from() - 1);
            if (high && (slow || offBothFeet || flight.length() > capture.framesIn(LONGEST_FLIGHT))) {
                jumps.set(flight.from(), flight.to());
            }
        }
        return jumps;
    }

    private BitSet climbs() {
        float[] floor = analysis.contacts().floor;
        int half = capture.framesIn(LONGEST_STEP / 2);
        return where(frame ->
                Math.abs(floor[Math.min(floor.length - 1, frame + half)] - floor[Math.max(0, frame - half)])
                        > HIGHEST_RISE * leg);
    }

    private BitSet otherActions() {
        BitSet known = gaits();
        known.or(analysis.path().standing);
        Series.fillGaps(known, capture.framesIn(WEIGHT_SHIFT));
        BitSet others = where(frame -> !known.get(frame));
        others.or(withWindUp(where(frame -> (analysis.speed(frame) < SLOWEST_RUN
                        && Math.max(clearance(frame, 0), clearance(frame, 1)) > HIGHEST_STEP)
                || Math.abs(analysis.path().yaw(frame + 1) - analysis.path().yaw(frame))
                        > FASTEST_SPIN * capture.step)));
        return others;
    }

    /** Returns the frames in which the feet step in turn, and so take the body somewhere. */
    private BitSet gaits() {
        List<Step> steps = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            BitSet planted = analysis.contacts().planted.get(side);
            for (Series.Run swing : Series.runs(where(frame -> !planted.get(frame)))) {
                if (swing.length() <= capture.framesIn(LONGEST_STEP)) {
                    steps.add(new Step(side, swing.from(), swing.to()));
                }
            }
        }
        steps.sort(Comparator.comparingInt(Step::landing).thenComparingInt(Step::lift));
        BitSet gaits = new BitSet();
        int start = 0;
        for (int i = 1; i <= steps.size(); i++) {
            if (i == steps.size() || steps.get(i).landing - steps.get(i - 1).landing > capture.framesIn(LONGEST_STEP)) {
                addIfGait(steps.subList(start, i), gaits);
                start = i;
            }
        }
        return gaits;
    }

    private void addIfGait(List<Step> steps, BitSet gaits) {
        int from = steps.stream().mapToInt(Step::lift).min().orElseThrow();
        int to = steps.get(steps.size() - 1).landing;
        CharacterPath path = analysis.path();
        long changes = IntStream.range(1, steps.size())
                .filter(i -> steps.get(i).side != steps.get(i - 1).side)
                .count();
        boolean goes = IntStream.range(from, to)
                .anyMatch(frame -> path.position(frame).distance(path.position(from)) > SHORTEST_WALK * leg
                        || Math.abs(path.yaw(frame) - path.yaw(from)) > SMALLEST_TURN);
        if (goes && changes > 0 && 2 * changes >= steps.size() - 1) {
            int shift = capture.framesIn(WEIGHT_SHIFT / 2);
            gaits.set(Math.max(0, from - shift), Math.min(capture.size(), to + shift));
        }
    }

    /** A loop was made or checked by an animator, so its speed is meant. */
    private BitSet glitches() {
        float allowance = (capture.loops ? 2 : 1) * capture.step;
        BitSet glitches = new BitSet();
        for (int frame = 1; frame < capture.size(); frame++) {
            BodyFrame before = capture.at(frame - 1);
            BodyFrame after = capture.at(frame);
            Vector3f surge = new Vector3f(after.pelvis())
                    .sub(before.pelvis())
                    .sub(analysis.path().position(frame))
                    .add(analysis.path().position(frame - 1));
            if (before.largestTurnTo(after) > FASTEST_JOINT * allowance
                    || Math.abs(Angles.wrapped(after.facing() - before.facing())) > FASTEST_JOINT * allowance
                    || surge.length() > FASTEST_PELVIS * leg * allowance) {
                glitches.set(frame - 1, frame + 1);
            }
        }
        return glitches;
    }
}
