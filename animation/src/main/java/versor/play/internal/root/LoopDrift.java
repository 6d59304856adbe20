package versor.play.internal.root;

import java.util.function.DoubleFunction;

/**
 * Tells a loop that turns from one that only ends facing a little differently. The hips swing within a stride, so the first and
 * last key of a straight walk seldom agree, and the difference would bend its path further with each loop.
 */
final class LoopDrift {
    private static final int SAMPLES = 64;

    /** No swing of the hips is as large as this. Captured side steps come to 35°. */
    private static final double LARGEST_SWING = Math.toRadians(45);

    /** Sway alone can make the path of one stride seem to bend by this much. */
    private static final double LARGEST_FALSE_BEND = Math.toRadians(20);

    /** A turn is meant from this size if it is even, or is made on the spot. */
    private static final double SMALLEST_TURN = Math.toRadians(12);

    /** A heading or a path that keeps within this share of an even turn or an arc was drawn as one. */
    private static final double EVEN = 0.1;

    /** A clip that goes less than this share of the body's reach stays on the spot. */
    private static final double SHORTEST_TRAVEL = 0.3;

    private final GroundMove[] path = new GroundMove[SAMPLES + 1];
    private final double turn;
    private final double chordX;
    private final double chordZ;
    private final double chordSquared;

    private LoopDrift(DoubleFunction<GroundMove> places) {
        for (int i = 0; i <= SAMPLES; i++) {
            path[i] = places.apply((double) i / SAMPLES);
        }
        turn = path[SAMPLES].yaw;
        chordX = path[SAMPLES].x - path[0].x;
        chordZ = path[SAMPLES].z - path[0].z;
        chordSquared = chordX * chordX + chordZ * chordZ;
    }

    /**
     * Returns the radians of a loop's turn that are not meant: all of it, or 0.
     *
     * @param places gives the joint's place and heading at a fraction of the clip
     */
    static double of(DoubleFunction<GroundMove> places, double reach) {
        LoopDrift loop = new LoopDrift(places);
        return loop.isMeant(reach) ? 0 : loop.turn;
    }

    private boolean isMeant(double reach) {
        boolean onTheSpot = Math.sqrt(chordSquared) <= SHORTEST_TRAVEL * reach;
        boolean large = Math.abs(turn) >= SMALLEST_TURN;
        return Math.abs(turn) >= LARGEST_SWING
                || (onTheSpot ? large || turnsEvenly() : (large && turnsEvenly()) || pathBendsWithIt());
    }

    private boolean turnsEvenly() {
        for (int i = 0; i <= SAMPLES; i++) {
            if (Math.abs(path[i].yaw - turn * i / SAMPLES) > EVEN * Math.abs(turn)) {
                return false;
            }
        }
        return true;
    }

    /** An arc that turns by θ lies θ u (1 − u) / 2 chords beside its chord, at u of the way. This fits θ by least squares. */
    private boolean pathBendsWithIt() {
        double shapeSquared = 0;
        double offsetSquared = 0;
        double product = 0;
        for (GroundMove place : path) {
            double x = place.x - path[0].x;
            double z = place.z - path[0].z;
            double along = (x * chordX + z * chordZ) / chordSquared;
            double offset = (z * chordX - x * chordZ) / chordSquared;
            double shape = along * (1 - along) / 2;
            shapeSquared += shape * shape;
            offsetSquared += offset * offset;
            product += shape * offset;
        }
        double bend = product / shapeSquared;
        boolean isArc = offsetSquared - bend * product <= EVEN * EVEN * offsetSquared;
        return bend / turn > 0.5 && (isArc || Math.abs(turn) >= LARGEST_FALSE_BEND);
    }
}
