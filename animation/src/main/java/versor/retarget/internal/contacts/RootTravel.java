package versor.retarget.internal.contacts;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import versor.clip.internal.TravelPath;
import versor.ik.internal.Turner;
import versor.retarget.internal.align.Alignment;
import versor.retarget.internal.rig.Measures;
import versor.retarget.internal.roles.Humanoid;
import versor.retarget.internal.transfer.PoseTransfer;

/** Gives the target's root bone the clip's travel and turn: those of the source's root bone if that moves, and else the hips'. */
final class RootTravel implements Correction {
    /** The source's root moves if it goes this share of a leg, or turns by this many radians. */
    private static final float LEAST_MOVE = 0.05f;

    /** Hips that end within this many radians of their first heading have swayed and not turned, unless they travel round. */
    private static final double LEAST_TURN = Math.toRadians(20);

    /** Seconds to each side over which the hips' heading is averaged; a stride's sway cancels within it. */
    private static final double SMOOTHING = 0.5;

    /** The cosines of the hips' tilt between which their heading starts to count, and counts fully. */
    private static final double ON_ITS_SIDE = 0.3;

    private static final double LEVEL = 0.7;

    private final Frames frames;
    private final PoseTransfer transfer;
    private final Vector3f[] travel;
    private final double[] yaws;

    RootTravel(Frames frames, PoseTransfer transfer, Alignment alignment, DoubleConsumer show) {
        this.frames = frames;
        this.transfer = transfer;
        Humanoid body = alignment.target.body;
        Vector3fc up = alignment.target.ground.up;
        float leg = alignment.target.ground.legLength;
        Vector3f[] roots = new Vector3f[frames.count()];
        Vector3f[] hips = new Vector3f[frames.count()];
        double[] rootYaws = new double[frames.count()];
        double[] headings = new double[frames.count()];
        Vector3f lastLeft = new Vector3f();
        for (int frame = 0; frame < roots.length; frame++) {
            show.accept(frames.time(frame));
            roots[frame] = new Vector3f();
            rootYaws[frame] = transfer.sourceRoot(roots[frame]);
            rootYaws[frame] +=
                    frame == 0 ? 0 : 2 * Math.PI * Math.round((rootYaws[frame - 1] - rootYaws[frame]) / (2 * Math.PI));
            hips[frame] = PoseTransfer.pelvis(transfer.target, body, new Vector3f());
            Vector3f left = Turner.flatten(
                    Measures.unit(transfer.target.offset(
                            body.limbs.get(3).upper(), body.limbs.get(2).upper())),
                    up);
            // A body on its side has no heading, so a turn counts only as far as the hips are level.
            headings[frame] = frame == 0
                    ? 0
                    : headings[frame - 1]
                            + Measures.smoothStep(ON_ITS_SIDE, LEVEL, left.length()) * lastLeft.angleSigned(left, up);
            lastLeft = left;
        }
        if (IntStream.range(0, roots.length)
                .anyMatch(frame -> roots[frame].distance(roots[0]) > LEAST_MOVE * leg
                        || Math.abs(rootYaws[frame] - rootYaws[0]) > LEAST_MOVE)) {
            travel = roots;
            yaws = rootYaws;
            return;
        }
        TravelPath path = new TravelPath(hips, frames.step(), up, leg);
        // A clip that stays near the origin keeps its root there, as the model's own clips do.
        Vector3f start = Turner.flatten(hips[0].sub(alignment.target.ground.origin, new Vector3f()), up);
        start.mul(start.length() > leg / 2 ? 1 : 0);
        travel = IntStream.range(0, hips.length)
                .mapToObj(frame -> path.at(frames.time(frame), new Vector3f()).add(start))
                .toArray(Vector3f[]::new);
        double[] smooth = smoothed(headings);
        boolean turns = Math.abs(smooth[smooth.length - 1]) > LEAST_TURN
                || (!path.isStill() && Arrays.stream(smooth).anyMatch(yaw -> Math.abs(yaw) > 2 * LEAST_TURN));
        yaws = turns ? smooth : new double[smooth.length];
    }

    /** Beyond its ends the curve is continued by turning it about them, which keeps its first and last values. */
    private double[] smoothed(double[] values) {
        int last = values.length - 1;
        int reach = Math.min(last, frames.within(SMOOTHING));
        return IntStream.rangeClosed(0, last)
                .mapToDouble(frame -> IntStream.rangeClosed(frame - reach, frame + reach)
                        .mapToDouble(at -> at < 0
                                ? 2 * values[0] - values[-at]
                                : at > last ? 2 * values[last] - values[2 * last - at] : values[at])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    @Override
    public void apply(double seconds) {
        Vector3f place = new Vector3f();
        IntStream.range(0, 3)
                .forEach(axis ->
                        place.setComponent(axis, (float) frames.at(seconds, frame -> travel[frame].get(axis))));
        transfer.placeRoot(place, (float) frames.at(seconds, frame -> yaws[frame]));
    }
}
