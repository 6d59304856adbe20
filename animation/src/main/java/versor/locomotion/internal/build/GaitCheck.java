package versor.locomotion.internal.build;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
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

    /** The floor may rise by this within {@link Steps#LONGEST_STEP}. A stair is higher. */
    private static final float HIGHEST_RISE = 0.16f;

    /** A foot that is lifted above this by a body too slow to run is kicking. */
    private static final float HIGHEST_STEP = 0.45f;

    // Radians a second. These are beyond a short leg's knee in a run, and beyond a pelvis or a turning body.
    private static final float FASTEST_JOINT = Numbers.radians(1800);
    private static final float FASTEST_SPIN = Numbers.radians(420);

    /** Legs a second by which the pelvis may be faster than the character. Short legs in long shoes bounce at half that. */
    private static final float FASTEST_PELVIS = 6;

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
        int half = capture.framesIn(Steps.LONGEST_STEP / 2);
        return where(frame ->
                Math.abs(floor[Math.min(floor.length - 1, frame + half)] - floor[Math.max(0, frame - half)])
                        > HIGHEST_RISE * leg);
    }

    private BitSet otherActions() {
        BitSet known = (BitSet) analysis.stepping().clone();
        known.or(analysis.path().standing);
        Series.fillGaps(known, capture.framesIn(Steps.WEIGHT_SHIFT));
        BitSet others = where(frame -> !known.get(frame));
        others.or(withWindUp(where(frame -> (analysis.speed(frame) < SLOWEST_RUN
                        && Math.max(clearance(frame, 0), clearance(frame, 1)) > HIGHEST_STEP)
                || Math.abs(analysis.path().yaw(frame + 1) - analysis.path().yaw(frame))
                        > FASTEST_SPIN * capture.step)));
        return others;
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
                    || before.pelvisTurnTo(after) > FASTEST_SPIN * allowance
                    || Math.abs(Angles.wrapped(after.facing() - before.facing())) > 2 * FASTEST_SPIN * allowance
                    || surge.length() > FASTEST_PELVIS * leg * allowance) {
                glitches.set(frame - 1, frame + 1);
            }
        }
        return glitches;
    }
}
