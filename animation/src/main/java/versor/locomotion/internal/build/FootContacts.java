package versor.locomotion.internal.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import versor.locomotion.internal.body.Numbers;
import versor.locomotion.internal.data.Gaits;

/** When each foot of a capture is planted, and where the floor is. Lengths are in legs. */
final class FootContacts {
    /** Seconds to each side in which some foot comes down to the floor, even in a run. */
    private static final double FLOOR_WINDOW = 0.35;

    /** The floor of real capture is uneven by about this much. */
    private static final float HIGHEST_CONTACT = 0.06f;

    /** A planted foot may creep at this many legs a second, and at a share of the body's speed. */
    private static final float CREEP = 0.25f;

    private static final float CREEP_SHARE = 0.3f;

    /** A loop that was keyed by hand seldom moves its feet at an even pace. */
    private static final float LOOP_CREEP_SHARE = 0.7f;

    /** Seconds to each side over which the floor is evened out. */
    private static final double FLOOR_SMOOTHING = 0.2;

    /** The left foot's frames and the right's. */
    final List<BitSet> planted;

    /** The height of the floor under the planted feet, in model units. */
    final float[] floor;

    /** The frames in which either foot is planted. */
    final BitSet supported = new BitSet();

    FootContacts(Capture capture) {
        float[] lowest = capture.measure(BodyFrame::lowest);
        float[] rough = Series.lowestWithin(lowest, capture.framesIn(FLOOR_WINDOW));
        planted = List.of(find(capture, 0, rough), find(capture, 1, rough));
        keepWalkerDown(capture, rough);
        planted.forEach(supported::or);
        float[] under = Series.of(capture.size(), frame -> {
            int before = supported.previousSetBit(frame);
            int after = supported.nextSetBit(frame);
            if (before < 0 || after < 0 || before == after) {
                return supported.isEmpty() ? rough[frame] : lowest[Math.max(before, after)];
            }
            return Numbers.lerp(lowest[before], lowest[after], (float) (frame - before) / (after - before));
        });
        floor = Series.smoothed(under, capture.framesIn(FLOOR_SMOOTHING));
        if (capture.loops) {
            // A loop's floor is level.
            Arrays.fill(floor, Series.quantile(IntStream.range(0, under.length).mapToDouble(i -> under[i]), 0.5));
        }
    }

    private static BitSet find(Capture capture, int side, float[] rough) {
        float leg = capture.biped.legLength;
        // In poor capture one foot may walk a little higher than the other.
        float[] own = Series.lowestWithin(
                capture.measure(frame -> frame.soleHeight(side)), capture.framesIn(2 * FLOOR_WINDOW));
        float[] floor = Series.of(
                own.length, frame -> Numbers.clamp(own[frame], rough[frame], rough[frame] + HIGHEST_CONTACT * leg));
        BitSet frames = Series.where(capture.size(), frame -> {
            boolean still = false;
            // A foot is planted in the first frame of its rest and in the last, so one still step is enough.
            for (int other = frame - 1; other <= frame + 1; other += 2) {
                BodyFrame here = capture.at(frame);
                BodyFrame there = capture.at(other);
                float most = CREEP * leg * capture.step
                        + (capture.loops ? LOOP_CREEP_SHARE : CREEP_SHARE)
                                * here.pelvis().distance(there.pelvis());
                for (int point = 2 * side; point < 2 * side + 2 && other >= 0 && other < capture.size(); point++) {
                    still |= here.soles().get(point).y() < floor[frame] + HIGHEST_CONTACT * leg
                            && here.soles().get(point).distance(there.soles().get(point)) < most;
                }
            }
            return still;
        });
        return Series.fillGaps(frames, 2);
    }

    /** Someone who walks always has a foot down, however it slips. */
    private void keepWalkerDown(Capture capture, float[] rough) {
        float leg = capture.biped.legLength;
        int span = capture.framesIn(FLOOR_WINDOW);
        for (int frame = 0; frame < capture.size(); frame++) {
            BodyFrame here = capture.at(frame);
            int from = Math.max(0, frame - span);
            int to = Math.min(capture.size() - 1, frame + span);
            float travel = capture.at(from).pelvis().distance(capture.at(to).pelvis());
            if (!planted.get(0).get(frame)
                    && !planted.get(1).get(frame)
                    && travel < Gaits.RUNNING * leg * capture.step * (to - from)
                    && here.lowest() < rough[frame] + HIGHEST_CONTACT * leg) {
                planted.get(here.soleHeight(0) < here.soleHeight(1) ? 0 : 1).set(frame);
            }
        }
        planted.forEach(frames -> Series.fillGaps(frames, 2));
    }

    boolean onBothFeet(int frame) {
        return planted.get(0).get(frame) && planted.get(1).get(frame);
    }
}
