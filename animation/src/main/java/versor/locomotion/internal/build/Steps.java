package versor.locomotion.internal.build;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import versor.locomotion.internal.body.Numbers;

/** Finds the gaits in a capture from its contacts. Lengths are in legs. */
final class Steps {
    /** Seconds from one foot's landing to the other's. */
    static final double LONGEST_STEP = 1.2;

    /** Seconds between the steps and the stand, as the weight shifts. */
    static final double WEIGHT_SHIFT = 0.6;

    /** Steps that go neither this far nor this far round are footwork, as in a fight or a dance. */
    private static final float SHORTEST_WALK = 1.2f;

    private static final float SMALLEST_TURN = Numbers.radians(40);

    private record Step(int side, int lift, int landing) {}

    private Steps() {}

    /** Returns the frames in which the feet step in turn, and so take the body somewhere. */
    static BitSet find(Capture capture, FootContacts contacts, CharacterPath path) {
        List<Step> steps = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            BitSet planted = contacts.planted.get(side);
            for (Series.Run swing : Series.runs(Series.where(capture.size(), frame -> !planted.get(frame)))) {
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
                addIfGait(steps.subList(start, i), capture, path, gaits);
                start = i;
            }
        }
        return gaits;
    }

    private static void addIfGait(List<Step> steps, Capture capture, CharacterPath path, BitSet gaits) {
        int from = steps.stream().mapToInt(Step::lift).min().orElseThrow();
        int to = steps.get(steps.size() - 1).landing;
        long changes = IntStream.range(1, steps.size())
                .filter(i -> steps.get(i).side != steps.get(i - 1).side)
                .count();
        boolean goes = IntStream.range(from, to)
                .anyMatch(frame ->
                        path.position(frame).distance(path.position(from)) > SHORTEST_WALK * capture.biped.legLength
                                || Math.abs(path.yaw(frame) - path.yaw(from)) > SMALLEST_TURN);
        if (goes && changes > 0 && 2 * changes >= steps.size() - 1) {
            int shift = capture.framesIn(WEIGHT_SHIFT / 2);
            gaits.set(Math.max(0, from - shift), Math.min(capture.size(), to + shift));
        }
    }
}
