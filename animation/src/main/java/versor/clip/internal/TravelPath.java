package versor.clip.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A body's travel over the ground, without its sway. The path is still while the body stands, and is a moving average
 * while it travels. If the body travels at all, the path ends at exactly its whole horizontal displacement.
 *
 * <p>Sway is told from travel by coming back: a body stands between two visits to one place, if it stays close by.
 * Distances in the constants are in leg lengths.
 */
public final class TravelPath {
    /** Seconds to each side that are averaged. The window holds one walking stride, so its sway cancels. */
    private static final double SMOOTHING_SECONDS = 0.6;

    /** The average cuts the corner of a sharp turn, but by no more than this, so that it stays under the body. */
    private static final float LARGEST_OFFSET = 0.3f;

    /** A body that passes this close is back in the same place. Hips at ease wander about as much. */
    private static final float SAME_PLACE = 0.04f;

    /** In this time even a slow walk leaves {@link #SAME_PLACE} behind. */
    private static final double SHORTEST_SWAY_SECONDS = 0.4;

    /** Few sways take longer, and the limit keeps the search linear in the clip's length. */
    private static final double LONGEST_SWAY_SECONDS = 10;

    /** An attack that ends where it starts reaches up to this far, with its back foot planted. */
    private static final float LONGEST_LUNGE = 1;

    /** The hips reach about this far with both feet planted. */
    private static final float WIDEST_SWAY = 0.5f;

    /** A shorter move that does not come back is a shift of weight from one foot to the other. */
    private static final float SHORTEST_TRAVEL = 0.35f;

    /** A body that arrives or leaves faster than this, in leg lengths a second, is still travelling. */
    private static final float STANDING_SPEED = 0.5f;

    private final double interval;
    private final float legLength;
    private final int last;

    /** The body's horizontal displacement from its first sample. */
    private final Vector3f[] body;

    private final Vector3f[] travel;

    /**
     * @param positions one or more evenly spaced samples of the body's position, from time 0; 30 a second are enough
     * @param interval the seconds between samples
     * @param up the unit vertical, in the space of the positions
     * @param legLength the body's size in the unit of the positions; with 0, every move is travel
     */
    public TravelPath(Vector3f[] positions, double interval, Vector3fc up, float legLength) {
        this.interval = interval;
        this.legLength = legLength;
        last = positions.length - 1;
        body = new Vector3f[positions.length];
        Arrays.setAll(body, i -> {
            Vector3f moved = positions[i].sub(positions[0], new Vector3f());
            return moved.fma(-moved.dot(up), up);
        });
        travel = new Vector3f[positions.length];
        Arrays.setAll(travel, i -> new Vector3f());
        if (!(interval > 0) || isLunge()) {
            return;
        }
        BitSet standing = findSway();
        trimArrivals(standing);
        addWeightShifts(standing);
        dropCreeping(standing);
        for (int from = standing.nextClearBit(0); from < last; ) {
            int to = endOfGap(standing, from);
            int next = standing.nextClearBit(to);
            // The last stand is where the body ends, so that the whole displacement is travelled.
            follow(from, to, next == last ? body[last] : mean(to, next));
            Arrays.fill(travel, to, next + 1, travel[to]);
            from = next;
        }
    }

    /** Stores the horizontal travel since time 0. Outside the samples it holds its first or last value. */
    public Vector3f at(double seconds, Vector3f dest) {
        double place = interval > 0 ? Math.max(0, Math.min(last, seconds / interval)) : 0;
        int sample = (int) place;
        return travel[sample].lerp(travel[Math.min(last, sample + 1)], (float) (place - sample), dest);
    }

    /** Whether the body goes nowhere, so that the travel is zero throughout. */
    public boolean isStill() {
        return Arrays.stream(travel).allMatch(point -> point.lengthSquared() == 0);
    }

    /** Whether the body ends where it starts, and is never far from there. */
    private boolean isLunge() {
        return body[last].length() <= SAME_PLACE * legLength
                && Arrays.stream(body).allMatch(at -> at.length() <= LONGEST_LUNGE * legLength);
    }

    /** Returns the intervals that lie between two visits to one place. Bit i is the one from sample i to i + 1. */
    private BitSet findSway() {
        BitSet standing = new BitSet();
        for (int from = 0; from < last; from++) {
            for (int to = from + 1; to <= last && (to - from) * interval <= LONGEST_SWAY_SECONDS; to++) {
                float distance = body[from].distance(body[to]);
                if (distance > WIDEST_SWAY * legLength) {
                    break;
                }
                if (distance <= SAME_PLACE * legLength && (to - from) * interval >= SHORTEST_SWAY_SECONDS) {
                    standing.set(from, to);
                }
            }
        }
        return standing;
    }

    /** A body that turns back also revisits its way in, which must not stop the path at full speed. */
    private void trimArrivals(BitSet standing) {
        for (int from = standing.nextSetBit(0); from >= 0; ) {
            int to = standing.nextClearBit(from);
            for (int i = from; from > 0 && i < to && isFast(i); i++) {
                standing.clear(i);
            }
            for (int i = to - 1; to < last && i >= from && isFast(i); i--) {
                standing.clear(i);
            }
            from = standing.nextSetBit(to);
        }
    }

    private boolean isFast(int sample) {
        return body[sample].distance(body[sample + 1]) > STANDING_SPEED * legLength * interval;
    }

    private void addWeightShifts(BitSet standing) {
        for (int from = standing.nextClearBit(0); from < last; ) {
            int to = endOfGap(standing, from);
            Vector3f start = body[from];
            if (Arrays.stream(body, from, to + 1).allMatch(at -> at.distance(start) <= SHORTEST_TRAVEL * legLength)) {
                standing.set(from, to);
            }
            from = standing.nextClearBit(to);
        }
    }

    /** Moves that are each too slow or too short to count may still add up to travel. */
    private void dropCreeping(BitSet standing) {
        for (int from = standing.nextSetBit(0); from >= 0; ) {
            int to = standing.nextClearBit(from);
            if (body[from].distance(body[to]) > WIDEST_SWAY * legLength) {
                standing.clear(from, to);
            }
            from = standing.nextSetBit(to);
        }
    }

    private int endOfGap(BitSet standing, int from) {
        int next = standing.nextSetBit(from);
        return next < 0 ? last : next;
    }

    /** Takes the path from where it is at one sample to {@code goal} at a later one. */
    private void follow(int from, int to, Vector3fc goal) {
        Vector3f startOffset = travel[from].sub(body[from], new Vector3f());
        Vector3f endOffset = goal.sub(body[to], new Vector3f());
        int widest = (int) Math.min(last, Math.round(SMOOTHING_SECONDS / interval));
        for (int i = from + 1; i <= to; i++) {
            // The window narrows toward a stand, so that no travel leaks into it.
            int reach = Math.min(widest, Math.min(from == 0 ? last : i - from, to == last ? last : to - i));
            float t = (float) (i - from) / (to - from);
            travel[i] = smoothed(i, reach).add(startOffset.lerp(endOffset, t * t * (3 - 2 * t), new Vector3f()));
        }
    }

    private Vector3f smoothed(int sample, int reach) {
        Vector3f offset = mean(sample - reach, sample + reach).sub(body[sample]);
        float excess = offset.length() / (LARGEST_OFFSET * legLength);
        return offset.mul(excess > 0 ? (float) StrictMath.tanh(excess) / excess : 1)
                .add(body[sample]);
    }

    /** Beyond its ends the path is continued by reflecting it through them, which keeps a straight one straight. */
    private Vector3f mean(int from, int to) {
        Vector3f middle = body[(from + to) / 2];
        Vector3f sum = new Vector3f();
        for (int i = from; i <= to; i++) {
            int end = Math.max(0, Math.min(last, i));
            sum.add(new Vector3f(body[end]).mul(2).sub(body[2 * end - i]).sub(middle));
        }
        return sum.div(to - from + 1).add(middle);
    }
}
